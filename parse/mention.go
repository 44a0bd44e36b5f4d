package parse

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// Limits, far above the chapter's 1,100 names and 23 patterns.
const (
	maxMentions = 200_000
	maxPatterns = 300
)

// names returns the names and patterns in text that start with prefix.
func (r *reader) names(text adoc.Text, prefix string) []model.Mention {
	var found []model.Mention
	for _, line := range text {
		for rest := line.Text; len(found) <= maxMentions; {
			i := strings.Index(rest, prefix)
			if i < 0 {
				break
			}
			end := i + len(prefix)
			// A star elsewhere than after an underscore is emphasis.
			for end < len(rest) && (isLetter(rest[end]) || isDigit(rest[end]) || rest[end] == '_' || rest[end-1:end+1] == "_*") {
				end++
			}
			if end-i > model.MaxNameLength {
				r.fail(r.pos(line.Number).Errorf("a name is longer than the limit of %d characters", model.MaxNameLength))
			} else if name := rest[i:end]; !strings.HasSuffix(name, "_") {
				found = append(found, model.Mention{Name: name, Pos: r.pos(line.Number)})
			}
			rest = rest[end:]
		}
	}
	return found
}

func isFeature(m model.Mention) bool { return strings.HasPrefix(m.Name, model.FeaturePrefix) }

func (r *reader) formats(text adoc.Text) []model.Mention {
	return slices.DeleteFunc(r.names(text, model.FormatPrefix), isFeature)
}

func (r *reader) features(text adoc.Text) []string {
	return namesOf(r.names(text, model.FeaturePrefix))
}

func namesOf(mentions []model.Mention) []string {
	var names []string
	for _, m := range mentions {
		names = append(names, m.Name)
	}
	return names
}

// inline makes a text of a string whose position does not matter.
func inline(s string) adoc.Text { return adoc.Text{{Text: s}} }

// readMentions lists every name in the live text and in the conditionals.
func (r *reader) readMentions(doc *adoc.Document) {
	r.Mentions = r.names(doc.Lines, model.FormatPrefix)
	patterns := 0
	for _, m := range r.Mentions {
		if strings.Contains(m.Name, "*") {
			patterns++
		}
		if patterns > maxPatterns {
			r.fail(m.Pos.Errorf("there are more patterns than the limit of %d", maxPatterns))
			return
		}
	}
	for _, c := range doc.Conditionals {
		var hides []string
		words := strings.Fields(c.Skipped)
		for i := 1; i < len(words); i++ {
			if words[i] == "specifies" {
				hides = append(hides, namesOf(r.formats(inline(words[i-1])))...)
			}
		}
		if c.Negated {
			for _, m := range r.formats(inline(c.Skipped)) {
				r.otherwise[alternative{strings.Join(c.Names, ","), m.Name}] = true
			}
		}
		for _, name := range c.Names {
			mention := model.Mention{Name: r.respell(name), Pos: r.pos(c.Line)}
			r.Conditionals = append(r.Conditionals, model.Conditional{Mention: mention, Public: r.public(name), Hides: hides})
		}
	}
	if len(r.Mentions)+len(r.Conditionals) > maxMentions {
		r.fail(r.pos(0).Errorf("there are more names than the limit of %d", maxMentions))
	}
}
