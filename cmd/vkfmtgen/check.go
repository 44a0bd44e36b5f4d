package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen/internal/linediff"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// shownLines is how much of a diff is worth reading in a log.
const shownLines = 60

// checkFile fails unless a file holds data. The spec is the whole input.
func (c *command) checkFile(path string, data []byte, spec *model.Spec) error {
	old, err := current(path)
	old = withLF(old)
	data = withLF(data)
	state := "is stale"
	label := path
	switch {
	case errors.Is(err, fs.ErrNotExist):
		state = "is missing"
		label = os.DevNull
	case err != nil:
		return err
	case bytes.Equal(old, data):
		return nil
	}
	if len(old) > 0 {
		for _, reason := range explainStale(spec, old, data) {
			c.notef("%s %s", path, reason)
		}
	}
	diff, err := linediff.Unified(label, path, string(old), string(data))
	if err != nil {
		return err
	}
	if err := c.print([]byte(firstHunks(diff))); err != nil {
		return err
	}
	c.notef("%s %s; to refresh it, run: %s", path, state, c.withoutCheck())
	return errFailed
}

// firstHunks cuts a long diff short, at the start of a hunk if it can.
func firstHunks(diff string) string {
	lines := slices.Collect(strings.Lines(diff))
	if len(lines) <= shownLines {
		return diff
	}
	const firstHunk = 2 // after the two files' names
	end := shownLines
	for i := firstHunk + 1; i <= shownLines; i++ {
		if strings.HasPrefix(lines[i], "@@") {
			end = i
		}
	}
	counts := map[byte]int{}
	for _, line := range lines[firstHunk:] {
		counts[line[0]]++
	}
	return strings.Join(lines[:end], "") + fmt.Sprintf("... and %d more lines of diff; in all, %s added and %d removed in %s\n",
		len(lines)-end, plural(counts['+'], "line"), counts['-'], plural(counts['@'], "hunk"))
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
