package validate_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// slip is one wrong edit to the example, and the one finding that it must give.
type slip struct {
	// old is replaced by new where it first stands behind after, in whichever file has that.
	after, old, new string
	want            string
	// lossy tells that the other witnesses cannot restore the clean model.
	lossy bool
}

func (s slip) apply(t *testing.T, files testenv.Files) testenv.Files {
	t.Helper()
	text := &files.XML
	if !strings.Contains(*text, s.after) {
		text = &files.Chapter
	}
	before, rest, found := strings.Cut(*text, s.after)
	if !found {
		t.Fatalf("the example has no %q", s.after)
	}
	*text = before + testenv.Replace(t, s.after+rest, s.old, s.new)
	return files
}

func entry(name string) string       { return `<format name="VK_FORMAT_` + name }
func description(name string) string { return "* ename:VK_FORMAT_" + name }

var slips = []slip{
	{`<enum value="7"`, "7", "6", `error enum-value R24_UINT_ACME value 6`, true},
	{`alias="VK_FORMAT_R6G5B5`, "UNORM", "UNROM", `error alias-target R6G5B5_UNORM_PACK16_ACME alias VK_FORMAT_R6G5B5_UNROM_PACK16`, true},
	{`alias="VK_FORMAT_R6G5B5`, "R6G5B5_UNORM_PACK16", "R24_UINT_ACME", `error alias-target R6G5B5_UNORM_PACK16_ACME alias VK_FORMAT_R24_UINT_ACME`, true},
	{entry("R24"), "UINT", "UNIT", `error unknown-name R24_UNIT_ACME name VK_FORMAT_R24_UNIT_ACME`, false},
	{description("R24"), "UINT", "UNIT", `error unknown-name R24_UNIT_ACME name VK_FORMAT_R24_UNIT_ACME`, false},
	{"etext:VK_FORMAT_G16R16_*", "R16", "R17", `error unknown-name G16R17_* name VK_FORMAT_G16R17_*`, false},
	{"ename:VK_IMAGE_USAGE_CANVAS_BIT |", "PAINT", "PANT", `error unknown-name FEATURE_PANT_BIT name VK_FORMAT_FEATURE_PANT_BIT`, true},
	{`<require depends=`, "VK_ACME_sharpen", "VK_ACME_video",
		`error guard G8_SFLOAT_FPENCODING_FLOAT8E4M3_ACME guard "VK_ACME_numbers with VK_ACME_sharpen"`, true},
	{description("R24"), "* ", "* ename:VK_FORMAT_R24_UINT_ACME specifies a 24-bit format.\n  * ", `error duplicate R24_UINT_ACME "the description" twice`, false},
	{description("R24"), "* ename:VK_FORMAT_R24_UINT_ACME specifies a one-component, 24-bit unsigned\n    integer format with a single 24-bit R component.\n", "",
		`error missing R24_UINT_ACME description ""`, false},
	{entry("G8_BOOL"), "<format ", `<format api="vulkansc" `, `error missing G8_BOOL_ACME entry ""`, false},

	{entry("G8R8A8_UNORM"), `name="R"`, `name="B"`, `error component-order G8R8A8_UNORM_ACME components G,B,A -> G,R,A`, false},
	{entry("BC9_RGB_UNORM"), `name="G"`, `name="A"`, `error component-order BC9_RGB_UNORM_BLOCK_ACME components R,A,B -> R,G,B`, false},
	{entry("ASTC_7x3x2_UNORM"), `name="G"`, `name="B"`, `error component-order ASTC_7x3x2_UNORM_BLOCK_ACME components R,B,B,A -> R,G,B,A`, false},
	{entry("ASTC_7x3x2_UNORM"), "LDR", "HDR", `error compression ASTC_7x3x2_UNORM_BLOCK_ACME compression "ASTC HDR" -> ASTC LDR`, false},
	{entry("R6G5B5"), ` packed="16"`, "", `error word-size R6G5B5_UNORM_PACK16 wordBits 0 -> 16`, false},
	{description("G16R16_SFIXED5"), "5 bits", "6 bits", `error fixed-point G16R16_SFIXED5_ACME "fractionBits in the description" 6 -> 5`, false},
	{entry("R6G5B5"), `bits="6"`, `bits="5"`, `error component-bits R6G5B5_UNORM_PACK16 component[R].bits 5 -> 6`, false},
	{description("E4B4"), "4-bit shared", "5-bit shared", `error component-bits E4B4G4R4_UFLOAT_PACK16_ACME "component[E].bits in the description" 5 -> 4`, false},
	{"6+^s|R", "6", "7", `error component-bits R6G5B5_UNORM_PACK16 "component[R].bits in the bit mapping table" 7 -> 6`, false},
	{"_3PACK16_ACME  | 2", "| 2", "| 3", `error plane-count G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME "planeCount in the Y'CbCr table" 3 -> 2`, false},
	{entry("G9X7_R9X7"), `planeIndex="2"`, `planeIndex="1"`, `error component-plane G9X7_R9X7_B9X7_3PLANE_444_UNORM_3PACK16_ACME component[B].plane 1 -> 2`, false},
	{entry("G8R8A8_SRGB"), `"UNORM"`, `"SRGB"`, `error component-numeric G8R8A8_SRGB_ACME component[A].numeric SRGB -> UNORM`, false},
	{description("G16R16_SFLOAT"), "signed", "unsigned", `error component-numeric G16R16_SFLOAT_ACME "component[G,R].numeric in the description" UFLOAT -> SFLOAT`, false},
	{"| FLOAT8E4M3 |", "4-bit exponent, 3", "3-bit exponent, 4", `error float-encoding G8_SFLOAT_FPENCODING_FLOAT8E4M3_ACME ` +
		`"floatLayout in the table of floating-point encodings" "8-bit signed, 3-bit exponent, 4-bit mantissa" -> 8-bit signed, 4-bit exponent, 3-bit mantissa`, false},
	{description("R6G5B5"), "5..9", "5..10", `error component-place R6G5B5_UNORM_PACK16 "component[G].bitRange in the description" 5..10 -> 5..9`, false},
	{description("G16R16_SFLOAT"), "2..3", "3..4", `error component-place G16R16_SFLOAT_ACME "component[R].byteRange in the description" 3..4 -> 2..3`, false},
	{description("R9X7_"), "top", "bottom", `error component-place R9X7_UNORM_PACK16_ACME "component[R].end in the description" bottom -> top`, false},
	{description("R9X7_"), "bottom 7", "bottom 6", `error unused-bits R9X7_UNORM_PACK16_ACME "unusedBits in the description" 6 -> 7`, false},
	{description("R24"), "one-", "two-", `error component-count R24_UINT_ACME "componentCount in the description" 2 -> 1`, false},
	{entry("G9X7_B9X7R9X7"), `chroma="420"`, `chroma="422"`, `error chroma G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME chroma 422 -> 420`, false},
	{entry("R24"), ` class=`, ` chroma="422" class=`, `error chroma R24_UINT_ACME chroma 422 -> none`, false},
	{description("R8G8B8G8"), "where width", "where height", `error size-multiple R8G8B8G8_422_UNORM_ACME "sizeMultiple in the description" 1x2 -> 2x1`, false},
	{entry("BC9_RGB_UNORM"), "8,2,1", "8,4,1", `error block-extent BC9_RGB_UNORM_BLOCK_ACME blockExtent 8x4 -> 8x2`, false},
	{description("BC9_RGB_UNORM"), "{times}2", "{times}4", `error block-extent BC9_RGB_UNORM_BLOCK_ACME "blockExtent in the description" 8x4 -> 8x2`, false},
	{description("ASTC_7x3x2_UNORM"), "cuboid", "rectangle",
		`error self-consistency ASTC_7x3x2_UNORM_BLOCK_ACME "the description" "the description contradicts itself: 7×3×2 is no rectangle"`, false},
	{"3+^s|R 3+^s|G", "~2~", "~3~", `error bit-index R3G3B2_UNORM_PACK8_ACME "bitIndex in the bit mapping table" "3 1..0 2..0 1..0" -> 2..0 2..0 1..0`, false},
	{entry("D8_UNORM_S16"), `blockSize="3"`, `blockSize="4"`, `error block-size D8_UNORM_S16_UINT_ACME blockBits 32 -> 24`, false},
	{description("BC9_RGB_SRGB"), "64", "128", `error block-size BC9_RGB_SRGB_BLOCK_ACME "blockBits in the description" 128 -> 64`, false},
	{entry("R8G8B8G8"), `texelsPerBlock="2"`, `texelsPerBlock="1"`, `error texel-count R8G8B8G8_422_UNORM_ACME texelsPerBlock 1 -> 2`, false},
	{entry("G9X7_B9X7R9X7"), `heightDivisor="2"`, `heightDivisor="1"`, `error plane-layout G9X7_B9X7R9X7_2PLANE_420_UNORM_3PACK16_ACME plane[1].heightDivisor 1 -> 2`, false},
	{entry("G9X7_R9X7"), "R9X7_UNORM_PACK16", "A16_SNORM", `error plane-compatible G9X7_R9X7_B9X7_3PLANE_444_UNORM_3PACK16_ACME ` +
		`plane[0].compatible VK_FORMAT_A16_SNORM_ACME -> VK_FORMAT_R9X7_UNORM_PACK16_ACME`, false},
	{entry("R24"), "24-bit", "32-bit", `error class-label R24_UINT_ACME class 32-bit -> 24-bit`, false},
	{entry("R24"), "R24ui", "R24i", `error spirv-format R24_UINT_ACME spirv R24i -> R24ui`, false},

	{"| etext:UINT ", "OpTypeInt", "OpTypeFloat", `error numeric-table "" numeric[UINT].instruction OpTypeFloat`, false},
	{"** ename:", "A16_SNORM", "R24_UINT", `error copy-list R24_UINT_ACME copy VK_FORMAT_S16_UINT_ACME`, true},
	{"| ename:VK_FORMAT_A16_SNORM_ACME   ", "|        |", "| {sym2} |", `warning required-support A16_SNORM_ACME VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT "no note"`, true},
	{"3+^|R 2+", "3+^|R 2+>s|ename:VK_FORMAT_R24_UINT_ACME\n", "", `warning table-gap R24_UINT_ACME "the byte mapping table" "no entry"`, false},
	{description("R24"), "R component.", "R component. It tastes of lemon.",
		`warning unread R24_UINT_ACME text "a sentence of the description was not checked, for the words \"tastes lemon\""`, false},
}

