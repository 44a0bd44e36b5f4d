// Package words turns the names of formats and labels into the letter cases that identifiers have.
package words

import (
	"slices"
	"strings"
	"unicode"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Camel returns a format's name in mixed case, without its prefix.
func Camel(format string) string {
	parts := strings.Split(model.ShortName(format), "_")
	planes := slices.IndexFunc(parts, func(word string) bool { return strings.HasSuffix(word, "PLANE") })
	var b strings.Builder
	b.Grow(len(format))
	for i, word := range parts {
		if i > 0 && (i < planes || word == "" || isDigit(word[0]) && endsInDigit(parts[i-1])) {
			b.WriteByte('_')
		}
		b.WriteString(camelWord(word))
	}
	return b.String()
}

func camelWord(word string) string {
	if word == "FPENCODING" {
		return "FPEncoding"
	}
	if model.Numeric(word).Known() {
		return word[:1] + strings.ToLower(word[1:])
	}
	for _, plain := range []string{"UNDEFINED", "PACK", "PLANE", "BLOCK", "BFLOAT", "FLOAT"} {
		if before, after, found := strings.Cut(word, plain); found && strings.Trim(before, "0123456789") == "" {
			return before + plain[:1] + strings.ToLower(plain[1:]) + after
		}
	}
	return word
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func endsInDigit(word string) bool { return word != "" && isDigit(word[len(word)-1]) }

// Snake turns a label into the tail of a constant's name: "8-bit 2-plane 420" is "8BIT_2PLANE_420".
func Snake(label string) string {
	parts := strings.FieldsFunc(strings.ReplaceAll(label, "-", ""), func(r rune) bool {
		return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	return strings.ToUpper(strings.Join(parts, "_"))
}
