package vkformat

// vkfmtReadYcbcr leaves Y'CbCr samples where they lie, in each of the planes.
func vkfmtReadYcbcr(source *vkfmtSource, strip vkfmtStrip) (planes vkfmtPlanes) {
	for plane := range source.block.parts {
		planes[plane] = source.bytesFrom(plane, strip.x, strip.y)
	}
	return planes
}
