package text

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// StripGutter removes the line numbers, and any blame tags after them, that come along when a
// file is copied from a code browser. Other text is returned as it is.
func StripGutter(text string) string {
	if !strings.HasPrefix(strings.TrimLeft(text, " "), "1") {
		return text
	}
	lines := strings.Split(strings.TrimRight(text, " \t\n"), "\n")
	for i, line := range lines {
		rest, numbered := strings.CutPrefix(strings.TrimLeft(line, " "), strconv.Itoa(i+1))
		if !numbered {
			return text
		}
		lines[i] = rest
	}
	// Nothing parts a tag from its line, but a blank line shows its tag alone.
	authors := map[string]bool{}
	for _, line := range lines {
		if author, ok := cutCommit(strings.TrimRight(line, " \t")); ok && len(author) <= maxAuthor && !strings.Contains(author, " ") {
			authors[author] = true
		}
	}
	for i, line := range lines {
		if rest, ok := cutCommit(line); ok {
			lines[i] = cutAuthor(rest, authors)
		}
	}
	margin := commonPrefix(lines)
	for i, line := range lines {
		if rest, ok := strings.CutPrefix(line, margin); ok {
			lines[i] = rest
		} else {
			lines[i] = "" // it is blank
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

const maxAuthor = 64

// cutCommit removes the first half of an OpenGrok tag: eight hex digits and an S.
func cutCommit(line string) (string, bool) {
	if len(line) < 9 || line[8] != 'S' || strings.Trim(line[:8], "0123456789abcdef") != "" {
		return line, false
	}
	return line[9:], true
}

// cutAuthor removes the shortest known author, since longer ones are that author and a word.
func cutAuthor(line string, authors map[string]bool) string {
	for n := 1; n <= min(len(line), maxAuthor); n++ {
		if authors[line[:n]] {
			return line[n:]
		}
	}
	return line
}

// commonPrefix returns what all lines start with, blank lines aside.
func commonPrefix(lines []string) string {
	prefix := ""
	first := true
	for _, line := range lines {
		if strings.TrimSpace(line) == "" {
			continue
		}
		if first {
			prefix = line
			first = false
		}
		n := 0
		for n < min(len(prefix), len(line)) && prefix[n] == line[n] {
			n++
		}
		for n < len(prefix) && n > 0 && !utf8.RuneStart(prefix[n]) {
			n--
		}
		prefix = prefix[:n]
	}
	return prefix
}
