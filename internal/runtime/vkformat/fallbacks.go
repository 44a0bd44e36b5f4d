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
// anything is needed but sampling, filtering and transfers.
func (f Format) Choose(swizzle [4]FormatSwizzle, needs FormatFeatures, has func(Format) FormatFeatures) (FormatFallback, error) {
	if f.Aspects() == 0 {
		return FormatFallback{}, vkfmtNameError(f.String())
	}
	if err := vkfmtCheckSwizzle(swizzle); err != nil {
		return FormatFallback{}, err
	}
	next := FormatFallback{View: FormatView{Format: f}}
	for i := 0; next.View.Format != 0; i++ {
		isUsable := !next.View.isSwizzled() || needs&^vkfmtSamplingFeatures == 0
		if isUsable && has(next.View.Format)&needs == needs {
			next.View = next.View.compose(swizzle)
			return next, nil
		}
		next = f.Fallback(i)
	}
	return FormatFallback{}, fmt.Errorf("%s for %v: %w", f.String(), needs, ErrFormatUnsupported)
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
