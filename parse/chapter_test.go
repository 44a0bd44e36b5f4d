package parse_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/parse"
)

func chapter(t *testing.T, source string) *model.Chapter {
	t.Helper()
	c, err := parse.Chapter("f", source, nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestStatements(t *testing.T) {
	c := chapter(t, testenv.Example(t).Chapter)
	if len(c.Unread)+len(c.Flaws) > 0 || len(c.Prose) != 25 {
		t.Errorf("%d descriptions; unread: %v; flaws: %v", len(c.Prose), c.Unread, c.Flaws)
	}
	got := map[int]string{}
	for _, s := range c.Statements {
		got[s.Pos.Line] = claims(s)
	}
	for line, want := range map[int]string{
		11: "BlockBits=8 Packed=true ComponentCount=3 R(Bits=3 Numeric=UNORM BitRange=5..7) G(Bits=3 Numeric=UNORM BitRange=2..4) B(Bits=2 Numeric=UNORM BitRange=0..1)",
		26: "BlockBits=24 ComponentCount=3 G(Bits=8 Numeric=SRGB) R(Bits=8 Numeric=SRGB ByteRange=1) A(Bits=8 Numeric=UNORM ByteRange=2)",
		44: "BlockBits=24 ComponentCount=2 D(Bits=8 Numeric=UNORM) S(Bits=16 Numeric=UINT)",
		56: "BlockBits=128 BlockExtent=7x3x2 Compression=ASTC ComponentCount=4 R(Numeric=SRGB) G(Numeric=SRGB) B(Numeric=SRGB) A(Numeric=UNORM)",
		61: "BlockBits=16 ComponentCount=1 ComponentCount=1 UnusedBits=7 UnusedEnd=bottom R(Bits=9 Bits=9 Numeric=UNORM WordBits=16 End=top)",
		68: "Chroma=420 Chroma=420 SizeMultiple=2x2 Luma=G Luma=G Luma=G Shared=RB Shared=RB Shared=RB Shared=RB " +
			"G(Bits=9 Bits=9 Numeric=UNORM WordBits=16 End=top) B(Bits=9 Numeric=UNORM Plane=1 ByteRange=0..1) " +
			"R(Bits=9 Numeric=UNORM Plane=1 ByteRange=2..3) plane1(Channels=BR ComponentCount=2 Bits=32)",
		94:  "BlockBits=32 ComponentCount=2 Bits=16 FractionBits=5",
		145: "R(WordBits=8) G(WordBits=8) B(WordBits=8) G(WordBits=8 Texel=1)",
		177: "BlockBits=16 Packed=true BitIndex=8..0 6..0 R(Bits=9) X(Bits=7)",
		256: "PlaneCount=3",
	} {
		if got[line] != want {
			t.Errorf("line %d:\n got %s\nwant %s", line, got[line], want)
		}
	}
}

func TestClaimsKeepTheirLines(t *testing.T) {
	s := chapter(t, "* ename:VK_FORMAT_Z\nspecifies a\n// a comment\n16-bit format with\nifdef::off[a 3-bit G component]\na 9-bit R component\nin bits 7..15.").Statements[0]
	if got := []int{s.Pos.Line, s.BlockBits[0].Line, s.Fields[0].Bits[0].Line, s.Fields[0].BitRange[0].Line}; !cmp.Equal(got, []int{1, 4, 6, 7}) {
		t.Errorf("the lines are %v", got)
	}
}

func TestHalfASentenceIsNotApplied(t *testing.T) {
	c := chapter(t, "* ename:VK_FORMAT_Z specifies a 16-bit format.\nIt has a 3-bit R component on Sundays.")
	if got := claims(c.Statements[0]); got != "BlockBits=16" || len(c.Unread) != 1 || c.Unread[0].Pos.Line != 2 {
		t.Errorf("got %s; unread: %v", got, c.Unread)
	}
}

func TestGuards(t *testing.T) {
	const source = "ifdef::VK_A,VK_BASE_VERSION_1_1,VK_OFF[]\nifdef::VK_B+VK_C[]\n* ename:VK_FORMAT_Y specifies a 8-bit format.\nendif::[]\nendif::[]\n" +
		"ifdef::VK_OFF[]\n* ename:VK_FORMAT_Z specifies a 8-bit format.\nendif::VK_OFF[]\n"
	c, err := parse.Chapter("f", source, map[string]string{"VK_A": "VK_A", "VK_B": "VK_B", "VK_C": "VK_C", "VK_BASE_VERSION_1_1": "VK_VERSION_1_1"})
	if err != nil {
		t.Fatal(err)
	}
	if guard := c.Statements[0].Guard; len(c.Statements) != 1 || guard.Pos.Line != 2 || guard.Needs.String() != "Vulkan 1.1 with VK_B with VK_C or VK_A with VK_B with VK_C" {
		t.Errorf("%d statements, the first under %v", len(c.Statements), guard)
	}
	if hides := c.Conditionals[len(c.Conditionals)-1].Hides; !slices.Equal(hides, []string{"VK_FORMAT_Z"}) {
		t.Errorf("the last conditional hides %v", hides)
	}
	if got := fmt.Sprint(parse.Conditions(source)); got != "[VK_A VK_B VK_BASE_VERSION_1_1 VK_C VK_OFF]" {
		t.Error(got)
	}
}

// Releases before 1.3.226 write these out.
const oldTables = `* ename:VK_FORMAT_Z specifies a 8-bit format.

[[formats-packed]]
== Packed
* In a 16-bit data type:
** ename:VK_FORMAT_Z

[[formats-compatible-planes]]
== Planes
|====
| Plane | Format | Width | Height
4+| ename:VK_FORMAT_Z
| 0 | ename:VK_FORMAT_Y | w | h
| 1 | ename:VK_FORMAT_X | w/2 | h
|====
`

func TestOldTables(t *testing.T) {
	c := chapter(t, oldTables)
	want := []string{"WordBits=16", "plane0(WidthDivisor=1 HeightDivisor=1 Compatible=VK_FORMAT_Y) plane1(WidthDivisor=2 HeightDivisor=1 Compatible=VK_FORMAT_X)"}
	if diff := cmp.Diff(want, []string{claims(c.Statements[1]), claims(c.Statements[2])}); diff != "" {
		t.Error(diff)
	}
}

const page = `typedef enum VkFormat {
    VK_FORMAT_Z = 7,
    VK_FORMAT_Z_OLD = VK_FORMAT_Z,
    VK_FORMAT_MAX_ENUM = 0x7FFFFFFF
} VkFormat;

• VK_FORMAT_Z specifies a 16-bit format. B and R values are shared with G components where ⌊iG×0.5⌋=iB=iR\left\lfloor i_G \times 0.5 \right\rfloor = i_B = i_R.
`

func TestReferencePage(t *testing.T) {
	c := chapter(t, page)
	want := []model.Enumerant{
		{Name: "VK_FORMAT_Z", Value: 7, Pos: model.Position{File: "f", Line: 2}},
		{Name: "VK_FORMAT_Z_OLD", Alias: "VK_FORMAT_Z", Pos: model.Position{File: "f", Line: 3}},
	}
	if diff := cmp.Diff(want, c.Values); diff != "" || !c.Page || len(c.Unread) > 0 {
		t.Errorf("unread: %v\n%s", c.Unread, diff)
	}
	if s := c.Statements[0]; s.Pos.Line != 7 || s.Chroma.Value() != model.Chroma422 || !strings.HasSuffix(c.Prose[s], "where ⌊iG × 0.5⌋ = iB = iR.") {
		t.Errorf("line %d: %s: %s", s.Pos.Line, claims(s), c.Prose[s])
	}
}

func TestRefusals(t *testing.T) {
	const start = "* ename:VK_FORMAT_Z specifies a 8-bit format.\n\n"
	for _, c := range []struct{ source, want string }{
		{"= Images\n\nAnother chapter.\n", "f: no format is described here"},
		{start + "It stops mid", "f:3: the file ends within a line"},
		{"[[formats]]\n= Formats\n\n" + start + "See <<formats-later>>.\n", `f:6: the file ends without the section "formats-later"`},
		{start + "VK_FORMAT_" + strings.Repeat("A", 200) + "\n", "f:3: a name is longer than the limit of 200"},
		{start + strings.Repeat("VK_FORMAT_Z\n\n", 200_000), "f: there are more names than the limit"},
		{start + strings.Repeat("VK_FORMAT_*\n", 301), "f:303: there are more patterns than the limit of 300"},
		{start + "[[features-required-format-support]]\n== Rules\n" + strings.Repeat("\nFormats that are required to support ename:VK_FORMAT_FEATURE_A must: support ename:VK_FORMAT_FEATURE_B.\n", 1001),
			"f:2006: more support is required than the limit"},
		{start + "[[formats-compatible-zs-color]]\n== Copies\n* 8-bit depth" + strings.Repeat(" VK_FORMAT_Z", 33) + "\n", "f:5: the item names more formats than the limit"},
		{strings.Replace(page, "7", "99999999999", 1), `f:2: the value "99999999999" is not a number within the limit`},
	} {
		if _, err := parse.Chapter("f", c.source, nil); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%.80q: got %v, want %s", c.source, err, c.want)
		}
	}
}

func FuzzChapter(f *testing.F) {
	example := testenv.Example(f).Chapter
	for _, seed := range []string{example, oldTables, page} {
		f.Add(seed)
	}
	// Small seeds let the fuzzer reach each table, and each kind of sentence.
	for part := range strings.SplitSeq(example, "\n\n") {
		f.Add("* ename:VK_FORMAT_Z specifies a 8-bit format.\n\n" + part + "\n")
	}
	for item := range strings.SplitSeq(example, "  * ") {
		f.Add("* " + item)
	}
	f.Fuzz(func(t *testing.T, source string) {
		c, err := parse.Chapter("f", source, nil)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f:") {
				t.Errorf("the error names no file: %v", err)
			}
			return
		}
		for _, s := range c.Statements {
			if s.Pos.Line < 1 || s.Pos.Line > 1+strings.Count(source, "\n") {
				t.Errorf("a statement is at %v", s.Pos)
			}
		}
	})
}