func TestEachSlipIsOneFinding(t *testing.T) {
	clean, report := run(t, testenv.Example(t))
	if len(report.Findings) > 0 || report.Hint != "" || report.Formats != 25 || report.Facts < 500 {
		t.Fatalf("the clean example gives %+v", report)
	}
	for _, s := range slips {
		t.Run(strings.Fields(s.want)[1], func(t *testing.T) {
			spec, report := run(t, s.apply(t, testenv.Example(t)))
			if diff := cmp.Diff([]string{s.want}, briefs(report)); diff != "" {
				t.Errorf("%q for %q (-want +got):\n%s", s.new, s.old, diff)
			}
			if restored := encode(t, spec) == encode(t, clean); restored == s.lossy {
				t.Errorf("%q for %q: restoring the clean model is %v", s.new, s.old, restored)
			}
		})
	}
}

// These mistakes are made by every witness at once, so they take several edits.
func TestAgreedMistakes(t *testing.T) {
	everywhere := func(old, new string) testenv.Files {
		files := testenv.Example(t)
		return testenv.Files{XML: strings.ReplaceAll(files.XML, old, new), Chapter: strings.ReplaceAll(files.Chapter, old, new)}
	}
	wideTwin := slip{after: description("BC9_RGB_SRGB"), old: "64", new: "128"}.apply(t,
		slip{after: entry("BC9_RGB_SRGB"), old: `blockSize="8"`, new: `blockSize="16"`}.apply(t, testenv.Example(t)))
	hugeBlock := everywhere(`texelsPerBlock="16" blockExtent="8,2,1"`, `texelsPerBlock="600" blockExtent="300,2,1"`)
	hugeBlock.Chapter = strings.ReplaceAll(hugeBlock.Chapter, "8{times}2", "300{times}2")
	for _, c := range []struct {
		files testenv.Files
		want  []string
	}{
		{everywhere("R3G3B2", "R3G3B3"), []string{`error name-grammar R3G3B3_UNORM_PACK8_ACME name ""`}},
		{everywhere("R24_UINT_ACME", "R24_UINT_SLOW_ACME"), []string{`warning name-grammar R24_UINT_SLOW_ACME name ""`}},
		{wideTwin, []string{`error class-members BC9_RGB_SRGB_BLOCK_ACME block "16 bytes for 8x2"`}},
		{hugeBlock, []string{
			`error layout BC9_RGB_UNORM_BLOCK_ACME layout "the block extent is 300x2, not from 1 to 255 each way"`,
			`error layout BC9_RGB_SRGB_BLOCK_ACME layout "the block extent is 300x2, not from 1 to 255 each way"`,
		}},
	} {
		if _, report := run(t, c.files); !cmp.Equal(c.want, briefs(report)) {
			t.Errorf("got %q, want %q", briefs(report), c.want)
		}
	}
}

