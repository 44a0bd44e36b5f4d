package model

import (
	"fmt"
	"math/bits"
	"slices"
)

// Format is one settled VkFormat. UNDEFINED has only a name and a value.
type Format struct {
	// Name is the canonical enumerant, as "VK_FORMAT_R5G6B5_UNORM_PACK16".
	Name    string   `json:"name"`
	Value   int32    `json:"value"`
	Aliases []string `json:"aliases,omitempty"`
	// Deprecated lists those of Name and Aliases that the registry advises against.
	Deprecated []string `json:"deprecated,omitempty"`
	// Providers are the versions and extensions that have the format; empty for Vulkan 1.0.
	Providers Needs `json:"providers,omitempty"`
	// Class is the compatibility class, as "16-bit" or "BC1_RGB".
	Class string `json:"class,omitempty"`
	// BlockSize is in bytes. For depth/stencil and multi-planar formats it is a plain sum
	// that sizes no buffer: use [Format.Aspects].
	BlockSize      int    `json:"blockSize,omitempty"`
	BlockExtent    Extent `json:"blockExtent,omitzero"`
	TexelsPerBlock int    `json:"texelsPerBlock,omitempty"`
	// WordBits is the size of a packed format's words, and 0 for other formats.
	WordBits    int         `json:"wordBits,omitempty"`
	Compression Compression `json:"compression,omitempty"`
	// Chroma is set exactly when sampling needs a Y'CbCr conversion.
	Chroma Chroma `json:"chroma,omitempty"`
	// Encoding is set for floats that are not IEEE 754.
	Encoding Encoding `json:"encoding,omitempty"`
	// Components are in the registry's order: a packed word from its top bit, others by address.
	Components []Component `json:"components,omitempty"`
	// Padding holds the unused bits, each run named X.
	Padding []Component `json:"padding,omitempty"`
	// Exponent is the shared exponent, named E, or nil.
	Exponent *Component `json:"exponent,omitempty"`
	// Planes is empty unless the format is multi-planar.
	Planes []Plane `json:"planes,omitempty"`
	// Depth and Stencil tell how each aspect is copied; nil if the format lacks the aspect.
	Depth   *AspectCopy `json:"depth,omitempty"`
	Stencil *AspectCopy `json:"stencil,omitempty"`
	// PowerOfTwo tells that an image's width and height must be powers of two.
	PowerOfTwo bool `json:"powerOfTwo,omitempty"`
	// SPIRV is the SPIR-V image format, as "Rgba8", if there is one.
	SPIRV string `json:"spirv,omitempty"`
	// Twin is the UNORM format of an sRGB format, or the other way round, if there is one.
	Twin string `json:"twin,omitempty"`
	// YCbCrWaiver is the condition under which no Y'CbCr conversion is needed after all, or nil.
	YCbCrWaiver *Condition `json:"ycbcrWaiver,omitempty"`
	// Required is what every device must support for the format.
	Required []Requirement `json:"required,omitempty"`
	// Counterparts and KTX follow from the fields above, and are filled in only for the APIs that an
	// emitter is asked for. KTX stays nil for a format that KTX2 prohibits.
	Counterparts []Counterpart `json:"counterparts,omitempty"`
	KTX          *KTX          `json:"ktx,omitempty"`
	// Unlisted has the counterparts in the APIs that a template was not asked for. [Format.Counterpart] finds them.
	Unlisted []Counterpart `json:"-"`
	// Fallbacks can stand in for the format on a device that lacks it, best first. They follow from all the
	// formats' layouts and required support, and [Spec.WithFallbacks] fills them in.
	Fallbacks []Fallback `json:"fallbacks,omitempty"`
	// Queries is filled in for templates and for the JSON form.
	Queries Answers `json:"queries,omitempty"`
	// Description is the chapter's own text, if a chapter was read. It is CC-BY-4.0, so it
	// stays out of the JSON form.
	Description string `json:"-"`
}

// Component is a run of bits in a texel block.
type Component struct {
	Name Channel `json:"name"`
	// Bits is 0 where compression leaves a component no fixed width.
	Bits    int     `json:"bits,omitempty"`
	Numeric Numeric `json:"numeric,omitempty"`
	Plane   int     `json:"plane,omitempty"`
	// Offset counts from bit 0 of the plane's element, read little-endian. It has a meaning
	// only if [Format.HasOffsets].
	Offset int `json:"offset,omitempty"`
}

// Plane is one plane of a multi-planar format.
type Plane struct {
	WidthDivisor  int `json:"widthDivisor"`
	HeightDivisor int `json:"heightDivisor"`
	// Compatible is the single-plane format with the plane's layout.
	Compatible string `json:"compatible"`
}

