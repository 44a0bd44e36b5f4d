package parse

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// isPage recognizes the VkFormat reference page, saved as plain text.
func isPage(source string) bool {
	return strings.Contains(source, "enum VkFormat") || strings.Contains(source, "• "+model.FormatPrefix)
}

// readPage reads a reference page's C enum, and returns the rest as AsciiDoc with the same lines.
func (r *reader) readPage(source string) string {
	// These are compiled here because few runs need them.
	enumerant := regexp.MustCompile(`^\s*(VK_FORMAT_\w+)\s*=\s*(-?\w+)\s*,?\s*$`)
	// A browser writes a formula twice: as it was drawn, then as its LaTeX.
	formula := regexp.MustCompile(`[^\s\\]*(\\left\\lfloor[^=]{0,80}(?:\s*=\s*[a-z]\\?_\w+)+)`)

	var rest strings.Builder
	number := 0
	for line := range strings.Lines(source) {
		number++
		m := enumerant.FindStringSubmatch(line)
		if m == nil {
			rest.WriteString(line)
			continue
		}
		rest.WriteByte('\n')
		e := model.Enumerant{Name: m[1], Pos: r.pos(number)}
		value, err := strconv.ParseInt(m[2], 0, 32)
		switch {
		case err == nil:
			e.Value = int32(value)
		case strings.HasPrefix(m[2], model.FormatPrefix):
			e.Alias = m[2]
		default:
			r.fail(e.Pos.Errorf("the value %.40q is not a number within the limit of 32 bits", m[2]))
		}
		if !strings.HasSuffix(e.Name, "_MAX_ENUM") {
			r.Values = append(r.Values, e)
		}
	}
	return formula.ReplaceAllString(rest.String(), "latexmath:[$1]")
}
