package vkformat

// FormatFromWebGPU returns the format with the bits and meaning of a GPUTextureFormat, as
// "rgba8unorm", or UNDEFINED. Of several, it has the lowest value.
func FormatFromWebGPU(name string) Format {
	if row := &vkfmtWebgpuFormats[vkfmtFindWebgpu(vkfmtTextKey(name))]; row.name == name {
		return row.format
	}
	return 0
}
