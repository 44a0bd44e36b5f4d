package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// inReadme returns the README's line that matches a pattern.
func inReadme(t *testing.T, pattern string) string {
	line := regexp.MustCompile("(?m)^" + pattern + "$").FindString(testenv.Read(t, testenv.Root("README.md")))
	if line == "" {
		t.Fatalf("the README has no line %s", pattern)
	}
	return line
}

func TestReadmeOnMadeUpReleases(t *testing.T) {
	files := testenv.Example(t)
	old := files.Dir(t)
	files.XML = strings.ReplaceAll(files.XML, "R24_UINT_ACME", "R24_UINT_EXT")
	files.Chapter = strings.ReplaceAll(files.Chapter, "R24_UINT_ACME", "R24_UINT_EXT")
	followReadme(t, old, files.Dir(t), "gains 1 format: R24_UINT_EXT\n", "loses 1 format: R24_UINT_ACME\n")
}

func TestReadmeOnRealReleases(t *testing.T) {
	followReadme(t, testenv.ReleaseDir(t, "1.3.275"), testenv.ReleaseDir(t, "1.4.360"),
		"gains 48 formats: ", "is of Vulkan 1.3.275, and this run's input is of 1.4.360\n")
}

// followReadme fills a binding and writes a header from one release, and then moves both to another.
func followReadme(t *testing.T, old, new string, account ...string) {
	t.Parallel()
	dir := t.TempDir()
	const goMod = "module example.com/vk\n\ngo 1.18\n"
	testenv.WriteIn(t, dir, "go.mod", goMod)
	testenv.WriteIn(t, dir, "vk.go", "package vk\n\n"+inReadme(t, "//go:generate .*")+"\n\ntype Format int32\n\nvar _ = Format(37).BlockSize()\n")
	link := func(name, target string) {
		path := testenv.WriteIn(t, dir, filepath.Join("third_party", name), "")
		if err := errors.Join(os.Remove(path), os.Symlink(target, path)); err != nil {
			t.Fatal(err)
		}
	}
	link("vkfmtgen", testenv.Root())
	link("Vulkan-Docs", old)
	header := strings.Fields(inReadme(t, "vkfmtgen --lang=c .*vkfmt.h"))[1:]
	check := strings.Fields(inReadme(t, "vkfmtgen --lang=c .* --check"))[1:]
	generate := func() {
		testenv.Run(t, dir, "go", "generate")
		testenv.Run(t, dir, "go", "vet")
		testenv.Run(t, dir, "vkfmtgen", header...)
		testenv.Run(t, dir, "gcc", "-std=c99", "-Wall", "-Werror", "-fsyntax-only", "-include", "vkfmt.h", "-xc", os.DevNull)
		testenv.Run(t, dir, "vkfmtgen", check...)
	}
	generate()

	if err := os.Remove(filepath.Join(dir, "third_party", "Vulkan-Docs")); err != nil {
		t.Fatal(err)
	}
	link("Vulkan-Docs", new)
	stale := exec.Command("vkfmtgen", check...)
	stale.Dir = dir
	said, _ := stale.CombinedOutput()
	if stale.ProcessState.ExitCode() != 1 || strings.Count(string(said), "\n") > 70 || strings.Contains(string(said), "made with") {
		t.Errorf("--check exits with %d, and says:\n%s", stale.ProcessState.ExitCode(), said)
	}
	beforeDiff, _, _ := strings.Cut(string(said), "--- vkfmt.h")
	for _, want := range account {
		if !strings.Contains(beforeDiff, want) {
			t.Errorf("--check does not say %q first:\n%s", want, beforeDiff)
		}
	}
	generate()
	if got := testenv.Read(t, filepath.Join(dir, "go.mod")); got != goMod {
		t.Errorf("go.mod has become:\n%s", got)
	}
}
