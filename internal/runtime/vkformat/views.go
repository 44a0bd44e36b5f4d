package vkformat

// FormatSwizzle is a VkComponentSwizzle. Four of them have the layout of VkComponentMapping.
type FormatSwizzle uint32

// What a component can read.
const (
	FormatSwizzleIdentity FormatSwizzle = iota
	FormatSwizzleZero
	FormatSwizzleOne
	FormatSwizzleR
	FormatSwizzleG
	FormatSwizzleB
	FormatSwizzleA
)

// FormatView is a format, and the swizzle through which it reads some data rightly. The swizzle is all zeros if the
// format has the data's very layout. The format is UNDEFINED if none can read the data.
type FormatView struct {
	Format  Format
	Swizzle [4]FormatSwizzle
}

func vkfmtView(f Format, swizzleRow uint8) FormatView {
	m := vkfmtSwizzles[swizzleRow]
	return FormatView{f, [4]FormatSwizzle{FormatSwizzle(m.r), FormatSwizzle(m.g), FormatSwizzle(m.b), FormatSwizzle(m.a)}}
}

// FormatViewOfMasks returns the view of UNORM texels of this many bits, as DDS, BMP, X11 and SDL describe them. A
// channel that is absent has the mask 0, and luminance has three equal masks. It searches all formats.
func FormatViewOfMasks(bits, r, g, b, a uint32) FormatView {
	return vkfmtViewOfMasks(FormatNumericUnorm, bits, r, g, b, a)
}

// FormatViewOfSignedMasks is [FormatViewOfMasks] for SNORM texels, as in a DDS bump map.
func FormatViewOfSignedMasks(bits, r, g, b, a uint32) FormatView {
	return vkfmtViewOfMasks(FormatNumericSnorm, bits, r, g, b, a)
}

func vkfmtViewOfMasks(numeric FormatNumeric, bits, r, g, b, a uint32) (best FormatView) {
	least := 5
	for i := 0; i < len(vkfmtRows) && bits <= 32 && r|g|b|a != 0; i++ {
		f := vkfmtRows[i].format
		if !f.vkfmtIsPlainColor(numeric, uint64(bits)) {
			continue
		}
		view, moved, fits := f.vkfmtMatchMasks([4]uint32{r, g, b, a})
		if fits && moved == 0 {
			return FormatView{Format: f}
		}
		if fits && moved < least {
			least = moved
			best = view
		}
	}
	return best
}

// vkfmtMatchMasks returns the view that reads the masks from f, and how many of its channels are not f's own.
func (f Format) vkfmtMatchMasks(masks [4]uint32) (view FormatView, moved int, fits bool) {
	var own [4]uint32
	for i := range own {
		c := f.Channel(FormatChannelR + FormatChannel(i))
		own[i] = (1<<c.Bits - 1) << c.Offset
	}
	view = FormatView{f, [4]FormatSwizzle{FormatSwizzleZero, FormatSwizzleZero, FormatSwizzleZero, FormatSwizzleOne}}
	for i, mask := range masks {
		moved += vkfmtOneIf(mask != own[i])
		source := 0
		for source < 4 && own[source] != mask {
			source++
		}
		switch {
		case mask == 0:
		case source == 4:
			return view, 0, false
		default:
			view.Swizzle[i] = FormatSwizzleR + FormatSwizzle(source)
		}
	}
	return view, moved, true
}

// vkfmtIsPlainColor reports whether f has color texels of this many bits, one after the other.
func (f Format) vkfmtIsPlainColor(numeric FormatNumeric, bits uint64) bool {
	return uint64(f.BlockSize())*8 == bits && f.Numeric() == numeric && f.IsColor() && f.TexelsPerBlock() == 1 && f.Encoding() == FormatEncodingNone
}

// FormatFromComponents returns the format with count components of equal width, in RGBA order, as in a glTF
// accessor; or UNDEFINED. It searches all formats.
func FormatFromComponents(numeric FormatNumeric, bits, count int) Format {
	for i := range vkfmtRows {
		f := vkfmtRows[i].format
		fits := f.vkfmtIsPlainColor(numeric, uint64(bits)*uint64(count)) && f.ComponentCount() == count
		for k := 0; fits && k < count; k++ {
			c := f.Channel(FormatChannelR + FormatChannel(k))
			fits = c.Bits == bits && c.Offset == k*bits
		}
		if fits {
			return f
		}
	}
	return 0
}
