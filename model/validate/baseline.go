package validate

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Baseline is a reviewed list of accepted findings. It decides only whether a finding stops a
// run: it detects nothing and supplies no value.
type Baseline struct{ Entries []Entry }

// Entry is one accepted finding.
type Entry struct {
	Key
	// Reason is the comment above the entry, or above the run of entries that it is part of.
	Reason string         `json:"reason,omitempty"`
	Pos    model.Position `json:"position"`
}

const baselineHeader = "vkfmtgen baseline 1"

//go:embed published.txt
var publishedText string

var published = sync.OnceValue(func() *Baseline {
	b, err := ParseBaseline("published.txt", publishedText)
	if err != nil {
		panic(err) // the file is part of the package, and its tests read it
	}
	return b
})

// Published returns the built-in baseline: the mistakes in Khronos' published releases.
func Published() *Baseline { return &Baseline{slices.Clone(published().Entries)} }

// ParseBaseline reads a baseline; file names it in errors. After an optional header, each line is
// blank, a comment that starts with #, or four words, each in Go's quotes if it needs them:
//
//	rule format fact wrong-value
func ParseBaseline(file, text string) (*Baseline, error) {
	b := new(Baseline)
	pos := model.Position{File: file}
	reason := ""
	inComment := false
	for line := range strings.Lines(text) {
		pos.Line++
		line = strings.TrimSpace(line)
		comment, isComment := strings.CutPrefix(line, "#")
		switch {
		case isComment && inComment:
			reason += "\n" + strings.TrimSpace(comment)
		case isComment || line == "" || line == baselineHeader:
			reason = strings.TrimSpace(strings.TrimPrefix(comment, baselineHeader))
		case strings.HasPrefix(line, "vkfmtgen baseline ") && len(strings.Fields(line)) == 3:
			return nil, pos.Errorf("%.40q is a newer format than this vkfmtgen reads: update vkfmtgen", line)
		default:
			words, remark, ok := splitWords(line)
			if !ok || len(words) != 4 {
				return nil, pos.Errorf("a baseline entry is four words: rule, format, fact and wrong value; write one with --write-baseline")
			}
			b.Entries = append(b.Entries, Entry{Key{words[0], words[1], words[2], words[3]}, cmp.Or(remark, reason), pos})
		}
		inComment = isComment
	}
	return b, nil
}

// splitWords splits a line into bare or quoted words, and the comment after them.
func splitWords(line string) (words []string, comment string, ok bool) {
	for ; line != "" && line[0] != '#' && len(words) <= 4; line = strings.TrimSpace(line) {
		word := line[:strings.IndexAny(line+" ", " \t")]
		length := len(word)
		if line[0] == '"' {
			quoted, err := strconv.QuotedPrefix(line)
			if err != nil {
				return nil, "", false
			}
			word, _ = strconv.Unquote(quoted)
			length = len(quoted)
		}
		words = append(words, word)
		line = line[length:]
	}
	return words, strings.TrimSpace(strings.TrimPrefix(line, "#")), true
}

// String returns the key as a line of a baseline.
func (k Key) String() string {
	words := []string{k.Rule, k.Format, k.Fact, k.Says}
	for i, word := range words {
		if quoted := strconv.Quote(word); word == "" || quoted[1:len(quoted)-1] != word || strings.ContainsAny(word, " #") {
			words[i] = quoted
		}
	}
	return strings.Join(words, " ")
}

// String returns the baseline's text.
func (b *Baseline) String() string {
	var text strings.Builder
	text.WriteString(baselineHeader + "\n# Accepted findings: rule, format, fact, wrong value. Say above each why it is accepted.\n")
	for i, e := range b.Entries {
		if i == 0 || e.Reason != b.Entries[i-1].Reason {
			text.WriteByte('\n')
			for line := range strings.Lines(e.Reason) {
				fmt.Fprintln(&text, strings.TrimSpace("# "+line))
			}
		}
		fmt.Fprintln(&text, e.Key)
	}
	return text.String()
}

func (b *Baseline) index() map[Key]Entry {
	entries := map[Key]Entry{}
	if b != nil {
		for _, e := range b.Entries {
			entries[e.Key] = e
		}
	}
	return entries
}

// accept marks the findings that a baseline has, and notes the user's entries that match none.
func (r *Report) accept(user *Baseline) {
	builtin := published().index()
	unused := user.index()
	accepted := user.index()
	for i, f := range r.Findings {
		_, isPublished := builtin[f.Key]
		_, isAccepted := accepted[f.Key]
		r.Findings[i].Known = isPublished || isAccepted
		delete(unused, f.Key)
	}
	for _, e := range cmp.Or(user, &Baseline{}).Entries {
		if _, ok := unused[e.Key]; ok {
			r.Unused = append(r.Unused, e)
		}
	}
}

// Baseline returns a baseline of all the findings that are not built in. An entry keeps the
// reason that it has in one of the earlier baselines, which may be nil.
func (r *Report) Baseline(earlier ...*Baseline) *Baseline {
	reasons := map[Key]string{}
	for _, b := range earlier {
		for key, e := range b.index() {
			reasons[key] = cmp.Or(e.Reason, reasons[key])
		}
	}
	b := new(Baseline)
	done := published().index()
	for _, f := range r.Findings {
		if _, ok := done[f.Key]; !ok {
			reason := reasons[f.Key]
			if reason == "" && f.Settled != "" {
				reason = printable("Settled on " + f.Settled + ".")
			}
			b.Entries = append(b.Entries, Entry{Key: f.Key, Reason: reason})
			done[f.Key] = Entry{}
		}
	}
	return b
}
