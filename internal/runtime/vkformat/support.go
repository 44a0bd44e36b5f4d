package vkformat

// FormatFeatures is a set of feature bits, with the values of VkFormatFeatureFlagBits2.
type FormatFeatures uint64

// FormatCondition limits a requirement. Every part that is set must hold; if none is, the
// specification words the condition in a way that was not understood.
type FormatCondition struct {
	// Needs names versions and extensions; "," is or, and "+", which binds tighter, is and.
	Needs string
	// DeviceFeatures names device features, separated by commas, of which one is supported.
	DeviceFeatures string
	// Given is a feature that the device supports for the same format.
	Given FormatFeatures
	// Group names a choice: the device need only support all the formats of one of its options.
	Group string
}

// FormatRequirement is features that a device must support under a condition.
type FormatRequirement struct {
	Scope    FormatScope
	Features FormatFeatures
	When     FormatCondition
	// Option tells which of the options of When.Group the format is part of.
	Option int
}

// Required returns the features that every device supports for the format.
func (f Format) Required(scope FormatScope) FormatFeatures {
	s := f.vkfmtSupport()
	return vkfmtAt([]FormatFeatures{s.optimal, s.buffer, s.tensor}, int(scope))
}

// ConditionalCount returns the number of the format's conditional requirements.
func (f Format) ConditionalCount() int { return len(f.vkfmtSupport().conditionals) }

// Conditional returns a requirement of the Formats chapter that holds only for some devices.
// Other chapters, and extensions' own pages, may require more.
func (f Format) Conditional(i int) FormatRequirement {
	c := vkfmtAt(f.vkfmtSupport().conditionals, i)
	return FormatRequirement{c.scope, c.features, vkfmtConditions[c.condition], int(c.option)}
}

// CopiesToColor reports whether the depth or the stencil of the format may be copied to and from
// a color format, on a device with the maintenance8 feature.
func (f Format) CopiesToColor(aspect FormatAspect, color Format) bool {
	for _, c := range f.vkfmtSupport().copies {
		if c == (vkfmtCopy{aspect, color}) {
			return true
		}
	}
	return false
}
