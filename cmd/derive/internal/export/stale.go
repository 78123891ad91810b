package export

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/derive/derive/derive/variants"
)

// stamp returns the last line of a variant's file. Its digest covers the name
// and the text, so a file that is edited or copied becomes the user's own.
func stamp(path string, text []byte) []byte {
	return fmt.Appendf(nil, "# Written by derive variants (%.6x).\n", sha256.Sum256(slices.Concat([]byte(filepath.Base(path)), text)))
}

// Stale returns the files in dir that are named as variants of set's problem
// but are not among current: those that are as [YAML] wrote them, and the others.
func Stale(set *variants.Set, dir string, current []File) (untouched, others []string) {
	written := map[string]bool{}
	for _, f := range current {
		written[filepath.Base(f.Path)] = true
	}
	entries, _ := os.ReadDir(dir) // what cannot be listed is left
	for _, entry := range entries {
		rest, isVariant := strings.CutPrefix(entry.Name(), fileStem(set.Problem.ID+"-v"))
		number, isYAML := strings.CutSuffix(rest, ".yaml")
		if !isVariant || !isYAML || len(number) < len(serial(0)) || strings.Trim(number, "0123456789") != "" || written[entry.Name()] {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if entry.Type().IsRegular() && isUntouched(path) {
			untouched = append(untouched, path)
		} else {
			others = append(others, path)
		}
	}
	return untouched, others
}

func isUntouched(path string) bool {
	data, err := os.ReadFile(path)
	data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")) // as git may have checked it out
	end := len(data) - len(stamp(path, nil))
	return err == nil && end >= 0 && bytes.Equal(data[end:], stamp(path, data[:end]))
}
