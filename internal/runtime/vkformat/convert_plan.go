package vkformat

// vkfmtRoute is the way from the source to a channel of the destination. All but the fixed one give what floats
// give, so only that choice must be the same as in C.
type vkfmtRoute int

const (
	vkfmtRouteNone vkfmtRoute = iota
	vkfmtRouteConstant
	vkfmtRouteMove
	vkfmtRouteRescale
	vkfmtRouteFixed
	vkfmtRouteFloats
)

// vkfmtMethod is what a whole texel passes through.
type vkfmtMethod int

const (
	// Bytes are moved.
	vkfmtByMoving vkfmtMethod = iota
	// Codes of 16 bits become bytes where they lie, and are then moved.
	vkfmtByNarrowing
	// Each channel takes its own route, as a plane of 16-bit codes.
	vkfmtByPlanes
	// The destination's kernel encodes floats.
	vkfmtByKernel
	// Integers are too wide for floats.
	vkfmtByClamping
	// For a large image, tables hold what the kernel, or the matrix in fixed point, would give for each code.
	vkfmtByTexelTables
	vkfmtByMatrixTables
)

type vkfmtPlan struct {
	vkfmtPair
	// A tile has 1 row or 2.
	rows       int
	method     vkfmtMethod
	routes     [4]vkfmtRoute
	gathers    [3]vkfmtGather
	planeCount int
	fixedRows  [3]vkfmtFixedRow
	floatRows  [3]vkfmtFloatRow
}

func (f *vkfmtField) byteCount() uint32 { return (f.offset%8 + f.bits + 7) / 8 }

func (f *vkfmtField) isShortUnorm() bool { return f.coding == vkfmtCodingUnorm && f.byteCount() <= 2 }

func (f *vkfmtField) isHalf() bool {
	return f.coding == vkfmtCodingFloat && f.bits == 16 && f.exponentBits == 5
}

func (side *vkfmtSide) all(is func(vkfmtField) bool) bool {
	for _, f := range side.fields {
		if f.bits != 0 && !is(f) {
			return false
		}
	}
	return true
}

func (side *vkfmtSide) hasShortUnorms() bool {
	return side.size <= 16 && side.all(func(f vkfmtField) bool { return f.isShortUnorm() })
}

// suitsFixedPoint reports whether at least 4 bits are left below each code, or 2 where each comes from one channel.
func (p *vkfmtPair) suitsFixedPoint() bool {
	widest := uint32(12 - 2*vkfmtOneIf(p.changesMatrix()))
	isNarrow := p.to.all(func(f vkfmtField) bool { return f.bits <= widest || f.channel == vkfmtAlphaChannel })
	return isNarrow && p.alpha == FormatAlphaKeep && p.from.hasShortUnorms() && p.to.hasShortUnorms()
}

// onlyWidens reports whether a narrow range only gets more bits, which are zeros.
func (p *vkfmtPair) onlyWidens(to, from *vkfmtField) bool {
	areNarrow := p.to.valueRange == FormatRangeNarrow && p.from.valueRange == FormatRangeNarrow
	return p.hasModel() && areNarrow && !p.changesMatrix() && from.bits == p.from.videoBits && from.bits <= to.bits
}

// holdsHalves reports whether the side is nothing but half floats, whose NaNs one pass over a row can make alike.
func (side *vkfmtSide) holdsHalves() bool {
	return side.size%2 == 0 && side.all(func(f vkfmtField) bool { return f.isHalf() && f.offset%16 == 0 })
}

func (p *vkfmtPair) route(c int) vkfmtRoute {
	from := &p.from.fields[c]
	to := &p.to.fields[c]
	canMove := (from.offset+from.bits)%8 == (to.offset+to.bits)%8 && from.byteCount() <= 8
	isAlike := from.coding == to.coding && from.bits == to.bits && from.exponentBits == to.exponentBits
	switch mixed := p.isMixed(c); {
	case to.bits == 0:
		return vkfmtRouteNone
	case c != vkfmtAlphaChannel && p.alpha != FormatAlphaKeep || to.coding == vkfmtCodingMantissa:
		return vkfmtRouteFloats
	case mixed && canMove && p.onlyWidens(to, from) && !p.needsMean(to, from):
		return vkfmtRouteMove
	case mixed && p.suitsFixedPoint():
		return vkfmtRouteFixed
	case mixed:
		return vkfmtRouteFloats
	case from.bits == 0:
		return vkfmtRouteConstant
	case isAlike && canMove && (from.lossless || p.areIntegers || p.isVerbatim || p.to.holdsHalves()):
		return vkfmtRouteMove
	case from.isShortUnorm() && to.isShortUnorm() && from.bits+to.bits <= 24:
		return vkfmtRouteRescale
	}
	return vkfmtRouteFloats
}

