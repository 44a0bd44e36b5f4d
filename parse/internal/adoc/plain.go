package adoc

import (
	"slices"
	"strings"
	"unicode"
)

var attributes = map[string]string{"times": "×", "YCbCr": "Y′CbCr", "empty": "", "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉"}

var (
	nameMacros = []string{"ename", "etext", "elink", "flink", "fname", "pname", "sname", "slink", "tlink", "dlink", "code", "apiext", "basetype"}
	normative  = []string{"can", "cannot", "may", "must", "optional", "optionally", "required", "should"}
)

// Plain resolves the inline markup of the Vulkan specification, keeping the number of lines.
// A link without a label becomes its anchor in brackets.
func Plain(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	owed := 0 // line breaks within markup, kept for the next gap so that they add none
	for i := 0; i < len(s); {
		if owed > 0 && (s[i] == ' ' || s[i] == '\n') {
			b.WriteString(strings.Repeat("\n", owed))
			owed = 0
		}
		text := s[i : i+1]
		used := 1
		switch c := s[i]; {
		case isWordByte(c) && c != '_':
			text, used = plainWord(s[i:])
		case c == '_' || c == '{' || c == '<' || c == '[' || c == '^' || c == '`':
			text, used = plainSpan(s[i:min(len(s), i+maxSpanSize)])
		}
		if source := s[i : i+used]; text != source {
			owed += max(0, strings.Count(source, "\n")-strings.Count(text, "\n"))
		}
		b.WriteString(text)
		i += used
	}
	return b.String() + strings.Repeat("\n", owed)
}

// maxSpanSize bounds the search for the end of inline markup, to keep Plain linear.
const maxSpanSize = 512

func isWordByte(c byte) bool {
	return c == '_' || c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9'
}

// plainWord resolves the word, or the macro, that s starts with.
func plainWord(s string) (text string, used int) {
	n := 0
	for n < len(s) && isWordByte(s[n]) {
		n++
	}
	word := s[:n]
	switch {
	case n == len(s) || s[n] != ':':
	case word == "latexmath":
		if body, used := between(s[n:min(len(s), n+maxSpanSize)], ":[", "]"); used > 0 {
			return Math(body), n + used
		}
	case slices.Contains(nameMacros, word):
		return "", n + 1
	case slices.Contains(normative, word):
		return word, n + 1
	}
	return word, n
}

// plainSpan resolves the markup that s starts with, or keeps its first byte.
func plainSpan(s string) (text string, used int) {
	if name, used := between(s, "{", "}"); used > 0 {
		if value, known := attributes[name]; known {
			return value, used
		}
	}
	if link, used := between(s, "<<", ">>"); used > 0 {
		if _, label, found := strings.Cut(link, ","); found {
			return Plain(strings.TrimLeft(label, " ")), used
		}
		return "[" + link + "]", used
	}
	if exponent, used := between(s, "^", "^"); used > 0 && !strings.ContainsAny(exponent, " \n") {
		return superscripts.Replace(exponent), used
	}
	for _, pair := range [][2]string{{"[eq]#", "#"}, {"_", "_"}, {"`", "`"}} {
		if body, used := between(s, pair[0], pair[1]); used > 0 && (used == len(s) || !isWordByte(s[used])) {
			return Plain(body), used
		}
	}
	return s[:1], 1
}

func between(s, open, close string) (body string, used int) {
	if rest, ok := strings.CutPrefix(s, open); ok {
		if body, _, ok := strings.Cut(rest, close); ok {
			return body, len(open) + len(body) + len(close)
		}
	}
	return "", 0
}

var superscripts = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷",
	"8", "⁸", "9", "⁹", "n", "ⁿ", "-", "⁻")

var latex = strings.NewReplacer(`\left`, "", `\right`, "", `\lfloor `, "⌊", `\lfloor`, "⌊", `\rfloor`, "⌋",
	`\lceil `, "⌈", `\lceil`, "⌈", `\rceil`, "⌉", `\times`, "×", `\_`, "", "_", "", "{", "", "}", "")

// Math turns a LaTeX formula into text, as "⌊iG × 0.5⌋ = iB = iR".
func Math(formula string) string {
	text := latex.Replace(strings.Join(strings.FieldsFunc(formula, unicode.IsSpace), " "))
	return strings.ReplaceAll(strings.ReplaceAll(text, " ⌋", "⌋"), " ⌉", "⌉")
}
