package vkformat

// The factors of Y'CbCr's ranges and matrices are derived in integers, so that every machine gets the same.

const vkfmtMatrixOne = 1 << vkfmtMatrixFractionBits

// vkfmtRange says that a stored value of 1 is the code top, and that the code c stands for (c - zero) / span.
type vkfmtRange struct{ top, zero, span int64 }

func (side *vkfmtSide) rangeOf(channel int) vkfmtRange {
	if side.model == FormatModelRGBIdentity {
		return vkfmtRange{1, 0, 1}
	}
	unit := int64(1) << (side.videoBits - 8)
	top := 256*unit - 1
	switch isNarrow := side.valueRange == FormatRangeNarrow; {
	case channel == vkfmtLuma && isNarrow:
		return vkfmtRange{top, 16 * unit, 219 * unit}
	case channel == vkfmtLuma:
		return vkfmtRange{top, 0, top}
	case isNarrow:
		return vkfmtRange{top, 128 * unit, 224 * unit}
	}
	return vkfmtRange{top, 128 * unit, top}
}

// storedZero returns the stored value that stands for 0.
func (r vkfmtRange) storedZero() float32 { return vkfmtMultiply(r.zero, 1/float64(r.top)) }

// vkfmtRoundDiv divides by a positive number, and rounds to nearest.
func vkfmtRoundDiv(n, by int64) int64 {
	if n < 0 {
		return (n - by/2) / by
	}
	return (n + by/2) / by
}

// changesMatrix reports whether the two sides differ in more than range and width. Model 1 is the Y'CbCr of any matrix.
func (p *vkfmtPair) changesMatrix() bool {
	return p.to.model != p.from.model && p.to.model != FormatModelYCbCrIdentity && p.from.model != FormatModelYCbCrIdentity
}

// vkfmtMatrixEntry returns an entry of a model's matrix to RGB, or of the one from RGB.
func vkfmtMatrixEntry(model FormatModel, fromRGB bool, row, column int) int64 {
	if model < FormatModel709 {
		return vkfmtMatrixOne * int64(vkfmtOneIf(row == column))
	}
	return int64(vkfmtMatrices[18*int(model-FormatModel709)+9*vkfmtOneIf(fromRGB)+3*row+column])
}

// gain returns by how much a stored value of the destination grows with one of the source, times vkfmtMatrixOne.
func (p *vkfmtPair) gain(toChannel, fromChannel int) int64 {
	to := p.to.rangeOf(toChannel)
	from := p.from.rangeOf(fromChannel)
	entry := vkfmtMatrixEntry(FormatModelRGBIdentity, false, toChannel, fromChannel)
	if p.changesMatrix() {
		sum := int64(0)
		for rgb := 0; rgb < 3; rgb++ {
			sum += vkfmtMatrixEntry(p.to.model, true, toChannel, rgb) * vkfmtMatrixEntry(p.from.model, false, rgb, fromChannel)
		}
		entry = vkfmtRoundDiv(sum, vkfmtMatrixOne)
	}
	return vkfmtRoundDiv(entry*to.span*from.top, to.top*from.span)
}

// vkfmtFixedRow is one row of a matrix in fixed point. Its inputs are codes at the top of 16 bits, less 0x8000. Its sum
// has vkfmtSumBits, of which the top ones are the code.
type vkfmtFixedRow struct {
	factors  [3]int32
	constant int32
}

// vkfmtFixedProduct rounds as C's vectors do.
func vkfmtFixedProduct(x int16, factor int32) int32 { return (int32(x)*factor + 0x4000) >> 15 }

// fixedBits returns the width in which a source channel is held in fixed point. An absent one counts as 8 bits.
func (p *vkfmtPair) fixedBits(channel int) uint32 {
	if bits := p.from.fields[channel].bits; bits != 0 {
		return bits
	}
	return 8
}

func (p *vkfmtPair) fixedRow(channel int) (row vkfmtFixedRow) {
	f := &p.to.fields[channel]
	unit := int64(1) << (vkfmtSumBits - f.bits)
	one := int64(f.mask()) * unit
	constant := (p.to.rangeOf(channel).zero*unit + unit/2) * vkfmtMatrixOne
	for c := range row.factors {
		from := p.from.rangeOf(c)
		middle := int64(1) << (p.fixedBits(c) - 1)
		gain := p.gain(channel, c) * one
		atMiddle := vkfmtRoundDiv(gain*middle, 2*middle-1)
		row.factors[c] = int32(vkfmtRoundDiv(atMiddle, vkfmtMatrixOne))
		constant += atMiddle - vkfmtRoundDiv(gain*from.zero, from.top)
	}
	row.constant = int32(vkfmtRoundDiv(constant, vkfmtMatrixOne))
	return row
}

// vkfmtFloatRow is one row of a matrix: the sum of factor * (input - zero), plus constant.
type vkfmtFloatRow struct {
	factors, zeros [3]float32
	constant       float32
}

func (p *vkfmtPair) floatRow(channel int) vkfmtFloatRow {
	row := vkfmtFloatRow{zeros: p.zeros(), constant: p.to.rangeOf(channel).storedZero()}
	for c := range row.factors {
		row.factors[c] = vkfmtMultiply(p.gain(channel, c), 1.0/vkfmtMatrixOne)
	}
	return row
}

// zeros returns what a matrix takes off its inputs. That is nothing after the effects, which have done so already.
func (p *vkfmtPair) zeros() (zeros [3]float32) {
	if p.needsFloats {
		return zeros
	}
	for c := range zeros {
		zeros[c] = p.from.rangeOf(c).storedZero()
	}
	return zeros
}
