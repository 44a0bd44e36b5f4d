package vkformat

// vkfmtReadTexels leaves plain texels where they lie, unless they are about to be overwritten.
func vkfmtReadTexels(source *vkfmtSource, strip vkfmtStrip) vkfmtPlanes {
	texels := source.bytesFrom(0, strip.x, strip.y)
	if source.inPlace {
		copy(strip.staging, texels[:strip.width*source.planes[0].elementSize])
		texels = strip.staging
	}
	return vkfmtPlanes{texels}
}
