// This program answers requests about other APIs, one on each line, with a generated library in
// its package. apis.c does the same, and apis_test.go lists the requests.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		verb, args, _ := strings.Cut(in.Text(), " ")
		var v FormatGL
		fmt.Sscan(args, &v.InternalFormat, &v.Format, &v.Type)
		value := v.InternalFormat
		switch verb {
		case "to":
			fmt.Fprintln(out, counterparts(Format(value)))
		case "views":
			fmt.Fprintln(out, views(v))
		case "choose":
			fmt.Fprintln(out, choose(Format(value), FormatFeatures(v.Format), FormatFeatures(v.Type)))
		default:
			fmt.Fprintf(out, "%d\n", map[string]Format{
				"dxgi": FormatFromDXGI(value), "dxgi-opaque": FormatFromDXGIOpaque(value), "metal": FormatFromMetal(value),
				"webgpu": FormatFromWebGPU(args), "gl": FormatFromGL(v), "drm": FormatFromDRM(value), "drm-opaque": FormatFromDRMOpaque(value),
			}[verb])
		}
	}
}

func counterparts(f Format) string {
	gl := f.ToGL()
	return fmt.Sprintf("dxgi=%d\tmetal=%d\twebgpu=%s\tgl=%d %d %d\tdrm=%d\ttype_size=%d\tktx=%x",
		f.ToDXGI(), f.ToMetal(), f.ToWebGPU(), gl.InternalFormat, gl.Format, gl.Type, f.ToDRM(), f.KTXTypeSize(), f.KTXDescriptor())
}

func spell(views ...FormatView) (text string) {
	for _, v := range views {
		text += fmt.Sprintf("%d:%d%d%d%d ", v.Format, v.Swizzle[0], v.Swizzle[1], v.Swizzle[2], v.Swizzle[3])
	}
	return text
}

func views(v FormatGL) string {
	value := v.InternalFormat
	digit := map[bool]string{false: "0", true: "1"}
	return spell(FormatViewOfDXGI(value), FormatViewOfDRM(value), FormatViewOfDDS(value), FormatViewOfGL(v),
		FormatViewOfMasks(value, v.Format, v.Type, 0, 0), FormatViewOfSignedMasks(value, v.Format, v.Type, 0, 0)) +
		digit[FormatDXGIIsYCbCr(value)] + digit[FormatDRMIsYCbCr(value)] + digit[FormatDDSIsYCbCr(value)]
}

func choose(f Format, needs, hidden FormatFeatures) (text string) {
	required := func(f Format) FormatFeatures {
		return (f.Required(FormatScopeOptimal) | f.Required(FormatScopeBuffer)) &^ hidden
	}
	for avoid := range FormatAvoid(8) {
		choice, _ := f.ChooseWith([4]FormatSwizzle{FormatSwizzleA, 0, FormatSwizzleOne, FormatSwizzleR}, needs, avoid, required)
		text += spell(choice.View)
	}
	return text
}