func TestFindingNamesEveryWitness(t *testing.T) {
	_, report := run(t, slip{after: entry("R6G5B5"), old: `bits="6"`, new: `bits="5"`}.apply(t, testenv.Example(t)))
	const want = "vk.xml:101: error: VK_FORMAT_R6G5B5_UNORM_PACK16: component[R].bits: the registry says 5, but the name says 6 (vk.xml:49), " +
		"the description says 6 (formats.adoc:16), the bit mapping table says 6 (formats.adoc:167); settled on 6 [component-bits]"
	if got := report.Findings[0]; got.String() != want || len(got.Positions) != 4 {
		t.Errorf("got  %s\nwant %s\nat %v", got, want, got.Positions)
	}
}

func TestMisspeltNameGetsASuggestion(t *testing.T) {
	_, report := run(t, slip{after: description("R24"), old: "UINT", new: "UNIT"}.apply(t, testenv.Example(t)))
	if got := report.Findings[0].Message; !strings.HasSuffix(got, "did you mean VK_FORMAT_R24_UINT_ACME?") {
		t.Error(got)
	}
}

func TestMappingIsNotTakenForACompressedFormat(t *testing.T) {
	edit := slip{after: "8+^h|ename:", old: "R3G3B2_UNORM_PACK8", new: "BC9_RGB_UNORM_BLOK"}
	_, report := run(t, edit.apply(t, testenv.Example(t)))
	want := []string{
		`warning table-gap R3G3B2_UNORM_PACK8_ACME "the bit mapping table" "no entry"`,
		`error unknown-name BC9_RGB_UNORM_BLOK_ACME name VK_FORMAT_BC9_RGB_UNORM_BLOK_ACME`,
	}
	if diff := cmp.Diff(want, briefs(report)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestDocsListEveryRule(t *testing.T) {
	var table strings.Builder
	for _, rule := range validate.Rules() {
		table.WriteString("| `" + rule.Name + "` | " + rule.Doc + " |\n")
	}
	if !strings.Contains(testenv.Read(t, testenv.Root("docs", "rules.md")), table.String()+"\n") {
		t.Errorf("docs/rules.md must have these rows:\n%s", &table)
	}
}
