// Package testenv finds what tests need from outside their package: the example spec, real
// releases and oracles, and compilers.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// Newest is the release of the built-in model.
const Newest = "1.4.360"

// Root returns a path below the root of the module.
func Root(elem ...string) string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return filepath.Join(append([]string{dir}, elem...)...)
}

// Data returns a path below $VKFMTGEN_TESTDATA, or skips the test if that is not set.
// A relative value counts from the root of the module.
func Data(t testing.TB, elem ...string) string {
	t.Helper()
	dir := os.Getenv("VKFMTGEN_TESTDATA")
	if dir == "" {
		t.Skip("set VKFMTGEN_TESTDATA to a folder with real releases and oracles; see docs/contributing.md")
	}
	if !filepath.IsAbs(dir) {
		dir = Root(dir)
	}
	if _, err := os.Stat(dir); err != nil {
		t.Fatalf("VKFMTGEN_TESTDATA: %v", err)
	}
	return filepath.Join(append([]string{dir}, elem...)...)
}

// Releases returns the numbers of the real releases at hand, oldest first.
func Releases(t testing.TB) []string {
	t.Helper()
	full, _ := filepath.Glob(Data(t, "spec", "*"))
	samples, _ := filepath.Glob(Data(t, "samples", "release-*"))
	if len(full) == 0 {
		t.Fatalf("%s has no releases", Data(t, "spec"))
	}
	var releases []string
	for _, dir := range append(full, samples...) {
		releases = append(releases, strings.TrimPrefix(filepath.Base(dir), "release-"))
	}
	slices.Sort(releases)
	return releases
}

// ReleaseDir returns the folder of a real release.
func ReleaseDir(t testing.TB, release string) string {
	t.Helper()
	dir := Data(t, "spec", release)
	if _, err := os.Stat(dir); err != nil {
		return Data(t, "samples", "release-"+release)
	}
	return dir
}

// Read returns a file's text.
func Read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Write puts text into a new file of the test's own, and returns its path.
func Write(t testing.TB, name, text string) string {
	t.Helper()
	return WriteIn(t, t.TempDir(), name, text)
}

// WriteIn puts text into a file below dir, and returns its path.
func WriteIn(t testing.TB, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// Files is the text of a registry and a chapter.
type Files struct{ XML, Chapter string }

// Example returns the made-up spec in examples/acme, with its one mistake put right.
func Example(t testing.TB) Files {
	t.Helper()
	files := Files{Read(t, Root("examples", "acme", "vk.xml")), Read(t, Root("examples", "acme", "formats.adoc"))}
	files.XML = Replace(t, files.XML, `<component name="G" bits="4" numericFormat="UNORM"/> <!-- the mistake -->`,
		`<component name="G" bits="3" numericFormat="UNORM"/>`)
	return files
}

// Release returns the text of a real release.
func Release(t testing.TB, release string) Files {
	t.Helper()
	chapters, _ := filepath.Glob(filepath.Join(ReleaseDir(t, release), "chapters", "formats.*"))
	if len(chapters) != 1 {
		t.Fatalf("release %s has %d chapters", release, len(chapters))
	}
	return Files{Read(t, filepath.Join(ReleaseDir(t, release), "xml", "vk.xml")), Read(t, chapters[0])}
}

// Dir writes the files into a new folder, and returns that.
func (f Files) Dir(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	WriteIn(t, dir, "vk.xml", f.XML)
	WriteIn(t, dir, "formats.adoc", f.Chapter)
	return dir
}

// Replace replaces the first old in text, which must be there.
func Replace(t testing.TB, text, old, new string) string {
	t.Helper()
	if !strings.Contains(text, old) {
		t.Fatalf("the text has no %q", old)
	}
	return strings.Replace(text, old, new, 1)
}

// Oracle returns the rows of a table of right answers, each by column name.
func Oracle(t testing.TB, name string) []map[string]string {
	t.Helper()
	lines := strings.Split(strings.TrimRight(Read(t, Data(t, "oracles", name)), "\n"), "\n")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		cells := strings.Split(line, "\t")
		for i, column := range strings.Split(lines[0], "\t")[:len(cells)] {
			row[column] = cells[i]
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		t.Fatalf("%s is empty", name)
	}
	return rows
}

// Missing ends a test that lacks a tool. That fails it if $VKFMTGEN_STRICT is set, as in CI.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("VKFMTGEN_STRICT") != "" {
		t.Fatalf("%s is not installed", what)
	}
	t.Skipf("%s is not installed", what)
}

// Tool returns the path of a program, or ends the test as [Missing] does.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil || runtime.GOOS == "windows" && name != "go" {
		Missing(t, name)
	}
	return path
}

// VulkanHeaders ends the test as [Missing] does, unless C compilers find vulkan.h.
func VulkanHeaders(t testing.TB) {
	t.Helper()
	Header(t, "vulkan/vulkan.h")
}

// Header ends the test as [Missing] does, unless C compilers find a header.
func Header(t testing.TB, name string) {
	t.Helper()
	if exec.Command(Tool(t, "gcc"), "-E", "-include", name, "-xc", os.DevNull).Run() != nil {
		Missing(t, name)
	}
}

// Run runs a program in dir with no network, and returns its output. A failure fails the test.
func Run(t testing.TB, dir, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(Tool(t, name), args...)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "GOPROXY=off", "GOWORK=off", "GOTOOLCHAIN=local")
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %s: %v\n%.4000s", name, strings.Join(args, " "), err, out)
	}
	return string(out)
}

// Setting returns an environment variable that tells where a tool is, or ends the test as [Missing] does.
func Setting(t testing.TB, name string) string {
	t.Helper()
	if os.Getenv(name) == "" {
		Missing(t, "what $"+name+" should name")
	}
	return os.Getenv(name)
}
