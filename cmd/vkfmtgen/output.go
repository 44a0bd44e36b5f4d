package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen/internal/atomicfile"
)

// current returns what a file holds. A pipe or device holds nothing.
func current(path string) ([]byte, error) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() && !info.IsDir() {
		return nil, err
	}
	return os.ReadFile(path)
}

// withLF undoes what a checkout may have done to line ends.
func withLF(data []byte) []byte { return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")) }

// stream returns the standard stream that an output's name stands for, or nil. Opening such a name
// anew would lose the place where a shell's >> has put it.
func (c *command) stream(path string) io.Writer {
	if path == "" || path == "-" {
		return c.stdout
	}
	target, err := os.Stat(path)
	if err != nil {
		return nil
	}
	for _, w := range []io.Writer{c.stdout, c.stderr} {
		f, isFile := w.(*os.File)
		if !isFile {
			continue
		}
		if info, err := f.Stat(); err == nil && os.SameFile(info, target) {
			return w
		}
	}
	return nil
}

// write is the way to every output that the user names. It leaves a file that is up to date alone,
// so that builds see no change.
func (c *command) write(path string, data []byte) error {
	if w := c.stream(path); w != nil {
		_, err := w.Write(data)
		return err
	}
	if old, err := current(path); err == nil && (bytes.Equal(old, data) || bytes.Equal(withLF(old), data)) {
		return nil
	}
	return atomicfile.Write(path, data)
}

func refuseOverwrite(output string, inputs []string) error {
	target, err := os.Stat(output)
	if err == nil && slices.ContainsFunc(inputs, func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && os.SameFile(info, target)
	}) {
		return fmt.Errorf("%s: this is an input of the run, so it is not overwritten: name another output", output)
	}
	return nil
}
