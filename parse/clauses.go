package parse

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// promise is what one sentence on required support says.
type promise struct {
	features []string
	// mark stands for features and formats: those of the cells that have it.
	mark   string
	waiver bool
	scope  model.Scope

	// The formats are named, or in a list, or a choice, or else all that have when.Given.
	formats []string
	list    listPlace
	choices []terms
	aspect  model.AspectFlag

	conditional bool
	when        model.Condition
	// providers has the alternatives of each condition on versions and extensions.
	providers [][]string

	// viewTypes tells that a list of view types stands before that of the formats.
	viewTypes bool
	// inert tells that the sentence is understood, and asks for no support.
	inert bool
}

// listPlace tells where a sentence's list of formats is.
type listPlace int

const (
	listBefore listPlace = -1
	listAfter  listPlace = +1
)

// A clause is a run of terms that says one thing. It reports whether that fits the sentence so far.
type clause struct {
	pattern string
	apply   func(*promise, terms) bool
}

const (
	anyFeatures = `F (?:(?:and )?F )*`
	anyFormats  = `V (?:(?:and )?V )*`
	anyOf       = `(?:either (?:of )?)?(?:D (?:(?:or )?D )*or D |P (?:(?:or )?P )*or P |[DP] )`
	isSupported = `(?:is|are) (?:supported|enabled) `
	device      = `(?:vkphysicaldevice|(?:physical )?device|implementation) `
	bothTilings = `in optimaltilingfeatures or lineartilingfeatures `
)

// conditions may follow "if", or "and" after another condition.
var conditions = compileClauses([]clause{
	{anyOf + isSupported, (*promise).addAlternatives},
	{`(?:` + device + `)?(?:supports|has) ` + anyOf, (*promise).addAlternatives},
	{`F is supported (?:` + bothTilings + `)?for color format `, premise(model.AspectColor)},
	{`cubic filtering is supported `, func(*promise, terms) bool { return true }}, // the guard names its extensions
	{`etc2? compressed formats are supported `, func(p *promise, _ terms) bool { return setOnce(&p.when.Given, sampledImage) }},
})

// clauses is all else that such a sentence can say. One with any other word promises nothing.
var clauses = compileClauses([]clause{
	// What is required.
	{anyFeatures + `must be (?:supported|advertised) `, (*promise).setFeatures},
	{`must support ` + anyFeatures, (*promise).setFeatures},
	{`(?:format|cells) marked (?:with )?M must be supported `, (*promise).setMark},
	{`formats marked (?:with )?M do not require sampler \{ycbcr\} conversion (?:for vk_image_aspect_color_bit image views )?`,
		func(p *promise, ts terms) bool {
			p.waiver = true
			return p.setMark(ts)
		}},

	// In which mask, and for which images.
	{bothTilings + `respectively `, func(p *promise, _ terms) bool { return p.when.Given != "" }},
	{`(?:in|for) optimaltilingfeatures `, scope(model.ScopeOptimal)},
	{`(?:in|for) bufferfeatures `, scope(model.ScopeBuffer)},
	{`with vkimagetype vk_image_type_2d `, func(p *promise, _ terms) bool { return p.mark != "" }},
	{`for following image view types $`, func(p *promise, _ terms) bool {
		p.viewTypes = true
		return p.conditional && setOnce(&p.list, listAfter)
	}},

	// For which formats.
	{`for ` + anyFormats, func(p *promise, ts terms) bool {
		p.formats = append(p.formats, ts.names(formatTerm)...)
		return true
	}},
	{followingFormats, func(p *promise, _ terms) bool { return setOnce(&p.list, listAfter) }},
	{`(?:and must be supported )?for at least one of V (?:(?:and |or )?V )*`, (*promise).addChoice},
	{`for all formats in at least one of this table (?:(?:and |or )?T )+`, (*promise).addChoice},
	{`formats that are required to support F `, premise(0)},
	{`depth/stencil format with depth component supporting F `, premise(model.AspectDepth)},
	{`implementation that supports F for any format from given list of formats `, func(p *promise, ts terms) bool {
		p.conditional = true
		return premise(0)(p, ts) && setOnce(&p.list, listBefore)
	}},
	{`for that same format `, func(p *promise, _ terms) bool { return p.when.Given != "" }},
})

