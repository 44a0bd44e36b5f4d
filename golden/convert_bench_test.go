package golden

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"image"
	"image/draw"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// ratios reads lines of a name, our time and a peer's.
func ratios(output string) map[string]float64 {
	all := map[string]float64{}
	for line := range strings.Lines(output) {
		var name string
		var ours, theirs float64
		fmt.Sscan(line, &name, &ours, &theirs)
		all[name] = ours / theirs
	}
	return all
}

// fastest returns the least time that a job takes, in seconds.
func fastest(rounds int, job func()) float64 {
	best := time.Hour
	for range rounds {
		start := time.Now()
		job()
		best = min(best, time.Since(start))
	}
	return best.Seconds()
}

// surfaceOf gives a Y'CbCr surface BT.601 with a narrow range.
func surfaceOf(f vkformat.Format, width, height uint32) vkformat.FormatSurface {
	s := vkformat.FormatSurface{Format: f, Width: width, Height: height, Range: vkformat.FormatRangeNarrow}
	if f.NeedsYCbCrConversion() {
		s.Model = vkformat.FormatModel601
	}
	return s
}

func converter(b *testing.B, to, from vkformat.Format, width, height uint32, out, in []byte) func() {
	return func() {
		check(b, vkformat.FormatConvert(surfaceOf(to, width, height), out, surfaceOf(from, width, height), in))
	}
}

// BenchmarkLibyuv gives our time as a multiple of libyuv's, for every pair that it has. Scalar code runs beside its plain C.
func BenchmarkLibyuv(b *testing.B) {
	testenv.Header(b, "libyuv.h")
	for _, row := range []struct{ name, build, extent string }{
		{"1080p", "gcc", "1920 1080"},
		{"1080p-clang", "clang", "1920 1080"},
		{"1080p-scalar", "gcc -DVKFMT_NO_SIMD", "1920 1080"},
		{"64x64", "gcc", "64 64"},
	} {
		b.Run(row.name, func(b *testing.B) {
			words := strings.Fields(row.build + " testdata/libyuv_bench.c -ldl")
			report(b, "libyuv", ratios(runC(b, words[0], words[1:], strings.Fields(row.extent)...)))
		})
	}
}

// BenchmarkPairs gives the time of every pair for 1024x4 texels, as a multiple of a copy of their floats.
func BenchmarkPairs(b *testing.B) {
	for _, build := range []string{"gcc", "gcc -DVKFMT_NO_AVX2", "gcc -DVKFMT_NO_SIMD"} {
		words := strings.Fields(build + " testdata/pairs_bench.c")
		b.Run(build, func(b *testing.B) { report(b, "copies", ratios(runC(b, words[0], words[1:]))) })
	}
	b.Run("go", func(b *testing.B) {
		const width, height = 1024, 4
		in := randomBytes(rand.New(rand.NewPCG(1, 2)), 32*width*height)
		out := make([]byte, len(in))
		copying := math.Inf(1)
		formats := slices.DeleteFunc(vkformat.AllFormats(), func(f vkformat.Format) bool { return !f.CanConvert() })
		all := map[string]float64{}
		for b.Loop() {
			// The passes are seconds apart, so that a busy moment spoils no pair's time.
			for _, from := range slices.Repeat(formats, 5) {
				copying = min(copying, fastest(10, func() { copy(out, in[:16*width*height]) }))
				for _, to := range formats {
					name := model.ShortName(from.String()) + ">" + model.ShortName(to.String())
					all[name] = min(cmp.Or(all[name], math.Inf(1)), fastest(2, converter(b, to, from, width, height, out, in)))
				}
			}
		}
		for name := range all {
			all[name] /= copying
		}
		report(b, "copies", all)
	})
}

