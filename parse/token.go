package parse

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// tokenKind is also the character that stands for such a token in a phrase's pattern.
type tokenKind byte

const (
	wordToken    tokenKind = 0
	numberToken  tokenKind = '#' // "8", "two", "0.5"
	rangeToken   tokenKind = '~' // "4..7"
	extentToken  tokenKind = '%' // "4×4"
	lettersToken tokenKind = '@' // "R", "RGB", "red"
	symbolToken  tokenKind = '$' // "ETC2", "BFLOAT16"
)

type token struct {
	kind tokenKind
	// raw is the text as written, and word its stem in lower case.
	raw, word string
	letters   string
	number    float64
	span      model.Range
	extent    model.Extent
	// starts has the phrases that can begin with the token.
	starts []*compiledPhrase
	// line counts from 0 within the description.
	line int
}

// fillers are the small words that vary between formats and releases and state nothing.
var fillers = set(`a an the and that which has have having with of is are be to for in at on by as it its this these
	format formats specifies specify where there each also s`)

var (
	counts   = strings.Fields("zero one two three four five six seven eight nine ten eleven twelve")
	channels = map[string]string{"red": "R", "green": "G", "blue": "B", "alpha": "A", "depth": "D", "stencil": "S"}
)

func set(words string) map[string]bool {
	s := map[string]bool{}
	for _, word := range strings.Fields(words) {
		s[word] = true
	}
	return s
}

// stem makes singular and plural alike.
func stem(word string) string {
	word = strings.ToLower(word)
	if len(word) > 3 {
		return strings.TrimSuffix(word, "s")
	}
	return word
}

// lexer makes tokens of one text at a time.
type lexer struct {
	room []token
	// seen has the token for each piece of text, or nil: the chapter's words are few, and often used.
	seen map[string]*token
}

func (l *lexer) token(raw string) *token {
	t, seen := l.seen[raw]
	if !seen {
		if made, ok := classify(raw); ok {
			t = &made
			t.starts = startingWith(grammar(), t)
		}
		l.seen[raw] = t
	}
	return t
}

// sentences splits plain text into sentences of tokens, without fillers and punctuation.
// They last until the next call.
func (l *lexer) sentences(text string) [][]token {
	var all [][]token
	tokens := l.room[:0]
	line := 0
	start := 0
	for i := 0; i < len(text); {
		if text[i] == ' ' && i+1 < len(text) {
			i++
			continue
		}
		n := tokenLength(text, i)
		raw := text[i : i+n]
		i += n
		if t := l.token(raw); t != nil {
			tokens = append(tokens, *t)
			tokens[len(tokens)-1].line = line
		}
		line += strings.Count(raw, "\n")
		if (raw == "." || i == len(text)) && len(tokens) > start {
			all = append(all, tokens[start:])
			start = len(tokens)
		}
	}
	l.room = tokens
	return all
}

// tokenLength returns the length of the word, number or single other character at text[i].
func tokenLength(text string, i int) int {
	rest := text[i:]
	if _, n := cutRange(rest); n > 0 {
		return n
	}
	switch c := rest[0]; {
	case isDigit(c) || c == '-' && i > 0 && text[i-1] == '[':
		n := 1
		for n < len(rest) {
			// A joint such as ".." belongs to the number only if another digit follows it.
			next := rest[n:min(n+2, len(rest))]
			joint := len(next) - len(strings.TrimLeft(next, ".x×"))
			if n+joint == len(rest) || !isDigit(rest[n+joint]) {
				break
			}
			n += joint + 1
		}
		return n
	case isLetter(c):
		if (c == 'i' || c == 'j') && len(rest) > 1 && unicode.IsUpper(rune(rest[1])) {
			return 1 // a coordinate with a subscript, as iG
		}
		n := 1
		for n < len(rest) && (isLetter(rest[n]) || isDigit(rest[n])) {
			n++
		}
		return n
	}
	_, n := utf8.DecodeRuneInString(rest)
	return n
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// classify makes a token of raw, unless it is a filler or punctuation.
func classify(raw string) (token, bool) {
	t := token{raw: raw}
	switch {
	case isDigit(raw[len(raw)-1]) && !isLetter(raw[0]):
		return classifyNumber(t), true
	case !isLetter(raw[0]):
		r, _ := utf8.DecodeRuneInString(raw)
		if exponent := strings.IndexRune("⁰¹²³⁴⁵⁶⁷⁸⁹", r); exponent >= 0 {
			t.kind = numberToken
			t.number = float64(utf8.RuneCountInString("⁰¹²³⁴⁵⁶⁷⁸⁹"[:exponent]))
			return t, true
		}
		t.word = raw
		return t, unicode.IsLetter(r)
	}
	t.word = stem(raw)
	switch {
	case isVendor(raw) && len(raw) <= 4:
		t.kind = lettersToken
		t.letters = raw
	case raw == strings.ToUpper(raw):
		t.kind = symbolToken
	case fillers[strings.ToLower(raw)]:
		return t, false
	case channels[t.word] != "":
		t.kind = lettersToken
		t.letters = channels[t.word]
	}
	for n, word := range counts {
		if t.word == word {
			t.kind = numberToken
			t.number = float64(n)
		}
	}
	return t, true
}

// classifyNumber leaves a number that is malformed or huge as a word, which no phrase takes.
func classifyNumber(t token) token {
	t.word = t.raw
	if n, ok := smallNumber(t.raw); ok { // by far the most common
		t.kind = numberToken
		t.number = float64(n)
		t.span = model.Range{First: n, Last: n}
	} else if span, n := cutRange(t.raw); n == len(t.raw) {
		t.kind = rangeToken
		t.span = span
	} else if extent, ok := parseExtent(strings.ReplaceAll(t.raw, "×", "x"), "x"); ok {
		t.kind = extentToken
		t.extent = extent
	} else if n, err := strconv.ParseFloat(t.raw, 64); err == nil && max(n, -n) <= 1<<16 {
		t.kind = numberToken
		t.number = n
		t.span = model.Range{First: int(n), Last: int(n)}
	}
	return t
}
