// Package atomicfile replaces a file so that it is at all times either the old or the new one.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Write puts data at path, keeping the permissions of the file that is there and following a
// symbolic link. What is no regular file, such as a pipe or an open descriptor, is added to.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		// The temporary file's name would only confuse.
		return fmt.Errorf("%s: cannot be written, and is as it was: %w", path, cause(err))
	}
	return nil
}

// Replaces reports whether [Write] would put a new file in the place of one that is there.
func Replaces(path string) bool {
	path, err := follow(path)
	info, missing := os.Stat(path)
	return err == nil && missing == nil && info.Mode().IsRegular() && !isDescriptor(path)
}

func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}

func write(path string, data []byte) error {
	path, err := follow(path)
	if err != nil {
		return err
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular() || isDescriptor(path):
		return appendTo(path, data)
	}
	// Unlike os.CreateTemp, this lets the umask decide the permissions of a new file.
	temp, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".vkfmtgen-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	if err := fill(temp, data, old); err != nil {
		temp.Close()
		return err
	}
	if err := temp.Close(); err != nil {
		return err
	}
	return os.Rename(temp.Name(), path)
}

func fill(f *os.File, data []byte, old fs.FileInfo) error {
	if old != nil {
		if err := f.Chmod(old.Mode().Perm()); err != nil {
			return err
		}
	}
	if _, err := f.Write(data); err != nil {
		return err
	}
	return f.Sync()
}

// maxLinks ends the walk along symbolic links that form a circle.
const maxLinks = 40

// follow returns where symbolic links lead, whether or not a file is there.
func follow(path string) (string, error) {
	for range maxLinks {
		dir, name := filepath.Split(path)
		folder, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if errors.Is(err, fs.ErrNotExist) {
			return "", fmt.Errorf("the folder %s does not exist", filepath.Clean(dir))
		}
		if err != nil {
			return "", err
		}
		path = filepath.Join(folder, name)
		target, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			return path, nil
		}
		path = target
		if !filepath.IsAbs(target) {
			path = folder + string(filepath.Separator) + target
		}
	}
	return "", errors.New("its symbolic links form a circle")
}

// isDescriptor recognizes the names under which Unix shows a process's open files.
func isDescriptor(path string) bool {
	folder := filepath.Dir(path)
	return folder == "/dev/fd" || strings.HasPrefix(folder, "/proc/") && filepath.Base(folder) == "fd"
}

func appendTo(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return cmp.Or(err, f.Close())
}
