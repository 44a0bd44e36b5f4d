// Package interpreter reads and writes texels from the model alone. It is slow and plain, and what kernels are held against.
package interpreter

import (
	"math"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Interpreter moves the bits of one format, a field at a time.
type Interpreter struct {
	Size      int
	isInteger bool
	fields    []field
	exponent  field
}

type field struct {
	kind                       model.Coding
	channel                    int
	bits, offset, exponentBits uint
	// curve has the value of each sRGB code, and between two the least value that is encoded as the higher.
	curve []float32
}

// New takes a format with texels.
func New(f *model.Format) *Interpreter {
	c := &Interpreter{Size: f.BlockSize, isInteger: f.Numeric().IsInteger()}
	for _, t := range f.TexelFields() {
		next := field{kind: t.Coding, channel: t.Lane, bits: uint(t.Bits), offset: uint(t.Offset), exponentBits: uint(t.ExponentBits)}
		if t.Coding == model.CodingSRGB {
			next.curve = curve(t.Bits)
		}
		c.fields = append(c.fields, next)
	}
	if e := f.Exponent; e != nil {
		c.exponent = field{bits: uint(e.Bits), offset: uint(e.Offset)}
	}
	return c
}

func curve(bits int) (values []float32) {
	steps := 2 * (1<<bits - 1)
	for i := range steps + 1 {
		x := float64(i) / float64(steps)
		linear := x / 12.92
		if x > 0.04045 {
			linear = math.Pow((x+0.055)/1.055, 2.4)
		}
		value := float32(linear)
		if i%2 == 1 && float64(value) < linear {
			value = math.Nextafter32(value, 2)
		}
		values = append(values, value)
	}
	return values
}

// Decode returns the values of a texel.
func (c *Interpreter) Decode(texel []byte) [4]float32 {
	rgba := [4]float32{3: 1}
	step := c.step(c.exponent.get(texel))
	for _, f := range c.fields {
		rgba[f.channel] = f.toFloat(f.get(texel), step)
	}
	return rgba
}

// Encode expects the texel to be 0.
func (c *Interpreter) Encode(texel []byte, rgba [4]float32) {
	exponent := uint64(0) // the least under which the largest value fits
	for _, f := range c.fields {
		for exponent < c.exponent.mask() && float64(rgba[f.channel])/c.step(exponent) >= float64(f.mask())+0.5 {
			exponent++
		}
	}
	c.exponent.put(texel, exponent)
	for _, f := range c.fields {
		f.put(texel, f.fromFloat(rgba[f.channel], c.step(exponent)))
	}
}

// step returns what a mantissa of 1 is worth under a shared exponent.
func (c *Interpreter) step(exponent uint64) float64 {
	return pow2(int(exponent) - int(c.exponent.mask()>>1) - int(c.fields[0].bits))
}

func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (f *field) mask() uint64 { return 1<<f.bits - 1 }

func (f *field) get(texel []byte) (code uint64) {
	for done := uint(0); done < f.bits; done += 8 - (f.offset+done)%8 {
		code |= uint64(texel[(f.offset+done)/8]>>((f.offset+done)%8)) << done
	}
	return code & f.mask()
}

// put expects the field's bits in texel to be 0.
func (f *field) put(texel []byte, code uint64) {
	for done := uint(0); done < f.bits; done += 8 - (f.offset+done)%8 {
		texel[(f.offset+done)/8] |= byte(code & f.mask() >> done << ((f.offset + done) % 8))
	}
}

func (f *field) toInt(code uint64) int64 {
	if f.kind.Signed() {
		return int64(code<<(64-f.bits)) >> (64 - f.bits)
	}
	return int64(code)
}

func (f *field) toFloat(code uint64, step float64) float32 {
	switch f.kind {
	case model.CodingUnorm:
		return float32(float64(code) / float64(f.mask()))
	case model.CodingSnorm:
		return float32(math.Max(float64(f.toInt(code))/float64(f.mask()>>1), -1))
	case model.CodingUint:
		return float32(code)
	case model.CodingSint:
		return float32(f.toInt(code))
	case model.CodingFixed5:
		return float32(f.toInt(code)) / 32
	case model.CodingBool:
		return float32(oneIf(code != 0))
	case model.CodingSRGB:
		return f.curve[2*code]
	case model.CodingMantissa:
		return float32(float64(code) * step)
	}
	switch f.bits {
	case 64:
		return float32(math.Float64frombits(code))
	case 32:
		return math.Float32frombits(uint32(code))
	}
	return f.fromSmallFloat(code)
}

func (f *field) fromFloat(value float32, step float64) uint64 {
	x := float64(value)
	high := f.mask() >> 1
	switch f.kind {
	case model.CodingUnorm:
		return round(x*float64(f.mask()), f.mask())
	case model.CodingSnorm:
		return roundSigned(x*float64(high), high, high)
	case model.CodingUint:
		return round(x, f.mask())
	case model.CodingSint:
		return roundSigned(x, high+1, high)
	case model.CodingFixed5:
		return roundSigned(x*32, high+1, high)
	case model.CodingBool:
		return uint64(oneIf(x < 0 || x > 0))
	case model.CodingSRGB:
		code := uint64(0)
		for bit := high + 1; bit != 0; bit >>= 1 {
			if value >= f.curve[2*(code|bit)-1] {
				code |= bit
			}
		}
		return code
	case model.CodingMantissa:
		return round(math.Floor(x/step+0.5), f.mask())
	}
	switch f.bits {
	case 64:
		return math.Float64bits(x)
	case 32:
		return uint64(math.Float32bits(value))
	}
	return f.toSmallFloat(x)
}

// smallFloat returns the parts of a float of up to 16 bits, and its largest finite code.
func (f *field) smallFloat() (sign uint64, mantissaBits uint, bias int, largest uint64) {
	mantissaBits = f.bits - f.exponentBits
	if f.kind != model.CodingUfloat {
		mantissaBits--
		sign = 1 << (f.bits - 1)
	}
	largest = (1<<f.exponentBits-1)<<mantissaBits - 1
	if f.kind == model.CodingFinite {
		largest = sign - 2
	}
	return sign, mantissaBits, 1<<(f.exponentBits-1) - 1, largest
}

func (f *field) fromSmallFloat(code uint64) float32 {
	sign, mantissaBits, bias, largest := f.smallFloat()
	exponent := int(code &^ sign >> mantissaBits)
	mantissa := code & (1<<mantissaBits - 1)
	bits := 0x7F800000 | uint32(mantissa)<<(23-mantissaBits) // infinity or NaN
	if code&^sign <= largest {
		if exponent == 0 {
			exponent = 1
		} else {
			mantissa |= 1 << mantissaBits
		}
		bits = math.Float32bits(float32(float64(mantissa) * pow2(exponent-bias-int(mantissaBits))))
	}
	return math.Float32frombits(bits | uint32(oneIf(code&sign != 0))<<31)
}

func (f *field) toSmallFloat(x float64) uint64 {
	sign, mantissaBits, bias, largest := f.smallFloat()
	limit := largest
	if f.kind == model.CodingFloat || f.kind == model.CodingUfloat && math.IsInf(x, 1) {
		limit++ // infinity
	}
	switch {
	case math.IsNaN(x):
		return (largest + 1) | 1<<(mantissaBits-1)
	case !math.Signbit(x):
		sign = 0
	case sign == 0:
		return 0
	}
	exponent := int(math.Float64bits(x)>>52&0x7FF) - 1023
	if exponent < 1-bias {
		exponent = 1 - bias
	} else if exponent > bias+1 {
		return sign | limit
	}
	// The mantissa keeps its leading 1, which carries into the exponent.
	code := uint64(exponent+bias-1)<<mantissaBits + round(math.Abs(x)*pow2(int(mantissaBits)-exponent), 1<<32)
	if code > limit {
		code = limit
	}
	return sign | code
}

func pow2(n int) float64 { return math.Float64frombits(uint64(1023+n) << 52) }

// round rounds to the nearest integer from 0 to limit, with ties to even and NaN to 0.
func round(x float64, limit uint64) uint64 {
	switch {
	case x >= float64(limit):
		return limit
	case x > 0:
		return uint64(math.RoundToEven(x))
	}
	return 0
}

func roundSigned(x float64, below, above uint64) uint64 {
	return round(x, above) - round(-x, below)
}
