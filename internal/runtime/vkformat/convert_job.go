package vkformat

// vkfmtJob is a conversion. It runs its plan on one tile of one or two rows after the other.
type vkfmtJob struct {
	vkfmtPlan
	source                     vkfmtSource
	target                     *vkfmtFrame
	width, height              int
	flip, isInPlace            bool
	stagesSource, stagesTarget bool
}

// vkfmtConvert converts between two frames that are checked, and whose descriptions it may change.
func vkfmtConvert(target, source *vkfmtFrame, options FormatOptions) error {
	if err := target.checkExtent(source.width, source.height); err != nil {
		return err
	}
	j := vkfmtJob{source: vkfmtSource{*source, options.Slice}, target: target, flip: options.Flip, isInPlace: target.isInPlaceOf(source)}
	if err := j.describe(target, source, options); err != nil {
		return err
	}
	if !j.isInPlace && target.overlaps(source) {
		return target.refuse(ErrFormatOverlap, "it overlaps the source, and is not in its place with texels of the same size")
	}
	j.prepare()
	switch onlyCopies := j.onlyCopies(); {
	case onlyCopies && !source.isCompressed():
		for i := 0; !j.isInPlace && i < j.planeCount; i++ {
			target.planes[i].copyFrom(&j.source.planes[j.gathers[i].moves[0].plane])
		}
	case onlyCopies && !j.stagesTarget && j.width%int(source.block.width) == 0 && j.height%int(source.block.height) == 0:
		j.decodeInTarget()
	case j.stagesSource || j.stagesTarget:
		j.runStaged()
	default:
		j.runWith(vkfmtMemory{})
	}
	return nil
}

// canUnroll reports whether a frame can be taken as one long row. A single column has its pitch as the stride.
func (f *vkfmtFrame) canUnroll() bool {
	for i := range f.block.parts {
		p := &f.planes[i]
		if p.log2ChromaH != 0 || f.width&p.log2ChromaW != 0 || p.columns != 1 && p.pitch-p.rowSize != p.stride-p.elementSize {
			return false
		}
	}
	return f.height > 1 && !f.isCompressed()
}

func (f *vkfmtFrame) unroll() {
	for i := range f.block.parts {
		p := &f.planes[i]
		if p.columns == 1 {
			p.stride = p.pitch
		}
		p.columns *= p.rows
		p.rows = 1
		p.pitch = p.size
		p.rowSize = p.size
	}
}

// prepare makes the plan of a job whose frames and pair are set, and decides how the frames are taken.
func (j *vkfmtJob) prepare() {
	j.width = int(j.target.width)
	j.height = int(j.target.height)
	if !j.flip && j.target.canUnroll() && j.source.canUnroll() {
		j.target.unroll()
		j.source.unroll()
		j.width *= j.height
		j.height = 1
	}
	j.stagesSource = j.isInPlace || j.source.needsStaging()
	j.stagesTarget = j.target.needsStaging()
	j.rows = 1 + vkfmtOneIf(j.target.format.Chroma() == FormatChroma420 || j.sharesChroma || j.mirrors())
	j.choose(j.target, j.width*j.height)
}

// onlyCopies reports whether each plane of the destination is a plane of the source, or what that decodes to.
func (j *vkfmtJob) onlyCopies() bool {
	if j.method != vkfmtByMoving || j.quietensHalves() || j.flip || j.target.lowShift|j.source.lowShift != 0 {
		return false
	}
	for i := range j.gathers[:j.planeCount] {
		g := &j.gathers[i]
		from := &j.source.planes[g.moves[0].plane]
		if !g.isCopy || g.log2ChromaW != from.log2ChromaW || g.log2ChromaH != from.log2ChromaH {
			return false
		}
	}
	return j.planeCount > 1 || j.width&int(j.gathers[0].log2ChromaW) == 0
}

func (j *vkfmtJob) decodeInTarget() {
	p := &j.target.planes[0]
	for y := 0; y < j.height; y += int(j.source.block.height) {
		j.decodeStrip(vkfmtStrip{y: y, width: j.width, staging: p.data[p.elementAt(0, y):], pitch: p.pitch})
	}
}

// mirrors reports whether rows are taken from both ends at once, since a flip in place exchanges them.
func (j *vkfmtJob) mirrors() bool { return j.flip && j.isInPlace }

// vkfmtMemory is the working memory. It is on the stack, where Go clears it. So each part has a function of its own,
// which only the conversions that need it call.
type vkfmtMemory struct {
	// The staging areas have a half for each row of a tile.
	source, target []byte
	scratch        *vkfmtScratch
	tables         *vkfmtTables
}

//go:noinline
func (j *vkfmtJob) runStaged() {
	var staging [16 << 10]byte
	const targetSize = 4 << 10
	if j.stagesTarget {
		j.runWith(vkfmtMemory{source: staging[targetSize:], target: staging[:targetSize]})
	} else {
		j.runWith(vkfmtMemory{source: staging[:]})
	}
}

func (j *vkfmtJob) runWith(m vkfmtMemory) {
	switch j.method {
	case vkfmtByMoving, vkfmtByClamping:
		j.run(&m)
	case vkfmtByTexelTables, vkfmtByMatrixTables:
		j.runWithTables(m)
	case vkfmtByNarrowing, vkfmtByPlanes, vkfmtByKernel:
		j.runWithScratch(m)
	}
}

//go:noinline
func (j *vkfmtJob) runWithScratch(m vkfmtMemory) {
	var scratch vkfmtScratch
	m.scratch = &scratch
	j.run(&m)
}

//go:noinline
func (j *vkfmtJob) runWithTables(m vkfmtMemory) {
	var tables vkfmtTables
	tables.fill(&j.vkfmtPlan)
	m.tables = &tables
	j.run(&m)
}
