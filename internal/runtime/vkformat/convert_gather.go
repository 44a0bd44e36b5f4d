package vkformat

const vkfmtMaxElementSize = 32

// vkfmtMove is the bytes of one field, on their way from a plane of the source into a gather's elements.
type vkfmtMove struct {
	mask                          uint64
	plane, stride, from, to, size int
	log2ChromaW                   uint32
	// texel tells which of the element's it takes. This is 1 only for the second Y' of a 4:2:2 block.
	texel int
}

// firstByte returns where the move reads for the first element.
func (m *vkfmtMove) firstByte() int { return m.from + m.texel>>m.log2ChromaW*m.stride }

// vkfmtGather writes the constants and the moved fields of a plane's elements, and zeros for the rest.
type vkfmtGather struct {
	moves                    [4]vkfmtMove
	moveCount, size          int
	log2ChromaW, log2ChromaH uint32
	fill                     [vkfmtMaxElementSize]byte
	// isWhole is set if the moves leave no bit of an element as it was, and isCopy if none changes its place.
	isWhole, isCopy bool
	// If the moves are all from one plane, the words may make group elements at a time.
	words                  [vkfmtMaxElementSize / 8]vkfmtWord
	wordCount, group, step int
}

func (p *vkfmtPlan) planGather(plane int, rows *vkfmtPlane) {
	g := &p.gathers[plane]
	g.size = rows.elementSize
	g.log2ChromaW = rows.log2ChromaW
	g.log2ChromaH = rows.log2ChromaH
	var constants [1][4]float32
	movedBits := 0
	for c, route := range p.routes {
		to := &p.to.fields[c]
		from := &p.from.fields[c]
		for texel := 0; int(to.plane) == plane && texel < 1<<g.log2ChromaW>>to.log2ChromaW; texel++ {
			at := to.offset + uint32(texel)*8*to.stride
			switch {
			case route == vkfmtRouteMove:
				g.moves[g.moveCount] = vkfmtMove{
					from.mask() << (from.offset % 8), int(from.plane), int(from.stride),
					int(from.offset / 8), int(at+to.bits-from.bits) / 8, int(from.byteCount()), from.log2ChromaW, texel,
				}
				g.moveCount++
				movedBits += int(from.bits)
			case route == vkfmtRouteConstant && p.ones[c]:
				constants[0][c] = 1
				(&vkfmtField{bits: to.bits, offset: at}).put(g.fill[:], int64(to.mask()))
			}
		}
	}
	if p.to.hasTexels {
		vkfmtEncode(p.to.kernel, g.fill[:], constants[:])
	}
	g.isWhole = movedBits == 8*g.size
	g.planWords()
}

func (g *vkfmtGather) planWords() {
	first := &g.moves[0]
	g.step = first.stride << g.log2ChromaW >> first.log2ChromaW
	g.isCopy = g.isWhole && g.step == g.size
	for _, m := range g.moves[:g.moveCount] {
		if m.plane != first.plane || m.log2ChromaW > g.log2ChromaW || m.stride<<g.log2ChromaW>>m.log2ChromaW != g.step {
			g.isCopy = false
			return
		}
		g.isCopy = g.isCopy && m.firstByte() == m.to
	}
	for g.group = vkfmtMax(8/g.size, 1); g.group > 0 && g.moveCount > 0; g.group /= 2 {
		if g.fitsWords() {
			return
		}
	}
	g.wordCount = 0
}

// fitsWords reports whether each word of a group needs at most four loads, close together.
func (g *vkfmtGather) fitsWords() bool {
	bytes := g.group * g.size
	g.wordCount = (bytes + 7) / 8
	for i := range g.words[:g.wordCount] {
		w := &g.words[i]
		*w = vkfmtWord{at: vkfmtMax(vkfmtMin(8*i, bytes-8), 0)}
		for b := 0; b < 8 && w.at+b < bytes; b++ {
			element := (w.at + b) / g.size
			at := (w.at + b) % g.size
			w.fill |= uint64(g.fill[at]) << (8 * b)
			for _, m := range g.moves[:g.moveCount] {
				source := element*g.step + m.firstByte() + at - m.to
				if at >= m.to && at < m.to+m.size && !w.add(source-b, m.mask>>(8*(at-m.to))&0xFF<<(8*b)) {
					return false
				}
			}
		}
		if !w.rebase() {
			return false
		}
	}
	return true
}

