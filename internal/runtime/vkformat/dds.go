package vkformat

// FormatViewOfDDS returns the view of a FourCC, such as that of "DXT1", or of the D3DFORMAT number that may stand in
// its place.
func FormatViewOfDDS(value uint32) FormatView {
	if row := &vkfmtDdsFormats[vkfmtFindDds(uint64(value)<<32)]; row.value == value {
		return vkfmtView(row.view, row.swizzle)
	}
	return FormatView{}
}
