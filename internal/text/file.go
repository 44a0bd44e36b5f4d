package text

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

// Limit is the size of the largest file of one kind.
type Limit struct {
	kind string
	// Bytes is a whole number of MiB.
	Bytes int64
}

// The limits, each at least twenty times the size of a real file.
var (
	Registry = Limit{"a registry", 64 << 20}
	Chapter  = Limit{"a chapter", 16 << 20}
	Model    = Limit{"a JSON model", 16 << 20}
	Baseline = Limit{"a baseline", 4 << 20}
	Template = Limit{"a template", 4 << 20}
	Pairs    = Limit{"a table of pairs", 2 << 20}
)

func (l Limit) exceeded() error {
	return fmt.Errorf("the file is larger than the limit of %d MiB for %s", l.Bytes>>20, l.kind)
}

// ReadFile returns a file's text as [Decode] gives it. Errors start with the path.
func ReadFile(path string, limit Limit) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", named(path, err)
	}
	defer f.Close()
	return Read(path, f, limit)
}

// Read is [ReadFile] for a file that is open, or a stream.
func Read(name string, r io.Reader, limit Limit) (string, error) {
	var data strings.Builder
	if f, isFile := r.(fs.File); isFile {
		if info, err := f.Stat(); err == nil {
			data.Grow(int(min(info.Size(), limit.Bytes)))
		}
	}
	n, err := io.Copy(&data, io.LimitReader(r, limit.Bytes+1))
	if err != nil {
		return "", named(name, err)
	}
	if n > limit.Bytes {
		return "", named(name, limit.exceeded())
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
