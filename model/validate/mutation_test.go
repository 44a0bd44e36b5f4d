package validate_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
	"github.com/vkfmtgen/vkfmtgen/parse"
	"github.com/vkfmtgen/vkfmtgen/vkxml"
)

var mutations = flag.Int("mutations", testenv.Rounds(200, 1000), "the number of wrong edits in each mutation test")

// keywords are sets of words of which any may be written for another by mistake.
var keywords = [][]string{
	{"R", "G", "B", "A"}, {"D", "S", "X", "E", "R"}, {"RG", "RGB", "RGBA", "BR"},
	{"UNORM", "SNORM", "USCALED", "SSCALED", "UINT", "SINT", "UFLOAT", "SFLOAT", "SRGB"}, {"SFIXED5", "BOOL", "SINT"},
	{"BC", "ETC2", "ASTC", "PVRTC"}, {"EAC", "BC"}, {"LDR", "HDR"}, {"BFLOAT16", "FLOAT8E4M3", "FLOAT8E5M2"},
	{"one", "two", "three", "four"}, {"signed", "unsigned"}, {"normalized", "scaled", "integer"}, {"floating", "fixed"},
	{"bit", "byte"}, {"bits", "bytes"}, {"top", "bottom"}, {"even", "odd"}, {"horizontal", "vertical"}, {"width", "height"},
	{"halved", "doubled"}, {"half", "quarter"}, {"red", "green", "blue", "alpha"}, {"depth", "stencil"},
	{"rectangle", "cuboid"}, {"nonlinear", "linear"}, {"most", "least"},
}

// edit replaces text[start:end] of the registry or the chapter.
type edit struct {
	inChapter  bool
	start, end int
	choices    []string
}

var (
	word = regexp.MustCompile(`[A-Za-z0-9]+`)
	// Markup states no fact: directives, anchors, titles, attributes and links.
	markup = regexp.MustCompile(`(?m)^(?:ifn?def::|endif::|include::|\[|\.|//).*$|<<[^>]*>>|<!--.*?-->`)
	digits = regexp.MustCompile(`\d+`)

	descriptions = regexp.MustCompile(`(?s)\* ename:VK_FORMAT_UNDEFINED.*?\n--\n`)
	mappings     = regexp.MustCompile(`(?s)\[\[formats-(?:non-packed|packed-\d+-bit)\]\].*?\|====.*?\|====`)
	formats      = regexp.MustCompile(`(?s)<formats>.*</formats>`)
)

// editsIn returns an edit for each number, letter and keyword in the regions of text.
func editsIn(text string, inChapter bool, regions ...*regexp.Regexp) []edit {
	var edits []edit
	for _, region := range regions {
		for _, span := range region.FindAllStringIndex(text, -1) {
			plain := markup.ReplaceAllStringFunc(text[span[0]:span[1]], func(s string) string { return strings.Repeat(" ", len(s)) })
			for _, w := range word.FindAllStringIndex(plain, -1) {
				start := span[0] + w[0]
				token := plain[w[0]:w[1]]
				// In "8-bit", "linear layout" and an attribute's name the word is no keyword.
				after := plain[w[1]:]
				fixed := text[start-1] == '-' && token == "bit" || strings.HasPrefix(after, " layout") || strings.HasPrefix(after, "=")
				if i := slices.IndexFunc(keywords, func(set []string) bool { return slices.Contains(set, token) }); i >= 0 && !fixed {
					others := slices.DeleteFunc(slices.Clone(keywords[i]), func(k string) bool { return k == token })
					edits = append(edits, edit{inChapter, start, start + len(token), others})
					continue
				}
				for _, d := range digits.FindAllStringIndex(token, -1) {
					n, _ := strconv.Atoi(token[d[0]:d[1]])
					choices := []string{strconv.Itoa(n + 1), strconv.Itoa(2*n + 2)}
					if n > 1 {
						choices = append(choices, strconv.Itoa(n-1))
					}
					edits = append(edits, edit{inChapter, start + d[0], start + d[1], choices})
				}
			}
		}
	}
	return edits
}

// outcome is what one wrong edit led to.
type outcome struct {
	// context shows the edit, as "provides [1→2] bit".
	context string
	// errors counts the new errors; refusing the file counts as none.
	errors int
}

