package vkformat

import "math"

// clampIntegers converts integers that are too wide for floats.
func (p *vkfmtPlan) clampIntegers(out, in []byte, count int) {
	out = out[:count*p.to.size]
	for i := range out {
		out[i] = 0
	}
	for c := range p.routes {
		to := &p.to.fields[c]
		from := &p.from.fields[c]
		switch {
		case to.bits == 0 || from.bits == 0 && !p.ones[c]:
		case from.bits == 0:
			for i := 0; i < count; i++ {
				out[i*p.to.size+int(to.offset/8)] |= byte(to.clamp(1, false) << (to.offset % 8))
			}
		case to.isWord() && from.isWord():
			to.clampWords(out[to.offset/8:], from, in[from.offset/8:], count)
		default:
			for i := 0; i < count; i++ {
				to.put(out[i*p.to.size:], int64(to.clamp(uint64(from.get(in[i*p.from.size:])), from.isSigned)))
			}
		}
	}
}

func (f *vkfmtField) isWord() bool { return f.offset%8 == 0 && (f.bits == 32 || f.bits == 64) }

// clamp returns the field's code that is nearest to one of any width.
func (f *vkfmtField) clamp(code uint64, isSigned bool) uint64 {
	lowest, highest := f.limits()
	if isSigned && int64(code) < 0 {
		return uint64(vkfmtMax(int64(code), lowest))
	}
	return vkfmtMin(code, highest)
}

func (f *vkfmtField) limits() (lowest int64, highest uint64) {
	if f.isSigned {
		return -1 - int64(f.mask()>>1), f.mask() >> 1
	}
	return 0, f.mask()
}

func (f *vkfmtField) clampWords(out []byte, from *vkfmtField, in []byte, count int) {
	lowest, highest := f.limits()
	// Flipping the top bit of a signed code orders it as one without sign.
	flip := uint64(0)
	floor := uint64(0)
	if from.isSigned {
		flip = 1 << 63
		floor = uint64(lowest) ^ flip
		highest = vkfmtMin(highest, math.MaxInt64) ^ flip
	}
	for i := 0; i < count; i++ {
		var code uint64
		switch at := i * int(from.stride); {
		case from.bits == 64:
			code = vkfmtLoad64(in, at)
		case from.isSigned:
			code = uint64(int32(vkfmtLoad32(in, at)))
		default:
			code = vkfmtLoad32(in, at)
		}
		code = vkfmtMin(vkfmtMax(code^flip, floor), highest) ^ flip
		if f.bits == 64 {
			vkfmtStore64(out, i*int(f.stride), code)
		} else {
			vkfmtStore32(out, i*int(f.stride), code)
		}
	}
}
