package vkformat

// A conversion checks its frames (convert_frames.go, convert_overlap.go), describes what is done to each texel
// (convert_pair.go), chooses a method (convert_plan.go), and runs that on one tile after the other (convert_job.go).

// FormatModel is a VkSamplerYcbcrModelConversion.
type FormatModel uint32

// The models.
const (
	FormatModelRGBIdentity FormatModel = iota
	FormatModelYCbCrIdentity
	FormatModel709
	FormatModel601
	FormatModel2020

	// FormatModelUnknown says that a frame is Y'CbCr, whose model is still to be said. Between two such frames, codes
	// are moved.
	FormatModelUnknown FormatModel = 0x7FFFFFFF
)

// FormatRange is a VkSamplerYcbcrRange.
type FormatRange uint32

// The ranges.
const (
	FormatRangeFull FormatRange = iota
	FormatRangeNarrow
)

// FormatFrameFlags is a set of the ways in which a frame may differ from what its format says.
type FormatFrameFlags uint32

// FormatFrameLowBits says that samples of 10, 12 or 14 bits lie at the low end of each 16-bit word, as in FFmpeg's
// planar formats.
const FormatFrameLowBits FormatFrameFlags = 1

// FormatRows is the rows of one plane. A row is made of elements: texels, samples or blocks.
type FormatRows struct {
	// Data may end with the last element. A source's is never written.
	Data []byte
	// Pitch is the distance from row to row, and Stride that from element to element; 0 is tight. The bytes in between
	// are neither read nor written.
	Pitch, Stride int
}

// FormatFrame is an image in memory. Its extent is in texels, and need not fill its last blocks or chroma samples.
type FormatFrame struct {
	Format        Format
	Width, Height uint32
	Planes        [3]FormatRows
	// Model 0 leaves values as stored. Any other says that G, B and R hold Y', Cb and Cr, for which
	// they must be UNORM and of one width, from 8 to 16 bits.
	Model FormatModel
	Range FormatRange
	Flags FormatFrameFlags
}

// FormatAlpha tells what a conversion does with color and alpha.
type FormatAlpha uint32

// The choices.
const (
	FormatAlphaKeep FormatAlpha = iota
	FormatAlphaPremultiply
	FormatAlphaUnpremultiply
)

// FormatOptions is what a conversion does besides changing the format. The zero value does nothing.
type FormatOptions struct {
	// Swizzle applies to the source's texel, before its range and model, as in Vulkan.
	Swizzle [4]FormatSwizzle
	// Alpha applies last, to decoded values. Dividing by an alpha of 0 gives 0. It is an error for integer formats.
	Alpha FormatAlpha
	// Slice tells which slice of a 3D block is read.
	Slice uint32
	// Flip makes the last row the first.
	Flip bool
}

// The reasons for which a conversion can fail, besides those of texels and sizes.
const (
	ErrFormatModel   FormatError = "the Y'CbCr model or range is unknown, or the format cannot hold Y'CbCr"
	ErrFormatOption  FormatError = "illegal option"
	ErrFormatOverlap FormatError = "the two images overlap"
)

// FormatConvertFrame converts a frame, with the result of decoding each texel and encoding it again. Between two
// integer formats, values are clamped and never rounded. Subsampled chroma is repeated on reading, and averaged on
// writing.
//
// Both formats need [Format.CanConvert], but the source may also be one with [Format.Decoded]. The frames may share
// bytes only if both have texels of one size, at one address, pitch and stride.
//
// It allocates nothing if it succeeds, and writes nothing if it fails.
func FormatConvertFrame(to, from FormatFrame, options FormatOptions) error {
	target, err := vkfmtCheckFrame(vkfmtDestination, &to)
	if err != nil {
		return err
	}
	source, err := vkfmtCheckFrame(vkfmtSourceRole, &from)
	if err != nil {
		return err
	}
	if target.overlaps(&target) {
		return target.refuse(ErrFormatOverlap, "its planes overlap each other")
	}
	return vkfmtConvert(&target, &source, options)
}
