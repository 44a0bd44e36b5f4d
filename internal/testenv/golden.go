package testenv

import (
	"flag"
	"os"
	"testing"
)

var update = flag.Bool("update", false, "write generated files instead of comparing them")

// Golden fails the test unless a file has the text. With -update, it writes the file.
func Golden(t testing.TB, path, text string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if Read(t, path) != text {
		t.Errorf("%s is stale; run go generate ./...", path)
	}
}

// IsExhaustive reports whether $VKFMTGEN_EXHAUSTIVE asks for the slow sweeps, as CI does.
func IsExhaustive() bool { return os.Getenv("VKFMTGEN_EXHAUSTIVE") != "" }

// Rounds returns how often a property test tries: the second figure if [IsExhaustive].
func Rounds(quick, exhaustive int) int {
	if IsExhaustive() {
		return exhaustive
	}
	return quick
}

// Exhaustive skips a test unless [IsExhaustive].
func Exhaustive(t testing.TB) {
	t.Helper()
	if !IsExhaustive() {
		t.Skip("set VKFMTGEN_EXHAUSTIVE to run this slow test")
	}
}
