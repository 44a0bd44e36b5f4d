package templates

import (
	"go/format"
	"io/fs"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The Go emitter copies these without formatting them.
func TestGoPartsAreFormatted(t *testing.T) {
	names, _ := fs.Glob(files, "go/*")
	for _, name := range names {
		source := "package p\n\n" + join(name)
		formatted, err := format.Source([]byte(source))
		if diff := cmp.Diff(source, string(formatted)); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
	if len(names) == 0 || Go("sizes") == "" {
		t.Error("the parts are missing")
	}
}
