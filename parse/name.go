package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Name returns what a format's name states. The error tells where a name leaves the grammar:
//
//	GROUP... [nPLANE] [CHROMA] NUMERIC [GROUP NUMERIC] [FPENCODING ENCODING] [[m]PACKn] [VENDOR]
//	SCHEME [GROUP | LETTERS | WxH[xD] | nBPP] NUMERIC BLOCK [VENDOR]
//
// A GROUP is letters with widths, as "B10X6R10X6". A name that does not add up has only Flaws.
func Name(name string, pos model.Position) (*model.Statement, error) {
	short, prefixed := strings.CutPrefix(name, model.FormatPrefix)
	if !prefixed || !model.IsIdentifier(name) {
		return nil, fmt.Errorf("it is no identifier that starts with %s", model.FormatPrefix)
	}
	blank := func() model.Statement {
		return model.Statement{Source: model.SourceName, Pos: pos, Subjects: []model.Mention{{Name: name, Pos: pos}}}
	}
	p := nameParser{Statement: blank(), words: strings.Split(short, "_"), line: pos.Line}
	if slices.Contains(p.words, "BLOCK") {
		p.compressed()
	} else {
		p.uncompressed()
	}
	if len(p.words) == 1 && isVendor(p.words[0]) {
		p.words = nil
	}
	switch {
	case len(p.words) > 0:
		return nil, fmt.Errorf("%q has no place in the grammar of names", p.words[0])
	case p.Stem == "":
		return nil, fmt.Errorf("it lacks components or a numeric format")
	case p.flaw != "":
		p.Statement = blank()
		p.Flaws = []model.Note{{Subject: name, Text: p.flaw, Pos: pos}}
	}
	return &p.Statement, nil
}

type nameParser struct {
	model.Statement
	words []string
	line  int
	flaw  string
}

// peek returns the word i places ahead, or "".
func (p *nameParser) peek(i int) string {
	if i < len(p.words) {
		return p.words[i]
	}
	return ""
}

func (p *nameParser) take() string {
	word := p.peek(0)
	p.words = p.words[min(1, len(p.words)):]
	return word
}

// compressed reads a name that has the word BLOCK.
func (p *nameParser) compressed() {
	end := slices.Index(p.words, "BLOCK") - 1
	if end < 1 || !model.Numeric(p.words[end]).Known() {
		p.words = p.words[max(end, 0):]
		return
	}
	stem := p.words[:end]
	numeric := model.Numeric(p.words[end])
	p.words = p.words[end+2:]
	p.Stem = strings.Join(stem, "_")
	p.Numeric.Add(numeric, p.line)
	p.WordBits.Add(0, p.line)
	p.PlaneCount.Add(1, p.line)
	p.Encoding.Add("", p.line)
	p.FractionBits.Add(0, p.line)
	p.PowerOfTwo = stem[0] == "PVRTC1"
	scheme := schemeOf(stem[0], numeric)
	if scheme != "" {
		p.Compression.Add(scheme, p.line)
	}
	// Of the widths in names, only EAC's are kept by the registry as the components' own.
	if scheme != "" && scheme != model.EAC {
		p.Bits.Add(0, p.line)
	}
	for _, word := range stem[1:] {
		if extent, ok := parseExtent(word, "x"); ok {
			p.BlockExtent.Add(extent, p.line)
		} else if bits, ok := numberBefore(word, "BPP"); ok {
			p.BitsPerTexel = bits
		} else if word != "" && strings.Trim(word, "RGBA") == "" {
			for _, letter := range word {
				p.Fields = append(p.Fields, &model.Field{Channel: model.Channel(letter), Line: p.line})
			}
		}
		for _, f := range p.group(word) {
			if f.Channel == model.Alpha {
				p.AlphaBits = f.Bits
			}
			if scheme != model.EAC {
				f.Bits = nil
			}
			p.Fields = append(p.Fields, f)
		}
	}
}

// schemeOf returns the scheme that a name's first word, as "BC6H", stands for, or "".
func schemeOf(word string, numeric model.Numeric) model.Compression {
	if word == "ASTC" && numeric == model.SFLOAT {
		return model.ASTCHDR
	}
	for _, scheme := range model.Compressions() {
		prefix, _, _ := strings.Cut(string(scheme), " ")
		if variant, ok := strings.CutPrefix(word, prefix); ok && (variant == "" || isDigit(variant[0])) {
			return scheme
		}
	}
	return ""
}

