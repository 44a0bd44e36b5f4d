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
		if verb == "to" {
			f := Format(value)
			gl := f.ToGL()
			fmt.Fprintf(out, "dxgi=%d\tmetal=%d\twebgpu=%s\tgl=%d %d %d\tdrm=%d\ttype_size=%d\tktx=%x\n",
				f.ToDXGI(), f.ToMetal(), f.ToWebGPU(), gl.InternalFormat, gl.Format, gl.Type, f.ToDRM(), f.KTXTypeSize(), f.KTXDescriptor())
			continue
		}
		fmt.Fprintf(out, "%d\n", map[string]Format{
			"dxgi": FormatFromDXGI(value), "dxgi-opaque": FormatFromDXGIOpaque(value), "metal": FormatFromMetal(value),
			"webgpu": FormatFromWebGPU(args), "gl": FormatFromGL(v), "drm": FormatFromDRM(value), "drm-opaque": FormatFromDRMOpaque(value),
		}[verb])
	}
}