const followingFormats = `for following (?:additional )?formats `

// inertSentence matches the introductions and the bans.
var inertSentence = regexp.MustCompile(`^(?:` + strings.Join([]string{
	`following tables show which (?:tensor )?bits must be supported for each format `,
	`bufferfeatures must not support any for these formats `,
	`implementation that does not support (?:either (?:of )?)?F or F for format must not report support for F (?:or F )?` +
		`for that format if it is not listed in L (?:table )?`,
}, "|") + `)$`)

type compiledClause struct {
	pattern *regexp.Regexp
	apply   func(*promise, terms) bool
}

// compileClauses waits until a chapter is read, which many runs never do.
func compileClauses(list []clause) func() []compiledClause {
	return sync.OnceValue(func() (compiled []compiledClause) {
		for _, c := range list {
			compiled = append(compiled, compiledClause{regexp.MustCompile("^" + c.pattern), c.apply})
		}
		return compiled
	})
}

// understand returns what a sentence says, or the terms from the first that has no place in it.
func understand(sentence terms) (p promise, stuck terms) {
	rest := sentence
	shapes := sentence.String()
	if inertSentence.MatchString(shapes) {
		return promise{inert: true}, nil
	}
	afterCondition := false
	for len(rest) > 0 {
		isCondition := rest[0].shape == "if" || rest[0].shape == "and" && afterCondition
		grammar := clauses()
		skip := 0
		if isCondition {
			grammar = conditions()
			skip = 1
		}
		wasConditional := p.conditional
		n := p.applyFirst(grammar, rest[skip:], shapes[len(rest[:skip].String()):])
		if n == 0 {
			return p, rest
		}
		afterCondition = isCondition || p.conditional != wasConditional
		p.conditional = p.conditional || isCondition
		shapes = shapes[len(rest[:skip+n].String()):]
		rest = rest[skip+n:]
	}
	if !p.isWhole() {
		return p, sentence
	}
	return p, nil
}

// applyFirst applies the first clause that the terms start with, and returns its length or 0.
func (p *promise) applyFirst(grammar []compiledClause, ts terms, shapes string) int {
	for _, c := range grammar {
		if n := strings.Count(c.pattern.FindString(shapes), " "); n > 0 && c.apply(p, ts[:n]) {
			return n
		}
	}
	return 0
}

// isWhole checks that the sentence says what is required, and says of which formats in one way.
func (p *promise) isWhole() bool {
	ways := 0
	for _, used := range []bool{p.mark != "", len(p.formats) > 0, p.list != 0, len(p.choices) > 0} {
		if used {
			ways++
		}
	}
	if p.mark != "" {
		return ways == 1 && len(p.features) == 0 && p.conditional
	}
	return len(p.features) > 0 && (ways == 1 && p.aspect == 0 || ways == 0 && p.when.Given != "")
}

func setOnce[T comparable](target *T, value T) bool {
	var unset T
	if *target != unset {
		return false
	}
	*target = value
	return true
}

func scope(s model.Scope) func(*promise, terms) bool {
	return func(p *promise, _ terms) bool { return setOnce(&p.scope, s) }
}

// premise is for a clause about the formats that have some feature, and an aspect unless that is 0.
func premise(aspect model.AspectFlag) func(*promise, terms) bool {
	return func(p *promise, ts terms) bool {
		p.aspect = aspect
		return setOnce(&p.when.Given, ts.names(featureTerm)[0])
	}
}

func (p *promise) setFeatures(ts terms) bool {
	first := p.features == nil
	p.features = ts.names(featureTerm)
	return first
}

func (p *promise) setMark(ts terms) bool { return setOnce(&p.mark, ts.names(markTerm)[0]) }

func (p *promise) addChoice(ts terms) bool {
	p.choices = append(p.choices, ts)
	return true
}

// addAlternatives refuses a second set of device features: a condition has room for "or" alone.
func (p *promise) addAlternatives(ts terms) bool {
	if features := ts.names(deviceTerm); len(features) > 0 {
		first := p.when.DeviceFeatures == nil
		p.when.DeviceFeatures = features
		return first
	}
	defined := slices.DeleteFunc(ts.names(providerTerm), func(name string) bool { return name == "" })
	p.providers = append(p.providers, defined)
	return len(defined) > 0
}
