package golden

import (
	"encoding/hex"
	"fmt"
	"math"
	"math/rand/v2"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/emit"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/golden/internal/driver"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

func TestQueriesAgreeWithTheModel(t *testing.T) { inEveryLanguage(t, checkModel) }

func TestLanguagesAgreeWithGo(t *testing.T) {
	inEveryLanguage(t, func(t *testing.T, l driver.Program, spec *model.Spec) {
		library := testenv.Read(t, goldenGo)
		switch path.Base(t.Name()) {
		case "go":
			t.Skip("Go is what the others are held against")
		case "rust": // which has no decoders
			library = variants.Emit(t, golang.Emitter{}, spec, emit.Options{Texels: true})
		}
		checkSameAnswers(t, driver.BuildGo(t, library, "driver.go"), l, spec)
	})
}

// checkModel holds a library against the spec that it was made from.
func checkModel(t *testing.T, l driver.Program, spec *model.Spec) {
	driver.AskEach(t, l, spec.Formats, func(f *model.Format) string { return driver.Request("info", f.Value) }, func(f *model.Format, answer string) {
		want := driver.Info{
			"name": f.Name, "class": f.Class, "size": fmt.Sprint(f.BlockSize), "word_bits": fmt.Sprint(f.WordBits),
			"spirv_image_format": f.SPIRV, "encoding": string(f.Encoding), "components": "", "extension": "",
		}
		for _, c := range f.Components {
			if !f.HasOffsets() {
				c.Offset = -1
			}
			want["components"] += fmt.Sprintf("%s:%s:%d:%d:%d;", c.Name, c.Numeric, c.Bits, c.Offset, c.Plane)
		}
		for _, name := range f.Providers.Extensions() {
			want["extension"] += name + ";"
		}
		for _, scope := range model.Scopes() {
			var mask uint64
			for _, r := range f.Required {
				if r.Always && r.Scope == scope {
					mask |= 1 << spec.Feature(r.Feature).Bit
				}
			}
			want["required"] += fmt.Sprint(mask, ";")
		}
		got := driver.ParseInfo(answer)
		for key := range want {
			if got[key] != want[key] {
				t.Errorf("%s: %s is %q, want %q", f.Name, key, got[key], want[key])
			}
		}
	})
	var names []string
	for _, f := range spec.Formats {
		names = append(append(names, f.Name), f.Aliases...)
	}
	for _, spell := range []func(string) string{
		func(name string) string { return "Format" + emit.Camel(name) },
		func(name string) string { return "e" + strings.ReplaceAll(emit.Camel(name), "_", "") },
		func(name string) string { return strings.TrimPrefix(name, "VK_") },
	} {
		checkParsed(t, l, spec, names, spell)
	}
	checkParsed(t, l, spec, names, func(name string) string { return strings.ToLower(model.ShortName(name)) })
}

func checkParsed(t *testing.T, l driver.Program, spec *model.Spec, names []string, spell func(string) string) {
	driver.AskEach(t, l, names, func(name string) string { return "parse " + spell(name) }, func(name, got string) {
		if want := fmt.Sprint(spec.Format(name).Value); got != want {
			t.Errorf("%s is parsed as %s, want %s", spell(name), got, want)
		}
	})
}

// pastTheEnd matches what a language with slices has no answer to.
var pastTheEnd = regexp.MustCompile(`\tpast-[^\t]*`)

// checkSameAnswers asks both libraries about every format, and about values that are none.
func checkSameAnswers(t *testing.T, inGo, other driver.Program, spec *model.Spec) {
	random := rand.New(rand.NewPCG(3, 4))
	requests := []string{"all", "parse ", "parse VK_FORMAT_", "parse VK_FORMAT_VK_FORMAT_UNDEFINED", "parse \xff", "parse e", "parse Format_"}
	for _, value := range []int32{math.MinInt32, -1, 999, 1000156999, math.MaxInt32} {
		requests = append(requests, requestsFor(&model.Format{Value: value}, random)...)
	}
	for _, f := range spec.Formats {
		requests = append(requests, requestsFor(f, random)...)
	}
	for i := range 4 * 40 {
		requests = append(requests, driver.Request("usage", i/40, int64(1)<<(i%40), random.Int64()))
	}
	goAnswers := inGo.Ask(t, requests)
	otherAnswers := other.Ask(t, requests)
	for i, r := range requests {
		want := goAnswers[i]
		if !strings.Contains(otherAnswers[i], "\tpast-") {
			want = pastTheEnd.ReplaceAllString(want, "")
		}
		if diff := cmp.Diff(want, otherAnswers[i]); diff != "" {
			t.Fatalf("%s (-Go +other):\n%s", r, diff)
		}
	}
}

func requestsFor(f *model.Format, random *rand.Rand) []string {
	// A step of 257 gives each byte every value, and a step of 1 each run of 16 bits.
	step := 257
	if slices.ContainsFunc(f.Components, func(c model.Component) bool { return c.Bits > 8 && c.Bits <= 16 }) {
		step = 1
	}
	requests := []string{
		driver.Request("info", f.Value), driver.Request("pairs", f.Value), driver.Request("sweep", f.Value, step),
		driver.Request("parse", f.Name), driver.Request("parse", f.Name+"x"), driver.Request("parse", f.Name[:max(0, len(f.Name)-1)]),
	}
	sides := []uint32{0, 1, 1, 2, 2, 6, 7, 64, 1080, 1 << 31, math.MaxUint32 - 1, math.MaxUint32}
	edges := []float64{0, math.Copysign(0, -1), 0.5, 1, -1, 1.5, 2.5, 1e-7, 464, 65520, 1 << 31, 1 << 63, 1 << 64, -1 << 63, math.MaxFloat32, math.Inf(1), math.Inf(-1), math.NaN()}
	side := func() uint32 { return sides[random.IntN(len(sides))] }
	aspect := func() model.AspectFlag { return max(1, f.AspectMask()&(1<<random.IntN(7))) }
	code := func() int64 { return int64(random.Uint64()) >> random.IntN(64) }
	float := func() uint32 {
		if random.IntN(2) == 0 {
			return math.Float32bits(float32(edges[random.IntN(len(edges))]))
		}
		return math.Float32bits(float32(math.Ldexp(random.NormFloat64(), random.IntN(40)-22)))
	}
	texel := make([]byte, f.BlockSize)
	for range 40 {
		for i := range texel {
			texel[i] = byte(random.Uint32())
		}
		requests = append(requests,
			driver.Request("size", f.Value, side(), side(), side(), random.Uint32N(34)>>random.IntN(6), side()),
			driver.Request("region", f.Value, aspect(), side(), side(), side(), side(), side(), side(), code()),
			driver.Request("row", f.Value, aspect(), side(), side()),
			driver.Request("plan", f.Value, side(), side(), max(1, side()>>random.IntN(64)), 1+random.Uint32N(34)>>random.IntN(8), side(), side(), side()),
			driver.Request("copy", f.Value, random.IntN(185), side(), side(), side()),
			driver.Request("decode", f.Value, hex.EncodeToString(texel)),
			driver.Request("encode", f.Value, float(), float(), float(), float()),
			driver.Request("encodeint", f.Value, code(), code(), code(), code()))
	}
	return requests
}
