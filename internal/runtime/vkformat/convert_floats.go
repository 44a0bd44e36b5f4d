package vkformat

import "math"

// The route through floats: decode, effects, mean, matrix, encode. Every method that needs floats takes it.
//
// The explicit conversions to float32 keep the compiler from fusing operations, so that every machine agrees.

// sourceFloats returns a row of the source as stored values, after the swizzle and the effects.
func (p *vkfmtPlan) sourceFloats(t *vkfmtTile, s *vkfmtScratch, row int) [][4]float32 {
	rgba := s.floats[row][:t.evenWidth()]
	if s.ready.floats[row] {
		return rgba
	}
	s.ready.floats[row] = true
	if p.from.hasTexels {
		vkfmtDecode(p.from.kernel, t.in[row][0], rgba[:t.width])
		rgba[len(rgba)-1] = rgba[t.width-1]
		p.swizzle(rgba)
	} else {
		p.decodeSamples(rgba, &t.in[row], t.width)
	}
	if p.needsFloats {
		p.applyEffects(rgba)
	}
	return rgba
}

func (p *vkfmtPlan) swizzle(rgba [][4]float32) {
	if !p.isSwizzled {
		return
	}
	const zero, one = 4, 5
	var sources [4]uint8
	for c, f := range &p.from.fields {
		sources[c] = f.channel
		if f.bits == 0 {
			sources[c] = zero + uint8(vkfmtOneIf(p.ones[c]))
		}
	}
	values := [8]float32{one: 1}
	for i := range rgba {
		*(*[4]float32)(values[:]) = rgba[i]
		for c, source := range sources {
			rgba[i][c] = values[source&7]
		}
	}
}

func (p *vkfmtPlan) decodeSamples(rgba [][4]float32, in *vkfmtPlanes, width int) {
	for c := range p.from.fields {
		f := &p.from.fields[c]
		isRead := p.routes[c] != vkfmtRouteNone || c == vkfmtAlphaChannel && p.needsFloats || c != vkfmtAlphaChannel && p.changesMatrix()
		switch {
		case !isRead:
		case f.bits == 0:
			constant := float32(vkfmtOneIf(p.ones[c]))
			for i := range rgba {
				rgba[i][c&3] = constant
			}
		default:
			f.decodeSamples(rgba, c, in[f.plane][f.offset/8:], width)
		}
	}
}

// decodeSamples fills in one channel. A chroma sample goes to both of its texels.
func (f *vkfmtField) decodeSamples(rgba [][4]float32, c int, samples []byte, width int) {
	mask := f.mask() << (f.offset % 8)
	factor := 1 / float64(mask)
	stride := int(f.stride)
	at := 0
	c &= 3
	switch {
	case f.log2ChromaW == 0 && f.bits == 8:
		for i := range rgba[:width] {
			rgba[i][c] = vkfmtMultiply(int64(samples[i*stride]), factor)
		}
	case f.log2ChromaW == 0:
		for i := range rgba[:width] {
			rgba[i][c] = vkfmtMultiply(int64(vkfmtLoad16(samples, i*stride)&mask), factor)
		}
	default:
		for i := 1; i < len(rgba); i += 2 {
			code := uint64(samples[at])
			if mask > 0xFF {
				code = vkfmtLoad16(samples, at) & mask
			}
			value := vkfmtMultiply(int64(code), factor)
			rgba[i-1][c] = value
			rgba[i][c] = value
			at += stride
		}
	}
	rgba[len(rgba)-1][c] = rgba[width-1][c]
}

// applyEffects shows the effects each color with the zero of its range taken off.
func (p *vkfmtPlan) applyEffects(rgba [][4]float32) {
	for c := 0; c < 3; c++ {
		if zero := p.from.rangeOf(c).storedZero(); zero != 0 {
			for i := range rgba {
				rgba[i][c] -= zero
			}
		}
	}
	if p.alpha != FormatAlphaKeep {
		vkfmtApplyAlpha(rgba, p.alpha == FormatAlphaUnpremultiply)
	}
}

func vkfmtApplyAlpha(rgba [][4]float32, divides bool) {
	for c := 0; c < 3; c++ {
		for i := range rgba {
			color := rgba[i][c]
			switch alpha := rgba[i][vkfmtAlphaChannel]; {
			case !divides:
				color *= alpha
			case alpha == 0:
				color = 0
			default:
				color /= alpha
			}
			if color != color {
				color = math.Float32frombits(0x7FC00000) // machines differ in which NaN they make
			}
			rgba[i][c] = color
		}
	}
}

