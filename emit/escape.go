package emit

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// oneLine replaces line breaks, and all else that does not print, with spaces.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, text)
}

const commentWidth = 100

// Comment wraps text into lines that each start with lead, such as "// " or " * ". Nothing in the
// text can end the comment, continue it onto a line of code, or be taken for a directive.
func Comment(lead, text string) string {
	text = oneLine(text)
	for _, pair := range [][2]string{{"*/", "* /"}, {"/*", "/ *"}, {"??/", "?? /"}, {"+build", "+ build"}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	var b strings.Builder
	b.Grow(len(text) + 4*len(lead))
	column := 0
	previous := ""
	endLine := func() {
		if strings.HasSuffix(b.String(), `\`) {
			b.WriteString(" .") // C would join the next line to this one
		}
	}
	for word := range strings.FieldsSeq(text) {
		// Only a letter starts a line: "- " and "1." mean something to Go's tools. A formula stays whole.
		first, _ := utf8.DecodeRuneInString(word)
		length := utf8.RuneCountInString(word)
		switch {
		case column == 0:
			b.WriteString(lead)
			column = len(lead)
		case column+1+length > commentWidth && unicode.IsLetter(first) && previous != "=":
			endLine()
			b.WriteString("\n" + lead)
			column = len(lead)
		default:
			b.WriteByte(' ')
			column++
		}
		b.WriteString(word)
		column = column + length
		previous = word
	}
	endLine()
	return b.String()
}

// CString returns text as a C string literal, in ASCII and free of trigraphs.
func CString(text string) string {
	var b strings.Builder
	b.Grow(len(text) + 2)
	b.WriteByte('"')
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' || c == '?' {
			fmt.Fprintf(&b, `\%03o`, c)
		} else {
			b.WriteByte(c)
		}
	}
	b.WriteByte('"')
	return b.String()
}

// Markdown escapes text for a paragraph or a table cell of GitHub's Markdown.
func Markdown(text string) string {
	text = strings.TrimSpace(oneLine(text))
	number := len(text) - len(strings.TrimLeft(text, "0123456789"))
	var b strings.Builder
	for i, c := range []byte(text) {
		startsList := i == number && i > 0 && (c == '.' || c == ')')
		inWord := i > 0 && i+1 < len(text) && isAlphanumeric(text[i-1]) && isAlphanumeric(text[i+1])
		switch {
		case c == '<':
			b.WriteString("&lt;")
		case c == '>':
			b.WriteString("&gt;")
		case c == '&':
			b.WriteString("&amp;")
		case strings.IndexByte("\\`*[]|~#$", c) >= 0, c == '_' && !inWord, startsList, i == 0 && strings.IndexByte("+-=", c) >= 0:
			b.Write([]byte{'\\', c})
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}

func isAlphanumeric(c byte) bool { return c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z' }

// code sets a name in Markdown's code font. What is no identifier is escaped instead.
func code(name string) string {
	if model.IsIdentifier("_" + name) {
		return "`" + name + "`"
	}
	return Markdown(name)
}
