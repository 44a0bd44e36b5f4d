package model

// Answers has what the generated libraries' queries give for one format, by their names, as "word_bits". An answer is
// a number, a bool, a text or a list of those. A format and a member of an enum are given by name.
type Answers map[string]any

// UnmarshalJSON passes over stored answers, since they follow from the rest of the model.
func (*Answers) UnmarshalJSON([]byte) error { return nil }

// View is a format of another API, and the Vulkan format that reads its bytes.
type View struct {
	// Of names the other API's format. Its API may be "dds" too.
	Of     Counterpart `json:"of"`
	Format string      `json:"format"`
	// Swizzle is empty if Format has the very layout.
	Swizzle Swizzle `json:"swizzle,omitempty"`
	// YCbCr is set if green, blue and red then hold Y', Cb and Cr.
	YCbCr bool `json:"ycbcr,omitempty"`
}
