//go:build unix

package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// checkOnly checks that path holds text, and that no temporary file is left beside it.
func checkOnly(t *testing.T, path, text string) {
	t.Helper()
	entries, err := os.ReadDir(filepath.Dir(path))
	if got := testenv.Read(t, path); got != text || len(entries) != 1 || err != nil {
		t.Errorf("the file has %.20q and its folder %v (%v), want %q alone", got, entries, err, text)
	}
}

func TestKeepsModeAndLink(t *testing.T) {
	path := testenv.Write(t, "out", "old")
	link := filepath.Join(t.TempDir(), "link")
	must(t, os.Chmod(path, 0o640))
	must(t, os.Symlink(path, link))
	must(t, Write(link, []byte("new")))
	checkOnly(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode() != 0o640 {
		t.Errorf("got %v, %v", info, err)
	}
}

// A limit on file size makes a write fail half way, as a full disk does.
func TestFullDisk(t *testing.T) {
	path := testenv.Write(t, "out", "old")
	var usual syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: usual.Max}))
	err := Write(path, make([]byte, 2<<20))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual))
	if !errors.Is(err, syscall.EFBIG) || !strings.HasPrefix(err.Error(), path+": cannot be written, and is as it was") {
		t.Errorf("got %v", err)
	}
	checkOnly(t, path, "old")
}

func TestReadOnlyFolder(t *testing.T) {
	path := testenv.Write(t, "out", "old")
	dir := filepath.Dir(path)
	must(t, os.Chmod(filepath.Dir(dir), 0o755))
	must(t, os.Chmod(dir, 0o555))
	defer os.Chmod(dir, 0o755)
	if os.Geteuid() == 0 { // whom no permission stops
		if err := syscall.Seteuid(65534); err != nil {
			t.Skipf("root cannot become another user here: %v", err)
		}
		defer func() { must(t, syscall.Seteuid(0)) }()
	}
	if err := Write(path, []byte("new")); !errors.Is(err, os.ErrPermission) {
		t.Errorf("got %v", err)
	}
	checkOnly(t, path, "old")
}
