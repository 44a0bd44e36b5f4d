package golden

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// The verbs of the rows drivers. Floats travel little-endian.
const (
	decodeRow = iota
	encodeRow
	convert
	// inPlace copies the input to the output buffer, and converts within that.
	inPlace
)

type surface struct {
	Format           int32
	Width, Height    uint32
	Offsets, Pitches [3]uint32
	Model, Range     uint32
}

type options struct {
	Swizzle            [4]uint32
	Alpha, Slice, Flip uint32
}

func (s surface) inGo() vkformat.FormatSurface {
	out := vkformat.FormatSurface{Format: vkformat.Format(s.Format), Width: s.Width, Height: s.Height, Model: vkformat.FormatModel(s.Model), Range: vkformat.FormatRange(s.Range)}
	for i := range 3 {
		out.Offsets[i] = int(s.Offsets[i])
		out.Pitches[i] = int(s.Pitches[i])
	}
	return out
}

func (o options) inGo() vkformat.FormatOptions {
	out := vkformat.FormatOptions{Alpha: vkformat.FormatAlpha(o.Alpha), Slice: o.Slice, Flip: o.Flip != 0}
	for i, source := range o.Swizzle {
		out.Swizzle[i] = vkformat.FormatSwizzle(source)
	}
	return out
}

// rowCase is a request to a rows driver, and its answer: whether the call succeeds, and the output
// buffer, which starts as bytes of 0xAA.
type rowCase struct {
	name     string
	verb     uint32
	to, from surface
	options  options
	// skip moves the buffers off their alignment. It is at least 1.
	skip     uint32
	in, want []byte
	fails    bool
}

func (c *rowCase) request() []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, []uint32{c.verb, c.skip, uint32(len(c.in)), uint32(len(c.want))})
	data, _ = binary.Append(data, binary.LittleEndian, []surface{c.to, c.from})
	data, _ = binary.Append(data, binary.LittleEndian, c.options)
	return append(data, c.in...)
}

// path is a way to build and run the C driver, which takes its own way through the header.
type path struct{ compiler, flags, emulator string }

var (
	withSanitizers = strings.Join(sanitized, " ")
	// quickPaths are taken in every run: one with vectors and one without.
	quickPaths = map[string]path{
		"unoptimized": {"gcc", "-Og -DGUARDED", ""},
		"tcc":         {"tcc", "", ""},
	}
	slowPaths = map[string]path{
		"gcc":                {"gcc", "-O2 -DGUARDED", ""},
		"baseline":           {"clang", "-O1 -DGUARDED -DVKFMT_NO_AVX2", ""},
		"sanitized":          {"gcc", withSanitizers, ""},
		"sanitized-baseline": {"gcc", withSanitizers + " -DVKFMT_NO_AVX2", ""},
		"sanitized-scalar":   {"clang", withSanitizers + " -DVKFMT_NO_SIMD", ""},
		"clang":              {"clang", "-O2 -DGUARDED", ""},
		"fused":              {"gcc", "-O2 -march=native -ffp-contract=fast", ""},
		"x87":                {"gcc", "-O2 -mfpmath=387", ""},
		"x87-32-bit":         {"i686-linux-gnu-gcc", "-O2 -static", "qemu-i386"},
		"MinGW":              {"x86_64-w64-mingw32-gcc", "-O2", "wine"},
		"NEON":               {"aarch64-linux-gnu-gcc", "-O2 -DGUARDED -static", "qemu-aarch64"},
		"big-endian":         {"s390x-linux-gnu-gcc", "-O1 -static", "qemu-s390x"},
	}
	// goEmulators has the other values of GOARCH that the Go driver runs as. Go's runtime crashes in qemu-i386, so
	// that one runs as it is.
	goEmulators = map[string]string{"386": "env", "arm": "qemu-arm", "arm64": "qemu-aarch64"}
)

// build returns the command line of the driver.
func (p path) build(t *testing.T, header string) []string {
	program := string(buildC(t, header, "rows.c", p.compiler, strings.Fields(p.flags)...))
	if p.emulator == "wine" {
		// Wine's server outlives the program, and would still write to its folder.
		prefix := "WINEPREFIX=" + t.TempDir()
		t.Cleanup(func() { exec.Command("env", prefix, "wineserver", "--kill").Run() })
		return []string{"env", prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml=", testenv.Tool(t, "wine"), program + ".exe"}
	}
	if p.emulator != "" {
		return []string{testenv.Tool(t, p.emulator), program}
	}
	return []string{program}
}

// recording keeps cases in files, since they are large and every path takes them.
type recording struct {
	requests, answers string
	cases             []rowCase
	sizes             []int
}

func record(t *testing.T, sequences ...iter.Seq[rowCase]) *recording {
	dir := t.TempDir()
	r := &recording{requests: filepath.Join(dir, "requests"), answers: filepath.Join(dir, "answers")}
	requests := bufio.NewWriter(open(t, os.Create, r.requests))
	answers := bufio.NewWriter(open(t, os.Create, r.answers))
	for _, cases := range sequences {
		for c := range cases {
			requests.Write(c.request())
			answers.WriteByte(byte(oneIf(!c.fails)))
			answers.Write(c.want)
			r.sizes = append(r.sizes, 1+len(c.want))
			r.cases = append(r.cases, rowCase{name: c.name, to: c.to, from: c.from, options: c.options})
		}
	}
	if err := errors.Join(requests.Flush(), answers.Flush()); err != nil || len(r.cases) == 0 {
		t.Fatalf("%d cases: %v", len(r.cases), err)
	}
	return r
}

func open(t *testing.T, how func(string) (*os.File, error), path string) *os.File {
	f, err := how(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

func (r *recording) replay(t *testing.T, command []string) {
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Stdin = open(t, os.Open, r.requests)
	cmd.Stderr = &stderr
	cmd.Env = append(os.Environ(), noLeakChecks)
	pipe, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	output := bufio.NewReader(pipe)
	answers := bufio.NewReader(open(t, os.Open, r.answers))
	failures := 0
	for i, c := range r.cases {
		got := make([]byte, r.sizes[i])
		want := make([]byte, r.sizes[i])
		io.ReadFull(answers, want)
		if _, err := io.ReadFull(output, got); err != nil {
			t.Fatalf("near %s: %v\n%.3000s", c.name, cmd.Wait(), &stderr)
		}
		if !bytes.Equal(got, want) {
			t.Errorf("%s, from %v to %v with %v: %s", c.name, c.from, c.to, c.options, difference(got, want))
			failures++
		}
		if failures == 4 {
			t.FailNow()
		}
	}
	if err := cmd.Wait(); err != nil {
		t.Errorf("%v\n%s", err, &stderr)
	}
}

func difference(got, want []byte) string {
	at := 0
	for got[at] == want[at] {
		at++
	}
	if at == 0 {
		return fmt.Sprint("success is ", got[0] == 1)
	}
	start := (at-1)&^15 + 1
	return fmt.Sprintf("from byte %d, got %.16x, want %.16x", start-1, got[start:], want[start:])
}
