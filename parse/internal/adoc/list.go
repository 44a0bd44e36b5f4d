package adoc

import (
	"regexp"
	"slices"
	"strings"
)

var numberedMarker = regexp.MustCompile(`^(?:\d+\.|[a-zA-Z]\.|[IVXivx]+\))$`)

// cutMarker returns a line's list marker, or "", and the text after it.
func cutMarker(line string) (marker, rest string) {
	text := strings.TrimLeft(line, " \t")
	if rest, found := strings.CutPrefix(text, "•"); found {
		return "•", rest
	}
	end := strings.IndexAny(text, " \t")
	if end < 0 || !isMarker(text[:end]) {
		return "", line
	}
	return text[:end], text[end+1:]
}

func isMarker(word string) bool {
	if strings.Trim(word, "*") == "" || strings.Trim(word, ".") == "" {
		return len(word) <= 5
	}
	return word == "-" || strings.ContainsAny(word, ".)") && numberedMarker.MatchString(word)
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
