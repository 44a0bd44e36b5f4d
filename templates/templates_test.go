package templates

import (
	"go/format"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var goParts = []string{GoQueries, GoNames, GoSizes, GoSupport, GoUsage, GoTexels}

// The Go emitter copies these without formatting them.
func TestGoPartsAreFormatted(t *testing.T) {
	for _, part := range goParts {
		source := "package p\n\n" + part
		formatted, err := format.Source([]byte(source))
		if diff := cmp.Diff(source, string(formatted)); err != nil || diff != "" {
			t.Errorf("%v\n%s", err, diff)
		}
	}
}

func TestGoAndCHaveTheSameCalls(t *testing.T) {
	calls := func(pattern, source string, except ...string) (names []string) {
		for _, m := range regexp.MustCompile(pattern).FindAllStringSubmatch(source, -1) {
			if name := strings.ToLower(strings.ReplaceAll(m[1], "_", "")); !strings.HasPrefix(name, "impl") && !slices.Contains(except, name) {
				names = append(names, name)
			}
		}
		slices.Sort(names)
		return names
	}
	// The exceptions are what each language spells in its own way.
	inGo := calls(`(?m)^func (?:\(.*?\) )?([A-Z]\w*)`, strings.Join(goParts, ""), "allformats", "string", "parseformat", "marshaltext", "unmarshaltext", "error", "unwrap")
	inC := calls(`(?m)^static inline .*?vkfmt_(\w+)\(`, C, "formatcount", "format", "name", "parse")
	if diff := cmp.Diff(inGo, inC); diff != "" || len(inGo) < 50 {
		t.Errorf("%d calls (-Go +C):\n%s", len(inGo), diff)
	}
}
