package rust

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
)

// declarations returns all that is public and varies with the spec.
func (p *printer) declarations() string {
	p.linef("/// The Vulkan release that this module describes.\npub const RELEASE: &str = %s;\n", quote(p.Release))
	p.formats()
	for _, e := range p.Enums {
		p.enum(e, "pub ")
		p.namer(e)
	}
	p.masks()
	p.linef("%s\nimpl Format {", skip)
	for i, q := range p.Queries {
		if i > 0 {
			p.linef("")
		}
		p.query(q)
	}
	p.linef("}")
	return p.take()
}

func (p *printer) formats() {
	p.doc("", "A VkFormat. It holds any value, so that a newer driver's formats pass through.",
		"Every query takes constant time, and gives zero or None for a format that is not known. No call panics or allocates.",
		"Where a constant's comment gives bits, they count from the lowest of a texel or of a plane's element, read little-endian.")
	p.linef("#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]\n#[repr(transparent)]\npub struct Format(pub i32);\n")
	p.linef("%s\nimpl Format {", skip)
	for _, f := range p.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			if name == f.Name {
				p.doc("    ", p.Doc(f)...)
			} else {
				p.linef("    /// Another name for [`%s`].", path(p.Names[f.Name]))
			}
			if slices.Contains(f.Deprecated, name) {
				p.linef("    ///\n    /// The registry advises against this name.")
			}
			p.linef("    pub const %s: Format = Format(%d);", id(p.Names[name]), f.Value)
		}
	}
	p.linef("}\n")
}

func members(e tables.Enum) []tables.Constant {
	return slices.DeleteFunc(slices.Clone(e.Values), func(c tables.Constant) bool { return c.Name.IsNone() })
}

// sentence turns what follows a name in a doc into a sentence of its own.
func sentence(doc string) string {
	doc = strings.TrimPrefix(strings.TrimPrefix(doc, "is "), "has ")
	return strings.ToUpper(doc[:1]) + doc[1:]
}

func (p *printer) enum(e tables.Enum, visibility string) {
	p.doc("", sentence(e.Doc))
	p.linef("#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]")
	p.linef("#[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]")
	p.linef("#[non_exhaustive]\n%s\n%senum %s {", skip, visibility, id(e.Type))
	for _, c := range members(e) {
		p.doc("    ", c.Name.Label)
		p.linef("    %s = %d,", id(c.Name), c.Value)
	}
	p.linef("}\n")
}

func (p *printer) namer(e tables.Enum) {
	p.linef(`%s
impl %s {
    /// Returns the value's name.
    pub const fn name(self) -> &'static str { %s[self as usize] }
}

impl core::fmt::Display for %[2]s {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name())
    }
}
`, skip, id(e.Type), id(e.Namer))
}

func (p *printer) query(q tables.Query) {
	t := q.Field.Type
	name := id(q.Field.Member())
	result := p.typeName(t)
	value := "self." + lookupID(q.Lookup) + "()." + name
	doc := "Returns " + q.Doc
	switch {
	case q.IsTest():
		doc = "Tells whether " + q.Doc
	case t.Kind == tables.KindList:
		doc = "Returns a list, of which each item is " + q.Doc
	case t.Kind == tables.KindString:
		result = "Option<" + result + ">"
		value = "text(" + value + ")"
	case t.IsCount && t.Bits != 32:
		result = "u32"
		value += " as u32"
	}
	p.doc("    ", doc)
	p.linef("    #[inline]\n    pub const fn %s(self) -> %s {\n        %s\n    }", name, result, value)
}