// scale applies a row whose only factor is that of its own channel.
func (r *vkfmtFloatRow) scale(rgba [][4]float32, c int) {
	zero, factor, constant := r.zeros[c], r.factors[c], r.constant
	for i := range rgba {
		rgba[i][c&3] = constant + float32((rgba[i][c&3]-zero)*factor)
	}
}

func (r *vkfmtFloatRow) weigh(a, b, c float32) float32 {
	return r.constant + float32(a*r.factors[0]) + float32(b*r.factors[1]) + float32(c*r.factors[2])
}

// targetFloats returns the floats that the destination is to store: those of each texel, or of each chroma sample.
func (p *vkfmtPlan) targetFloats(t *vkfmtTile, s *vkfmtScratch, row int, log2ChromaW uint32) [][4]float32 {
	texels := p.sourceFloats(t, s, row)
	means := s.floatMeans[:len(texels)/2]
	if !s.ready.targetFloats[row] {
		s.ready.targetFloats[row] = true
		chroma := &p.to.fields[vkfmtCr]
		takesFloats := p.routes[vkfmtCr] == vkfmtRouteFloats || p.routes[vkfmtCb] == vkfmtRouteFloats
		// The means come first, since the matrix works in place.
		if takesFloats && chroma.log2ChromaW != 0 && (row == 0 || chroma.log2ChromaH == 0) {
			vkfmtMeanFloats(means, texels, p.sourceFloats(t, s, row+int(chroma.log2ChromaH)))
			p.applyMatrix(means, 1)
		}
		p.applyMatrix(texels, 0)
	}
	if log2ChromaW != 0 {
		return means
	}
	return texels
}

// applyMatrix gives the channels that have some sampling in the destination their new values.
func (p *vkfmtPlan) applyMatrix(rgba [][4]float32, log2ChromaW uint32) {
	var mixes [3]bool
	count, last := 0, 0
	for c := range mixes {
		if mixes[c] = p.mixesFloats[c] && p.to.fields[c].log2ChromaW == log2ChromaW; mixes[c] {
			count++
			last = c
		}
	}
	switch {
	case count == 0:
	case !p.changesMatrix():
		for c, r := range &p.floatRows {
			if mixes[c] {
				r.scale(rgba, c)
			}
		}
	case count == 1:
		r := p.floatRows[last]
		for i := range rgba {
			v := &rgba[i]
			v[last&3] = r.weigh(v[0]-r.zeros[0], v[1]-r.zeros[1], v[2]-r.zeros[2])
		}
	default:
		rows := &p.floatRows
		zeros := rows[last].zeros
		for i := range rgba {
			v := &rgba[i]
			a, b, c := v[0]-zeros[0], v[1]-zeros[1], v[2]-zeros[2]
			v[0] = rows[0].weigh(a, b, c)
			v[1] = rows[1].weigh(a, b, c)
			v[2] = rows[2].weigh(a, b, c)
		}
	}
}

// vkfmtMeanFloats gives each chroma sample the mean of the four colors under it.
func vkfmtMeanFloats(means, upper, lower [][4]float32) {
	lower = lower[:len(upper)]
	for i := range means {
		u := (*[2][4]float32)(upper[2*i:])
		l := (*[2][4]float32)(lower[2*i:])
		mean := &means[i]
		mean[0] = ((u[0][0] + l[0][0]) + (u[1][0] + l[1][0])) * 0.25
		mean[1] = ((u[0][1] + l[0][1]) + (u[1][1] + l[1][1])) * 0.25
		mean[2] = ((u[0][2] + l[0][2]) + (u[1][2] + l[1][2])) * 0.25
	}
}

// vkfmtToUnorm is vkfmtToInt without a branch on the value, since a matrix often leaves the range.
func vkfmtToUnorm(x float32, top float64) uint16 {
	bits := math.Float32bits(x)
	if bits > 0x7F800000 {
		bits = 0 // negative, or NaN
	}
	if bits > 0x3F800000 {
		bits = 0x3F800000
	}
	return uint16(math.Float64bits(float64(float64(math.Float32frombits(bits))*top) + 0x1.8p52))
}

func (p *vkfmtPlan) floatCodes(codes []uint16, t *vkfmtTile, s *vkfmtScratch, c, row int) {
	to := &p.to.fields[c]
	top := float64(to.mask())
	rgba := p.targetFloats(t, s, row, to.log2ChromaW)[:len(codes)]
	for i := range codes {
		codes[i] = vkfmtToUnorm(rgba[i][c&3], top)
	}
}
