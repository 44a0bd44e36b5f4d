package vkformat

// vkfmtTables stands in for the vectors that portable Go lacks. Each channel has a table from its code to its bits in
// the destination's texel.
type vkfmtTables struct {
	codes [4][1 << vkfmtIndexBits]uint64
	// For a matrix, each code of each source channel has its products for all three rows, in the lanes of one word.
	products [3][256]uint64
}

const (
	vkfmtIndexBits = 10
	// vkfmtTablesPayFrom is the number of texels from which filling the tables takes less time than it saves.
	vkfmtTablesPayFrom = 4096
)

func (p *vkfmtPlan) suitsTexelTables() bool {
	isOwnCode := func(f vkfmtField) bool { return f.coding != vkfmtCodingMantissa }
	isIndex := func(f vkfmtField) bool { return f.bits <= vkfmtIndexBits && isOwnCode(f) }
	return p.from.hasTexels && p.from.size <= 4 && p.onlyRecodes && p.from.all(isIndex) && p.to.all(isOwnCode)
}

func (p *vkfmtPlan) suitsMatrixTables() bool {
	isByte := func(f *vkfmtField) bool { return f.bits == 8 && f.offset%8 == 0 }
	from := &p.from.fields
	hasBytes := isByte(&from[0]) && isByte(&from[1]) && isByte(&from[2]) && from[1].log2ChromaW == 0 && from[0].log2ChromaW == from[2].log2ChromaW
	isNarrow := p.to.all(func(f vkfmtField) bool { return f.bits <= 8 })
	return p.takes(vkfmtRouteFixed) && !p.takes(vkfmtRouteMove) && p.routes[vkfmtAlphaChannel] <= vkfmtRouteConstant && hasBytes && isNarrow
}

func (t *vkfmtTables) fill(p *vkfmtPlan) {
	if p.method == vkfmtByMatrixTables {
		t.fillMatrix(p)
	} else {
		t.fillTexels(p)
	}
}

// fillTexels sends texels whose fields all count up together through the floats. An index is a code at the top of 10
// bits, below which come any others.
func (t *vkfmtTables) fillTexels(p *vkfmtPlan) {
	const chunk = 64
	var in, out [8 * chunk]byte
	var scratch vkfmtScratch
	tile := vkfmtTile{in: [2]vkfmtPlanes{{in[:]}}, width: chunk}
	widest := uint32(0)
	for _, f := range &p.from.fields {
		widest = vkfmtMax(widest, f.bits)
	}
	for start := 0; start < 1<<widest; start += chunk {
		var texels [chunk]uint64
		for c := range p.from.fields {
			f := &p.from.fields[c]
			mask, place := f.mask(), uint64(1)<<f.offset
			for i := range texels {
				texels[i] |= uint64(start+i) & mask * place
			}
		}
		for i, texel := range &texels {
			vkfmtStore32(in[:], i*p.from.size, texel)
		}
		scratch.ready = vkfmtReady{}
		vkfmtEncode(p.to.kernel, out[:], p.targetFloats(&tile, &scratch, 0, 0))
		for i := range texels {
			texels[i] = vkfmtLoad64(out[:], i*p.to.size)
		}
		for c := range t.codes {
			spare := (vkfmtIndexBits - p.from.fields[c].bits) & 15
			mask := p.to.fields[c].mask() << p.to.fields[c].offset
			entries := t.codes[c][vkfmtMin(start<<spare, len(t.codes[c])):vkfmtMin((start+chunk)<<spare, len(t.codes[c]))]
			for i := 0; mask != 0 && i < len(entries); i++ {
				entries[i] = texels[i>>spare&(chunk-1)] & mask
			}
		}
	}
}

func (t *vkfmtTables) lookUpTexels(p *vkfmtPlan, out, in []byte, count int) {
	// A product takes a field to the top of a word, which is quicker than a shift by a variable.
	var raise [4]uint32
	for c, f := range &p.from.fields {
		raise[c] = 1 << (32 - f.offset - f.bits)
	}
	done := vkfmtMax(vkfmtMin((len(in)-4)/p.from.size, count-(8+p.to.size-1)/p.to.size), 0)
	t.lookUpWords(out[:count*p.to.size], p.to.size, in, p.from.size, &raise, done)
	for ; done < count; done++ {
		var texel, result [8]byte
		copy(texel[:], in[done*p.from.size:][:p.from.size])
		t.lookUpWords(result[:], 0, texel[:], 0, &raise, 1)
		copy(out[done*p.to.size:], result[:p.to.size])
	}
}

