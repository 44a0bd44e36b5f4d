package vkformat

import "fmt"

// Channels 0 to 3 are red, green, blue and alpha. In Y'CbCr the first three are Cr, Y' and Cb.
const vkfmtCr, vkfmtLuma, vkfmtCb, vkfmtAlphaChannel = 0, 1, 2, 3

const vkfmtUnknownModel = "it is Y'CbCr of an unknown model: set its model and range"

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
	isSwizzled, areIntegers bool
	// alpha is the effect on color. Only the function that applies it reads this.
	alpha FormatAlpha

	// What the pair needs is decided once, and every shortcut asks it.

	// needsFloats is set if an effect works on the decoded colors of each texel.
	needsFloats bool
	// hasModel is set if a range or a matrix applies.
	hasModel bool
	// onlyRecodes is set if neither holds, so that each value only gets a new code.
	onlyRecodes bool
	// isVerbatim is set if the codes go out as a decoder gave them, even NaNs.
	isVerbatim bool
	// sharesChroma is set if two rows that are converted together have the same chroma in the source.
	sharesChroma bool
}

// checkExtent refuses a destination whose source has another extent.
func (s vkfmtSubject) checkExtent(width, height uint32) error {
	if s.width != width || s.height != height {
		return s.refuse(ErrFormatExtent, fmt.Sprintf("the two extents must be equal, but the source is %dx%d", width, height))
	}
	return nil
}

// checkCodec refuses a known format that cannot play its role.
func (s vkfmtSubject) checkCodec() error {
	switch {
	case s.format.CanConvert() || s.format.Aspects() == 0:
	case s.role == vkfmtDestination:
		return s.refuse(ErrFormatNoTexels, "the format cannot be written texel by texel")
	case s.format.Decoded() == 0:
		return s.refuse(ErrFormatNoTexels, "the format cannot be read texel by texel, and this file has no decoder for it")
	}
	return nil
}

// describe fills the side in. With asUnorm, sRGB codes count as they are.
func (side *vkfmtSide) describe(f *vkfmtFrame, model FormatModel, asUnorm bool) error {
	if err := f.checkCodec(); err != nil {
		return err
	}
	format := f.format
	if f.isCompressed() {
		format = format.Decoded()
	}
	codec := format.vkfmtCodec()
	*side = vkfmtSide{model: model, kernel: codec.kernel, size: format.BlockSize(), videoBits: uint32(codec.videoBits), hasTexels: codec.hasTexels}
	for _, field := range codec.fields {
		if asUnorm && field.coding == vkfmtCodingSRGB {
			field.coding = vkfmtCodingUnorm
			side.kernel = codec.unormKernel
		}
		side.fields[field.channel] = field
	}
	switch {
	case model == FormatModelRGBIdentity:
		return nil
	case model == FormatModelUnknown:
		return f.refuse(ErrFormatModel, vkfmtUnknownModel)
	case model > FormatModel2020 || f.valueRange > FormatRangeNarrow:
		return f.refuse(ErrFormatModel, fmt.Sprintf("the Y'CbCr model %d or the range %d is unknown", model, f.valueRange))
	case side.videoBits == 0:
		return f.refuse(ErrFormatModel, fmt.Sprintf("the format cannot hold Y'CbCr, so the model must be 0 and not %d", model))
	}
	side.valueRange = f.valueRange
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

func vkfmtCheckOptions(to, from *vkfmtFrame, options FormatOptions) error {
	const integersHaveNoAlpha = "integer formats take no alpha option"
	switch depth := uint32(from.block.depth); {
	case options.Slice >= depth:
		return from.refuse(ErrFormatOption, fmt.Sprintf("the slice is %d, but a block's last is %d", options.Slice, depth-1))
	case options.Alpha == FormatAlphaKeep:
	case options.Alpha > FormatAlphaUnpremultiply:
		return fmt.Errorf("%w: %d is no FormatAlpha", ErrFormatOption, options.Alpha)
	case from.format.IsSampledInt():
		return from.refuse(ErrFormatOption, integersHaveNoAlpha)
	case to.format.IsSampledInt():
		return to.refuse(ErrFormatOption, integersHaveNoAlpha)
	}
	return vkfmtCheckSwizzle(options.Swizzle)
}

func (p *vkfmtPair) describe(to, from *vkfmtFrame, options FormatOptions) error {
	toModel, fromModel := to.model, from.model
	if toModel == FormatModelUnknown && fromModel == FormatModelUnknown {
		toModel, fromModel = FormatModelRGBIdentity, FormatModelRGBIdentity
	}
	asUnorm := toModel != FormatModelRGBIdentity || fromModel != FormatModelRGBIdentity
	if err := p.to.describe(to, toModel, asUnorm); err != nil {
		return err
	}
	if err := p.from.describe(from, fromModel, asUnorm); err != nil {
		return err
	}
	if err := vkfmtCheckOptions(to, from, options); err != nil {
		return err
	}
	p.applySwizzle(options.Swizzle)
	p.areIntegers = to.format.IsSampledInt() && from.format.IsSampledInt()
	p.decideNeeds(options)
	p.isVerbatim = from.format.Decoded() == to.format && !p.isSwizzled && !p.needsFloats
	// A flip pairs the rows of an odd height differently from how the source's chroma does.
	p.sharesChroma = from.format.Chroma() == FormatChroma420 && !(options.Flip && from.height%2 != 0)
	return nil
}

func (p *vkfmtPair) decideNeeds(options FormatOptions) {
	if isOpaque := p.from.fields[vkfmtAlphaChannel].bits == 0 && p.ones[vkfmtAlphaChannel]; !isOpaque {
		p.alpha = options.Alpha
	}
	p.needsFloats = p.alpha != FormatAlphaKeep

	// If both frames have the same model, range and width, copy the codes without converting to RGB.
	sameCodes := p.to.model == p.from.model && p.to.valueRange == p.from.valueRange && p.to.videoBits == p.from.videoBits
	if sameCodes && !p.needsFloats {
		p.to.model = FormatModelRGBIdentity
		p.from.model = FormatModelRGBIdentity
	}
	p.hasModel = p.to.model != FormatModelRGBIdentity || p.from.model != FormatModelRGBIdentity
	p.onlyRecodes = !p.needsFloats && !p.hasModel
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

// needsMean reports whether a sample of the destination covers several of a source field.
func (p *vkfmtPair) needsMean(to, from *vkfmtField) bool {
	return from.bits != 0 && (to.log2ChromaW > from.log2ChromaW || to.log2ChromaH != 0 && !(from.log2ChromaH != 0 && p.sharesChroma))
}

// isMixed reports whether a channel is a row of a matrix. A mean is one too, with a single factor.
func (p *vkfmtPair) isMixed(c int) bool {
	to := &p.to.fields[c]
	return c != vkfmtAlphaChannel && (p.hasModel || p.needsMean(to, &p.from.fields[c]) || p.needsFloats && to.log2ChromaW != 0)
}
