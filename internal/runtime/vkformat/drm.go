package vkformat

// FormatFromDRM returns the format with a fourcc code's bits, or UNDEFINED. Of several, it is UNORM,
// and then has the lowest value.
func FormatFromDRM(value uint32) Format { return vkfmtFromDRM(value).format }

// FormatFromDRMOpaque returns, for a fourcc code with an X, the format with alpha in its place,
// which must be ignored.
func FormatFromDRMOpaque(value uint32) Format { return vkfmtFromDRM(value).opaque }

// FormatViewOfDRM returns a format's counterpart, or else a format that reads its bytes through a swizzle.
func FormatViewOfDRM(value uint32) FormatView {
	row := vkfmtFromDRM(value)
	return vkfmtView(row.view, row.swizzle)
}

// FormatDRMIsYCbCr reports whether a fourcc code holds Y'CbCr. Its view then reads Y', Cb and Cr as green, blue and
// red, so it needs a model.
func FormatDRMIsYCbCr(value uint32) bool { return vkfmtFromDRM(value).isYCbCr }

func vkfmtFromDRM(value uint32) *vkfmtDrmFormat {
	if row := &vkfmtDrmFormats[vkfmtFindDrm(uint64(value)<<32)]; row.value == value {
		return row
	}
	return &vkfmtDrmFormats[0]
}
