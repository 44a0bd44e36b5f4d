package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func TestInstalledProgramWorksAnywhere(t *testing.T) {
	bin := t.TempDir()
	t.Setenv("GOBIN", bin)
	testenv.Run(t, testenv.Root(), "go", "install", "./cmd/vkfmtgen")
	if got := testenv.Run(t, t.TempDir(), filepath.Join(bin, "vkfmtgen"), "--lang=c"); !strings.Contains(got, "#define VKFMT_R8_UNORM 9\n") {
		t.Errorf("got %.200s", got)
	}
}

func TestDownstreamModule(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(testenv.Root("examples", "downstream"))); err != nil {
		t.Fatal(err)
	}
	testenv.WriteIn(t, dir, "main.go", testenv.Replace(t, testenv.Read(t, filepath.Join(dir, "main.go")), "../..", strconv.Quote(testenv.Root())))
	testenv.Run(t, dir, "go", "generate")
	const want = "an NV12 frame has 3110400 bytes\n0xF800 in VK_FORMAT_R5G6B5_UNORM_PACK16 is [1 0 0 1]\n"
	if got := testenv.Run(t, dir, "go", "run", "."); got != want {
		t.Errorf("got %q", got)
	}
}
