package golden

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// library is a compiled driver from testdata. It answers these requests, in which F is a
// format's value and floats are given by their bits; a call that fails answers "no".
//
//	all                        the values of all formats
//	parse NAME                 the value of a name
//	info F                     every query, as key=value between tabs
//	pairs F                    a digit for each format: 1 compatible, 2 size-compatible, 4 and 8 copies to color
//	copy F G W H D             whether F copies to G, and the extent that a copy covers there
//	region F ASPECT W H D LAYERS ROW HEIGHT OFFSET  a region's size
//	row F ASPECT W ALIGNMENT   the row length, and the offset alignment
//	plan F W H D LEVELS LAYERS OFFSET PITCH  the most levels, the buffer's size, and each region
//	size F W H D LEVEL LAYERS  level size, level count, chain size, and the layout of each aspect
//	usage RESOURCE FLAGS HAVE  the features that a flag needs, and whether those in HAVE allow it
//	decode F HEX               four floats and four codes
//	encode F R G B A           the texel in hex; encodeint takes codes
//	sweep F STEP               a checksum over a row of each STEPth 16-bit pattern, decoded and encoded
type library string

var sanitized = []string{"-std=c99", "-O1", "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"}

// checked returns the flags with which a C driver is built. The sanitizers take long to compile, so only an exhaustive
// run has them.
func checked() []string {
	if testenv.IsExhaustive() {
		return sanitized
	}
	return []string{"-std=c99"}
}

// noLeakChecks is set since the library allocates nothing, and the leak checker cannot run in every container.
const noLeakChecks = "ASAN_OPTIONS=detect_leaks=0"

func buildGo(t *testing.T, source, driver string, environment ...string) library {
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "go.mod", "module driver\n\ngo 1.23\n")
	testenv.WriteIn(t, dir, "vkformat.go", testenv.Replace(t, source, "\npackage vkformat\n", "\npackage main\n"))
	testenv.WriteIn(t, dir, driver, testenv.Read(t, "testdata/"+driver))
	testenv.Run(t, dir, "env", append(environment, "go", "build", "-o", "driver")...)
	return library(filepath.Join(dir, "driver"))
}

func buildC(t *testing.T, header, driver, compiler string, flags ...string) library {
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "vkfmt.h", header)
	testenv.WriteIn(t, dir, driver, testenv.Read(t, "testdata/"+driver))
	testenv.Run(t, dir, compiler, append([]string{"-o", "driver", driver}, flags...)...)
	return library(filepath.Join(dir, "driver"))
}

// buildRust makes a debug build, unless the flags say otherwise.
func buildRust(t testing.TB, module, driver string, flags ...string) library {
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "vkfmt.rs", module)
	testenv.WriteIn(t, dir, driver, testenv.Read(t, "testdata/"+driver))
	testenv.Run(t, dir, "rustc", append([]string{"--edition=2021", "-o", "driver", driver}, flags...)...)
	return library(filepath.Join(dir, "driver"))
}

// ask returns the answer to each request.
func (l library) ask(t *testing.T, requests []string) []string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.Command(string(l))
	cmd.Stdin = strings.NewReader(strings.Join(requests, "\n") + "\n")
	cmd.Stderr = &stderr
	cmd.Env = append(os.Environ(), noLeakChecks)
	out, err := cmd.Output()
	answers := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if err != nil || len(answers) != len(requests) {
		t.Fatalf("%d answers to %d requests: %v\n%s", len(answers), len(requests), err, &stderr)
	}
	return answers
}

// askEach makes a request of each item, and passes the answer to check.
func askEach[T any](t *testing.T, l library, items []T, request func(T) string, check func(item T, answer string)) {
	t.Helper()
	var requests []string
	for _, item := range items {
		requests = append(requests, request(item))
	}
	for i, answer := range l.ask(t, requests) {
		check(items[i], answer)
	}
}

// request joins a verb and its arguments.
func request(words ...any) string { return strings.TrimSpace(fmt.Sprintln(words...)) }

// info is the answer to an info request.
type info map[string]string

func parseInfo(answer string) info {
	i := info{}
	for field := range strings.SplitSeq(answer, "\t") {
		key, value, _ := strings.Cut(field, "=")
		i[key] = value
	}
	return i
}

func (i info) list(key string) []string {
	return strings.FieldsFunc(i[key], func(r rune) bool { return r == ';' })
}
