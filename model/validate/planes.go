package validate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func settlePlaneCount(r *run, s *subject) {
	s.planes = poll(s, "planeCount", func(st *model.Statement) model.Claims[int] { return st.PlaneCount }).settle(r)
	s.planes = min(s.planes, maxStatements)
	r.muteDissenters(func(st *model.Statement) bool { return !isProse(st) })
}

func settleChroma(r *run, s *subject) {
	b := poll(s, "chroma", func(st *model.Statement) model.Claims[model.Chroma] { return st.Chroma })
	if s.name != nil && len(s.name.Chroma) == 0 {
		r.addTableChroma(s, &b)
	}
	s.Chroma = b.settle(r)

	// Green holds luma, at full resolution.
	luma := s.letters(isLuma)
	shared := s.letters(func(c model.Component) bool { return !isLuma(c) })
	poll(s, "luma", func(st *model.Statement) model.Claims[string] { return st.Luma }).expect(r, s, model.ChannelSet(luma))
	poll(s, "subsampled", func(st *model.Statement) model.Claims[string] { return st.Shared }).expect(r, s, model.ChannelSet(shared))
}

func isLuma(c model.Component) bool { return c.Name == model.Green || c.Name == model.Alpha }

// addTableChroma votes for a format whose name has no chroma. Such a format is not subsampled,
// and only its row in the Y'CbCr table tells 444 from none.
func (r *run) addTableChroma(s *subject, b *ballot[model.Chroma]) {
	description := s.from(model.SourceDescription)
	switch row := s.from(model.SourceYCbCrTable); {
	case row != nil:
		b.cast(row, model.Claims[model.Chroma]{{Value: model.Chroma444, Line: row.Pos.Line}})
	case r.ycbcr != nil && description != nil && !s.excused[model.SourceYCbCrTable]:
		b.cast(r.ycbcr, model.Claims[model.Chroma]{{Line: r.ycbcr.Pos.Line}})
	case slices.ContainsFunc(b.votes, func(v vote[model.Chroma]) bool { return v.Value != "" && v.Value != model.Chroma444 }):
		*b = b.addComputed("")
	}
}

func checkSizeMultiple(r *run, s *subject) {
	poll(s, "sizeMultiple", func(st *model.Statement) model.Claims[model.Extent] { return st.SizeMultiple }).
		expect(r, s, model.Extent{s.Chroma.WidthDivisor(), s.Chroma.HeightDivisor(), 1})
}

// pollPlane starts a ballot on one fact of plane i. A list of all planes is taken by position,
// so that a wrong index is one mistake; a description's planes go by their index.
func pollPlane[T comparable](s *subject, i int, name string, get func(*model.PlaneClaims) model.Claims[T]) ballot[T] {
	b := ballot[T]{fact: fact{"plane", fmt.Sprint(i), name}}
	for _, st := range s.statements {
		for position, p := range st.Planes {
			if st.Source == model.SourceDescription {
				position = p.Index
			}
			if position == i {
				b.cast(st, get(p))
			}
		}
	}
	return b
}

func settlePlanes(r *run, s *subject) {
	for _, st := range s.statements {
		for _, p := range st.Planes {
			if st.Source == model.SourceDescription && (p.Index >= s.planes || s.planes == 1) {
				b := ballot[string]{fact: fact{"plane", fmt.Sprint(p.Index), "presence"}}
				b.cast(st, model.Claims[string]{{Value: "present", Line: p.Line}})
				b.expect(r, s, "absent")
			}
		}
	}
	for i := 0; i < s.planes && s.planes > 1; i++ {
		inPlane := func(c model.Component) bool { return c.Plane == i }
		plane := model.Plane{WidthDivisor: 1, HeightDivisor: 1}
		if letters := s.letters(inPlane); i > 0 && letters != string(model.Alpha) {
			plane.WidthDivisor = s.Chroma.WidthDivisor()
			plane.HeightDivisor = s.Chroma.HeightDivisor()
		}
		s.Planes = append(s.Planes, plane)
		type claims = model.Claims[int]
		pollPlane(s, i, "index", func(p *model.PlaneClaims) claims { return claims{{Value: p.Index, Line: p.Line}} }).expect(r, s, i)
		pollPlane(s, i, "widthDivisor", func(p *model.PlaneClaims) claims { return p.WidthDivisor }).expect(r, s, plane.WidthDivisor)
		pollPlane(s, i, "heightDivisor", func(p *model.PlaneClaims) claims { return p.HeightDivisor }).expect(r, s, plane.HeightDivisor)
		pollPlane(s, i, "bits", func(p *model.PlaneClaims) claims { return p.Bits }).expect(r, s, s.PlaneBits(i))
		pollPlane(s, i, "componentCount", func(p *model.PlaneClaims) claims { return p.ComponentCount }).expect(r, s, len(s.letters(inPlane)))
		pollPlane(s, i, "channels", func(p *model.PlaneClaims) model.Claims[string] { return p.Channels }).expect(r, s, s.letters(inPlane))
	}
}

// shape spells the layout of a plane, with its components renamed R, G, B and A if rename is set.
func shape(f *model.Format, plane int, rename bool) string {
	var b strings.Builder
	b.WriteString(strconv.Itoa(f.WordBits) + string(f.Encoding))
	names := "RGBA"
	for _, c := range f.Fields(plane) {
		if rename && c.Name.IsComponent() && names != "" {
			c.Name = model.Channel(names[:1])
			names = names[1:]
		}
		b.WriteString(" " + string(c.Name) + strconv.Itoa(c.Bits) + string(c.Numeric))
	}
	return b.String()
}

// shapes maps each layout to the first plain format that has it.
func (r *run) shapes() map[string]*subject {
	shapes := map[string]*subject{}
	for _, s := range slices.Backward(r.formats) {
		if !s.dropped && s.HasOffsets() && len(s.Planes) == 0 && s.Chroma == "" {
			shapes[shape(s.Format, 0, false)] = s
		}
	}
	return shapes
}

func settleCompatible(r *run) {
	shapes := r.shapes()
	each(func(r *run, s *subject) {
		for i := range s.Planes {
			want := shape(s.Format, i, true)
			name := ""
			if t := shapes[want]; t != nil {
				name = t.Name
			}
			b := pollPlane(s, i, "compatible", func(p *model.PlaneClaims) model.Claims[string] { return p.Compatible })
			// Several formats or aliases may have the layout, and any of them is right.
			for j, v := range slices.Backward(b.votes) {
				if t := r.live(v.Value); t != nil && t.HasOffsets() && len(t.Planes) == 0 && shape(t.Format, 0, false) == want {
					b.votes[j].Value = t.Name
					name = t.Name
				}
			}
			b.expect(r, s, name)
			s.Planes[i].Compatible = name
		}
	})(r)
}
