package validate

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// settlePlaces lays the fields out, and holds every stated position against the result.
func settlePlaces(r *run, s *subject) {
	s.publish()
	if !s.HasOffsets() {
		return
	}
	// Within a packed word fields run from the top bit down; words and other fields run upwards.
	used := map[int]int{}
	for _, f := range s.fields {
		f.Offset = used[f.Plane]
		if word := s.WordBits; word > 0 {
			f.Offset = f.Offset/word*word + word - f.Offset%word - f.Bits
		}
		used[f.Plane] += f.Bits
		r.checkPlace(s, f)
	}
	s.publish()
}

// publish copies the fields into the format.
func (s *subject) publish() {
	s.Components = slices.Grow(s.Components[:0], len(s.fields))
	s.Padding = nil
	s.Exponent = nil
	for _, f := range s.fields {
		switch f.Name {
		case model.Unused:
			s.Padding = append(s.Padding, f.Component)
		case model.SharedExponent:
			exponent := f.Component
			s.Exponent = &exponent
		default:
			s.Components = append(s.Components, f.Component)
		}
	}
}

// word returns the first bit and the size of the packed word that holds a field, or else the field's own.
func (s *subject) word(f *field) (start, size int) {
	if s.WordBits > 0 {
		return f.Offset / s.WordBits * s.WordBits, s.WordBits
	}
	return f.Offset, f.Bits
}

func (s *subject) end(f *field) model.End {
	switch start, size := s.word(f); {
	case f.Offset+f.Bits == start+size:
		return model.Top
	case f.Offset == start:
		return model.Bottom
	}
	return model.Middle
}

func (r *run) checkPlace(s *subject, f *field) {
	start, size := s.word(f)
	low := f.Offset
	if s.WordBits > 0 {
		low -= start
	}
	pollField(f, "offset", func(c *model.Field) model.Claims[int] { return c.Offset }).expect(r, s, f.Offset)
	pollField(f, "bitRange", func(c *model.Field) model.Claims[model.Range] { return c.BitRange }).
		expect(r, s, model.Range{First: low, Last: low + f.Bits - 1})
	pollField(f, "byteRange", func(c *model.Field) model.Claims[model.Range] { return c.ByteRange }).
		expect(r, s, model.Range{First: start / 8, Last: (start+size)/8 - 1})
	pollField(f, "wordBits", func(c *model.Field) model.Claims[int] { return c.WordBits }).expect(r, s, size)
	pollField(f, "end", func(c *model.Field) model.Claims[model.End] { return c.End }).expect(r, s, s.end(f))
	pollField(f, "texel", func(c *model.Field) model.Claims[int] { return c.Texel }).expect(r, s, f.texel)
}

func checkUnused(r *run, s *subject) {
	count := poll(s, "unusedBits", func(st *model.Statement) model.Claims[int] { return st.UnusedBits })
	end := poll(s, "unusedEnd", func(st *model.Statement) model.Claims[model.End] { return st.UnusedEnd })
	switch i := slices.IndexFunc(s.fields, func(f *field) bool { return f.Name == model.Unused }); {
	case i >= 0:
		count.expect(r, s, s.fields[i].Bits)
		end.expect(r, s, s.end(s.fields[i]))
	case s.IsDepthStencil():
		// A device may round a depth/stencil texel up to a power of two.
		total := s.PlaneBits(0)
		count.expect(r, s, 1<<bits.Len(uint(max(total, 1)-1))-total)
	default:
		count.expect(r, s, 0)
	}
}

func checkBitIndex(r *run, s *subject) {
	b := poll(s, "bitIndex", func(st *model.Statement) model.Claims[string] { return st.BitIndex })
	if len(b.votes) == 0 {
		return
	}
	var runs []string
	for _, f := range s.fields {
		runs = append(runs, model.Range{First: f.Bits - 1}.String())
	}
	b.expect(r, s, strings.Join(runs, " "))
}

// checkLayouts leaves out the formats whose settled facts do not add up, and those whose planes need them.
func checkLayouts(r *run) {
	for _, planar := range []bool{false, true} {
		for _, s := range r.formats {
			if s.dropped || planar != (len(s.Planes) > 0) {
				continue
			}
			problem := ""
			if err := s.Check(); err != nil {
				problem = err.Error()
			}
			for _, p := range s.Planes {
				if r.live(p.Compatible) == nil {
					problem = cmp.Or(problem, "a plane has no compatible format")
				}
			}
			if problem == "" {
				continue
			}
			r.drop(s, Key{Format: s.Name, Fact: "layout", Says: problem}, at(s.pos), problem)
		}
	}
}