func mutate(t *testing.T, files testenv.Files, history *model.Spec) []outcome {
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // collection would be half of the time
	// The types and commands have no bearing, and would be most of the time.
	files.XML = regexp.MustCompile(`(?s)<types[ >].*</types>|<commands[ >].*</commands>`).ReplaceAllString(files.XML, "")
	clean, err := read(files)
	if err != nil {
		t.Fatal(err)
	}
	clean.History = history
	edits := append(editsIn(files.XML, false, formats), editsIn(files.Chapter, true, descriptions, mappings)...)
	random := rand.New(rand.NewPCG(1, 2))
	order := random.Perm(len(edits))
	outcomes := make([]outcome, *mutations)
	var wg sync.WaitGroup
	turns := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i := range outcomes {
		e := edits[order[i%len(order)]]
		wrong := e.choices[random.IntN(len(e.choices))]
		wg.Add(1)
		turns <- struct{}{}
		go func() {
			defer func() { <-turns; wg.Done() }()
			outcomes[i] = try(clean, files, e, wrong)
		}()
	}
	wg.Wait()
	return outcomes
}

func try(in validate.Input, files testenv.Files, e edit, wrong string) outcome {
	text := files.XML
	if e.inChapter {
		text = files.Chapter
	}
	before := text[:e.start]
	after := text[e.end:]
	context := fmt.Sprintf("%s[%s→%s]%s", before[len(before)-40:], text[e.start:e.end], wrong, after[:min(40, len(after))])
	o := outcome{context: strings.Join(strings.Fields(context), " ")}
	var err error
	if e.inChapter {
		in.Chapter, err = parse.Chapter("formats.adoc", before+wrong+after, in.Registry.Providers)
	} else {
		in.Registry, err = vkxml.Read("vk.xml", before+wrong+after)
	}
	if err == nil {
		_, report := validate.Run(in)
		o.errors = report.New(validate.Error)
	}
	return o
}

// mayPass matches the edits that docs/rules.md lists as beyond any rule.
var mayPass = regexp.MustCompile(strings.Join([]string{
	`provides (\[1→\d+\] bit|1 \[bit→byte\])`,                   // BC1's bit of alpha is stated once
	`\[two→one\]-component, 32-bit format`,                      // with or without its padding, X8_D24 is counted rightly
	`scaled \[integer→scaled\]`,                                 // says the same twice
	`bits encoding \[RGB→RGBA\] values`,                         // which half of a block holds alpha is stated once
	`texelsPerBlock="\[1→2\]" (blockExtent="2|chroma)`,          // corrects a known mistake
	`numericFormat="\[[SU]NORM→SRGB\]|name="\[G→B\]" bits="64"`, // may make a known mistake again
}, "|"))

func checkOutcomes(t *testing.T, outcomes []outcome) {
	caught := 0
	once := 0
	for _, o := range outcomes {
		switch {
		case o.errors == 0 && !mayPass.MatchString(o.context):
			t.Errorf("not reported: %s", o.context)
		case o.errors == 1:
			once++
		case o.errors > 1:
			t.Logf("%d errors for %s", o.errors, o.context)
		}
		caught += min(o.errors, 1)
	}
	t.Logf("of %d wrong edits, %d were new errors, %d of them exactly one", len(outcomes), caught, once)
	if caught*100 < len(outcomes)*99 || once*100 < caught*99 {
		t.Error("both must be at least 99%")
	}
}

func TestMutationsOfTheExample(t *testing.T) {
	checkOutcomes(t, mutate(t, testenv.Example(t), nil))
}

func TestMutationsOfTheNewestRelease(t *testing.T) {
	testenv.Exhaustive(t)
	files := testenv.Release(t, testenv.Newest)
	t.Run("with history", func(t *testing.T) { checkOutcomes(t, mutate(t, files, history())) })
	t.Run("without", func(t *testing.T) { checkOutcomes(t, mutate(t, files, nil)) })
}

// FuzzRun makes wilder edits, in either file: whatever the readers let through must be settled.
func FuzzRun(f *testing.F) {
	files := testenv.Example(f)
	both := files.XML + "\x00" + files.Chapter
	for i := range 40 {
		f.Add(uint16(i*len(both)/40), uint8(i), uint16(i*997), uint8(i), "")
	}
	f.Fuzz(func(t *testing.T, at uint16, cut uint8, from uint16, copied uint8, typed string) {
		span := func(start uint16, length uint8) (int, int) {
			first := int(start) % len(both)
			return first, min(len(both), first+int(length))
		}
		start, end := span(at, cut)
		first, last := span(from, copied)
		xml, chapter, _ := strings.Cut(both[:start]+typed+both[first:last]+both[end:], "\x00")
		in, err := read(testenv.Files{XML: xml, Chapter: chapter})
		if err != nil {
			return
		}
		spec, report := validate.Run(in)
		if err := spec.Check(); err != nil && report.New(validate.Error) == 0 {
			t.Errorf("no finding explains that %v", err)
		}
		for _, finding := range report.Findings {
			if text := finding.String(); strings.ContainsAny(text, "\r\n") || finding.Positions[0].Line == 0 {
				t.Errorf("%q is not one line with a position", text)
			}
		}
	})
}
