package vkformat

import "fmt"

// Channels 0 to 3 are red, green, blue and alpha. In Y'CbCr the first three are Cr, Y' and Cb.
const vkfmtLuma, vkfmtAlphaChannel = 1, 3

// vkfmtSide is the source or the destination.
type vkfmtSide struct {
	// fields are by channel, and for the source after the swizzle. A field of 0 bits is absent.
	fields     [4]vkfmtField
	model      FormatModel
	valueRange FormatRange
	kernel     uint16
	size       int
	videoBits  uint32
	hasTexels  bool
}

// vkfmtPair is what a conversion does to each texel, whichever way it is computed.
type vkfmtPair struct {
	to, from vkfmtSide
	// An absent field of the source reads as 1 if this is set, and otherwise as 0.
	ones                    [4]bool
	alpha                   FormatAlpha
	isSwizzled, areIntegers bool
	// isVerbatim is set if the codes go out as a decoder gave them, even NaNs.
	isVerbatim bool
	// sharesChroma is set if two rows that are converted together have the same chroma in the source.
	sharesChroma bool
}

// describe fills the side in. With asUnorm, sRGB codes count as they are.
func (side *vkfmtSide) describe(name string, f Format, s FormatSurface, asUnorm bool) error {
	codec := f.vkfmtCodec()
	*side = vkfmtSide{model: s.Model, kernel: codec.kernel, size: f.BlockSize(), videoBits: uint32(codec.videoBits), hasTexels: codec.hasTexels}
	for _, field := range codec.fields {
		if asUnorm && field.coding == vkfmtCodingSRGB {
			field.coding = vkfmtCodingUnorm
			side.kernel = codec.unormKernel
		}
		side.fields[field.channel] = field
	}
	switch {
	case s.Model == FormatModelRGBIdentity:
		return nil
	case s.Model > FormatModel2020 || s.Range > FormatRangeNarrow:
		return s.vkfmtRefuse(name, ErrFormatModel, fmt.Sprintf("the Y'CbCr model %d or the range %d is unknown", s.Model, s.Range))
	case side.videoBits == 0:
		return s.vkfmtRefuse(name, ErrFormatModel, fmt.Sprintf("the format cannot hold Y'CbCr, so the model must be 0 and not %d", s.Model))
	}
	side.valueRange = s.Range
	return nil
}

func vkfmtCheckSwizzle(swizzle [4]FormatSwizzle) error {
	for _, source := range swizzle {
		if source > FormatSwizzleA {
			return fmt.Errorf("%w: %d is no VkComponentSwizzle", ErrFormatOption, source)
		}
	}
	return nil
}

func vkfmtCheckOptions(to, from FormatSurface, options FormatOptions) error {
	const integersHaveNoAlpha = "integer formats take no alpha option"
	switch depth := from.Format.BlockExtent().Depth; {
	case options.Slice >= depth:
		return from.vkfmtRefuse(vkfmtSourceSide, ErrFormatOption, fmt.Sprintf("the slice is %d, but a block's last is %d", options.Slice, depth-1))
	case options.Alpha > FormatAlphaUnpremultiply:
		return fmt.Errorf("%w: %d is no FormatAlpha", ErrFormatOption, options.Alpha)
	case options.Alpha != FormatAlphaKeep && from.Format.IsSampledInt():
		return from.vkfmtRefuse(vkfmtSourceSide, ErrFormatOption, integersHaveNoAlpha)
	case options.Alpha != FormatAlphaKeep && to.Format.IsSampledInt():
		return to.vkfmtRefuse(vkfmtDestination, ErrFormatOption, integersHaveNoAlpha)
	}
	return vkfmtCheckSwizzle(options.Swizzle)
}

func (p *vkfmtPair) describe(to, from FormatSurface, options FormatOptions) error {
	hasModel := to.Model != FormatModelRGBIdentity || from.Model != FormatModelRGBIdentity
	read := from.Format
	if decoded := read.Decoded(); decoded != 0 {
		read = decoded
	}
	if err := p.to.describe(vkfmtDestination, to.Format, to, hasModel); err != nil {
		return err
	}
	if err := p.from.describe(vkfmtSourceSide, read, from, hasModel); err != nil {
		return err
	}
	if err := vkfmtCheckOptions(to, from, options); err != nil {
		return err
	}
	p.applySwizzle(options.Swizzle)
	if p.from.fields[vkfmtAlphaChannel].bits != 0 || !p.ones[vkfmtAlphaChannel] {
		p.alpha = options.Alpha
	}
	p.areIntegers = to.Format.IsSampledInt() && from.Format.IsSampledInt()
	p.isVerbatim = from.Format.Decoded() == to.Format && !p.isSwizzled && p.alpha == FormatAlphaKeep
	// A flip pairs the rows of an odd height differently from how the source's chroma does.
	p.sharesChroma = from.Format.Chroma() == FormatChroma420 && !(options.Flip && from.Height%2 != 0)

	// If both surfaces have the same model, range and width, copy the codes without converting to RGB.
	if p.to.model == p.from.model && p.to.valueRange == p.from.valueRange && p.to.videoBits == p.from.videoBits && p.alpha == FormatAlphaKeep {
		p.to.model = FormatModelRGBIdentity
		p.from.model = FormatModelRGBIdentity
	}
	return nil
}

func (p *vkfmtPair) applySwizzle(swizzle [4]FormatSwizzle) {
	stored := p.from.fields
	for c, source := range swizzle {
		own := FormatSwizzleR + FormatSwizzle(c)
		if source == FormatSwizzleIdentity {
			source = own
		}
		p.isSwizzled = p.isSwizzled || source != own
		p.from.fields[c] = vkfmtAt(stored[:], int(source)-int(FormatSwizzleR))
		p.ones[c] = source == FormatSwizzleOne || source == FormatSwizzleA
	}
}

func (p *vkfmtPair) hasModel() bool {
	return p.to.model != FormatModelRGBIdentity || p.from.model != FormatModelRGBIdentity
}

// needsMean reports whether a sample of the destination covers several of a source field.
func (p *vkfmtPair) needsMean(to, from *vkfmtField) bool {
	return from.bits != 0 && (to.across > from.across || to.down != 0 && !(from.down != 0 && p.sharesChroma))
}

// isMixed reports whether a channel is a row of a matrix. A mean is one too, with a single factor.
func (p *vkfmtPair) isMixed(c int) bool {
	to := &p.to.fields[c]
	return c != vkfmtAlphaChannel && (p.hasModel() || p.needsMean(to, &p.from.fields[c]) || p.alpha != FormatAlphaKeep && to.across != 0)
}
