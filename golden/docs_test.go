package golden

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

// samples returns the code blocks of one language in the README and the docs, each as a function's body that starts
// with a line directive.
func samples(t *testing.T, language, directive string) (bodies []string) {
	for _, s := range testenv.Samples(t, language) {
		bodies = append(bodies, fmt.Sprintf(directive, s.Page, s.Line)+s.Text)
	}
	return bodies
}

// The samples may use the variables of samples.h. Those in C must be C++ too.
func TestSamplesInCCompile(t *testing.T) {
	t.Parallel()
	testenv.VulkanHeaders(t)
	unit := func(languages ...string) string {
		text := "#include \"testdata/samples.h\"\n"
		for _, language := range languages {
			for i, body := range samples(t, language, "#line %[2]d %[1]q\n") {
				text += fmt.Sprintf("bool sample_%s%d(void) {\n%s\nreturn true;\n}\n", language, i, body)
			}
		}
		return testenv.Write(t, "samples", text)
	}
	flags := []string{"-I.", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-Wno-unused", "-fsyntax-only"}
	testenv.Run(t, ".", "gcc", append(flags, "-std=c99", "-xc", unit("c"))...)
	testenv.Run(t, ".", "g++", append(flags, "-std=c++14", "-xc++", unit("c", "cpp"))...)
}

func TestSamplesInGoCompile(t *testing.T) {
	t.Parallel()
	source := `package samples
		import ("errors"; "image/png"; "io"; "github.com/vkfmtgen/vkfmtgen/golden/vkformat")
		var (pixels, frame, blocks []byte; file io.Writer)
	`
	for _, body := range samples(t, "go", "//line %s:%d\n") {
		if strings.Contains(body, "vkformat.Format") {
			source += "func _() (result error) {\n" + body + "\nreturn\n}\n"
		}
	}
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "samples.go", source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	config := types.Config{Importer: importer.ForCompiler(positions, "source", nil), Error: func(err error) {
		if !strings.Contains(err.Error(), "declared and not used") {
			t.Error(err)
		}
	}}
	config.Check("samples", positions, []*ast.File{file}, nil)
}

func TestSamplesInPythonRun(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	testenv.Run(t, ".", "gcc", "-shared", "-fPIC", "-DVKFMT_IMPLEMENTATION", "-xc", goldenC, "-o", filepath.Join(dir, "libvkfmt.so"))
	for _, sample := range testenv.Samples(t, "python") {
		testenv.Run(t, dir, "python3", "-c", sample.Text)
	}
}

// A debug build must optimize the implementation, and nothing else.
func TestCMakeRecipe(t *testing.T) {
	testenv.Exhaustive(t)
	t.Parallel()
	for _, compiler := range []string{"gcc", "clang"} {
		dir := t.TempDir()
		var recipe string
		for _, sample := range testenv.Samples(t, "cmake") {
			recipe += sample.Text
		}
		testenv.WriteIn(t, dir, "formats/CMakeLists.txt", recipe)
		testenv.WriteIn(t, dir, "formats/vkfmt.h", "#if defined(VKFMT_IMPLEMENTATION) != defined(__OPTIMIZE__)\n#error\n#endif\n"+testenv.Read(t, goldenC))
		testenv.WriteIn(t, dir, "main.c", "#include \"vkfmt.h\"\nint main(void) { return vkfmt_convert_frame(0, 0, 0) != VKFMT_ERROR_NULL; }\n")
		testenv.WriteIn(t, dir, "CMakeLists.txt", `cmake_minimum_required(VERSION 3.18)
			project(engine C)
			add_subdirectory(formats)
			add_executable(engine main.c)
			target_link_libraries(engine vkfmt)`)
		testenv.Run(t, dir, "cmake", "-B", "build", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_C_COMPILER="+compiler)
		testenv.Run(t, dir, "cmake", "--build", "build")
		testenv.Run(t, dir, filepath.Join(dir, "build", "engine"))
	}
}
