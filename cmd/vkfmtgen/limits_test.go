package main

import (
	"io"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestEachKindOfFileHasItsLimit(t *testing.T) {
	for _, c := range []struct {
		flag, piece string
		count       int
		want        string
	}{
		{"--pairs", ",", 3 << 20, "2 MiB for a table of pairs"},
		{"--pairs", ",", 1 << 20, ":1: the row has more cells than the limit"},
		{"--pairs", "dxgi,28,37\n", 20_000, ":10001: there are more pairs than the limit"},
		{"--pairs", "\n", 1 << 20, "more lines than the limit"},
		{"--baseline", "\n", 5 << 20, "4 MiB for a baseline"},
		{"--model", "{},", 6 << 20, "16 MiB for a JSON model"},
		{"--model", "{},", 1 << 20, "more values than the limit"},
	} {
		var stderr strings.Builder
		path := testenv.Write(t, "file", strings.Repeat(c.piece, c.count))
		if status := run(t.Context(), []string{"validate", c.flag, path}, io.Discard, &stderr); status != 2 || !strings.Contains(stderr.String(), c.want) {
			t.Errorf("%s of %q: status %d, %s", c.flag, c.piece, status, &stderr)
		}
	}
}

func TestPairsAsPandasWritesThem(t *testing.T) {
	var stdout strings.Builder
	path := testenv.Write(t, "pairs.csv", "vulkan,dxgi,metal\n37.0,28.0,\n44,,80.0\n")
	if status := run(t.Context(), []string{"validate", "--strict", "--pairs", path}, &stdout, io.Discard); status != 0 || !strings.HasPrefix(stdout.String(), "2 rows") {
		t.Errorf("status %d, %s", status, &stdout)
	}
}
