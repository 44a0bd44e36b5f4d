package vkformat

// UsageNeeds returns the features of which a format must have one for a single usage flag, such
// as VK_IMAGE_USAGE_SAMPLED_BIT. It returns none if the Formats chapter ties the flag to none.
func (r FormatResource) UsageNeeds(flag uint64) FormatFeatures {
	for _, u := range &vkfmtUsages {
		if u.resource == r && u.flag == flag {
			return u.anyOf
		}
	}
	return 0
}

// Allows reports whether these features meet what the Formats chapter's tables ask for all the
// flags in usage. That is not Vulkan's whole verdict: HOST_TRANSFER passes though it needs
// HOST_IMAGE_TRANSFER, and COLOR_ATTACHMENT fails with LINEAR_COLOR_ATTACHMENT_NV alone.
func (features FormatFeatures) Allows(resource FormatResource, usage uint64) bool {
	for _, u := range &vkfmtUsages {
		if u.resource == resource && u.flag&usage != 0 && u.anyOf&features == 0 {
			return false
		}
	}
	return true
}
