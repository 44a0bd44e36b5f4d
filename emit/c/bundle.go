package c

import (
	"errors"
	"io/fs"
	"path"
	"regexp"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/runtime"
)

// bundler joins headers into one text, as a preprocessor would that knew only #include "..." and #pragma once.
type bundler struct {
	*header
	// included has the headers with #pragma once that are in the text already.
	included map[string]bool
}

const pragmaOnce = "#pragma once\n"

var includeLine = regexp.MustCompile(`^#include "(.+)"\n`)

// join returns the text of some headers, less what an earlier call has returned.
func (b *bundler) join(names []string) (string, error) {
	var out strings.Builder
	for _, name := range names {
		if err := b.write(&out, name); err != nil {
			return "", err
		}
	}
	return out.String(), nil
}

func (b *bundler) write(out *strings.Builder, name string) error {
	if b.included[name] {
		return nil
	}
	text, err := b.read(name)
	if err != nil {
		return err
	}
	text = b.hoistIncludes(text)
	b.included[name] = strings.Contains(text, pragmaOnce)
	isAfterGap := true
	for line := range strings.Lines(text) {
		switch {
		case line == pragmaOnce:
		case strings.HasPrefix(line, `#include "`):
			err = errors.Join(err, b.write(out, path.Join(path.Dir(name), includeLine.FindStringSubmatch(line)[1])))
			isAfterGap = true
		case line == "\n":
			isAfterGap = true
		default:
			if isAfterGap {
				out.WriteByte('\n')
			}
			out.WriteString(line)
			isAfterGap = false
		}
	}
	return err
}

// hoistIncludes moves a header's title below the headers that it includes, where its own text starts.
func (b *bundler) hoistIncludes(text string) string {
	title, rest, _ := strings.Cut(text, "\n")
	includes, body, _ := strings.Cut(rest, "\n\n")
	if !strings.HasPrefix(title, "/* ----") {
		return text
	}
	return includes + "\n\n" + title + "\n\n" + body
}

// read returns a header of the runtime with the user's prefix, or generates one.
func (b *bundler) read(name string) (string, error) {
	if b.parsed.Lookup(name) != nil {
		return b.generate(name)
	}
	text, err := fs.ReadFile(runtime.C(), name)
	return b.withPrefix(string(text)), err
}

// generate returns one of the headers that follow from the model.
func (h *header) generate(name string) (string, error) {
	var out strings.Builder
	err := h.parsed.ExecuteTemplate(&out, name, h)
	before, after, _ := strings.Cut(out.String(), "#include")
	return before + pragmaOnce + "#include" + after, err
}

// headersOf returns the headers of some parts in a folder of the runtime. A part is the file of its name, if there is
// one, and those whose names go on after an underscore.
func headersOf(dir, extension string, parts []string) (names []string) {
	for _, part := range parts {
		for _, stem := range []string{part, part + "_*"} {
			found, _ := fs.Glob(runtime.C(), path.Join(dir, stem+extension)) // the pattern is valid
			names = append(names, found...)
		}
	}
	return names
}
