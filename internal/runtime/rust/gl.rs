/// What `glTexImage2D` takes. A compressed format has 0 for `format` and `ty`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Gl {
    /// The meaning of the components.
    pub internal_format: u32,
    /// Their order.
    pub format: u32,
    /// Their type.
    pub ty: u32,
}

impl Format {
    /// Returns the OpenGL triple with the same bits and meaning.
    pub const fn to_gl(self) -> Option<Gl> {
        let entry = self.counterpart_entry();
        if entry.gl_internal == 0 {
            return None;
        }
        Some(Gl {
            internal_format: entry.gl_internal as u32,
            format: entry.gl_format as u32,
            ty: entry.gl_type as u32,
        })
    }

    /// Returns the format with a triple's bits and meaning. Of several, it is UNORM, and then has the
    /// lowest value.
    pub const fn from_gl(gl: Gl) -> Option<Format> {
        let key = mix(mix(mix(0, gl.internal_format), gl.format), gl.ty);
        let entry = &GL_FORMATS[find_gl(key)];
        if entry.value != gl.internal_format || entry.order != gl.format || entry.element != gl.ty {
            return None;
        }
        entry.format.defined()
    }

    /// Returns the view of a triple. Format and type tell the layout, and the internal format which
    /// channels count. With a sized internal format, they may be 0. It searches all triples.
    pub const fn view_of_gl(gl: Gl) -> Option<View> {
        let view = Self::listed_gl_view(gl);
        let mut bases = GL_BASES.as_slice();
        while let (None, [entry, rest @ ..]) = (view, bases) {
            if entry.sized as u32 == gl.internal_format {
                return Self::listed_gl_view(Gl {
                    internal_format: entry.base as u32,
                    ..gl
                });
            }
            bases = rest;
        }
        view
    }

    const fn listed_gl_view(gl: Gl) -> Option<View> {
        let mut entries = GL_FORMATS.as_slice();
        while let [entry, rest @ ..] = entries {
            // A compressed format has neither format nor type, whatever a file says.
            let is_compressed = entry.order == 0;
            let has_order = entry.order == gl.format || gl.format == 0 && entry.is_sized;
            let has_element = entry.element == gl.ty || gl.ty == 0 && entry.is_sized;
            if entry.value == gl.internal_format && (is_compressed || has_order && has_element) {
                return entry.view.view(entry.swizzle);
            }
            entries = rest;
        }
        None
    }
}

const fn mix(key: u64, value: u32) -> u64 {
    key.wrapping_add(value as u64)
        .wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
