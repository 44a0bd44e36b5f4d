package vkformat

// FormatAspect is a set of VkImageAspectFlagBits.
type FormatAspect uint32

// The aspects.
const (
	FormatAspectColor   FormatAspect = 0x01
	FormatAspectDepth   FormatAspect = 0x02
	FormatAspectStencil FormatAspect = 0x04
	FormatAspectPlane0  FormatAspect = 0x10
	FormatAspectPlane1  FormatAspect = 0x20
	FormatAspectPlane2  FormatAspect = 0x40
)

// FormatExtent is a size in texels.
type FormatExtent struct{ Width, Height, Depth uint32 }

// FormatComponent is one component of a format.
type FormatComponent struct {
	Channel FormatChannel
	Numeric FormatNumeric
	// Bits is 0 where compression leaves no fixed width.
	Bits int
	// Offset counts from bit 0 of the plane's element, read little-endian. It is -1 in
	// compressed and in combined depth/stencil formats.
	Offset int
	Plane  int
}

// FormatPlane is one plane of a format.
type FormatPlane struct {
	// Format is the single-plane format with the plane's layout.
	Format                      Format
	WidthDivisor, HeightDivisor int
}

// vkfmtSlot finds a format by a perfect hash. An unknown value leads to any slot.
func (f Format) vkfmtSlot() *vkfmtSlot {
	bucket := uint64(uint32(f)*vkfmtValueFirst) >> (32 - vkfmtValueBucketBits)
	return &vkfmtValueSlots[uint32(f)*vkfmtValueMultipliers[bucket]>>(32-vkfmtValueSlotBits)]
}

// vkfmtIndex returns the format's number in the tables, or 0.
func (f Format) vkfmtIndex() uint16 {
	if s := f.vkfmtSlot(); s.format == f {
		return s.row
	}
	return 0
}

func vkfmtAt[T any](list []T, i int) (item T) {
	if i >= 0 && i < len(list) {
		item = list[i]
	}
	return item
}

// AllFormats returns a new list of the known formats, in order of value with UNDEFINED first.
func AllFormats() []Format {
	all := make([]Format, len(vkfmtRows)-1)
	for i := range all {
		all[i] = vkfmtRows[i+1].format
	}
	return all
}

// Known reports whether this file describes the format. UNDEFINED is known, but has no layout.
func (f Format) Known() bool { return f.vkfmtIndex() != 0 }

// BlockSize returns the bytes in a texel block. For depth/stencil and multi-planar formats it is
// a plain sum that sizes no buffer: use [Format.LevelSize] or [Format.Layout].
func (f Format) BlockSize() int {
	if s := f.vkfmtSlot(); s.format == f {
		return int(s.blockSize)
	}
	return 0
}

// BlockExtent returns the size of a texel block.
func (f Format) BlockExtent() FormatExtent {
	b := f.vkfmtBlock()
	return FormatExtent{uint32(b.width), uint32(b.height), uint32(b.depth)}
}

// ComponentCount returns the number of components. Padding and a shared exponent are none.
func (f Format) ComponentCount() int { return len(f.vkfmtPacking().places) }

// Component returns a component, in the order of the format's name.
func (f Format) Component(i int) FormatComponent {
	p := vkfmtAt(f.vkfmtPacking().places, i)
	return FormatComponent{p.channel, vkfmtAt(f.vkfmtReading().componentNumerics, i), int(p.bits), int(p.offset), int(p.plane)}
}

// Channel returns the first component of a channel, or for E the shared exponent.
func (f Format) Channel(channel FormatChannel) FormatComponent {
	packing := f.vkfmtPacking()
	for i, p := range packing.places {
		if p.channel == channel {
			return f.Component(i)
		}
	}
	if channel == FormatChannelE && packing.exponentBits != 0 {
		return FormatComponent{Channel: channel, Bits: int(packing.exponentBits), Offset: int(packing.exponentOffset)}
	}
	return FormatComponent{}
}

// Has reports whether the format has a channel.
func (f Format) Has(channel FormatChannel) bool {
	return f.Channel(channel).Channel != FormatChannelNone
}

func vkfmtOneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}

// Plane returns a plane. That of a single-plane format is the format itself.
func (f Format) Plane(i int) FormatPlane {
	switch n := f.PlaneCount(); {
	case i < 0 || i >= n:
		return FormatPlane{}
	case n == 1:
		return FormatPlane{f, 1, 1}
	}
	p := f.vkfmtBlock().parts[i]
	return FormatPlane{p.format, int(p.widthDivisor), int(p.heightDivisor)}
}

// SRGB returns the sRGB format with this layout, which may be f, or UNDEFINED if there is none.
func (f Format) SRGB() Format {
	if f.Numeric() == FormatNumericSrgb {
		return f
	}
	return f.vkfmtRow().twin
}

// Linear returns the UNORM twin of an sRGB format, and any other known format as it is.
func (f Format) Linear() Format {
	r := f.vkfmtRow()
	if f.Numeric() == FormatNumericSrgb {
		return r.twin
	}
	return r.format
}

// Compatible reports whether two formats are of one compatibility class.
// For a plane, ask its [FormatPlane.Format].
func (f Format) Compatible(g Format) bool {
	return f.Class() != FormatClassNone && f.Class() == g.Class()
}

// SizeCompatible reports whether two color formats have one block size, and neither or both have
// only alpha. Any other format is size-compatible with itself alone; for a plane, ask its
// [FormatPlane.Format].
func (f Format) SizeCompatible(g Format) bool {
	if !f.IsColor() || !g.IsColor() {
		return f == g && f.Aspects() != 0
	}
	return f.BlockSize() == g.BlockSize() && f.vkfmtAlphaOnly() == g.vkfmtAlphaOnly()
}

func (f Format) vkfmtAlphaOnly() bool { return f.ComponentCount() == 1 && f.Has(FormatChannelA) }
