package main

import (
	"bytes"
	"fmt"
	"os"
	"regexp"

	"github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen/internal/atomicfile"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// notice matches the line that marks a generated file, in any language's comment or in a page's meta element.
var notice = regexp.MustCompile(`(?m)(^[^\w"\n]*|<meta name="generator" content=")Code generated .*DO NOT EDIT`)

func isGenerated(data []byte) bool {
	if notice.Match(data) {
		return true
	}
	_, err := model.Decode("", data) // JSON has no comments
	return err == nil
}

// keepHandWritten copies a file that is about to be replaced, if a person may have written it.
func (c *command) keepHandWritten(path string, data []byte) error {
	if c.stream(path) != nil || !atomicfile.Replaces(path) {
		return nil
	}
	old, err := current(path)
	if err != nil || len(bytes.TrimSpace(old)) == 0 || bytes.Equal(withLF(old), withLF(data)) || isGenerated(old) {
		return err
	}
	backup := path + ".orig"
	for n := 2; exists(backup); n++ {
		if !isGenerated(data) {
			return nil // a template without a notice would else leave a copy of each of its outputs
		}
		backup = fmt.Sprintf("%s.%d.orig", path, n)
	}
	if err := atomicfile.Write(backup, old); err != nil {
		return err
	}
	c.notef("warning: %s had no generated-code notice, so its old text is kept in %s", path, backup)
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