func (g *vkfmtGather) run(out []byte, in *vkfmtPlanes, width int) {
	first := 0
	done := 0
	source := in[g.moves[0].plane]
	whole := width >> g.log2ChromaW
	if g.isCopy {
		done = copy(out, source[:whole*g.size]) / g.size
	} else if g.wordCount == 1 && g.step == g.size && g.group*g.size == 8 {
		done = g.words[0].permute(out[:whole*g.size], source) / 8 * g.group
	} else if g.wordCount != 0 {
		first, done = g.runWords(out[:whole*g.size], source)
	}
	g.runFields(out, in, width, 0, first)
	g.runFields(out, in, width, done, len(out)/g.size)
}

// runWords returns the elements that it has done. It leaves those whose loads or stores would reach outside.
func (g *vkfmtGather) runWords(out, in []byte) (first, end int) {
	inStep := g.group * g.step
	outStep := g.group * g.size
	end = len(out) / outStep
	for _, w := range g.words[:g.wordCount] {
		first = vkfmtMax(first, (inStep-1-w.base)/inStep)
		end = vkfmtMin(end, (len(in)-w.base-len(vkfmtWindow{})+inStep)/inStep)
		end = vkfmtMin(end, (len(out)-w.at-8+outStep)/outStep)
	}
	if first >= end {
		return 0, 0
	}
	for i := range g.words[:g.wordCount] {
		w := &g.words[i]
		w.run(out[first*outStep+w.at:(end-1)*outStep+w.at+8], outStep, in[first*inStep+w.base:], inStep)
	}
	return first * g.group, end * g.group
}

// runFields does the elements from first to end, a field at a time.
func (g *vkfmtGather) runFields(out []byte, in *vkfmtPlanes, width, first, end int) {
	if first >= end {
		return
	}
	out = out[first*g.size : end*g.size]
	for done := copy(out, g.fill[:g.size]); done < len(out); done *= 2 {
		copy(out[done:], out[:done])
	}
	for i := range g.moves[:g.moveCount] {
		m := &g.moves[i]
		// A sample that two elements repeat takes two passes, each over every other element.
		passes := 1 << m.log2ChromaW >> g.log2ChromaW
		step := m.stride << g.log2ChromaW >> m.log2ChromaW
		if passes == 2 {
			step = m.stride
		}
		passes = vkfmtMax(passes, 1)
		for e := first; e < first+passes && e < end; e++ {
			texel := e<<g.log2ChromaW + m.texel
			count := vkfmtMin((end-e+passes-1)/passes, (width-texel+passes<<g.log2ChromaW-1)/(passes<<g.log2ChromaW))
			m.run(out[(e-first)*g.size+m.to:], passes*g.size, in[m.plane][vkfmtMin(texel, width-1)>>m.log2ChromaW*m.stride+m.from:], step, count)
		}
		if m.texel != 0 && 2*end > width { // an odd width repeats its last texel
			m.run(out[len(out)-g.size+m.to:], 0, in[m.plane][(width-1)>>m.log2ChromaW*m.stride+m.from:], 0, 1)
		}
	}
}

func (m *vkfmtMove) run(out []byte, outStep int, in []byte, inStep, count int) {
	mask := m.mask
	switch m.size {
	case 1:
		for i := 0; i < count; i++ {
			out[i*outStep] |= in[i*inStep] & byte(mask)
		}
	case 2:
		for i := 0; i < count; i++ {
			vkfmtStore16(out, i*outStep, vkfmtLoad16(out, i*outStep)|vkfmtLoad16(in, i*inStep)&mask)
		}
	default:
		for i := 0; i < count; i++ {
			for b := 0; b < m.size; b++ {
				out[i*outStep+b] |= in[i*inStep+b] & byte(mask>>(8*b))
			}
		}
	}
}

// vkfmtQuietenHalves gives every NaN among half floats the one code that encoding would.
func vkfmtQuietenHalves(halves []byte) {
	const each = 0x0001000100010001
	i := 0
	for ; i <= len(halves)-8; i += 8 {
		word := vkfmtLoad64(halves, i)
		if nans := (word&(0x7FFF*each) + 0x03FF*each) >> 15 & each; nans != 0 {
			vkfmtStore64(halves, i, word&^(nans*0xFFFF)|nans*0x7E00)
		}
	}
	for ; i < len(halves); i += 2 {
		if vkfmtLoad16(halves, i)&0x7FFF > 0x7C00 {
			vkfmtStore16(halves, i, 0x7E00)
		}
	}
}
