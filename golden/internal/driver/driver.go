// Package driver builds the programs of golden/testdata with a generated library, and asks them.
package driver

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// Program is a compiled driver. Those named driver answer these requests, in which F is a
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
type Program string

// Sanitized is the flags for a C driver with all sanitizers.
var Sanitized = []string{"-std=c99", "-O1", "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"}

// Checked returns the flags with which a C driver is built. The sanitizers take long to compile, so only an exhaustive
// run has them.
func Checked() []string {
	if testenv.IsExhaustive() {
		return Sanitized
	}
	return []string{"-std=c99"}
}

// NoLeakChecks is set since the library allocates nothing, and the leak checker cannot run in every container.
const NoLeakChecks = "ASAN_OPTIONS=detect_leaks=0"

// Ask returns the answer to each request.
func (l Program) Ask(t *testing.T, requests []string) []string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.Command(string(l))
	cmd.Stdin = strings.NewReader(strings.Join(requests, "\n") + "\n")
	cmd.Stderr = &stderr
	cmd.Env = append(os.Environ(), NoLeakChecks)
	out, err := cmd.Output()
	answers := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if err != nil || len(answers) != len(requests) {
		t.Fatalf("%d answers to %d requests: %v\n%s", len(answers), len(requests), err, &stderr)
	}
	return answers
}

// AskEach makes a request of each item, and passes the answer to check.
func AskEach[T any](t *testing.T, l Program, items []T, request func(T) string, check func(item T, answer string)) {
	t.Helper()
	var requests []string
	for _, item := range items {
		requests = append(requests, request(item))
	}
	for i, answer := range l.Ask(t, requests) {
		check(items[i], answer)
	}
}

// Request joins a verb and its arguments.
func Request(words ...any) string { return strings.TrimSpace(fmt.Sprintln(words...)) }

// Info is the answer to an info request.
type Info map[string]string

// ParseInfo splits an answer.
func ParseInfo(answer string) Info {
	i := Info{}
	for field := range strings.SplitSeq(answer, "\t") {
		key, value, _ := strings.Cut(field, "=")
		i[key] = value
	}
	return i
}

// List splits a value.
func (i Info) List(key string) []string {
	return strings.FieldsFunc(i[key], func(r rune) bool { return r == ';' })
}
