package vkformat

// FormatGL is what glTexImage2D takes. A compressed format has 0 for Format and Type.
type FormatGL struct{ InternalFormat, Format, Type uint32 }

// ToGL returns the OpenGL triple with the same bits and meaning, or zeros.
func (f Format) ToGL() FormatGL {
	row := f.vkfmtCounterpart()
	return FormatGL{uint32(row.glInternal), uint32(row.glFormat), uint32(row.glType)}
}

// FormatFromGL returns the format with a triple's bits and meaning, or UNDEFINED. Of several, it is
// UNORM, and then has the lowest value.
func FormatFromGL(gl FormatGL) Format {
	const mix = 0x9E3779B97F4A7C15
	key := ((uint64(gl.InternalFormat)*mix+uint64(gl.Format))*mix + uint64(gl.Type)) * mix
	if row := &vkfmtGlFormats[vkfmtFindGl(key)]; gl == (FormatGL{row.value, row.order, row.element}) {
		return row.format
	}
	return 0
}

// FormatViewOfGL returns the view of a triple. Format and Type tell the layout, and the internal format which channels
// count. With a sized internal format, they may be 0. It searches all triples.
func FormatViewOfGL(gl FormatGL) FormatView {
	view := vkfmtListedGLView(gl)
	for _, row := range &vkfmtGlBases {
		if view.Format == 0 && uint32(row.sized) == gl.InternalFormat {
			return vkfmtListedGLView(FormatGL{uint32(row.base), gl.Format, gl.Type})
		}
	}
	return view
}

func vkfmtListedGLView(gl FormatGL) FormatView {
	for _, row := range vkfmtGlFormats[1:] {
		// A compressed format has neither format nor type, whatever a file says.
		hasOrder := row.order == gl.Format || row.order == 0 || gl.Format == 0 && row.isSized
		hasElement := row.element == gl.Type || row.order == 0 || gl.Type == 0 && row.isSized
		if row.value == gl.InternalFormat && hasOrder && hasElement {
			return vkfmtView(row.view, row.swizzle)
		}
	}
	return FormatView{}
}
