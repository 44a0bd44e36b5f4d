package rust

import (
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/kernel"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

var language = kernel.Language{
	Helper: func(words string) string { return tables.Private(words).Snake() },
	Table:  func(words string) string { return id(tables.Private(words)) },
	Single: ".0", Double: ".0", Whole: "&%s", Index: "(%s) as usize",
}

// kernels writes a row decoder and a row encoder for each layout.
func (p *printer) kernels() {
	p.loops("decode", "texels: &[u8], rgba: &mut [[f32; 4]]", "chunks_exact", func(k kernel.Kernel) {
		p.locals(k.Words)
		values := make([]string, len(k.Values))
		for i, value := range k.Values {
			values[i] = language.Spell(value)
		}
		p.linef("        *v = [%s];", strings.Join(values, ", "))
	})
	p.loops("encode", "texels: &mut [u8], rgba: &[[f32; 4]]", "chunks_exact_mut", func(k kernel.Kernel) {
		p.locals(k.Codes)
		for _, store := range k.Stores {
			p.linef("        %s;", language.Spell(store))
		}
	})
}

func (p *printer) locals(list []kernel.Local) {
	for _, l := range list {
		p.linef("        let %s = %s;", l.Name, language.Spell(l.Value))
	}
}

// loops writes a loop over a row for each kernel, and the function that picks among them.
func (p *printer) loops(verb, parameters, chunks string, body func(kernel.Kernel)) {
	name := func(k kernel.Kernel) string { return verb + "_" + strings.ToLower(model.ShortName(k.Format)) }
	p.linef("/// Runs a kernel, each of which is named after the first format with its layout.\n%s", skip)
	p.linef("fn %s_kernel(kernel: u16, %s) {", verb, parameters)
	p.linef("    let run: fn(%s) = match kernel {", parameters)
	for _, k := range p.Kernels.Kernels {
		p.linef("        %d => %s,", k.Number, name(k))
	}
	p.linef("        0 | %d.. => |_, _| {},\n    };\n    run(texels, rgba);\n}\n", len(p.Kernels.Kernels)+1)
	for _, k := range p.Kernels.Kernels {
		p.linef("%s\nfn %s(%s) {", skip, name(k), parameters)
		p.linef("    for (t, v) in texels.%s(%d).zip(rgba) {", chunks, k.Size)
		body(k)
		p.linef("    }\n}\n")
	}
}
