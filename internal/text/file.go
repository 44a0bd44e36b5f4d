package text

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

// MaxSize is the size of the largest input file, twenty times that of vk.xml.
const MaxSize = 64 << 20

var errTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)

// ReadFile returns a file's text as [Decode] gives it. Errors start with the path.
func ReadFile(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", named(path, err)
	}
	defer f.Close()
	return Read(path, f)
}

// Read is [ReadFile] for a file that is open, or a stream.
func Read(name string, r io.Reader) (string, error) {
	var data strings.Builder
	if f, isFile := r.(fs.File); isFile {
		if info, err := f.Stat(); err == nil {
			data.Grow(int(min(info.Size(), MaxSize)))
		}
	}
	n, err := io.Copy(&data, io.LimitReader(r, MaxSize+1))
	if err != nil {
		return "", named(name, err)
	}
	if n > MaxSize {
		return "", named(name, errTooLarge)
	}
	text, err := Decode(data.String())
	if err != nil {
		return "", named(name, err)
	}
	return text, nil
}

// named puts a file's name before an error, once.
func named(name string, err error) error {
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