func (p *nameParser) uncompressed() {
	all := p.words
	groups := p.groups()
	planes, ok := numberBefore(p.peek(0), "PLANE")
	if ok {
		p.take()
		if planes != len(groups) {
			p.flaw = fmt.Sprintf("the name says %d planes, but lists %d", planes, len(groups))
		}
	}
	p.PlaneCount.Add(max(planes, 1), p.line)
	if chroma := model.Chroma(p.peek(0)); chroma == model.Chroma420 || chroma == model.Chroma422 || chroma == model.Chroma444 {
		p.Chroma.Add(model.Chroma(p.take()), p.line)
	}
	stem := strings.Join(all[:len(all)-len(p.words)], "_")
	if len(groups) == 0 || !p.numeric(groups, planes > 1) {
		return
	}
	if second := p.groups(); len(second) > 0 && !p.numeric(second, false) {
		return
	}
	p.Stem = stem
	encoding := ""
	if p.peek(0) == "FPENCODING" && p.peek(1) != "" {
		_ = p.take()
		encoding = p.take()
	}
	p.Encoding.Add(model.Encoding(encoding), p.line)
	p.Compression.Add("", p.line)
	p.packing()
	// Subsampling within one plane takes a block of several texels.
	extent := model.Extent{1, 1, 1}
	if chroma := p.Chroma.Value(); planes <= 1 {
		extent[0] = chroma.WidthDivisor()
		extent[1] = chroma.HeightDivisor()
	}
	p.BlockExtent.Add(extent, p.line)
}

// groups reads consecutive groups of fields.
func (p *nameParser) groups() [][]*model.Field {
	var groups [][]*model.Field
	for {
		fields := p.group(p.peek(0))
		if _, fixed := p.fixedPoint(); fields == nil || fixed {
			return groups
		}
		groups = append(groups, fields)
		p.take()
	}
}

// group reads a word such as "R10X6G10X6", or returns nil.
func (p *nameParser) group(word string) []*model.Field {
	var fields []*model.Field
	for word != "" {
		rest := strings.TrimLeft(word[1:], "0123456789")
		bits, ok := smallNumber(word[1 : len(word)-len(rest)])
		if !ok || !strings.Contains("RGBADSXE", word[:1]) {
			return nil
		}
		f := &model.Field{Channel: model.Channel(word[:1]), Line: p.line}
		f.Bits.Add(bits, p.line)
		fields = append(fields, f)
		word = rest
	}
	return fields
}

// fixedPoint recognizes words such as S10_5, which are no stencil, and returns the fraction's bits.
func (p *nameParser) fixedPoint() (int, bool) {
	fraction, ok := smallNumber(p.peek(1))
	return fraction, ok && fraction < 64 && strings.HasPrefix(p.peek(0), "S") && len(p.group(p.peek(0))) == 1
}

// numeric reads the numeric format of some groups, and adds their fields.
func (p *nameParser) numeric(groups [][]*model.Field, planar bool) bool {
	numeric := model.Numeric(p.peek(0))
	fraction, fixed := p.fixedPoint()
	switch {
	case fixed:
		numeric = model.SINT
		p.take()
	case numeric == model.SFIXED5:
		fraction = 5
	case numeric.Known():
		fraction = 0
	default:
		return false
	}
	p.take()
	p.FractionBits.Add(fraction, p.line)
	for plane, group := range groups {
		if !planar {
			plane = 0
		}
		for _, f := range group {
			f.Plane.Add(plane, p.line)
			if f.Channel.IsComponent() {
				f.Numeric.Add(numeric.For(f.Channel), p.line)
			}
			p.Fields = append(p.Fields, f)
		}
	}
	return true
}

// packing reads "PACK16" or "3PACK16" if it is there, and adds up the widths.
func (p *nameParser) packing() {
	count, size, _ := strings.Cut(p.peek(0), "PACK")
	word, packed := smallNumber(size)
	words, counted := smallNumber(count)
	if !counted {
		words = 1
		packed = packed && count == ""
	}
	if packed {
		p.take()
	} else {
		word = 0
	}
	total := 0
	for _, f := range p.Fields {
		bits := f.Bits.Value()
		if packed && total%word+bits > word {
			p.flaw = fmt.Sprintf("%s%d in the name does not fit into what is left of a %d-bit word", f.Channel, bits, word)
		}
		total += bits
	}
	if packed && total != words*word {
		p.flaw = fmt.Sprintf("the widths in the name add up to %d bits, but its words to %d", total, words*word)
	}
	p.WordBits.Add(word, p.line)
	p.BlockBits.Add(total, p.line)
}

func isVendor(word string) bool {
	return word != "" && strings.TrimFunc(word, func(r rune) bool { return r >= 'A' && r <= 'Z' }) == ""
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// smallNumber reads a positive number of at most 16 bits.
func smallNumber(digits string) (int, bool) {
	if digits == "" || !isDigit(digits[0]) {
		return 0, false
	}
	n, err := strconv.ParseUint(digits, 10, 16)
	return int(n), err == nil && n > 0
}

func numberBefore(word, suffix string) (int, bool) {
	if digits, ok := strings.CutSuffix(word, suffix); ok {
		return smallNumber(digits)
	}
	return 0, false
}

// parseExtent reads two or three numbers with a separator between them.
func parseExtent(word, separator string) (model.Extent, bool) {
	extent := model.Extent{1, 1, 1}
	parts := strings.Split(word, separator)
	if len(parts) < 2 || len(parts) > len(extent) {
		return extent, false
	}
	for i, part := range parts {
		n, err := strconv.ParseUint(part, 10, 16)
		if err != nil {
			return extent, false
		}
		extent[i] = int(n)
	}
	return extent, true
}
