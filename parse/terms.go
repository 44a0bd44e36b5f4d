package parse

import (
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse/internal/adoc"
)

// A term is a word of a sentence on required support, or a name in it.
type term struct {
	// shape is the word in lower case, or for a name one of the letters below.
	shape string
	name  string
	line  adoc.Line
}

// The shapes of names, as the patterns of [clauses] have them.
const (
	featureTerm  = "F" // a format feature bit
	formatTerm   = "V" // a VkFormat
	deviceTerm   = "D" // a device feature
	providerTerm = "P" // a version or an extension
	markTerm     = "M" // a table's mark
	tableTerm    = "T" // a link to a table of mandatory support
	linkTerm     = "L" // any other link
)

type terms []term

// names returns the names of one shape.
func (ts terms) names(shape string) (names []string) {
	for _, t := range ts {
		if t.shape == shape {
			names = append(names, t.name)
		}
	}
	return names
}

// String returns the shapes, each with a space after it.
func (ts terms) String() string {
	var b strings.Builder
	for _, t := range ts {
		b.WriteString(t.shape + " ")
	}
	return b.String()
}

var (
	termPattern = regexp.MustCompile(`<<[^>]*>>|\{\w+\}|(?:Vulkan|[Vv]ersion)\s+\d\.\d\b|[\w/-]+(?::+\w+)*|\S`)
	versionTerm = regexp.MustCompile(`^(?:Vulkan\s+|[Vv]ersion\s+|<<versions-)(\d\.\d)\b[^-]*$`)
	// featureStruct matches a structure with one feature, which is named after it.
	featureStruct = regexp.MustCompile(`^s(?:link|name):VkPhysicalDevice([A-Z]\w*)Features[A-Z]*$`)
	// smallWords never change what is promised.
	smallWords = set("the a an also both feature features extension , : `")
)

// sentencesOf splits a text on required support into sentences.
func (r *reader) sentencesOf(source adoc.Text) (sentences []terms) {
	text := source.String()
	var sentence terms
	line := 0
	end := 0
	for _, at := range termPattern.FindAllStringIndex(text, -1) {
		line += strings.Count(text[end:at[0]], "\n")
		end = at[0]
		raw := text[at[0]:at[1]]
		switch {
		case raw == "." && len(sentence) > 0:
			sentences = append(sentences, sentence)
			sentence = nil
		case raw != "." && !smallWords[strings.ToLower(raw)]:
			shape, name := r.classifyTerm(raw)
			sentence = append(sentence, term{shape, name, source[line]})
		}
	}
	if len(sentence) > 0 {
		sentences = append(sentences, sentence)
	}
	return sentences
}

func (r *reader) classifyTerm(raw string) (shape, name string) {
	if m := versionTerm.FindStringSubmatch(raw); m != nil {
		return providerTerm, model.VersionName(m[1])
	}
	if m := featureStruct.FindStringSubmatch(raw); m != nil {
		return deviceTerm, strings.ToLower(m[1][:1]) + m[1][1:]
	}
	if link, isLink := strings.CutPrefix(raw, "<<"); isLink {
		return classifyLink(link[:strings.IndexAny(link, ",>")])
	}
	name = raw[strings.LastIndex(raw, ":")+1:]
	switch {
	case markPattern.MatchString(raw):
		return markTerm, raw
	case !model.IsIdentifier(name):
	case strings.HasPrefix(name, model.FeaturePrefix):
		return featureTerm, name
	case strings.HasPrefix(name, model.FormatPrefix):
		return formatTerm, name
	case strings.HasPrefix(raw, "apiext:"):
		return providerTerm, r.public(name)
	case strings.Contains(raw, "::pname:"):
		return deviceTerm, name
	}
	if macro, _, _ := strings.Cut(raw, ":"); strings.Count(raw, ":") == 1 && slices.Contains([]string{"ename", "elink", "pname", "sname", "slink"}, macro) {
		raw = name
	}
	return strings.ToLower(raw), raw
}

func classifyLink(target string) (shape, name string) {
	if feature, ok := strings.CutPrefix(target, "features-"); ok && model.IsIdentifier(feature) {
		return deviceTerm, feature
	}
	if strings.Contains(target, "mandatory-features") {
		return tableTerm, target
	}
	return linkTerm, target
}
