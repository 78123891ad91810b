package read

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
)

// convertWord returns a Word file as HTML with its formulas in TeX.
func convertWord(ctx context.Context, data []byte) (string, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// The sandbox keeps pandoc from reading any other file, and the limit on its heap stops it at a zip bomb.
	cmd := exec.CommandContext(ctx, "pandoc", "+RTS", "-M2048m", "-RTS", "--sandbox", "--from=docx", "--to=html", "--mathjax", "--wrap=none")
	var complaint strings.Builder
	cmd.Stdin, cmd.Stderr = bytes.NewReader(data), &complaint
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if errors.Is(err, exec.ErrNotFound) {
		return "", errors.New("a Word file is read with pandoc, which is not installed; install it, or save the file as HTML with MathML")
	} else if err != nil {
		return "", fmt.Errorf("pandoc did not start: %w", err)
	}
	page, err := ReadAll(out)
	if err != nil {
		cancel()
	}
	if failure := cmd.Wait(); failure != nil && err == nil {
		reason, _, _ := strings.Cut(complaint.String(), "\n")
		err = fmt.Errorf("pandoc cannot read it as a Word file: %s", cmp.Or(reason, failure.Error()))
	}
	return string(page), err
}

// maxText is the size in bytes of the largest text, some hundred books' worth.
const maxText = 100 << 20

// ReadAll returns the bytes of a text, unless there are too many.
func ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxText+1))
	if len(data) > maxText {
		return nil, errors.New("is larger than 100 MB; split it")
	}
	return data, err
}
