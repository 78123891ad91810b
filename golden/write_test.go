//go:build unix

package golden

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestWriteFile(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir := filepath.Join(t.TempDir(), "new")
	file, link := filepath.Join(dir, "key"), filepath.Join(dir, "link")
	holds := func(text string, mode os.FileMode) {
		t.Helper()
		data, err := os.ReadFile(file)
		must(err)
		info, err := os.Stat(file)
		must(err)
		if string(data) != text || info.Mode() != mode {
			t.Errorf("got %q with mode %v, want %q with %v", data, info.Mode(), text, mode)
		}
	}
	defer syscall.Umask(syscall.Umask(0o077))
	must(WriteFile(file, []byte("first")))
	holds("first", 0o600)

	must(os.Chmod(file, 0o664))
	must(os.Symlink("key", link))
	must(WriteFile(link, []byte("second")))
	holds("second", 0o664)

	for _, path := range []string{dir, filepath.Join(file, "below"), filepath.Join(dir, strings.Repeat("long", 100))} {
		if err := WriteFile(path, nil); err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") || strings.Contains(err.Error(), ".derive") {
			t.Errorf("WriteFile(%s): %v", path, err)
		}
	}
	if left, _ := os.ReadDir(dir); len(left) != 2 {
		t.Errorf("the folder holds %v", left)
	}
}

func TestAbandonedFilesAreRemoved(t *testing.T) {
	dir := t.TempDir()
	const random = "ABCDEFGHIJKLMNOPQRSTUVW23"
	files := []struct {
		name string
		age  time.Duration
		kept bool
	}{{".derive-" + random + "4", time.Hour, false}, {".derive-" + random + "5", 0, true}, {".derive-notes", time.Hour, true}}
	for _, f := range files {
		path, then := filepath.Join(dir, f.name), time.Now().Add(-f.age)
		if err := cmp.Or(os.WriteFile(path, nil, 0o666), os.Chtimes(path, then, then)); err != nil {
			t.Fatal(err)
		}
	}
	if err := WriteFile(filepath.Join(dir, "key"), nil); err != nil {
		t.Fatal(err)
	}
	for _, f := range files {
		if _, err := os.Stat(filepath.Join(dir, f.name)); (err == nil) != f.kept {
			t.Errorf("%s: %v, want kept: %v", f.name, err, f.kept)
		}
	}
}
