package parse

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/adoc"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const featureList = `((?:\w+:VK_FORMAT_FEATURE_\w+,? ?(?:and )?)+)`

var (
	// demanded finds the features next to "must"; any other feature in a sentence is a premise.
	demanded      = regexp.MustCompile(`must:? (?:also )?support ` + featureList + `|` + featureList + `(?:features? )?must:? (?:also )?be `)
	deviceFeature = regexp.MustCompile(`<<features-([a-zA-Z]\w*)[,>]|::pname:([a-zA-Z]\w*)|link:VkPhysicalDevice([A-Z]\w*)Features[A-Z]* feature`)
	provider      = regexp.MustCompile(`apiext:(\w+)|Vulkan (\d\.\d) or`)
)

// sampledImage is what it takes for a format to count as supported.
const sampledImage = model.FeaturePrefix + "SAMPLED_IMAGE_BIT"

// readRule reads paragraph i of the section on required support, if it is about feature bits.
func (r *reader) readRule(blocks []*adoc.Block, i int) {
	b := blocks[i]
	if len(r.features(b.Text)) == 0 {
		return
	}
	var formats []string
	listed := true
	switch text := b.Flat(); {
	case strings.Contains(text, "for the following"):
		formats = r.nearestList(blocks, i, +1)
	case strings.Contains(text, "list of formats"):
		formats = r.nearestList(blocks, i, -1)
	default:
		formats, listed = namesOf(r.formats(b.Text)), false
	}
	if listed && len(formats) == 0 || !r.readDemand(b.Text, formats) {
		r.unread("", b.Text[0].Number, "this paragraph on required support was not understood")
	}
}

// maxListDistance is how many blocks may stand between a rule and its list of formats.
const maxListDistance = 16

// nearestList returns the formats of the list that is next to block i, in the direction of step.
func (r *reader) nearestList(blocks []*adoc.Block, i, step int) []string {
	var formats []string
	for j := i + step; j >= 0 && j < len(blocks) && innermost(blocks[j]) == innermost(blocks[i]); j += step {
		if blocks[j].Kind == adoc.Item {
			formats = append(formats, namesOf(r.formats(blocks[j].Text))...)
		} else if len(formats) > 0 || (j-i)*step > maxListDistance {
			break
		}
	}
	return formats
}

// readDemand reads a sentence that requires features: of formats, or if there are none, of every
// format that has some other feature. It reports whether the sentence was understood.
func (r *reader) readDemand(source adoc.Text, formats []string) bool {
	text := source.Flat()
	m := demanded.FindStringSubmatch(text)
	if m == nil {
		return strings.Contains(adoc.Plain(text), "must not") // a ban asks for no support
	}
	d := model.Demand{
		Features: r.features(inline(m[1] + m[2])),
		Scope:    model.ScopeOptimal,
		Formats:  formats,
		When:     r.condition(source),
		Always:   !strings.Contains(" "+strings.ToLower(text), " if "),
		Pos:      r.pos(firstWords(source).Number),
	}
	d.Always = d.Always && len(d.When.DeviceFeatures) == 0
	for _, feature := range r.features(source) {
		if !slices.Contains(d.Features, feature) {
			d.When.Given = feature
		}
	}
	switch {
	case strings.Contains(text, "formats are supported"):
		d.When.Given = sampledImage
	case strings.Contains(text, "bufferFeatures"):
		d.Scope = model.ScopeBuffer
	case strings.Contains(text, "depth component"):
		d.Aspect = model.AspectDepth
	case strings.Contains(text, "color format"):
		d.Aspect = model.AspectColor
	}
	if len(d.Features) == 0 || len(formats) == 0 && d.When.Given == "" {
		return false
	}
	r.demand(d)
	return true
}

// maxDemanded bounds the work of applying demands.
const maxDemanded = 1_000_000

// demand adds a demand. One that is on all formats counts as on a thousand.
func (r *reader) demand(d model.Demand) {
	formats := cmp.Or(len(d.Formats), 1000)
	for _, option := range d.OneOf {
		formats += len(option)
	}
	if r.demanded += len(d.Features) * formats; r.demanded > maxDemanded {
		r.fail(d.Pos.Errorf("more support is required than the limit of %d pairs of feature and format", maxDemanded))
		return
	}
	r.Demands = append(r.Demands, d)
}

// condition reads the device features, versions and extensions that a text names or is guarded by.
func (r *reader) condition(source adoc.Text) model.Condition {
	text, first := source.Flat(), firstWords(source)
	var c model.Condition
	for _, m := range deviceFeature.FindAllStringSubmatch(text, maxAlternatives) {
		name := m[1] + m[2]
		if m[3] != "" { // a structure with one feature, which is named after it
			name = strings.ToLower(m[3][:1]) + m[3][1:]
		}
		if model.IsIdentifier(name) && !slices.Contains(c.DeviceFeatures, name) {
			c.DeviceFeatures = append(c.DeviceFeatures, name)
		}
	}
	for _, m := range provider.FindAllStringSubmatch(text, maxAlternatives) {
		name := r.public(m[1])
		if m[2] != "" {
			name = model.VersionName(m[2])
		}
		if name != "" && c.Needs == nil {
			c.Needs = model.Need(name)
		} else if name != "" {
			c.Needs = c.Needs.Or(model.Need(name))
		}
	}
	c.Needs = r.both(r.ownNeeds(first.Guard), c.Needs, first.Number)
	return c
}

const maxAlternatives = 32