// AspectCopy tells how the depth or the stencil of a format is copied.
type AspectCopy struct {
	// Format is the single-aspect format that has its layout in a buffer, if one exists.
	Format string `json:"format,omitempty"`
	// Colors are the color formats that it may be copied to and from, given [Spec.ColorCopies].
	Colors []string `json:"colors,omitempty"`
}

// Extent is a width, height and depth in texels.
type Extent [3]int

// Texels returns the product of the three dimensions.
func (e Extent) Texels() int { return e[0] * e[1] * e[2] }

// String returns "4x4", or "4x4x3" if there is depth.
func (e Extent) String() string {
	if e[2] == 1 {
		return fmt.Sprintf("%dx%d", e[0], e[1])
	}
	return fmt.Sprintf("%dx%dx%d", e[0], e[1], e[2])
}

// Component returns the first component of a channel, or nil.
func (f *Format) Component(name Channel) *Component {
	for i := range f.Components {
		if f.Components[i].Name == name {
			return &f.Components[i]
		}
	}
	return nil
}

// IsDepthStencil reports whether the format has depth, stencil or both.
func (f *Format) IsDepthStencil() bool {
	return f.Component(Depth) != nil || f.Component(Stencil) != nil
}

// HasOffsets reports whether components have a fixed place. They have none in compressed and
// in combined depth/stencil formats.
func (f *Format) HasOffsets() bool {
	combined := f.Component(Depth) != nil && f.Component(Stencil) != nil
	return len(f.Components) > 0 && f.Compression == "" && !combined
}

// Numeric returns the numeric format that the components share, or "" if they differ.
// The linear alpha of an sRGB format is no difference.
func (f *Format) Numeric() Numeric {
	var shared Numeric
	for _, c := range f.Components {
		if shared == "" || c.Numeric == SRGB && shared == UNORM {
			shared = c.Numeric
		}
	}
	for _, c := range f.Components {
		if c.Numeric != shared.For(c.Name) {
			return ""
		}
	}
	return shared
}

// Fields returns the components, padding and shared exponent of one plane, lowest bit first.
func (f *Format) Fields(plane int) []Component {
	fields := slices.DeleteFunc(f.appendFields(nil), func(c Component) bool { return c.Plane != plane })
	slices.SortStableFunc(fields, func(a, b Component) int { return a.Offset - b.Offset })
	return fields
}

// appendFields appends the components, then the padding, then the shared exponent.
func (f *Format) appendFields(fields []Component) []Component {
	fields = append(append(fields, f.Components...), f.Padding...)
	if f.Exponent != nil {
		fields = append(fields, *f.Exponent)
	}
	return fields
}

// PlaneBits returns the sum of the widths of a plane's fields.
func (f *Format) PlaneBits(plane int) int {
	sum := 0
	for _, c := range f.Fields(plane) {
		sum += c.Bits
	}
	return sum
}

// MinBlocks returns how many blocks wide and high a mip level's data is at least. A PVRTC1 texel is
// interpolated from four blocks. Vulkan's copies know no such minimum.
func (f *Format) MinBlocks() int {
	if f.Compression == PVRTC && f.PowerOfTwo {
		return 2
	}
	return 1
}

// Aspect is a part of an image that is copied on its own.
type Aspect struct {
	Flag AspectFlag
	// Format has the aspect's layout in a buffer. It is empty if no format has.
	Format string
	// BlockSize is the number of bytes that one block takes in a buffer.
	BlockSize                   int
	WidthDivisor, HeightDivisor int
}

// Aspects returns the parts that make up a mip level in a copy buffer: color, or depth then
// stencil, or the planes.
func (f *Format) Aspects() []Aspect {
	var aspects []Aspect
	for i, p := range f.Planes {
		aspects = append(aspects, Aspect{AspectPlane0 << i, p.Compatible, f.PlaneBits(i) / 8, p.WidthDivisor, p.HeightDivisor})
	}
	// Copies widen depth and stencil to a power of two: 24 bits travel as 32.
	add := func(flag AspectFlag, c *Component, how *AspectCopy) {
		if c != nil && how != nil {
			aspects = append(aspects, Aspect{flag, how.Format, 1 << bits.Len(uint(c.Bits-1)/8), 1, 1})
		}
	}
	add(AspectDepth, f.Component(Depth), f.Depth)
	add(AspectStencil, f.Component(Stencil), f.Stencil)
	if len(aspects) == 0 && len(f.Components) > 0 {
		aspects = append(aspects, Aspect{AspectColor, f.Name, f.BlockSize, 1, 1})
	}
	return aspects
}