// lookUpWords reads 4 bytes and writes 8 for each texel. The next texel overwrites what lies past this one.
func (t *vkfmtTables) lookUpWords(out []byte, outStep int, in []byte, inStep int, raise *[4]uint32, count int) {
	const down = 32 - vkfmtIndexBits
	r, g, b, a := raise[0], raise[1], raise[2], raise[3]
	_ = t.codes[0] // one check for nil serves the whole loop
	for to, from := 0, 0; count > 0; count-- {
		w := uint32(vkfmtLoad32(in, from))
		vkfmtStore64(out, to, t.codes[0][w*r>>down]|t.codes[1][w*g>>down]|t.codes[2][w*b>>down]|t.codes[3][w*a>>down])
		from += inStep
		to += outStep
	}
}

// For a matrix, the tables of codes take the top bits of a row's sum, which are below 0 and above 255 too, to the clamped
// code.
const (
	vkfmtSumFraction   = vkfmtSumBits - 8
	vkfmtLaneBits      = 20
	vkfmtSumsBelowZero = 384
)

func (t *vkfmtTables) fillMatrix(p *vkfmtPlan) {
	for channel := range p.fixedRows {
		row := &p.fixedRows[channel]
		to := &p.to.fields[channel]
		for c, factor := range row.factors {
			constant := int32(vkfmtOneIf(c == vkfmtLuma)) * (row.constant + vkfmtSumsBelowZero<<vkfmtSumFraction)
			for code := 0; code < 256; code++ {
				t.products[c][code] += uint64(vkfmtFixedProduct(int16(code<<8-0x8000), factor)+constant) << (vkfmtLaneBits * channel)
			}
		}
		constants := vkfmtLoad64(p.gathers[0].fill[:], 0)
		for i := range t.codes[channel] {
			t.codes[channel][i] = uint64(vkfmtFixedCode(int32(i-vkfmtSumsBelowZero)<<vkfmtSumFraction)>>(vkfmtSumBits-to.bits))<<to.offset | constants
		}
	}
}

func (t *vkfmtTables) finish(sums uint64) uint64 {
	const mask = 1<<vkfmtIndexBits - 1
	const first = vkfmtSumFraction
	return t.codes[0][sums>>first&mask] | t.codes[1][sums>>(first+vkfmtLaneBits)&mask] | t.codes[2][sums>>(first+2*vkfmtLaneBits)&mask]
}

func (t *vkfmtTables) lookUpMatrix(p *vkfmtPlan, out []byte, in *vkfmtPlanes, count int) {
	var samples vkfmtPlanes
	var strides [3]int
	for c := range samples {
		f := &p.from.fields[c]
		samples[c] = in[f.plane][f.offset/8:]
		strides[c] = int(f.stride)
	}
	log2ChromaW := p.from.fields[0].log2ChromaW
	size := p.to.size
	done := vkfmtMax(count-(8+size-1)/size, 0) &^ 1
	if log2ChromaW == 0 {
		t.lookUpSingles(out, size, &samples, &strides, done)
	} else {
		t.lookUpPairs(out, size, &samples, &strides, done/2)
	}
	for ; done < count; done++ {
		var result [8]byte
		chroma := done >> log2ChromaW
		texel := vkfmtPlanes{samples[0][chroma*strides[0]:], samples[1][done*strides[1]:], samples[2][chroma*strides[2]:]}
		t.lookUpSingles(result[:], 0, &texel, &strides, 1)
		copy(out[done*size:], result[:size])
	}
}

func (t *vkfmtTables) chromaSums(samples *vkfmtPlanes, strides *[3]int, i int) uint64 {
	return t.products[vkfmtCr][samples[vkfmtCr][i*strides[vkfmtCr]]] + t.products[vkfmtCb][samples[vkfmtCb][i*strides[vkfmtCb]]]
}

func (t *vkfmtTables) lookUpSingles(out []byte, size int, samples *vkfmtPlanes, strides *[3]int, count int) {
	lumas := samples[vkfmtLuma]
	if *strides == [3]int{1, 1, 1} { // planes of their own need no check of their bounds
		crs, cbs := samples[vkfmtCr][:count], samples[vkfmtCb][:count]
		for i, luma := range lumas[:count] {
			vkfmtStore64(out, i*size, t.finish(t.products[vkfmtCr][crs[i]]+t.products[vkfmtLuma][luma]+t.products[vkfmtCb][cbs[i]]))
		}
		return
	}
	for i := 0; i < count; i++ {
		vkfmtStore64(out, i*size, t.finish(t.chromaSums(samples, strides, i)+t.products[vkfmtLuma][lumas[i*strides[vkfmtLuma]]]))
	}
}

func (t *vkfmtTables) lookUpPairs(out []byte, size int, samples *vkfmtPlanes, strides *[3]int, count int) {
	lumas := samples[vkfmtLuma]
	for i := 0; i < count; i++ {
		chroma := t.chromaSums(samples, strides, i)
		vkfmtStore64(out, 2*i*size, t.finish(chroma+t.products[vkfmtLuma][lumas[2*i*strides[vkfmtLuma]]]))
		vkfmtStore64(out, (2*i+1)*size, t.finish(chroma+t.products[vkfmtLuma][lumas[(2*i+1)*strides[vkfmtLuma]]]))
	}
}
