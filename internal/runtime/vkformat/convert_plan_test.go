package vkformat

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

var swizzles = flag.Int("swizzles", testenv.Rounds(2, 12), "the swizzles that each pair is planned with; 1297 tries all")

// String gives the method, each channel's route, and how each plane's bytes are moved.
func (p *vkfmtPlan) String() string {
	methods := [...]string{
		vkfmtByMoving: "moving", vkfmtByNarrowing: "narrowing", vkfmtByPlanes: "planes", vkfmtByKernel: "kernel",
		vkfmtByClamping: "clamping", vkfmtByTexelTables: "texel tables", vkfmtByMatrixTables: "matrix tables",
	}
	routes := [...]string{
		vkfmtRouteNone: "none", vkfmtRouteConstant: "constant", vkfmtRouteMove: "move", vkfmtRouteRescale: "rescale",
		vkfmtRouteFixed: "fixed", vkfmtRouteFloats: "floats",
	}
	text := fmt.Sprintf("by %s: %s, %s, %s, %s\n", methods[p.method], routes[p.routes[0]], routes[p.routes[1]], routes[p.routes[2]], routes[p.routes[3]])
	for i, g := range p.gathers[:p.planeCount] {
		switch {
		case g.isCopy:
			text += fmt.Sprintf("to%d = copy\n", i)
		case g.wordCount != 0:
			text += fmt.Sprintf("to%d = words, %d for %d elements\n", i, g.wordCount, g.group)
		case g.moveCount != 0:
			text += fmt.Sprintf("to%d = fields, %d\n", i, g.moveCount)
		}
	}
	return text
}

func buildPlanner(t *testing.T) string {
	program := filepath.Join(t.TempDir(), "plans")
	testenv.Run(t, ".", "gcc", "-std=c99", "-Og", "-I../c", "-o", program, "testdata/plans.c")
	return program
}

// A lost fast path shows in the golden file.
func TestPlans(t *testing.T) {
	t.Parallel()
	const (
		rgba, bgra, nv12, i420 = FormatR8G8B8A8Unorm, FormatB8G8R8A8Unorm, FormatG8_B8R8_2Plane420Unorm, FormatG8_B8_R8_3Plane420Unorm
		p010, a2rgb10          = FormatG10X6_B10X6R10X6_2Plane420Unorm3Pack16, FormatA2R10G10B10UnormPack32
	)
	planner := buildPlanner(t)
	var text strings.Builder
	for _, c := range []struct {
		from, to Format
		alpha    FormatAlpha
	}{
		{from: rgba, to: rgba}, {from: rgba, to: bgra}, {from: FormatR8G8B8Unorm, to: rgba}, {from: bgra, to: FormatR5G6B5UnormPack16},
		{from: FormatR5G6B5UnormPack16, to: bgra}, {from: bgra, to: a2rgb10}, {from: FormatR16G16B16A16Unorm, to: rgba},
		{from: FormatR16G16B16A16Sfloat, to: FormatR8G8B8A8Srgb}, {from: FormatR8G8B8A8Snorm, to: FormatR32G32B32A32Sfloat},
		{from: FormatR32G32B32Sfloat, to: FormatE5B9G9R9UfloatPack32}, {from: FormatR32G32Sint, to: FormatR64G64Uint},
		{from: rgba, to: bgra, alpha: FormatAlphaPremultiply}, {from: FormatBC7UnormBlock, to: bgra},
		{from: nv12, to: bgra}, {from: p010, to: a2rgb10}, {from: i420, to: nv12}, {from: nv12, to: p010}, {from: p010, to: nv12},
		{from: bgra, to: i420}, {from: FormatG8B8G8R8_422Unorm, to: i420}, {from: FormatR16G16B16A16Sfloat, to: p010},
	} {
		frame := func(f Format, role vkfmtRole) *vkfmtFrame {
			s := FormatSurface{Format: f, Width: 1920, Height: 1080, Model: FormatModel709 * FormatModel(vkfmtOneIf(f.Chroma() != 0)), Range: FormatRangeNarrow}
			checked := must(vkfmtCheckSurface(role, &s, make([]byte, must(FormatSurfaceSize(s)))))
			return &checked
		}
		j := vkfmtJob{source: vkfmtSource{vkfmtFrame: *frame(c.from, vkfmtSourceRole)}, target: frame(c.to, vkfmtDestination)}
		equal(t, j.describe(j.target, &j.source.vkfmtFrame, FormatOptions{Alpha: c.alpha}), nil)
		j.prepare()
		inC := func(shuffles int) string {
			plan := testenv.Run(t, ".", planner, strings.Fields(fmt.Sprintf("%d %d %d %d %d %d", c.to, j.target.model, c.from, j.source.model, c.alpha, shuffles))...)
			if plan == "no shuffles\n" {
				t.Skip("the golden plans are for a machine with a byte shuffle")
			}
			return plan
		}
		fmt.Fprintf(&text, "%v to %v%s\n", c.from, c.to, []string{"", ", premultiplied"}[c.alpha])
		for _, plan := range [][2]string{{"C with shuffles", inC(1)}, {"C without", inC(0)}, {"Go", j.vkfmtPlan.String()}} {
			fmt.Fprintf(&text, "  %-17s%s\n", plan[0], strings.ReplaceAll(strings.TrimSpace(plan[1]), "\n", "\n"+strings.Repeat(" ", 19)))
		}
	}
	testenv.Golden(t, "testdata/plans.txt", text.String())
}

func TestEveryPlanInCKeepsItsBounds(t *testing.T) {
	t.Parallel()
	out := testenv.Run(t, ".", buildPlanner(t), fmt.Sprint(*swizzles))
	t.Log(out)
	lines := strings.Split(strings.TrimSpace(out), "\n")
	var plans int
	if _, err := fmt.Sscanf(lines[0], "%d plans, 0 without room", &plans); err != nil || plans < 1e6 || len(lines) != 4 {
		t.Fatal(err)
	}
	for _, line := range lines[1:] {
		var name string
		var most, bound int
		if _, err := fmt.Sscanf(line, "%s %d of %d", &name, &most, &bound); err != nil || most > bound {
			t.Error(line)
		}
	}
}
