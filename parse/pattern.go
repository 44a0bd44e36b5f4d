package parse

import (
	"slices"
	"strings"
)

// A phrase is a run of words that states something. Its pattern lists stems, fillers left out:
// "a|b" is either word, "[a]" is optional, a [tokenKind] character is a token of that kind, and
// "@+" is a run of letters.
type phrase struct {
	pattern string
	apply   func(*describer, match)
}

// slot is one compiled item of a pattern.
type slot struct {
	kind           tokenKind
	words          []string
	optional, many bool
}

type compiledPhrase struct {
	slots []slot
	apply func(*describer, match)
}

func compile(phrases []phrase) []compiledPhrase {
	compiled := make([]compiledPhrase, len(phrases))
	for i, p := range phrases {
		compiled[i].apply = p.apply
		for _, item := range strings.Fields(p.pattern) {
			s := slot{optional: item[0] == '[', many: item == "@+"}
			item = strings.Trim(item, "[]+")
			if isLetter(item[0]) {
				for word := range strings.SplitSeq(item, "|") {
					s.words = append(s.words, stem(word))
				}
			} else {
				s.kind = tokenKind(item[0])
			}
			compiled[i].slots = append(compiled[i].slots, s)
		}
	}
	return compiled
}

func (s *slot) takes(t *token) bool {
	switch s.kind {
	case wordToken:
		return slices.Contains(s.words, t.word)
	case rangeToken:
		return t.kind == rangeToken || t.kind == numberToken
	case symbolToken:
		return t.kind == symbolToken || t.kind == lettersToken
	}
	return t.kind == s.kind
}

// length returns how many of the leading tokens the phrase covers, or 0 if it does not fit.
func (p *compiledPhrase) length(tokens []token) int {
	n := 0
	for i := range p.slots {
		s := &p.slots[i]
		before := n
		for n < len(tokens) && (n == before || s.many) && s.takes(&tokens[n]) {
			n++
		}
		if n == before && !s.optional {
			return 0
		}
	}
	return n
}

// startingWith returns the phrases whose first token can be t.
func startingWith(phrases []compiledPhrase, t *token) (some []*compiledPhrase) {
	for i, p := range phrases {
		last := slices.IndexFunc(p.slots, func(s slot) bool { return !s.optional })
		if slices.ContainsFunc(p.slots[:last+1], func(s slot) bool { return s.takes(t) }) {
			some = append(some, &phrases[i])
		}
	}
	return some
}

// longest returns the phrase that covers most of the leading tokens, and those tokens.
func longest(tokens []token) (best *compiledPhrase, m match) {
	for _, p := range tokens[0].starts {
		if n := p.length(tokens); n > len(m) {
			best = p
			m = tokens[:n]
		}
	}
	return best, m
}

// match is the tokens that a phrase covers.
type match []token

// nth returns the token of a kind with index i, or the zero token.
func (m match) nth(kind tokenKind, i int) token {
	for _, t := range m {
		if t.kind == kind {
			if i == 0 {
				return t
			}
			i--
		}
	}
	return token{}
}

func (m match) number(i int) int { return int(m.nth(numberToken, i).number) }

// bits returns a number in bits, of a phrase that may count in bytes.
func (m match) bits(i int) int {
	if m.has("byte") {
		return 8 * m.number(i)
	}
	return m.number(i)
}

func (m match) letters(i int) string { return m.nth(lettersToken, i).letters }

// allLetters joins the letters of all the tokens.
func (m match) allLetters() string {
	var all strings.Builder
	for _, t := range m {
		all.WriteString(t.letters)
	}
	return all.String()
}

func (m match) count(word string) int {
	n := 0
	for _, t := range m {
		if t.word == word {
			n++
		}
	}
	return n
}

func (m match) has(word string) bool { return m.count(word) > 0 }
