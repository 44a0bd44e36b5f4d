package vkformat

// FormatDDSIsYCbCr reports whether a FourCC holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and
// red, so it needs a model.
func FormatDDSIsYCbCr(value uint32) bool { return vkfmtFromDDS(value).isYCbCr }

// FormatViewOfDDS returns the view of a FourCC, such as that of "DXT1", or of the D3DFORMAT number that may stand in
// its place.
func FormatViewOfDDS(value uint32) FormatView {
	row := vkfmtFromDDS(value)
	return vkfmtView(row.view, row.swizzle)
}

func vkfmtFromDDS(value uint32) *vkfmtDdsFormat {
	if row := &vkfmtDdsFormats[vkfmtFindDds(uint64(value)<<32)]; row.value == value {
		return row
	}
	return &vkfmtDdsFormats[0]
}
