package text

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"strings"
)

// MaxSize is the size of the largest input file, twenty times that of vk.xml.
const MaxSize = 64 << 20

var errTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)

// ReadFile returns a file's text as [Decode] gives it. Errors start with the path.
func ReadFile(path string) (text string, err error) {
	err = View(path, func(view string) error {
		text = strings.Clone(view)
		return nil
	})
	return text, err
}

// View is [ReadFile] for a caller that keeps no part of the text once use has returned. It maps
// the file where it can, since copying vk.xml costs more time and memory than skimming it.
func View(path string, use func(text string) error) (err error) {
	data, release, err := open(path)
	if err == nil {
		defer release()
		// Reading a mapped file faults if someone truncates it meanwhile.
		defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
		defer func() {
			problem := recover()
			if _, isFault := problem.(interface{ Addr() uintptr }); isFault {
				err = fmt.Errorf("%s: the file changed while it was read: run again", path)
			} else if problem != nil {
				panic(problem)
			}
		}()
		if data, err = Decode(data); err == nil {
			return use(data)
		}
	}
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

func open(path string) (data string, release func(), err error) {
	f, err := os.Open(path)
	if err != nil {
		return "", nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return "", nil, err
	}
	if info.Size() > MaxSize {
		return "", nil, errTooLarge
	}
	if data, release := mapFile(f, info.Size()); release != nil {
		return data, release, nil
	}
	// Pipes and devices report no size.
	var b strings.Builder
	b.Grow(int(info.Size()))
	n, err := io.Copy(&b, io.LimitReader(f, MaxSize+1))
	if n > MaxSize {
		err = errTooLarge
	}
	return b.String(), func() {}, err
}
