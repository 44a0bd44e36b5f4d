package vkformat

// FormatFromMetal returns the format with an MTLPixelFormat's bits and meaning, or UNDEFINED. Of
// several, it has the lowest value.
func FormatFromMetal(value uint32) Format {
	if row := &vkfmtMetalFormats[vkfmtFindMetal(uint64(value)<<32)]; row.value == value {
		return row.format
	}
	return 0
}
