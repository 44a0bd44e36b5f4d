package driver

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// Many tests run the same programs, which take long to build. So they share a folder.
var (
	folder string
	// builds has a *build for each name in the folder.
	builds sync.Map
)

type build struct {
	sync.Mutex
	isDone bool
}

// Main runs the tests of a package that builds drivers, and returns the exit code.
func Main(m *testing.M) int {
	var err error
	if folder, err = os.MkdirTemp("", "drivers"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	defer os.RemoveAll(folder)
	// Wine's server outlives its programs, and would still write to the folder.
	defer exec.Command("env", WinePrefix(), "wineserver", "--kill").Run()
	return m.Run()
}

// WinePrefix returns the setting that gives Wine a folder of the tests' own.
func WinePrefix() string { return "WINEPREFIX=" + filepath.Join(folder, "wine") }

// once runs a command in a folder with some files and a source of testdata, unless that has been done.
func once(t testing.TB, files map[string]string, source string, command ...string) Program {
	files[source] = testenv.Read(t, testenv.Root("golden", "testdata", source))
	dir := filepath.Join(folder, fmt.Sprintf("%.8x", sha256.Sum256(fmt.Append(nil, files, command))))
	entry, _ := builds.LoadOrStore(dir, new(build))
	b := entry.(*build)
	b.Lock()
	defer b.Unlock()
	if !b.isDone {
		for name, text := range files {
			testenv.WriteIn(t, dir, name, text)
		}
		testenv.Run(t, dir, command[0], command[1:]...)
		b.isDone = true
	}
	return Program(filepath.Join(dir, "driver"))
}

// BuildGo compiles a source with a library, under some settings of the environment.
func BuildGo(t testing.TB, library, source string, environment ...string) Program {
	files := map[string]string{
		"go.mod":      "module driver\n\ngo 1.23\n",
		"vkformat.go": testenv.Replace(t, library, "\npackage vkformat\n", "\npackage main\n"),
	}
	return once(t, files, source, slices.Concat([]string{"env"}, environment, []string{"go", "build", "-o", "driver"})...)
}

// BuildC compiles a source with a header.
func BuildC(t testing.TB, header, source, compiler string, flags ...string) Program {
	return once(t, map[string]string{"vkfmt.h": header}, source, append([]string{compiler, "-o", "driver", source}, flags...)...)
}

// BuildRust makes a debug build, unless the flags say otherwise.
func BuildRust(t testing.TB, module, source string, flags ...string) Program {
	return once(t, map[string]string{"vkfmt.rs": module}, source, append([]string{"rustc", "--edition=2021", "-o", "driver", source}, flags...)...)
}
