package vkfmtgen_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// process is a command, with the time that each of its runs took.
type process struct {
	name  string
	args  []string
	times []time.Duration
}

// race runs the processes in turn, so that they share the machine's noise. It reports the median
// time of each, that time as a multiple of the first's, and the peak memory.
func race(b *testing.B, processes ...*process) {
	for b.Loop() {
		for _, p := range processes {
			start := time.Now()
			testenv.Run(b, ".", p.args[0], p.args[1:]...)
			p.times = append(p.times, time.Since(start))
		}
	}
	median := func(p *process) float64 { return slices.Sorted(slices.Values(p.times))[len(p.times)/2].Seconds() }
	b.ReportMetric(0, "ns/op")
	for i, p := range processes {
		b.ReportMetric(1000*median(p), p.name+"-ms")
		if i > 0 {
			b.ReportMetric(median(p)/median(processes[0]), p.name+"/"+processes[0].name)
		}
		if runtime.GOOS == "linux" {
			b.ReportMetric(peak(b, p), p.name+"-MiB")
		}
	}
}

// peak asks GNU time, since a child of this process would count this one's memory as its own.
func peak(b *testing.B, p *process) float64 {
	var most float64
	for range 25 {
		kib, err := strconv.ParseFloat(strings.TrimSpace(testenv.Run(b, ".", "time", append([]string{"-f", "%M"}, p.args...)...)), 64)
		if err != nil {
			b.Fatal(err)
		}
		most = max(most, kib/1024)
	}
	return most
}

func build(b *testing.B) string {
	program := filepath.Join(b.TempDir(), "vkfmtgen")
	testenv.Run(b, ".", "go", "build", "-o", program, "./cmd/vkfmtgen")
	return program
}

// BenchmarkYardstick compares whole runs with a Python process that only loads vk.xml.
func BenchmarkYardstick(b *testing.B) {
	dir := testenv.Data(b, "spec", testenv.Newest)
	program := build(b)
	// The program on the path may be a shim, which takes time of its own.
	python := strings.TrimSpace(testenv.Run(b, ".", "python3", "-c", "import sys; print(sys.executable)"))
	load := []string{python, "-c", "import sys, xml.etree.ElementTree as E; E.parse(sys.argv[1])", filepath.Join(dir, "xml", "vk.xml")}
	generate := func(lang string) *process {
		return &process{name: lang, args: []string{program, "--spec", dir, "--lang", lang, "-o", os.DevNull}}
	}
	race(b, &process{name: "python", args: load}, generate("c"), generate("go"))
}

// BenchmarkScale compares a release with one that has ten times its formats and descriptions.
func BenchmarkScale(b *testing.B) {
	files := testenv.Release(b, testenv.Newest)
	program := build(b)
	plain := files.Dir(b)
	tenfold := multiply(files, 10).Dir(b)
	if few, many := len(load(b, vkfmtgen.Input{Dir: plain}).Spec.Formats), len(load(b, vkfmtgen.Input{Dir: tenfold}).Spec.Formats); many-1 != 10*(few-1) {
		b.Fatalf("%d formats became %d", few, many)
	}
	for _, lang := range []string{"c", "go", "markdown", "json"} {
		b.Run(lang, func(b *testing.B) {
			generate := func(name, dir string) *process {
				// The copies repeat the known mistakes under new names, and most have no row in the tables.
				baseline := filepath.Join(dir, "baseline.txt")
				testenv.Run(b, ".", program, "validate", "--spec", dir, "--write-baseline", baseline)
				return &process{name: name, args: []string{program, "--spec", dir, "--baseline", baseline, "--lang", lang, "-o", os.DevNull}}
			}
			race(b, generate("1x", plain), generate("10x", tenfold))
		})
	}
}

var (
	formatElement = regexp.MustCompile(`(?s)<format name="(\w+)".*?</format>`)
	vendor        = regexp.MustCompile(`_(ARM|EXT|IMG|NV)$`)
)

// multiply copies the enumerant, <format> and description of each format under new vendors' names.
func multiply(files testenv.Files, times int) testenv.Files {
	descriptions := map[string]string{}
	for _, item := range descriptionItem.FindAllString(files.Chapter, -1) {
		descriptions[strings.TrimPrefix(strings.Fields(item)[1], "ename:")] = item
	}
	var enums, formats, items strings.Builder
	for i, m := range formatElement.FindAllStringSubmatch(files.XML, -1) {
		for n := 1; n < times; n++ {
			name := fmt.Sprintf("%s_V%c", vendor.ReplaceAllString(m[1], ""), 'A'+n)
			fmt.Fprintf(&enums, "<enum name=%q value=\"%d\"/>\n", name, 1000*n+i)
			fmt.Fprintln(&formats, strings.Replace(m[0], m[1], name, 1))
			fmt.Fprintln(&items, strings.Replace(descriptions[m[1]], m[1], name, 1))
		}
	}
	const first = "  * ename:VK_FORMAT_UNDEFINED"
	return testenv.Files{
		XML:     strings.Replace(files.XML, "<formats>", `<enums name="VkFormat">`+enums.String()+"</enums><formats>"+formats.String(), 1),
		Chapter: strings.Replace(files.Chapter, first, items.String()+first, 1),
	}
}
