// Package ktx works out what a KTX2 file stores about its format.
package ktx

import (
	"encoding/binary"
	"encoding/hex"
	"math"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// The numbers here are those of the Khronos Data Format Specification.

var colorModels = map[string]byte{
	"BC1": 128, "BC2": 129, "BC3": 130, "BC4": 131, "BC5": 132, "BC6H": 133, "BC7": 134,
	"ETC2": 161, "EAC": 161, "ASTC": 162, "PVRTC1": 164, "PVRTC2": 165,
}

const (
	modelRGB, modelYUV = 1, 2
	channelAlpha       = 15

	flagLinear, flagExponent, flagSigned, flagFloat = 0x10, 0x20, 0x40, 0x80
)

var (
	rgbChannels = map[model.Channel]byte{model.Red: 0, model.Green: 1, model.Blue: 2, model.Stencil: 13, model.Depth: 14, model.Alpha: channelAlpha}
	yuvChannels = map[model.Channel]byte{model.Green: 0, model.Blue: 1, model.Red: 2}
)

// header and sample have the layout of a descriptor's parts.
type header struct {
	TotalSize, _                      uint32
	Version, BlockSize                uint16
	Model, Primaries, Transfer, Flags byte
	Extent                            [4]byte
	PlaneSizes                        [8]byte
}

type sample struct {
	Offset           uint16
	LastBit, Channel byte
	Position         [4]byte
	Lowest, Highest  uint32
}

// Describe returns nil for a format that KTX2 prohibits.
func Describe(f *model.Format) *model.KTX {
	if len(f.Components) == 0 || len(f.Planes) > 0 || f.Numeric() == model.USCALED || f.Numeric() == model.SSCALED {
		return nil
	}
	k := &model.KTX{TypeSize: typeSize(f)}
	h := header{Version: 2, Model: modelRGB, Primaries: 1, Transfer: 1, PlaneSizes: [8]byte{byte(BlockSize(f))}}
	var samples []sample
	switch {
	case f.Encoding != "" || slices.ContainsFunc(f.Components, func(c model.Component) bool { return !c.Numeric.Known() || c.Numeric == model.BOOL }):
		// A descriptor has no words for these, and would pass them off as something else.
	case f.Compression != "":
		h.Model = colorModels[foreign.LayoutOf(f).Scheme]
		samples = compressedSamples(f)
	case !f.HasOffsets():
		samples = depthStencilSamples(f)
	case f.Exponent != nil:
		samples = sharedExponentSamples(f)
	default:
		samples = texelSamples(f, &h)
	}
	if f.Numeric() == model.SRGB {
		h.Transfer = 2
	}
	if f.Numeric().IsInteger() || f.IsDepthStencil() {
		h.Primaries = 0
		h.Transfer = 0
	}
	if samples != nil && h.Model != 0 && f.BlockSize <= math.MaxUint8 {
		k.Descriptor = hex.EncodeToString(encode(f, h, samples))
	}
	return k
}

func encode(f *model.Format, h header, samples []sample) []byte {
	for i, side := range f.BlockExtent {
		h.Extent[i] = byte(side - 1)
	}
	for i, s := range samples {
		if f.Numeric() == model.SRGB && s.Channel == channelAlpha {
			samples[i].Channel |= flagLinear
		}
	}
	h.TotalSize = uint32(binary.Size(h) + binary.Size(samples))
	h.BlockSize = uint16(h.TotalSize - 4)
	// Both have a fixed size, so neither fails.
	data, _ := binary.Append(nil, binary.LittleEndian, h)
	data, _ = binary.Append(data, binary.LittleEndian, samples)
	return data
}

// typeSize returns the size of the units that a change of byte order swaps.
func typeSize(f *model.Format) int {
	switch {
	case f.Compression != "":
		return 1
	case f.WordBits > 0:
		return f.WordBits / 8
	case f.IsDepthStencil():
		return f.Aspects()[0].BlockSize
	}
	return max(1, f.ComponentBits()/8)
}

func newSample(channel byte, offset, bits int, numeric model.Numeric) sample {
	s := sample{Offset: uint16(offset), LastBit: byte(bits - 1), Channel: channel, Highest: uint32(1)<<min(bits, 32) - 1}
	switch numeric {
	case model.SNORM:
		s.Highest >>= 1
	case model.UINT, model.SINT:
		s.Highest = 1
	case model.SFIXED5:
		s.Highest = 32
	case model.SFLOAT, model.UFLOAT:
		s.Channel |= flagFloat
		s.Highest = math.Float32bits(1)
	}
	switch numeric {
	case model.SNORM, model.SINT, model.SFIXED5:
		s.Channel |= flagSigned
		s.Lowest = -s.Highest
	case model.SFLOAT:
		s.Channel |= flagSigned
		s.Lowest = math.Float32bits(-1)
	}
	return s
}

func texelSamples(f *model.Format, h *header) (samples []sample) {
	channels := rgbChannels
	subsampled := f.TexelsPerBlock > 1
	if subsampled {
		channels = yuvChannels
		h.Model = modelYUV
		h.Primaries = 0
	}
	lumaAt := byte(64)
	for _, c := range f.Fields(0) {
		if c.Name == model.Unused {
			continue
		}
		s := newSample(channels[c.Name], c.Offset, c.Bits, c.Numeric)
		if subsampled {
			s.Position = [4]byte{64, 128}
		}
		if subsampled && c.Name == model.Green {
			s.Position[0] = lumaAt
			lumaAt += 128
		}
		samples = append(samples, s)
	}
	return samples
}

// BlockSize returns the bytes of a block in a file. It differs from Vulkan's only for depth with stencil.
func BlockSize(f *model.Format) int {
	if f.HasOffsets() || !f.IsDepthStencil() {
		return f.BlockSize
	}
	word := 8 * typeSize(f)
	stencil := f.Component(model.Stencil).Bits
	if f.Component(model.Depth).Bits+stencil <= word {
		return word / 8
	}
	return (word + max(word, stencil)) / 8
}

// depthStencilSamples follows KTX2's own layouts: stencil fills up depth's word from below if it
// fits there, and otherwise starts another word of that size.
func depthStencilSamples(f *model.Format) []sample {
	depth := f.Component(model.Depth)
	stencil := f.Component(model.Stencil)
	word := 8 * typeSize(f)
	at := func(c *model.Component, offset int) sample {
		return newSample(rgbChannels[c.Name], offset, c.Bits, c.Numeric)
	}
	if depth.Bits+stencil.Bits <= word {
		return []sample{at(stencil, 0), at(depth, stencil.Bits)}
	}
	return []sample{at(depth, 0), at(stencil, word)}
}

func sharedExponentSamples(f *model.Format) (samples []sample) {
	e := f.Exponent
	for _, c := range f.Fields(0) {
		if !c.Name.IsComponent() {
			continue
		}
		mantissa := newSample(rgbChannels[c.Name], c.Offset, c.Bits, model.UNORM)
		mantissa.Highest = 1<<(c.Bits-1) + 1<<(c.Bits+e.Bits-1) // 8448 for E5B9G9R9, as the specification has it
		exponent := newSample(rgbChannels[c.Name]|flagExponent, e.Offset, e.Bits, model.UNORM)
		exponent.Lowest = exponent.Highest / 2
		samples = append(samples, mantissa, exponent)
	}
	return samples
}

// compressedSamples has a sample for each 64 bits that stand for channels of their own, or else one for the block.
func compressedSamples(f *model.Format) (samples []sample) {
	l := foreign.LayoutOf(f)
	const etc2Color = 2
	channels := []byte{0}
	switch {
	case l.Scheme == "BC1" && l.Has(model.Alpha):
		channels = []byte{1}
	case l.Scheme == "BC2" || l.Scheme == "BC3":
		channels = []byte{channelAlpha, 0}
	case l.Channels() == "RG":
		channels = []byte{0, 1}
	case l.Scheme == "ETC2" && !l.Has(model.Alpha):
		channels = []byte{etc2Color}
	case l.Scheme == "ETC2" && f.BlockSize == 8:
		channels = []byte{etc2Color, channelAlpha} // both are in the same bits
	case l.Scheme == "ETC2":
		channels = []byte{channelAlpha, etc2Color}
	}
	bits := max(8*f.BlockSize/len(channels), min(8*f.BlockSize, 64))
	for i, channel := range channels {
		s := newSample(channel, i*bits%(8*f.BlockSize), bits, f.Numeric())
		if f.Numeric() == model.SNORM {
			s.Lowest--
		}
		samples = append(samples, s)
	}
	return samples
}