// plainLoops are what a Go programmer would write for some common pairs.
var plainLoops = []struct {
	from, to vkformat.Format
	loop     func(out, in []byte, count int)
}{
	{vkformat.FormatR8G8B8A8Unorm, vkformat.FormatB8G8R8A8Unorm, func(out, in []byte, count int) {
		for i := range count {
			s, d := in[4*i:4*i+4:4*i+4], out[4*i:4*i+4:4*i+4]
			d[0], d[1], d[2], d[3] = s[2], s[1], s[0], s[3]
		}
	}},
	{vkformat.FormatR8G8B8Unorm, vkformat.FormatR8G8B8A8Unorm, func(out, in []byte, count int) {
		for i := range count {
			s, d := in[3*i:3*i+3:3*i+3], out[4*i:4*i+4:4*i+4]
			d[0], d[1], d[2], d[3] = s[0], s[1], s[2], 255
		}
	}},
	{vkformat.FormatR8G8B8A8Unorm, vkformat.FormatR8G8B8Unorm, func(out, in []byte, count int) {
		for i := range count {
			*(*[3]byte)(out[3*i:]) = [3]byte(in[4*i:])
		}
	}},
	{vkformat.FormatR8Unorm, vkformat.FormatR8G8B8A8Unorm, func(out, in []byte, count int) {
		for i, r := range in[:count] {
			binary.LittleEndian.PutUint32(out[4*i:], uint32(r)|0xFF000000)
		}
	}},
	{vkformat.FormatR16G16B16Sfloat, vkformat.FormatR16G16B16A16Sfloat, func(out, in []byte, count int) {
		for i := range count {
			*(*[6]byte)(out[8*i:]) = [6]byte(in[6*i:])
			binary.LittleEndian.PutUint16(out[8*i+6:], 0x3C00)
		}
	}},
	{vkformat.FormatR32G32B32Sfloat, vkformat.FormatR32G32B32A32Sfloat, func(out, in []byte, count int) {
		for i := range count {
			*(*[12]byte)(out[16*i:]) = [12]byte(in[12*i:])
			binary.LittleEndian.PutUint32(out[16*i+12:], 0x3F800000)
		}
	}},
	{vkformat.FormatR5G6B5UnormPack16, vkformat.FormatR8G8B8A8Unorm, func(out, in []byte, count int) {
		for i := range count {
			w := uint32(binary.LittleEndian.Uint16(in[2*i:]))
			binary.LittleEndian.PutUint32(out[4*i:], (w>>11*255+15)/31|(w>>5&63*255+31)/63<<8|(w&31*255+15)/31<<16|0xFF000000)
		}
	}},
	{vkformat.FormatR8G8B8A8Unorm, vkformat.FormatR5G6B5UnormPack16, func(out, in []byte, count int) {
		for i := range count {
			s := in[4*i : 4*i+4 : 4*i+4]
			binary.LittleEndian.PutUint16(out[2*i:], uint16((uint32(s[0])*31+127)/255<<11|(uint32(s[1])*63+127)/255<<5|(uint32(s[2])*31+127)/255))
		}
	}},
	{vkformat.FormatR16G16B16A16Unorm, vkformat.FormatR8G8B8A8Unorm, func(out, in []byte, count int) {
		for i := range out[:4*count] {
			out[i] = byte((uint32(binary.LittleEndian.Uint16(in[2*i:])) + 128) / 257)
		}
	}},
	{vkformat.FormatR8G8B8A8Unorm, vkformat.FormatR16G16B16A16Unorm, func(out, in []byte, count int) {
		for i, code := range in[:4*count] {
			binary.LittleEndian.PutUint16(out[2*i:], uint16(code)*257)
		}
	}},
	{vkformat.FormatR8G8B8A8Unorm, vkformat.FormatR32G32B32A32Sfloat, func(out, in []byte, count int) {
		for i, code := range in[:4*count] {
			binary.LittleEndian.PutUint32(out[4*i:], math.Float32bits(float32(code)/255))
		}
	}},
	{vkformat.FormatR32G32B32A32Sfloat, vkformat.FormatR8G8B8A8Unorm, func(out, in []byte, count int) {
		for i := range out[:4*count] {
			out[i] = byte(min(max(math.Float32frombits(binary.LittleEndian.Uint32(in[4*i:])), 0), 1)*255 + 0.5)
		}
	}},
	{vkformat.FormatG8_B8_R8_3Plane420Unorm, vkformat.FormatR8G8B8A8Unorm, drawing(image.YCbCrSubsampleRatio420)},
	{vkformat.FormatG8_B8_R8_3Plane422Unorm, vkformat.FormatR8G8B8A8Unorm, drawing(image.YCbCrSubsampleRatio422)},
	{vkformat.FormatG8_B8_R8_3Plane444Unorm, vkformat.FormatR8G8B8A8Unorm, drawing(image.YCbCrSubsampleRatio444)},
}

var fullHD = image.Rect(0, 0, 1920, 1080)

func drawing(ratio image.YCbCrSubsampleRatio) func(out, in []byte, count int) {
	return func(out, in []byte, count int) {
		stride := fullHD.Dx() / (1 + oneIf(ratio != image.YCbCrSubsampleRatio444))
		samples := stride * fullHD.Dy() / (1 + oneIf(ratio == image.YCbCrSubsampleRatio420))
		from := &image.YCbCr{Y: in, Cb: in[count:], Cr: in[count+samples:], YStride: fullHD.Dx(), CStride: stride, SubsampleRatio: ratio, Rect: fullHD}
		draw.Draw(&image.RGBA{Pix: out, Stride: 4 * fullHD.Dx(), Rect: fullHD}, fullHD, from, image.Point{}, draw.Src)
	}
}

