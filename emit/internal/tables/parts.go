package tables

// Parts returns the names of the runtime's parts that the options ask for, in the order of the output. The codecs
// come on top of these.
func (l *Library) Parts() []string {
	parts := []string{"errors", "queries", "names", "sizes", "copies", "views"}
	if l.spec.HasSupport {
		parts = append(parts, "support")
	}
	if l.HasUsages() {
		parts = append(parts, "usage")
	}
	if l.options.Texels {
		parts = append(parts, "texels")
	}
	if l.options.Texels && l.options.Converts {
		parts = append(parts, "convert", "image")
	}
	if l.hasFallbacks() {
		parts = append(parts, "fallbacks")
	}
	if len(l.options.Decoders) > 0 && l.options.Converts {
		parts = append(parts, "blocks")
	}
	return append(parts, l.options.APIs...)
}

func (l *Library) hasFallbacks() bool { return l.options.Texels && l.spec.HasSupport }
