package vkformat

// The routes through planes of 16-bit integers.

// vkfmtUnpack puts each code of a field at the top of 16 bits, less 0x8000, with an element for 1<<log2ChromaW texels.
func vkfmtUnpack(out []int16, f *vkfmtField, log2ChromaW uint32, in *vkfmtPlanes, width int) {
	samples := in[f.plane][f.offset/8:]
	stride := int(f.stride) << log2ChromaW >> f.log2ChromaW
	count := (width + int(log2ChromaW)) >> log2ChromaW
	if f.log2ChromaW > log2ChromaW {
		stride = int(f.stride)
		count = (width + 1) / 2
	}
	codes := out[:count]
	if f.log2ChromaW > log2ChromaW {
		codes = out[count:] // from where they are repeated
	}
	raise := uint16(1) << (16 - f.bits - f.offset%8)
	mask := uint16(0xFFFF) << (16 - f.bits)
	if f.byteCount() == 1 {
		for i := range codes {
			codes[i] = int16(uint16(samples[i*stride])*raise&mask ^ 0x8000)
		}
	} else {
		for i := range codes {
			codes[i] = int16(uint16(vkfmtLoad16(samples, i*stride))*raise&mask ^ 0x8000)
		}
	}
	if f.log2ChromaW > log2ChromaW {
		for i, code := range codes {
			out[2*i] = code
			out[2*i+1] = code
		}
	} else {
		out[len(out)-1] = codes[count-1]
	}
}

func (p *vkfmtPlan) fixedPlane(t *vkfmtTile, s *vkfmtScratch, c, row int, log2ChromaW uint32) []int16 {
	f := &p.from.fields[c]
	if f.log2ChromaH != 0 && p.sharesChroma {
		row = 0
	}
	plane := s.fixed[row][c][log2ChromaW][:t.evenWidth()>>log2ChromaW]
	switch {
	case s.ready.fixed[row][c][log2ChromaW]:
	case f.bits != 0:
		vkfmtUnpack(plane, f, log2ChromaW, &t.in[row], t.width)
	default:
		for i := range plane {
			plane[i] = int16(0xFF00*vkfmtOneIf(p.ones[c]) - 0x8000)
		}
	}
	s.ready.fixed[row][c][log2ChromaW] = true
	return plane
}

// resampled returns a source channel in fixed point, sampled as a field of the destination is.
func (p *vkfmtPlan) resampled(t *vkfmtTile, s *vkfmtScratch, c, row int, to *vkfmtField) []int16 {
	from := &p.from.fields[c]
	if !p.needsMean(to, from) {
		return p.fixedPlane(t, s, c, row, to.log2ChromaW)
	}
	means := s.fixedMeans[c][:t.evenWidth()>>to.log2ChromaW]
	if s.ready.fixedMeans[row][c] {
		return means
	}
	s.ready.fixedMeans[row][c] = true
	upper := p.fixedPlane(t, s, c, row, from.log2ChromaW)
	lower := p.fixedPlane(t, s, c, row+int(to.log2ChromaH), from.log2ChromaW)[:len(upper)]
	if len(upper) == len(means) {
		for i := range upper {
			means[i] = 2 * (upper[i]>>2 + lower[i]>>2)
		}
		return means
	}
	for i := 1; i < len(upper); i += 2 {
		means[i>>1] = upper[i-1]>>2 + lower[i-1]>>2 + upper[i]>>2 + lower[i]>>2
	}
	return means
}

// vkfmtFixedCode clamps a sum to its bits, without a branch.
func vkfmtFixedCode(sum int32) uint32 {
	const largest = 1<<vkfmtSumBits - 1
	sum &^= sum >> 31
	return uint32(sum|(largest-sum)>>31) & largest
}

func (p *vkfmtPlan) fixedCodes(codes []uint16, t *vkfmtTile, s *vkfmtScratch, channel, row int) {
	to := &p.to.fields[channel]
	var inputs [3][]int16
	var factors [3]int32
	terms := 0
	for c, factor := range p.fixedRows[channel].factors {
		if factor != 0 {
			inputs[terms] = p.resampled(t, s, c, row, to)
			factors[terms] = factor
			terms++
		}
	}
	vkfmtFixedDot(codes, inputs[0], inputs[terms/2], inputs[terms-1], terms, &factors, p.fixedRows[channel].constant, vkfmtSumBits-to.bits)
}

func vkfmtFixedDot(codes []uint16, a, b, c []int16, terms int, factors *[3]int32, constant int32, shift uint32) {
	a = a[:len(codes)]
	b = b[:len(codes)]
	c = c[:len(codes)]
	shift &= 15
	switch terms {
	case 1:
		for i := range codes {
			codes[i] = uint16(vkfmtFixedCode(constant+vkfmtFixedProduct(a[i], factors[0])) >> shift)
		}
	case 2:
		for i := range codes {
			codes[i] = uint16(vkfmtFixedCode(constant+vkfmtFixedProduct(a[i], factors[0])+vkfmtFixedProduct(b[i], factors[1])) >> shift)
		}
	default:
		for i := range codes {
			sum := constant + vkfmtFixedProduct(a[i], factors[0]) + vkfmtFixedProduct(b[i], factors[1]) + vkfmtFixedProduct(c[i], factors[2])
			codes[i] = uint16(vkfmtFixedCode(sum) >> shift)
		}
	}
}

// rescaledCodes is exact: the product has 40 bits of fraction, and no quotient comes that close to a tie.
func (p *vkfmtPlan) rescaledCodes(codes []uint16, t *vkfmtTile, s *vkfmtScratch, channel, row int) {
	from := &p.from.fields[channel]
	to := &p.to.fields[channel]
	var plane []int16
	if channel == vkfmtAlphaChannel {
		plane = s.fixedMeans[0][:len(codes)] // the colors are done with it
		vkfmtUnpack(plane, from, 0, &t.in[row], t.width)
	} else {
		plane = p.fixedPlane(t, s, channel, row, to.log2ChromaW)
	}
	factor := to.mask() << 40 / (from.mask() << (16 - from.bits))
	for i, x := range plane[:len(codes)] {
		codes[i] = uint16((uint64(uint16(x)^0x8000)*factor + 1<<39) >> 40)
	}
}

// targetCodes returns the codes of a destination channel that is UNORM, of up to 16 bits.
func (p *vkfmtPlan) targetCodes(t *vkfmtTile, s *vkfmtScratch, channel, row int) []uint16 {
	codes := s.codes[:t.evenWidth()>>p.to.fields[channel].log2ChromaW]
	switch p.routes[channel] {
	case vkfmtRouteFixed:
		p.fixedCodes(codes, t, s, channel, row)
	case vkfmtRouteRescale:
		p.rescaledCodes(codes, t, s, channel, row)
	default:
		p.floatCodes(codes, t, s, channel, row)
	}
	return codes
}

// addCodes sets the field in each of a row's samples, where its bits must be 0.
func (f *vkfmtField) addCodes(row []byte, codes []uint16) {
	out := row[f.offset/8:]
	stride := int(f.stride)
	place := uint16(1) << (f.offset % 8)
	switch {
	case stride == 1 && f.bits == 8:
		out = out[:len(codes)]
		for i, code := range codes {
			out[i] = byte(code)
		}
	case f.byteCount() == 1:
		for i, code := range codes {
			out[i*stride] |= byte(code * place)
		}
	default:
		for i, code := range codes {
			vkfmtStore16(out, i*stride, vkfmtLoad16(out, i*stride)|uint64(code*place))
		}
	}
}
