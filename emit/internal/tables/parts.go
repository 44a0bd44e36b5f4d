package tables

// Parts returns the names of the runtime's parts that the options ask for, in the order of the output. The codecs
// come on top of these.
func (l *Library) Parts() []string {
	parts := []string{"errors", "queries", "names", "sizes", "copies", "views"}
	if l.HasSupport {
		parts = append(parts, "support")
	}
	if l.HasUsages() {
		parts = append(parts, "usage")
	}
	if l.Texels {
		parts = append(parts, "texels", "convert", "image")
	}
	if l.hasFallbacks() {
		parts = append(parts, "fallbacks")
	}
	if l.Decoders != 0 {
		parts = append(parts, "blocks")
	}
	return append(parts, l.APIs.Names()...)
}

func (l *Library) hasFallbacks() bool { return l.Texels && l.HasSupport }
