package vkformat

// FormatFromDXGI returns the format with a DXGI_FORMAT's bits and meaning, or UNDEFINED. Of several,
// it has the lowest value.
func FormatFromDXGI(value uint32) Format { return vkfmtFromDXGI(value).format }

// FormatFromDXGIOpaque returns, for a DXGI_FORMAT with an X, the format with alpha in its place,
// which must be ignored.
func FormatFromDXGIOpaque(value uint32) Format { return vkfmtFromDXGI(value).opaque }

// FormatViewOfDXGI returns a format's counterpart, or else a format that reads its bytes through a swizzle.
func FormatViewOfDXGI(value uint32) FormatView {
	row := vkfmtFromDXGI(value)
	return vkfmtView(row.view, row.swizzle)
}

// FormatDXGIIsYCbCr reports whether a DXGI_FORMAT holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and
// red, so it needs a model.
func FormatDXGIIsYCbCr(value uint32) bool { return vkfmtFromDXGI(value).isYCbCr }

func vkfmtFromDXGI(value uint32) *vkfmtDxgiFormat {
	if row := &vkfmtDxgiFormats[vkfmtFindDxgi(uint64(value)<<32)]; row.value == value {
		return row
	}
	return &vkfmtDxgiFormats[0]
}
