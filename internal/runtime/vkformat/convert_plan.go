package vkformat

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
	// mixesFloats tells which of the floatRows apply.
	mixesFloats [3]bool
}

func (p *vkfmtPlan) takes(route vkfmtRoute) bool {
	return p.routes[0] == route || p.routes[1] == route || p.routes[2] == route || p.routes[3] == route
}

// choose fills in a plan whose pair and rows are set.
func (p *vkfmtPlan) choose(target *vkfmtFrame, texels int) {
	for c := range p.routes {
		p.routes[c] = p.route(c)
	}
	p.method = p.chooseMethod(texels)
	if p.method == vkfmtByNarrowing {
		p.narrowSource()
	}
	for c := range p.fixedRows {
		takesFloats := p.routes[c] == vkfmtRouteFloats || p.method == vkfmtByKernel && p.routes[c] != vkfmtRouteNone
		p.mixesFloats[c] = takesFloats && p.isMixed(c)
		if p.routes[c] == vkfmtRouteFixed {
			p.fixedRows[c] = p.fixedRow(c)
		} else if p.mixesFloats[c] {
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
	paysForTables := texels >= vkfmtTablesPayFrom && p.to.hasTexels && p.to.size <= 8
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
			vkfmtEncode(p.to.kernel, t.out[row][0], p.targetFloats(t, scratch, row, 0)[:t.width])
		case vkfmtByNarrowing:
			p.narrow(t.out[row][0], t.in[row][0], t.width, scratch)
		case vkfmtByClamping:
			p.clampIntegers(t.out[row][0], t.in[row][0], t.width)
		case vkfmtByTexelTables:
			tables.lookUpTexels(p, t.out[row][0], t.in[row][0], t.width)
		case vkfmtByMatrixTables:
			tables.lookUpMatrix(p, t.out[row][0], &t.in[row], t.width)
		case vkfmtByMoving, vkfmtByPlanes:
			p.writePlanes(t, scratch, row)
		}
	}
}

// writePlanes starts each plane with the constants and moved fields, to which each other channel adds its codes.
func (p *vkfmtPlan) writePlanes(t *vkfmtTile, scratch *vkfmtScratch, row int) {
	for plane := range p.gathers[:p.planeCount] {
		g := &p.gathers[plane]
		if row != 0 && g.log2ChromaH != 0 {
			continue
		}
		elements := (t.width + int(g.log2ChromaW)) >> g.log2ChromaW
		out := t.out[row][plane][:elements*g.size]
		g.run(out, &t.in[row], t.width)
		for c, route := range p.routes {
			if f := &p.to.fields[c]; route > vkfmtRouteMove && int(f.plane) == plane {
				f.addCodes(out, p.targetCodes(t, scratch, c, row)[:elements<<g.log2ChromaW>>f.log2ChromaW])
			}
		}
	}
	if p.quietensHalves() {
		vkfmtQuietenHalves(t.out[row][0][:t.width*p.to.size])
	}
}

// quietensHalves reports whether half floats are moved, whose NaNs must then be made alike.
func (p *vkfmtPlan) quietensHalves() bool {
	return p.method == vkfmtByMoving && !p.isVerbatim && p.to.holdsHalves()
}
