package validate

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// classLabels returns the labels that would be true of a format, the usual one first.
func (s *subject) classLabels() []string {
	var spelt strings.Builder
	for _, c := range s.Components {
		spelt.WriteString(string(c.Name) + strconv.Itoa(c.Bits))
	}
	size := strconv.Itoa(8*s.BlockSize) + "-bit"
	letters := s.letters(func(model.Component) bool { return true })
	switch {
	case s.name == nil:
		return nil
	case s.Compression != "" && len(s.name.Fields) == 0:
		return []string{s.name.Stem}
	case s.Compression != "":
		scheme, _, _ := strings.Cut(s.name.Stem, "_")
		if s.Compression == model.ETC2 && s.name.AlphaBits.Value() > 1 {
			scheme += "_EAC" // which encodes such an alpha
		}
		return []string{scheme + "_" + letters, s.name.Stem}
	case s.IsDepthStencil():
		return []string{spelt.String()}
	case len(s.Planes) > 0 && len(s.Components) > 0:
		return []string{fmt.Sprintf("%d-bit %d-plane %s", s.Components[0].Bits, len(s.Planes), s.Chroma)}
	case letters == string(model.Alpha):
		return []string{size + " alpha"}
	case len(s.name.Chroma) > 0:
		return []string{size + " " + spelt.String()}
	case len(s.Padding) > 2:
		return []string{size + " " + spelt.String(), size}
	}
	return []string{size, size + " " + spelt.String()}
}

func settleClass(r *run, s *subject) {
	b := poll(s, "class", func(st *model.Statement) model.Claims[string] { return st.Class })
	if labels := s.classLabels(); len(labels) > 0 {
		stated := slices.IndexFunc(b.votes, func(v vote[string]) bool { return slices.Contains(labels, v.Value) })
		if stated >= 0 {
			labels[0] = b.votes[stated].Value
		}
		b = b.addComputed(labels[0])
	}
	s.Class = b.settle(r)
}

func checkClassMembers(r *run) {
	first := map[string]*subject{}
	split := map[string]bool{}
	each(func(r *run, s *subject) {
		t := cmp.Or(first[s.Class], s)
		first[s.Class] = t
		r.facts++
		if s.BlockSize == t.BlockSize && s.BlockExtent == t.BlockExtent || split[s.Class] || s.BlockSize == 0 || t.BlockSize == 0 {
			return
		}
		split[s.Class] = true
		block := func(s *subject) string { return fmt.Sprintf("%d bytes for %v", s.BlockSize, s.BlockExtent) }
		entry := func(s *subject) model.Position {
			return cmp.Or(s.from(model.SourceRegistry), &model.Statement{Pos: s.pos}).Pos
		}
		r.errorf(Key{Format: s.Name, Fact: "block", Says: block(s)}, at(entry(s), entry(t)),
			"its block is %s, but that of %s (%s), also of the class %q, is %s; nothing tells which is right", block(s), t.Name, entry(t), s.Class, block(t))
	})(r)
}

// spirvName spells a format as SPIR-V would, lowest bits first: "Rgba8Snorm", "R11fG11fB10f".
func (s *subject) spirvName() string {
	suffixes := map[model.Numeric]string{model.UNORM: "", model.SNORM: "Snorm", model.UINT: "ui", model.SINT: "i", model.SFLOAT: "f", model.UFLOAT: "f"}
	suffix, ok := suffixes[s.Numeric()]
	fields := s.Fields(0)
	if !ok || !s.HasOffsets() || len(fields) != len(s.fields) || len(fields) != len(s.Components) || s.Encoding != "" || len(fields) > 4 {
		return ""
	}
	oneWidth := !slices.ContainsFunc(fields, func(c model.Component) bool { return c.Bits != fields[0].Bits })
	var name string
	for i, c := range fields {
		if string(c.Name) != "RGBA"[i:i+1] {
			return ""
		}
		alone := suffix == "f" && !oneWidth
		startsRun := i == 0 || alone || c.Bits != fields[i-1].Bits && suffix == ""
		if startsRun {
			name += string(c.Name)
		} else {
			name += strings.ToLower(string(c.Name))
		}
		if last := i == len(fields)-1; last || alone {
			name += fmt.Sprint(c.Bits, suffix)
		} else if c.Bits != fields[i+1].Bits {
			name += fmt.Sprint(c.Bits)
		}
	}
	return name
}

func settleSPIRV(r *run, s *subject) {
	if b := poll(s, "spirv", func(st *model.Statement) model.Claims[string] { return st.SPIRV }); len(b.votes) > 0 {
		s.SPIRV = b.addComputed(s.spirvName()).settle(r)
	}
}

// numericType returns the words of the "Numeric type" column for a numeric format.
func numericType(n model.Numeric) string {
	return cmp.Or(map[model.Numeric]string{
		model.UINT: "unsigned integer", model.SINT: "signed integer", model.SFIXED5: "scaled signed integer", model.BOOL: "boolean",
	}[n], "floating-point")
}

func checkNumericTable(r *run) {
	users := map[model.Numeric]*subject{}
	for _, s := range slices.Backward(r.formats) {
		for _, c := range s.Components {
			if s.from(model.SourceDescription) != nil {
				users[c.Numeric] = s
			}
		}
	}
	before := len(r.findings)
	for _, row := range r.chapter.Numerics {
		r.checkNumericRow(row, users[row.Name] != nil)
		delete(users, row.Name)
	}
	for _, n := range model.Numerics() {
		if s := users[n]; s != nil && len(r.chapter.Numerics) > 0 && len(r.findings) == before && r.Model == nil {
			r.warnf(Key{Format: s.Name, Fact: string(n), Says: "no entry"}, at(r.chapter.Numerics[0].Pos), "its numeric format %s has no row in %s", n, sourceNumerics)
		}
	}
}

func (r *run) checkNumericRow(row model.NumericRow, used bool) {
	if !row.Name.Known() {
		if !used {
			r.errorf(Key{Fact: "numeric", Says: string(row.Name)}, at(row.Pos), "%s has a row for %.40q, which no format has", sourceNumerics, row.Name)
		}
		return
	}
	for _, column := range []struct{ name, says, want string }{
		{"wording", string(row.Wording), string(row.Name)},
		{"instruction", row.Instruction, row.Name.Instruction()},
		{"type", row.Type, numericType(row.Name)},
		{"range", row.Range, row.Name.Range()},
	} {
		if column.says == "" {
			continue
		}
		r.facts++
		if column.says != column.want {
			r.errorf(Key{Fact: fact{"numeric", string(row.Name), column.name}.String(), Says: column.says}, at(row.Pos),
				"the %s of %s: %s says %s, but the name means %s; settled on %[5]s", column.name, row.Name, sourceNumerics, column.says, show(column.want))
			return
		}
	}
}
