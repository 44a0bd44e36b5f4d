package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/vkfmtgen/vkfmtgen/internal/atomicfile"
)

// current returns what a file holds, with LF line ends, since a checkout may have changed them.
// A pipe or device holds nothing.
func current(path string) ([]byte, error) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() && !info.IsDir() {
		return nil, err
	}
	data, err := os.ReadFile(path)
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), err
}

// writeFile leaves a file that is up to date alone, so that builds see no change.
func writeFile(path string, data []byte) error {
	if old, err := current(path); err == nil && bytes.Equal(old, data) {
		return nil
	}
	return atomicfile.Write(path, data)
}

func (c *command) checkFile(path string, data []byte) error {
	old, err := current(path)
	state, label := "is stale", path
	switch {
	case errors.Is(err, fs.ErrNotExist):
		state, label = "is missing", os.DevNull
	case err != nil:
		return err
	case bytes.Equal(old, data):
		return nil
	}
	if err := c.print([]byte(udiff.Unified(label, path, string(old), string(data)))); err != nil {
		return err
	}
	c.notef("%s %s; to refresh it, run: %s", path, state, c.withoutCheck())
	return errFailed
}

// withoutCheck returns the present command line, less --check, as a shell would take it.
func (c *command) withoutCheck() string {
	words := []string{"vkfmtgen"}
	for _, arg := range c.args {
		if name, _, _ := strings.Cut(arg, "="); name == "--check" || name == "-check" {
			continue
		}
		if strings.ContainsAny(arg, " \t\n'\"$&;|<>()*?[]#~`!{}") {
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		words = append(words, arg)
	}
	return strings.Join(words, " ")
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
