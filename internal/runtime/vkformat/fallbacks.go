package vkformat

import "fmt"

// ErrFormatUnsupported is the reason for which [Format.Choose] finds nothing.
const ErrFormatUnsupported FormatError = "the device has neither the format nor a fallback with the needed features"

// FormatFallback is a format of Vulkan 1.0 that can stand in for another.
type FormatFallback struct {
	// View has the format of the image or buffer, and the swizzle of its image view.
	View FormatView
	// Converts is set if the data goes through [FormatConvert], depth and stencil an aspect at a time. Otherwise it is
	// uploaded as it is.
	Converts bool
	// Lossy is set if converting there and back may change a value.
	Lossy bool
}

// FallbackCount returns the number of the format's fallbacks. A compressed format has none without its decoder.
func (f Format) FallbackCount() int { return len(f.vkfmtFallbackList().fallbacks) }

// Fallback returns one of the format's fallbacks. The best comes first.
func (f Format) Fallback(i int) FormatFallback {
	row := vkfmtAt(f.vkfmtFallbackList().fallbacks, i)
	return FormatFallback{vkfmtView(row.format, row.swizzle), row.converts, row.lossy}
}

// Choose returns the format itself, or else its first fallback, for which has gives all the needed features. The
// swizzle is that of the data, and is composed with the fallback's. Fallbacks with a swizzle are passed over if
// anything is needed but sampling, filtering and transfers. A device of Vulkan 1.0 that reports no transfer features
// is taken to have them with any other feature of an image.
func (f Format) Choose(swizzle [4]FormatSwizzle, needs FormatFeatures, has func(Format) FormatFeatures) (FormatFallback, error) {
	return f.ChooseWith(swizzle, needs, 0, has)
}

// FormatAvoid is a set of the kinds of fallback that a caller can refuse.
type FormatAvoid uint32

// The kinds: fallbacks with a swizzle, those that may change a value, and those that drop the stencil of a format with
// depth too.
const (
	FormatAvoidSwizzle FormatAvoid = 1 << iota
	FormatAvoidLoss
	FormatAvoidLostAspect
)

// ChooseWith is [Format.Choose], passing over the fallbacks of some kinds. The data's own swizzle is still returned.
func (f Format) ChooseWith(swizzle [4]FormatSwizzle, needs FormatFeatures, avoid FormatAvoid, has func(Format) FormatFeatures) (FormatFallback, error) {
	if f.Aspects() == 0 {
		return FormatFallback{}, vkfmtNameError(f.String())
	}
	if avoid > FormatAvoidSwizzle|FormatAvoidLoss|FormatAvoidLostAspect {
		return FormatFallback{}, fmt.Errorf("%w: %d is no FormatAvoid", ErrFormatOption, avoid)
	}
	if err := vkfmtCheckSwizzle(swizzle); err != nil {
		return FormatFallback{}, err
	}
	if needs&^vkfmtSamplingFeatures != 0 {
		avoid |= FormatAvoidSwizzle
	}
	choice, found := f.vkfmtFindChoice(needs, avoid, 0, has)
	// A device that reports transfer features at all does so for RGBA8.
	if !found && needs&vkfmtTransferFeatures != 0 && has(FormatFromComponents(FormatNumericUnorm, 8, 4))&vkfmtTransferFeatures == 0 {
		choice, found = f.vkfmtFindChoice(needs, avoid, vkfmtTransferFeatures, has)
	}
	if !found {
		return FormatFallback{}, fmt.Errorf("%s for %v: %w", f.String(), needs, ErrFormatUnsupported)
	}
	choice.View = choice.View.compose(swizzle)
	return choice, nil
}

// vkfmtFindChoice finds the first that will do. Any feature of an image brings the implied ones.
func (f Format) vkfmtFindChoice(needs FormatFeatures, avoid FormatAvoid, implied FormatFeatures, has func(Format) FormatFeatures) (FormatFallback, bool) {
	next := FormatFallback{View: FormatView{Format: f}}
	for i := 0; next.View.Format != 0; i, next = i+1, f.Fallback(i) {
		if f.vkfmtDrawbacks(next)&avoid != 0 {
			continue
		}
		features := has(next.View.Format)
		if features&^vkfmtBufferFeatures != 0 && features&implied == 0 {
			features |= implied
		}
		if features&needs == needs {
			return next, true
		}
	}
	return next, false
}

func (f Format) vkfmtDrawbacks(fallback FormatFallback) (kinds FormatAvoid) {
	const both = FormatAspectDepth | FormatAspectStencil
	if fallback.View.isSwizzled() {
		kinds |= FormatAvoidSwizzle
	}
	if fallback.Lossy {
		kinds |= FormatAvoidLoss
	}
	if f.Aspects() == both && fallback.View.Format.Aspects() != both {
		kinds |= FormatAvoidLostAspect
	}
	return kinds
}

func (v FormatView) isSwizzled() bool { return v.Swizzle != [4]FormatSwizzle{} }

// compose returns the view that reads what swizzle would read from v's texels.
func (v FormatView) compose(swizzle [4]FormatSwizzle) FormatView {
	both := v
	for i, source := range swizzle {
		switch {
		case source >= FormatSwizzleR && v.isSwizzled():
			both.Swizzle[i] = v.Swizzle[source-FormatSwizzleR]
		case source != FormatSwizzleIdentity:
			both.Swizzle[i] = source
		}
	}
	return both
}

// FormatStageChoice is [FormatStage] for a choice, which says whether the bytes stay. Prefer it if swizzles may have been
// passed over.
func FormatStageChoice(texture FormatTexture, choice FormatFallback, regions []FormatRegion, staging []byte) error {
	return vkfmtStaging{choice.View.Format, choice.Converts, staging}.fill(&texture, regions)
}
