package vkxml

import (
	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func readFormats(file string, root *xmlquery.Node) ([]*model.Statement, error) {
	r := &reader{Registry: model.Registry{File: file}}
	var statements []*model.Statement
	for formats := range elements(root, "formats") {
		for n := range elements(formats, "format") {
			statements = append(statements, r.readFormat(n))
		}
	}
	return statements, r.err
}

// readFormat reads a <format>. An absent attribute is a claim too: not packed, no chroma.
func (r *reader) readFormat(n *xmlquery.Node) *model.Statement {
	line := n.LineNumber
	s := &model.Statement{Source: model.SourceRegistry, Pos: r.pos(n)}
	s.Subjects = []model.Mention{{Name: r.identifier(n, "name"), Pos: s.Pos}}
	s.Class.Add(r.required(n, "class"), line)
	s.BlockBits.Add(8*r.number(n, "blockSize"), line)
	s.Texels.Add(r.number(n, "texelsPerBlock"), line)
	s.BlockExtent.Add(r.extent(n), line)
	s.WordBits.Add(r.numberOr(n, "packed", 0), line)
	s.Compression.Add(model.Compression(optional(n, "compressed")), line)
	s.Chroma.Add(model.Chroma(optional(n, "chroma")), line)
	for c := range elements(n, "component") {
		s.Fields = append(s.Fields, r.readComponent(c))
	}
	for p := range elements(n, "plane") {
		s.Planes = append(s.Planes, r.readPlane(p))
	}
	s.PlaneCount.Add(max(1, len(s.Planes)), line)
	for spirv := range elements(n, "spirvimageformat") {
		s.SPIRV.Add(r.required(spirv, "name"), spirv.LineNumber)
	}
	if len(s.Fields)+len(s.Planes) > maxChildren {
		r.failf(n, "<format> has more components and planes than the limit of %d", maxChildren)
	}
	return s
}

const maxChildren = 64

func (r *reader) extent(n *xmlquery.Node) model.Extent {
	extent := model.Extent{1, 1, 1}
	parts := list(n.SelectAttr("blockExtent"))
	if len(parts) != 0 && len(parts) != len(extent) {
		r.failf(n, "blockExtent=%.40q is not three numbers", n.SelectAttr("blockExtent"))
		return extent
	}
	for i, part := range parts {
		extent[i] = r.parseNumber(n, "blockExtent", part)
	}
	return extent
}

func (r *reader) readComponent(n *xmlquery.Node) *model.Field {
	f := &model.Field{Channel: model.Channel(r.identifier(n, "name")), Line: n.LineNumber}
	bits := 0
	if optional(n, "bits") != "compressed" {
		bits = r.number(n, "bits")
	}
	f.Bits.Add(bits, f.Line)
	f.Numeric.Add(model.Numeric(r.identifier(n, "numericFormat")), f.Line)
	f.Plane.Add(r.numberOr(n, "planeIndex", 0), f.Line)
	return f
}

func (r *reader) readPlane(n *xmlquery.Node) *model.PlaneClaims {
	p := &model.PlaneClaims{Index: r.number(n, "index"), Line: n.LineNumber}
	p.WidthDivisor.Add(r.number(n, "widthDivisor"), p.Line)
	p.HeightDivisor.Add(r.number(n, "heightDivisor"), p.Line)
	p.Compatible.Add(r.identifier(n, "compatible"), p.Line)
	return p
}