func (p *vkfmtPlan) takes(route vkfmtRoute) bool {
	return p.routes[0] == route || p.routes[1] == route || p.routes[2] == route || p.routes[3] == route
}

// choose fills in a plan whose pair and rows are set.
func (p *vkfmtPlan) choose(target *vkfmtImage, texels int) {
	for c := range p.routes {
		p.routes[c] = p.route(c)
	}
	p.method = p.chooseMethod(texels)
	if p.method == vkfmtByNarrowing {
		p.narrowSource()
	}
	for c := range p.fixedRows {
		if p.routes[c] == vkfmtRouteFixed {
			p.fixedRows[c] = p.fixedRow(c)
		} else if p.routes[c] != vkfmtRouteNone && p.isMixed(c) {
			p.floatRows[c] = p.floatRow(c)
		}
	}
	p.planeCount = int(target.block.planeCount)
	gathers := p.method != vkfmtByKernel && p.method != vkfmtByClamping && p.method != vkfmtByTexelTables
	for plane := 0; gathers && plane < p.planeCount && p.to.size <= vkfmtMaxElementSize; plane++ {
		p.planGather(plane, &target.planes[plane])
	}
}

func (p *vkfmtPlan) chooseMethod(texels int) vkfmtMethod {
	exceedsFloats := false
	for c := range p.routes {
		exceedsFloats = exceedsFloats || p.to.fields[c].bits > 16 && p.from.fields[c].bits > 16
	}
	paysForTables := texels >= vkfmtTablesPayFrom && p.to.hasTexels && p.to.size <= 8 && p.alpha == FormatAlphaKeep
	switch {
	case !p.takes(vkfmtRouteRescale) && !p.takes(vkfmtRouteFixed) && !p.takes(vkfmtRouteFloats) && p.to.size <= vkfmtMaxElementSize:
		return vkfmtByMoving
	case p.suitsNarrowing():
		return vkfmtByNarrowing
	case p.areIntegers && exceedsFloats:
		return vkfmtByClamping
	case paysForTables && p.suitsMatrixTables():
		return vkfmtByMatrixTables
	case p.takes(vkfmtRouteFixed) || !p.to.hasTexels:
		return vkfmtByPlanes
	case paysForTables && p.suitsTexelTables():
		return vkfmtByTexelTables
	}
	return vkfmtByKernel
}

func (p *vkfmtPlan) convertTile(t *vkfmtTile, scratch *vkfmtScratch, tables *vkfmtTables) {
	if scratch != nil {
		scratch.ready = vkfmtReady{}
	}
	for row := 0; row < p.rows; row++ {
		switch p.method {
		case vkfmtByKernel:
			vkfmtEncode(p.to.kernel, t.out[row][0], p.targetFloats(t, scratch, row))
		case vkfmtByNarrowing:
			p.narrow(t.out[row][0], t.in[row][0], t.width, scratch)
		case vkfmtByClamping:
			p.clampIntegers(t.out[row][0], t.in[row][0], t.width)
		case vkfmtByTexelTables:
			tables.lookUpTexels(p, t.out[row][0], t.in[row][0], t.width)
		case vkfmtByMatrixTables:
			tables.lookUpMatrix(p, t.out[row][0], &t.in[row], t.width)
		default:
			p.writePlanes(t, scratch, row)
		}
	}
}

// writePlanes starts each plane with the constants and moved fields, to which each other channel adds its codes.
func (p *vkfmtPlan) writePlanes(t *vkfmtTile, scratch *vkfmtScratch, row int) {
	for plane := range p.gathers[:p.planeCount] {
		g := &p.gathers[plane]
		if row != 0 && g.down != 0 {
			continue
		}
		elements := (t.width + int(g.across)) >> g.across
		out := t.out[row][plane][:elements*g.size]
		g.run(out, &t.in[row], t.width)
		for c, route := range p.routes {
			if f := &p.to.fields[c]; route > vkfmtRouteMove && int(f.plane) == plane {
				f.addCodes(out, p.targetCodes(t, scratch, c, row)[:elements<<g.across>>f.across])
			}
		}
	}
	if p.method == vkfmtByMoving && !p.isVerbatim && p.to.holdsHalves() {
		vkfmtQuietenHalves(t.out[row][0][:t.width*p.to.size])
	}
}
