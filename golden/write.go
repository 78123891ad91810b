package golden

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/natefinch/atomic"
)

// WriteFile stores data at path, making its folder if need be. The file is
// either replaced whole or left as it was. Like [os.WriteFile], it follows a
// link, keeps the mode of a file that exists, and leaves that of a new one to the umask.
func WriteFile(path string, data []byte) error {
	err := write(path, data)
	if err == nil {
		return nil
	}
	// The operation and the temporary name would mean nothing to the reader.
	return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(err), err))
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	switch {
	case err != nil:
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	case !old.Mode().IsRegular():
		return os.WriteFile(path, data, 0o666) // a device or a pipe must not be replaced
	default:
		path, err = filepath.EvalSymlinks(path)
	}
	if err != nil {
		return err
	}
	removeAbandoned(filepath.Dir(path))
	temporary := filepath.Join(filepath.Dir(path), temporaryPrefix+rand.Text())
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = cmp.Or(fill(f, data, old), f.Close()); err == nil {
		err = atomic.ReplaceFile(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}

const temporaryPrefix = ".derive-"

// swept holds the folders that removeAbandoned has been through.
var swept sync.Map

// removeAbandoned removes the temporary files that killed runs left in dir. It
// knows them by their whole name, and spares those that may still be being written.
func removeAbandoned(dir string) {
	const longestWrite = time.Minute
	if _, done := swept.LoadOrStore(dir, true); done {
		return
	}
	entries, _ := os.ReadDir(dir) // tidying up is no reason to fail
	for _, entry := range entries {
		random, ok := strings.CutPrefix(entry.Name(), temporaryPrefix)
		if !ok || len(random) != len(rand.Text()) || strings.Trim(random, "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567") != "" {
			continue
		}
		if info, err := entry.Info(); err == nil && info.Mode().IsRegular() && time.Since(info.ModTime()) > longestWrite {
			os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

// fill puts data on the disk, with the mode of old unless that is nil.
func fill(f *os.File, data []byte, old fs.FileInfo) error {
	if old != nil {
		f.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	if _, err := f.Write(data); err != nil {
		return err
	}
	return f.Sync()
}
