package rust

import (
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// data returns the end of the module: the kernels and the tables.
func (p *printer) data() string {
	if p.Texels {
		p.kernels()
	}
	for _, t := range p.Structs {
		p.doc("", sentence(t.Doc))
		p.linef("struct %s {", id(t.Name))
		for _, f := range t.Fields {
			p.linef("    %s: %s,", id(f.Member()), p.typeName(f.Type))
		}
		p.linef("}\n")
	}
	for _, e := range p.PrivateEnums {
		p.enum(e, "")
	}
	p.lookups()
	for _, x := range p.Indexes {
		p.finder(x)
	}
	for _, c := range p.Constants {
		if number, isHex := c.Value.(tables.Hex); isHex {
			p.linef("const %s: u64 = %#x;", id(c.Name), uint64(number))
		} else {
			p.linef("const %s: usize = %d;", id(c.Name), c.Value)
		}
	}
	for _, t := range p.Tables {
		p.table(t)
	}
	return p.take()
}

func (p *printer) lookups() {
	p.linef("%s\nimpl Format {", skip)
	for _, l := range p.Lookups {
		row := "self.index()"
		if l.Numbers != (tables.Name{}) {
			row = id(l.Numbers) + "[self.index()] as usize"
		}
		p.linef("    #[inline]\n    const fn %s(self) -> &'static %s { &%s[%s] }", lookupID(l.Name), id(l.Type.Name), id(l.Rows), row)
	}
	p.linef("}\n")
}

func (p *printer) finder(x tables.Index) {
	p.linef("/// Finds a row by a perfect hash. An unknown key leads to any row.\n%s", skip)
	p.linef("const fn %s(key: u64) -> usize {", x.Name.Snake())
	p.linef("    let bucket = key.wrapping_mul(%#x) >> 32 >> %d;", x.First, 32-x.BucketBits)
	p.linef("    let slot = key.wrapping_mul(%s[bucket as usize] as u64) >> %d;", id(x.Multipliers), 64-x.SlotBits)
	p.linef("    %s[slot as usize] as usize\n}\n", id(x.Rows))
}

func (p *printer) table(t tables.Table) {
	p.linef("")
	p.doc("", sentence(t.Doc))
	if t.Type.Kind == tables.KindFloat {
		p.linef("#[allow(clippy::approx_constant)]")
	}
	p.linef("%s\nstatic %s: [%s; %d] = [", skip, id(t.Name), strings.Replace(p.typeName(t.Type), "'static ", "", 1), len(t.Rows))
	i := 0
	for line := range slices.Chunk(t.Rows, max(1, t.PerLine)) {
		label := ""
		if t.Labels != nil {
			label = " // " + emit.Comment("", t.Labels[i])
		}
		p.linef("    %s,%s", p.values(t.Type, line), strings.ReplaceAll(label, "\n", " "))
		i++
	}
	p.linef("];")
}

func (p *printer) values(t *tables.Type, list []tables.Value) string {
	spelt := make([]string, len(list))
	for i, v := range list {
		spelt[i] = p.value(t, v)
	}
	return strings.Join(spelt, ", ")
}

func (p *printer) value(t *tables.Type, v tables.Value) string {
	switch v := v.(type) {
	case tables.Int:
		return number(t, strconv.Itoa(int(v)))
	case tables.Hex:
		return number(t, fmt.Sprintf("%#x", uint64(v)))
	case tables.Float:
		digits := strconv.FormatFloat(float64(v), 'g', -1, 32)
		if !strings.ContainsAny(digits, ".e") {
			digits += ".0"
		}
		return digits
	case tables.Bool:
		return strconv.FormatBool(bool(v))
	case tables.String:
		if t.Kind == tables.KindBytes {
			return byteString(string(v))
		}
		return quote(string(v))
	case tables.Name:
		return p.member(t, v)
	case tables.List:
		return "&[" + p.values(v.Of, v.Items) + "]"
	}
	return p.record(t, v.(tables.Record))
}

// number wraps digits in the type that they stand for.
func number(t *tables.Type, digits string) string {
	switch t.Kind {
	case tables.KindFormat:
		return "Format(" + digits + ")"
	case tables.KindMask:
		return id(t.Name) + "(" + digits + ")"
	}
	return digits
}

func byteString(digits string) string {
	data, _ := hex.DecodeString(digits) // the tables have made it
	var b strings.Builder
	for _, c := range data {
		fmt.Fprintf(&b, `\x%02x`, c)
	}
	return `b"` + b.String() + `"`
}

func (p *printer) member(t *tables.Type, n tables.Name) string {
	switch {
	case n.IsNone():
		return "None"
	case p.isOptional(t):
		return "Some(" + path(n) + ")"
	}
	return path(n)
}

func (p *printer) record(t *tables.Type, r tables.Record) string {
	fields := make([]string, len(r))
	for i, f := range t.Fields {
		value := p.value(f.Type, r[i])
		if f.Type.Kind == tables.KindString && t.Name.Role == tables.RoleType {
			value = "text(" + value + ")" // users see absence as None
		}
		fields[i] = id(f.Member()) + ": " + value
	}
	return id(t.Name) + " { " + strings.Join(fields, ", ") + " }"
}
