package validate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// field is a component, run of padding or exponent, with what each statement says of it.
type field struct {
	model.Component
	// label is the channel, with a number if the format has the channel twice: "G1".
	label string
	// texel counts the earlier fields of the same channel.
	texel    int
	accounts []account
}

type account struct {
	by *model.Statement
	*model.Field
}

// pollField starts a ballot on one fact of a field.
func pollField[T comparable](f *field, name string, get func(*model.Field) model.Claims[T]) ballot[T] {
	b := ballot[T]{fact: fact{"component", f.label, name}, votes: make([]vote[T], 0, len(f.accounts))}
	for _, a := range f.accounts {
		b.cast(a.by, get(a.Field))
	}
	return b
}

// order is a statement's claim to list all the components, as "B,G,R,A".
func order(st *model.Statement) (claims model.Claims[string]) {
	if st.Partial || len(st.Fields) == 0 && st.Source != model.SourceRegistry {
		return nil
	}
	letters := make([]string, 0, 4)
	for _, f := range st.Fields {
		if f.Channel.IsComponent() {
			letters = append(letters, string(f.Channel))
		}
	}
	claims.Add(strings.Join(letters, ","), st.Pos.Line)
	return claims
}

func settleOrder(r *run, s *subject) {
	b := poll(s, "components", order).addFamily(s, order)
	b.markContradicted(func(st *model.Statement, letters string) bool {
		return len(st.ComponentCount) == 0 || st.ComponentCount.Value() == strings.Count(letters, ",")+1
	})
	settled := b.settle(r)
	if s.name != nil && len(s.name.Fields) > 0 {
		for _, f := range s.name.Fields {
			s.addField(f.Channel)
		}
	} else if settled != "" {
		for letter := range strings.SplitSeq(settled, ",") {
			s.addField(model.Channel(letter))
		}
	}
	// The registry's other attributes still line up if only a letter is wrong.
	r.muteDissenters(func(st *model.Statement) bool { return isProse(st) || len(st.Fields) != len(s.components) })
	for _, st := range s.statements {
		r.align(s, st)
	}
}

func (s *subject) addField(channel model.Channel) {
	f := &field{Component: model.Component{Name: channel}, label: string(channel), accounts: make([]account, 0, len(s.statements))}
	for _, earlier := range s.fields {
		if earlier.Name == channel {
			earlier.label = fmt.Sprint(channel, earlier.texel)
			f.texel++
			f.label = fmt.Sprint(channel, f.texel)
		}
	}
	s.fields = append(s.fields, f)
	if channel.IsComponent() {
		s.components = append(s.components, f)
	}
}

// align gives each of a statement's fields to the settled field that it is about: by letter,
// or by position where a letter is wrong.
func (r *run) align(s *subject, st *model.Statement) {
	targets := make([]*field, len(st.Fields))
	for i, f := range st.Fields {
		at := slices.IndexFunc(s.fields, func(t *field) bool { return t.Name == f.Channel && !slices.Contains(targets[:i], t) })
		if at >= 0 {
			targets[i] = s.fields[at]
		}
	}
	if slices.Contains(targets, nil) && !isProse(st) && len(s.components) == len(targets) {
		targets = s.components
	}
	for i, f := range st.Fields {
		if targets[i] != nil {
			targets[i].accounts = append(targets[i].accounts, account{st, f})
		} else if len(s.fields) > 0 {
			b := ballot[string]{fact: fact{"component", string(f.Channel), "presence"}}
			b.cast(st, model.Claims[string]{{Value: "present", Line: f.Line}})
			b.expect(r, s, "absent")
			r.muteDissenters(isProse)
		}
	}
}

func settleBits(r *run, s *subject) {
	for _, f := range s.fields {
		b := pollField(f, "bits", func(c *model.Field) model.Claims[int] { return c.Bits })
		for _, st := range s.statements {
			if f.Name.IsComponent() {
				b.cast(st, st.Bits)
			}
		}
		f.Bits = b.settle(r)
	}
	poll(s, "alphaBits", func(st *model.Statement) model.Claims[int] { return st.AlphaBits }).settle(r)
}

func settleComponentPlanes(r *run, s *subject) {
	for _, f := range s.fields {
		b := pollField(f, "plane", func(c *model.Field) model.Claims[int] { return c.Plane })
		if s.planes > 1 {
			f.Plane = b.settle(r)
		} else {
			b.expect(r, s, 0)
		}
	}
	r.muteDissenters(isProse)
}

func settleNumeric(r *run, s *subject) {
	for _, f := range s.components {
		b := pollField(f, "numeric", func(c *model.Field) model.Claims[model.Numeric] { return c.Numeric })
		for _, st := range s.statements {
			for _, c := range st.Numeric {
				b.cast(st, model.Claims[model.Numeric]{{Value: c.Value.For(f.Name), Line: c.Line}})
			}
		}
		f.Numeric = b.settle(r)
	}
}

func checkFixedPoint(r *run, s *subject) {
	poll(s, "fractionBits", func(st *model.Statement) model.Claims[int] { return st.FractionBits }).settle(r)
	r.muteDissenters(isProse)
}

func settleEncoding(r *run, s *subject) {
	s.Encoding = poll(s, "encoding", func(st *model.Statement) model.Claims[model.Encoding] { return st.Encoding }).settle(r)
	layout, spelt := s.Encoding.Layout()
	if !spelt {
		return
	}
	if len(s.fields) > 0 && layout.Bits != s.fields[0].Bits {
		r.errorf(Key{Format: s.Name, Fact: "encoding", Says: string(s.Encoding)}, at(s.pos),
			"%s has %d bits, but the components have %d", s.Encoding, layout.Bits, s.fields[0].Bits)
	}
	b := ballot[model.FloatLayout]{fact: fact{name: "floatLayout"}}
	for _, row := range r.chapter.Encodings {
		if row.Name == s.Encoding && row.Layout != (model.FloatLayout{}) {
			b.cast(&model.Statement{Source: sourceEncodings, Pos: row.Pos}, model.Claims[model.FloatLayout]{{Value: row.Layout, Line: row.Pos.Line}})
		}
	}
	b.expect(r, s, layout)
}

func checkCount(r *run, s *subject) {
	count := poll(s, "componentCount", func(st *model.Statement) model.Claims[int] { return st.ComponentCount })
	want := len(s.Components)
	// Descriptions count the padding of a depth format as a component, and no other padding.
	if s.IsDepthStencil() && len(count.votes) > 0 && count.votes[0].Value == len(s.fields) {
		want = len(s.fields)
	}
	count.expect(r, s, want)
	poll(s, "channels", func(st *model.Statement) model.Claims[string] { return st.Channels }).
		expect(r, s, model.ChannelSet(s.letters(func(model.Component) bool { return true })))
}

// letters spells the components for which keep holds, in order.
func (s *subject) letters(keep func(model.Component) bool) string {
	var letters strings.Builder
	for _, c := range s.Components {
		if keep(c) {
			letters.WriteString(string(c.Name))
		}
	}
	return letters.String()
}
