// Package text reads input files in the forms that editors, shells and browsers leave them in.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Decode returns data as UTF-8 with LF line ends and no byte-order mark. The bytes decide
// between UTF-8, UTF-16 and Windows-1252, since a declaration in the text survives recoding.
func Decode(data string) (string, error) {
	var err error
	if enc := utf16(data); enc != nil {
		if len(data)%2 != 0 {
			return "", errors.New("the file is UTF-16 but ends within a character: it is truncated, so copy it again")
		}
		data, err = enc.NewDecoder().String(data)
	} else if !utf8.ValidString(data) {
		data, err = charmap.Windows1252.NewDecoder().String(strings.TrimPrefix(data, "\uFEFF"))
	}
	if err != nil {
		return "", err
	}
	if strings.IndexByte(data, 0) >= 0 {
		return "", errors.New("the file is binary, not text: if it is an archive, unpack it first")
	}
	data = strings.TrimLeft(data, "\uFEFF")
	if strings.Contains(data, "\r") {
		data = strings.ReplaceAll(strings.ReplaceAll(data, "\r\n", "\n"), "\r", "\n")
	}
	return data, nil
}

// utf16 recognizes UTF-16 by its mark, or by the zero bytes of two leading ASCII characters.
func utf16(data string) encoding.Encoding {
	head := []byte(data[:min(4, len(data))])
	zeros := bytes.Count(head, []byte{0}) == 2 && len(head) == 4
	switch {
	case bytes.HasPrefix(head, []byte{0xFF, 0xFE}), zeros && head[1]|head[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte{0xFE, 0xFF}), zeros && head[0]|head[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// PlainSpaces replaces the non-breaking spaces that text picks up in browsers and word processors.
func PlainSpaces(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\u00A0", " "), "\u202F", " ")
}

// Kind is what a file looks like from its first characters.
type Kind int

// The kinds.
const (
	Other Kind = iota
	Empty
	HTML
	XML
	JSON
)

// Sniff tells what kind of file text is, so that a wrong one can be named as such.
func Sniff(text string) Kind {
	text = strings.TrimSpace(text)
	head := strings.ToLower(text[:min(len(text), 1024)])
	switch {
	case text == "":
		return Empty
	case text[0] == '{':
		return JSON
	case text[0] != '<' || strings.HasPrefix(text, "<<"):
		return Other
	case strings.Contains(head, "<registry"):
		return XML
	case strings.Contains(head, "<!doctype html") || strings.Contains(head, "<html"):
		return HTML
	}
	return XML
}

// Copyright returns the years of the first copyright notice near the top of text, as
// "2015-2026", and the last of them.
func Copyright(text string) (years string, last int) {
	_, rest, _ := strings.Cut(text[:min(len(text), 2048)], "Copyright ")
	rest = strings.TrimPrefix(rest, "(c) ")
	years = rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789-"))]
	if _, err := fmt.Sscanf(years[strings.LastIndex(years, "-")+1:], "%4d", &last); err != nil {
		return "", 0
	}
	return years, last
}
