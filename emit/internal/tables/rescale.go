package tables

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// rescale turns a UNORM code of one width into that of another, in 16-bit arithmetic:
//
//	code * whole + (min(code << (16 - from) + bias, 0xFFFF) * factor >> 16 >> shift)
//
// Narrow codes may also have a short form:
//
//	((code << (16 - from)) * shortScale >> 16) * shortFactor + 0x4000 >> 15
type rescale struct{ from, to, whole, bias, factor, shift, shortScale, shortFactor int }

var rescaleRecord = newRecord("rescale", "turns a UNORM code of one width into the nearest of another: "+
	"code * whole, plus the code at the top of 16 bits, with bias added, times factor, shifted right by 16 + shift. "+
	"If short_scale is not 0, the code at the top times that in 65536ths, and then times short_factor in 32768ths, rounded, gives the same.", []field[rescale]{
	{"from", uint8Type, func(_ *Library, r rescale) Value { return Int(r.from) }},
	{"to", uint8Type, func(_ *Library, r rescale) Value { return Int(r.to) }},
	{"whole", uint16Type, func(_ *Library, r rescale) Value { return Int(r.whole) }},
	{"bias", uint16Type, func(_ *Library, r rescale) Value { return Int(r.bias) }},
	{"factor", uint16Type, func(_ *Library, r rescale) Value { return Int(r.factor) }},
	{"shift", uint8Type, func(_ *Library, r rescale) Value { return Int(r.shift) }},
	{"short scale", uint16Type, func(_ *Library, r rescale) Value { return Int(r.shortScale) }},
	{"short factor", uint16Type, func(_ *Library, r rescale) Value { return Int(r.shortFactor) }},
})

// AddRescales adds the rescalings between the spec's UNORM widths. They are for a runtime with vectors.
func (l *Library) AddRescales() {
	widths := []int{8}
	for _, f := range l.spec.Formats {
		for _, c := range f.Components {
			if c.Numeric == model.UNORM && c.Bits > 0 && c.Bits <= 16 && !slices.Contains(widths, c.Bits) {
				widths = append(widths, c.Bits)
			}
		}
	}
	slices.Sort(widths)
	var all []rescale
	places := make([]int, 16*16)
	for _, from := range widths {
		for _, to := range widths {
			if r, exists := findRescale(from, to); exists {
				r.findShortForm()
				all = append(all, r)
				places[16*(from-1)+to-1] = len(all)
			}
		}
	}
	l.add(rescaleRecord.table(l, "rescales", "has the pairs of widths for which 16-bit arithmetic gives what floats give.", all))
	l.add(numbers("rescale of", "has, at 16 * (from - 1) + to - 1, the row above plus 1, or 0.", places))
}

// findRescale prefers a rescaling without a whole part, which takes fewer instructions.
func findRescale(from, to int) (rescale, bool) {
	if r, exists := findRescaleWith(from, to, 0); exists {
		return r, true
	}
	return findRescaleWith(from, to, (1<<to-1)/(1<<from-1))
}

// findRescaleWith tries the factors around the true ratio, and takes one for which some bias rounds every code right.
// A factor comes with a shift, since vectors shift their lanes by multiplying.
func findRescaleWith(from, to, whole int) (rescale, bool) {
	fromTop := 1<<from - 1
	r := rescale{from: from, to: to, whole: whole}
	rest := 1<<to - 1 - whole*fromTop
	if rest == 0 {
		return r, true
	}
	if from+to > 24 {
		return r, false // a float may round across a tie, and results must be those of floats
	}
	ratio := func(shift int) int { return int(int64(rest) << (from + shift) / int64(fromTop)) }
	for r.shift < 15 && ratio(r.shift+1) < 0xFFFF {
		r.shift++
	}
	for _, r.factor = range []int{ratio(r.shift), ratio(r.shift) + 1} {
		if r.factor <= 0xFFFF && r.shift > 0 && r.findBias(rest) {
			return r, true
		}
	}
	return r, false
}

// findBias narrows the biases down to those that take each code to the nearest multiple of rest / (2^from - 1).
func (r *rescale) findBias(rest int) bool {
	top := int64(1)<<r.from - 1
	// leastFor returns the least sum that gives a result.
	leastFor := func(result int64) int64 { return (result<<(16+r.shift) + int64(r.factor) - 1) / int64(r.factor) }
	lowest := int64(0)
	highest := int64(0xFFFF)
	for code := int64(0); code <= top && lowest <= highest; code++ {
		want := (2*code*int64(rest) + top) / (2 * top)
		x := code << (16 - r.from)
		if leastFor(want) > 0xFFFF {
			return false
		}
		lowest = max(lowest, leastFor(want)-x)
		if next := leastFor(want + 1); next <= 0xFFFF {
			highest = min(highest, next-1-x)
		}
	}
	r.bias = int(lowest)
	return lowest <= highest
}

// findShortForm takes the least scale that works, since that also serves codes which lie lower in their 16 bits.
func (r *rescale) findShortForm() {
	const widest = 18 // with more bits in all, 16-bit factors are too coarse
	fromTop := 1<<r.from - 1
	toTop := 1<<r.to - 1
	for scale := 1; scale <= 0x8000 && r.from <= 8 && r.from+r.to <= widest; scale++ {
		scaled := func(code int) int { return code * scale >> r.from }
		factor := int((int64(toTop)<<(16+r.from)/int64(fromTop*scale) + 1) / 2)
		code := fromTop
		for factor <= 0x7FFF && code > 0 && (scaled(code)*factor+0x4000)>>15 == (2*code*toTop+fromTop)/(2*fromTop) {
			code--
		}
		if code == 0 {
			r.shortScale = scale
			r.shortFactor = factor
			return
		}
	}
}