// BenchmarkPlainGo gives the time for 1920x1080 as a multiple of a plain loop's, or of image/draw's.
func BenchmarkPlainGo(b *testing.B) {
	count := fullHD.Dx() * fullHD.Dy()
	// A smooth picture lets the peers' branches be predicted, as they are on real ones.
	picture := make([]byte, 4*count)
	for i := range picture {
		picture[i] = byte(100 + i/64%50)
	}
	in, out := make([]byte, 16*count), make([]byte, 16*count)
	all := map[string]float64{}
	for b.Loop() {
		for _, c := range plainLoops {
			converter(b, c.from, vkformat.FormatR8G8B8A8Unorm, 1920, 1080, in, picture)()
			name := model.ShortName(c.from.String()) + ">" + model.ShortName(c.to.String())
			ours, theirs := math.Inf(1), math.Inf(1)
			for range 30 {
				ours = min(ours, fastest(1, converter(b, c.to, c.from, 1920, 1080, out, in)))
				theirs = min(theirs, fastest(1, func() { c.loop(out, in, count) }))
			}
			all[name] = ours / theirs
		}
	}
	report(b, "loops", all)
}

// BenchmarkDecoders gives the texels decoded in a second, as a multiple of what libsquish does with BC1.
func BenchmarkDecoders(b *testing.B) {
	testenv.Header(b, "squish.h")
	b.Setenv("OMP_NUM_THREADS", "1") // or libsquish takes every core
	type job struct {
		from   vkformat.FormatSurface
		to     vkformat.Format
		blocks []byte
	}
	var jobs []job
	var arguments []string
	rows := testenv.Oracle(b, "textures.tsv")
	isBC1 := func(row map[string]string) int { return oneIf(strings.Contains(row["format"], "BC1")) }
	slices.SortStableFunc(rows, func(x, y map[string]string) int { return isBC1(y) - isBC1(x) })
	for _, row := range rows {
		f, _ := vkformat.ParseFormat(row["format"])
		width, _ := strconv.Atoi(row["width"])
		height, _ := strconv.Atoi(row["height"])
		offset, _ := strconv.Atoi(row["offset"])
		if f.Decoded() == 0 || width < 256 {
			continue
		}
		path := testenv.Data(b, filepath.Join("samples", "textures", row["file"]))
		targets := []vkformat.Format{f.Decoded()}
		if narrow := vkformat.FormatFromComponents(vkformat.FormatNumericUnorm, 8, f.ComponentCount()); f.ComponentCount() <= 2 {
			targets = append(targets, narrow)
		} else if f.Decoded().BlockSize() == 4 {
			targets = append(targets, map[bool]vkformat.Format{false: vkformat.FormatB8G8R8A8Unorm, true: vkformat.FormatB8G8R8A8Srgb}[f.Linear() != f])
		}
		for _, to := range targets {
			jobs = append(jobs, job{surfaceOf(f, uint32(width), uint32(height)), to, []byte(testenv.Read(b, path))[offset:]})
			arguments = append(arguments, path, row["offset"], fmt.Sprint(int32(f)), row["width"], row["height"], fmt.Sprint(int32(to)))
		}
	}
	// The passes are seconds apart, so that a busy moment spoils no figure.
	const passes = 8
	inBuild := func(flags ...string) []string {
		program := buildBenchmark(b, "gcc", append(flags, "testdata/blocks_bench.c", "-lsquish"))
		return strings.Split(testenv.Run(b, ".", program, slices.Repeat(arguments, passes)...), "\n")
	}
	lines, scalarLines := inBuild(), inBuild("-DVKFMT_NO_SIMD")
	out := make([]byte, 1<<23)
	inC, inScalarC, inGo := make([]float64, len(jobs)), make([]float64, len(jobs)), make([]float64, len(jobs))
	var squish float64
	for i, j := range slices.Repeat(jobs, passes) {
		var speed float64
		fmt.Sscan(scalarLines[i], &speed)
		inScalarC[i%len(jobs)] = max(inScalarC[i%len(jobs)], speed)
		fmt.Sscan(lines[i], &speed, &squish)
		inC[i%len(jobs)] = max(inC[i%len(jobs)], speed)
		speed = float64(j.from.Width*j.from.Height) / fastest(10, converter(b, j.to, j.from.Format, j.from.Width, j.from.Height, out, j.blocks))
		inGo[i%len(jobs)] = max(inGo[i%len(jobs)], speed)
	}
	b.ReportMetric(0, "ns/op")
	var unoptimized float64
	fmt.Sscan(testenv.Run(b, ".", buildBenchmark(b, "gcc", []string{"-O0", "testdata/blocks_bench.c", "-lsquish"}), arguments[:6]...), &unoptimized)
	b.ReportMetric(inC[0]/unoptimized, "BC1-times-slower-at-O0")
	b.ReportMetric(squish/1e6, "libsquish-Mtexels/s")
	for i, j := range jobs {
		fmt.Printf("%-30s to %-20s C %6.2f  scalar C %5.2f  Go %5.2f\n", model.ShortName(j.from.Format.String()), model.ShortName(j.to.String()), inC[i]/squish, inScalarC[i]/squish, inGo[i]/squish)
	}
}
