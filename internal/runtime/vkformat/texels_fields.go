package vkformat

// Codes are moved field by field, as the tables describe them.

func (f Format) vkfmtExponent() vkfmtField {
	p := f.vkfmtPacking()
	return vkfmtField{bits: uint32(p.exponentBits), offset: uint32(p.exponentOffset)}
}

func (f *vkfmtField) mask() uint64 { return 1<<f.bits - 1 }

func (f *vkfmtField) get(texel []byte) int64 {
	code := uint64(0)
	for done := uint32(0); done < f.bits; done += 8 - (f.offset+done)%8 {
		code |= uint64(texel[(f.offset+done)/8]>>((f.offset+done)%8)) << done
	}
	if f.isSigned {
		return vkfmtSignExtend(code, f.bits)
	}
	return int64(code & f.mask())
}

// put clamps a value to the field, except at 64 bits. The field's bits in the texel must be 0.
func (f *vkfmtField) put(texel []byte, value int64) {
	low := int64(0)
	high := int64(f.mask())
	if f.isSigned {
		high >>= 1
		low = -1 - high
	}
	switch {
	case f.bits == 64:
	case value < low:
		value = low
	case value > high:
		value = high
	}
	code := uint64(value) & f.mask()
	for done := uint32(0); done < f.bits; done += 8 - (f.offset+done)%8 {
		texel[(f.offset+done)/8] |= byte(code >> done << ((f.offset + done) % 8))
	}
}
