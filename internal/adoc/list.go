package adoc

import (
	"regexp"
	"slices"
	"strings"
)

var listMarker = regexp.MustCompile(`^[ \t]*(•|(?:-|\*{1,5}|\.{1,5}|\d+\.|[a-zA-Z]\.|[IVXivx]+\))[ \t])`)

// cutMarker returns a line's list marker, or "", and the text after it.
func cutMarker(line string) (marker, rest string) {
	m := listMarker.FindStringSubmatch(line)
	if m == nil {
		return "", line
	}
	return strings.TrimSpace(m[1]), line[len(m[0]):]
}

// markerStyle makes the markers of one numbered list alike.
func markerStyle(marker string) string {
	switch first := marker[0]; {
	case first >= '0' && first <= '9':
		return "1."
	case strings.HasSuffix(marker, ")") && first >= 'a':
		return "i)"
	case strings.HasSuffix(marker, ")"):
		return "I)"
	case first >= 'a' && first <= 'z':
		return "a."
	case first >= 'A' && first <= 'Z':
		return "A."
	}
	return marker
}

// nest returns the depth of an item. As in Asciidoctor, a style that no open list has starts a
// list within the last item, whatever the length of its marker.
func (p *blockParser) nest(marker string) int {
	style := markerStyle(marker)
	if i := slices.Index(p.lists, style); i >= 0 {
		p.lists = p.lists[:i]
	}
	p.lists = append(p.lists, style)
	return len(p.lists)
}
