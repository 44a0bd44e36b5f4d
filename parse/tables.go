package parse

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// rows returns the rows after a plain table's header, without the notes that span it.
func (r *reader) rows(b *adoc.Block, columns int) [][]adoc.Cell {
	cells := slices.DeleteFunc(slices.Clone(b.Cells), func(c adoc.Cell) bool { return c.ColSpan > 1 })
	columns = max(columns, b.Columns)
	if extra := len(cells) % columns; extra != 0 {
		r.unread("", lineOf(cells[0]), "this table was not checked: its cells do not make rows of %d", columns)
		return nil
	}
	return slices.Collect(slices.Chunk(cells[min(columns, len(cells)):], columns))
}

func plain(c adoc.Cell) string { return adoc.Plain(c.Flat()) }

func (r *reader) readNumerics(b *adoc.Block) {
	for _, cells := range r.rows(b, 3) {
		row := model.NumericRow{Name: model.Numeric(plain(cells[0])), Instruction: plain(cells[1]), Pos: r.pos(lineOf(cells[0]))}
		if len(cells) > 3 {
			row.Type = plain(cells[2])
		}
		words := plain(cells[len(cells)-1])
		if _, rest, found := strings.Cut(words, "range ["); found {
			row.Range = "[" + strings.ReplaceAll(rest[:1+strings.Index(rest, "]")], " ", "")
		}
		row.Wording = numericWording(words)
		if row.Wording == "" {
			r.unread("", row.Pos.Line, "the description of %.40s was not understood", row.Name)
		}
		r.Numerics = append(r.Numerics, row)
	}
}

// numericWording returns the numeric format that a sentence describes, or "".
func numericWording(words string) model.Numeric {
	sign := model.Numeric("U")
	if strings.Contains(" "+words, " signed ") {
		sign = "S"
	}
	for _, kind := range []struct {
		keyword string
		numeric model.Numeric
	}{
		{"sRGB", model.Numeric(strings.TrimPrefix(string(sign), "U")) + model.SRGB},
		{"boolean", model.BOOL},
		{"normalized", sign + "NORM"},
		{"fractional", sign + "FIXED5"},
		{"converted", sign + "SCALED"},
		{"integer", sign + "INT"},
		{"floating-point", sign + "FLOAT"},
	} {
		if strings.Contains(words, kind.keyword) {
			return kind.numeric
		}
	}
	return ""
}

var floatPart = regexp.MustCompile(`(\d{1,4})-bit (signed|unsigned|exponent|mantissa)`)

func (r *reader) readEncodings(b *adoc.Block) {
	for _, cells := range r.rows(b, 2) {
		row := model.EncodingRow{Name: model.Encoding(plain(cells[0])), Pos: r.pos(lineOf(cells[0]))}
		parts := floatPart.FindAllStringSubmatch(plain(cells[1]), 4)
		for _, part := range parts {
			switch bits, _ := strconv.Atoi(part[1]); part[2] {
			case "exponent":
				row.Layout.Exponent = bits
			case "mantissa":
				row.Layout.Mantissa = bits
			default:
				row.Layout.Bits = bits
				row.Layout.Signed = part[2] == "signed"
			}
		}
		if len(parts) != 3 {
			r.unread("", row.Pos.Line, "the description of %.40s was not understood", row.Name)
			row.Layout = model.FloatLayout{}
		}
		r.Encodings = append(r.Encodings, row)
	}
}

func (r *reader) readUsages(b *adoc.Block) {
	for _, cells := range r.rows(b, 2) {
		flags := r.names(cells[0].Text, "VK_")
		features := r.features(cells[1].Text)
		if len(flags) != 1 || len(features) == 0 || len(features) > 1 && !strings.Contains(cells[1].Flat(), " or ") {
			r.unread("", lineOf(cells[0]), "this row of a usage table was not understood")
			continue
		}
		r.Usages = append(r.Usages, model.UsageRow{Usage: flags[0], AnyOf: features})
	}
}

// readPlanes reads the table of planes that releases before 1.3.226 write out.
func (r *reader) readPlanes(b *adoc.Block) {
	var s *model.Statement
	for cells := b.Cells[min(4, len(b.Cells)):]; len(cells) > 0; {
		line := lineOf(cells[0])
		if cells[0].ColSpan > 1 {
			s = r.statement(model.SourcePlaneTable, line, r.formats(cells[0].Text)...)
			cells = cells[1:]
			continue
		}
		i, ok := index(cells[0])
		if !ok || s == nil || len(cells) < 4 || len(r.formats(cells[1].Text)) != 1 {
			r.unread("", line, "the rest of the plane table was not understood")
			return
		}
		p := &model.PlaneClaims{Index: i, Line: line}
		p.Compatible.Add(r.formats(cells[1].Text)[0].Name, line)
		p.WidthDivisor.Add(divisor(cells[2], "w"), line)
		p.HeightDivisor.Add(divisor(cells[3], "h"), line)
		s.Planes = append(s.Planes, p)
		cells = cells[4:]
	}
}

// divisor reads "w" as 1 and "w/2" as 2; anything else is 0.
func divisor(c adoc.Cell, side string) int {
	if c.String() == side {
		return 1
	}
	n, _ := smallNumber(strings.TrimPrefix(c.String(), side+"/"))
	return n
}

var listedBits = regexp.MustCompile(`\b(\d{1,4})-bit (depth|stencil|data)`)

// readPacked reads an item of the list of packed formats that releases before 1.3.213 write out.
func (r *reader) readPacked(b *adoc.Block, subItems []*adoc.Block) {
	m := listedBits.FindStringSubmatch(b.Flat())
	if m == nil {
		r.unread("", b.Text[0].Number, "this item of the list of packed formats was not understood")
		return
	}
	word, _ := strconv.Atoi(m[1])
	for _, item := range subItems {
		line := item.Text[0].Number
		r.statement(model.SourcePackedList, line, r.formats(item.Text)...).WordBits.Add(word, line)
	}
}

// maxCopied bounds the formats of one item, each of which is paired with every color format.
const maxCopied = 32

// readCopies reads an item such as "16-bit depth (formats)", whose sub-items are color formats.
func (r *reader) readCopies(b *adoc.Block, subItems []*adoc.Block) {
	line := b.Text[0].Number
	m := listedBits.FindStringSubmatch(b.Flat())
	if m == nil || channels[m[2]] == "" {
		r.unread("", line, "this item of the depth/stencil copy list was not understood")
		return
	}
	row := model.CopyRow{Channel: model.Channel(channels[m[2]]), Formats: r.formats(b.Text), Guard: r.guard(b.Text[0])}
	if len(row.Formats) > maxCopied {
		r.fail(r.pos(line).Errorf("the item names more formats than the limit of %d", maxCopied))
	}
	for _, item := range subItems {
		row.Colors = append(row.Colors, r.formats(item.Text)...)
	}
	r.Copies = append(r.Copies, row)
	bits, _ := strconv.Atoi(m[1])
	f := &model.Field{Channel: row.Channel, Line: line}
	f.Bits.Add(bits, line)
	s := r.statement(model.SourceCopyList, line, row.Formats...)
	s.Fields = []*model.Field{f}
	s.Partial = true
}
