package rust

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// masks declares a type for each set of bits.
func (p *printer) masks() {
	for _, m := range p.Masks() {
		name := id(m.Type.Name)
		p.doc("", sentence(m.Doc))
		p.linef("#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]\n#[repr(transparent)]\npub struct %s(pub u%d);\n", name, m.Type.Bits)
		p.linef("%s\nimpl %s {", skip, name)
		for _, c := range m.Constants {
			p.linef("    /// Bit %d.\n    pub const %s: Self = Self(%#x);", bits.TrailingZeros64(c.Value), id(c.Name), c.Value)
		}
		p.linef("\n    const NAMES: &'static [(u32, &'static str)] = &[")
		for bit, text := range m.BitNames {
			if text != "" {
				p.linef("        (%d, %s),", bit, quote(text))
			}
		}
		p.linef("    ];")
		p.maskMethods(m.Type)
	}
}

func (p *printer) maskMethods(t *tables.Type) {
	name := id(t.Name)
	p.linef(`
    /// Tells whether no bit is set.
    pub const fn is_empty(self) -> bool { self.0 == 0 }

    /// Tells whether all the bits of another set are in this one.
    pub const fn contains(self, other: Self) -> bool { self.0 & other.0 == other.0 }
}
`)
	for operator := range slices.Chunk([]string{"BitOr", "bitor", "|", "BitAnd", "bitand", "&"}, 3) {
		p.linef(`impl core::ops::%s for %s {
    type Output = Self;

    fn %s(self, other: Self) -> Self {
        Self(self.0 %s other.0)
    }
}
`, operator[0], name, operator[1], operator[2])
	}
	wide := "self.0"
	if t.Bits < 64 {
		wide = fmt.Sprint(wide, ".into()")
	}
	for _, trait := range []string{"Display", "Debug"} {
		p.linef(`impl core::fmt::%s for %s {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write_mask(f, %s, Self::NAMES)
    }
}
`, trait, name, wide)
	}
}
