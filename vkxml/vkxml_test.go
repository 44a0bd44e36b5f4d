package vkxml

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// registry wraps elements, which start on line 2, in all that a registry must have.
func registry(elements string) string {
	return "<registry>\n" + elements + `<enums name="VkFormat"><enum name="VK_FORMAT_UNDEFINED" value="0"/></enums>` +
		`<formats><format name="VK_FORMAT_Z" class="z" blockSize="1" texelsPerBlock="1"/></formats></registry>`
}

func extension(attributes, content string) string {
	return "<extensions><extension " + attributes + ">" + content + "</extension></extensions>"
}

const providers = `
<feature api="vulkan,vulkansc" name="VK_BASE_VERSION_1_1" number="1.1" apitype="internal">
  <require><enum extends="VkFormat" extnumber="3" offset="2" name="VK_FORMAT_CORE"/><feature name="tiny" struct="S"/></require>
  <deprecate><enum name="VK_FORMAT_NEGATIVE"/></deprecate>
</feature>
<feature api="vulkansc" name="VKSC_VERSION_1_0" number="1.0">
  <require><enum extends="VkFormat" value="77" name="VK_FORMAT_SAFETY"/></require>
  <remove><enum name="VK_FORMAT_CORE"/></remove>
</feature>
<extensions>
  <extension name="VK_A" number="5" supported="vulkan" requires="VK_B" requiresCore="1.1" colour="unknown">
    <require>
      <enum extends="VkFormat" offset="1" name="VK_FORMAT_OFFSET"/>
      <enum extends="VkFormat" offset="1" dir="-" name="VK_FORMAT_NEGATIVE"/>
      <enum extends="VkFormat" value="0x10" name="VK_FORMAT_HEX"><novelty/></enum>
      <enum extends="VkFormat" alias="VK_FORMAT_CORE" deprecated="aliased" name="VK_FORMAT_OLD"/>
      <enum extends="VkFormat" offset="2" api="vulkansc" name="VK_FORMAT_OTHER_API"/>
      <enum extends="VkResult" offset="3" name="VK_ERROR_UNRELATED"/>
    </require>
    <require depends="(VK_B,VK_OFF)+VK_BASE_VERSION_1_1"><enum extends="VkFormat" offset="4" name="VK_FORMAT_BOTH"/></require>
    <require extension="VK_B"><enum extends="VkFormat" offset="5" name="VK_FORMAT_OLD_SYNTAX"/></require>
    <require depends="VK_OFF"><enum extends="VkFormat" offset="6" name="VK_FORMAT_IMPOSSIBLE"/></require>
  </extension>
  <extension name="VK_B" number="6" supported="vulkan,vulkansc"/>
  <extension name="VK_OFF" number="7" supported="disabled"><require><enum extends="VkFormat" offset="0" name="VK_FORMAT_OFF"/></require></extension>
  <extension name="VK_SC" number="8" supported="vulkansc"><require><enum extends="VkFormat" offset="0" name="VK_FORMAT_SC"/></require></extension>
</extensions>`

func TestEnumerants(t *testing.T) {
	r, err := Read("f", registry(providers))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, e := range r.Enumerants {
		got = append(got, fmt.Sprintf("%s %s=%d%s deprecated=%v %s", e.Pos, model.ShortName(e.Name), e.Value, e.Alias, e.Deprecated, e.Providers))
	}
	want := []string{
		"f:28 UNDEFINED=0 deprecated=false Vulkan 1.0",
		"f:4 CORE=1000002002 deprecated=false Vulkan 1.1",
		"f:14 OFFSET=1000004001 deprecated=false VK_A",
		"f:15 NEGATIVE=-1000004001 deprecated=true VK_A",
		"f:16 HEX=16 deprecated=false VK_A",
		"f:17 OLD=0VK_FORMAT_CORE deprecated=true VK_A",
		"f:21 BOTH=1000004004 deprecated=false Vulkan 1.1 with VK_A with VK_B",
		"f:22 OLD_SYNTAX=1000004005 deprecated=false VK_A with VK_B",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if len(r.Extensions) != 1 || r.Extensions[0].Depends.String() != "Vulkan 1.1 with VK_B" {
		t.Errorf("the extensions are %+v", r.Extensions)
	}
}

func TestExample(t *testing.T) {
	r, err := Read("vk.xml", testenv.Read(t, testenv.Root("examples", "acme", "vk.xml")), "VK_ACME_sharpen")
	if err != nil {
		t.Fatal(err)
	}
	if r.Release != "1.1.7" || len(r.Statements) != 24 || len(r.FeatureFlags) != 5 || len(r.UsageFlags[model.ResourceImage]) != 1 || len(r.Extensions) != 4 {
		t.Fatalf("got %+v", r)
	}
	if got := r.Statements[0].Fields[1].Bits; !cmp.Equal(got, model.Claims[int]{{Value: 4, Line: 97}}) {
		t.Errorf("the mistake must be passed on with its line, not as %v", got)
	}
	video := model.Extension{
		Name: "VK_ACME_video", Number: 901, Revision: 3, Type: "device", Depends: model.Needs{{"VK_VERSION_1_1"}, {"VK_ACME_red"}},
		Structures:     []model.Structure{{Name: "VkPhysicalDeviceVideoFeaturesACME", Extends: []string{"VkPhysicalDeviceFeatures2"}}},
		DeviceFeatures: []string{"acmeVideo", "acmeRawVideo"}, Constants: []string{"VK_ACME_VIDEO_SPEC_VERSION"},
	}
	if diff := cmp.Diff(video, r.Extensions[3]); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestRefusals(t *testing.T) {
	format := func(attributes string) string {
		return registry(`<formats><format name="VK_FORMAT_Y" class="y" texelsPerBlock="1" ` + attributes + `</format></formats>`)
	}
	enum := func(attributes string) string {
		return registry(`<enums name="VkFormat"><enum ` + attributes + `/></enums>`)
	}
	depends := func(expression string) string {
		return registry(extension(`name="E" number="1"`, `<require depends="`+expression+`"><enum extends="VkFormat" offset="0" name="VK_FORMAT_Y"/></require>`))
	}
	var explosion []string
	for i := range 40 {
		explosion = append(explosion, fmt.Sprintf("(A%d,B%[1]d)", i))
	}
	for _, c := range []struct{ source, want string }{
		{"<registry>\n<a>\n</b></registry>", "f:3: unbalanced XML: </b> closes nothing; the open element is the <a> of line 2"},
		{"<registry>\n<a x='1'>\n<b/>\n</registry>", "f:2: unbalanced XML: this <a> is not closed before the </registry> of line 4"},
		{"<registry>\n<a x='1'/\n<b/></registry>", "f:2: the tag <a> is not closed: its > is missing"},
		{"<registry>\n<a></a\n</registry>", "f:2: the tag <a> is not closed: its > is missing"},
		{"<registry>\n<a x='1 y='2'/>\n<b z='3'/></registry>", "f:2: the tag <a> is not closed: an attribute lacks a quote"},
		{"<registry/></registry>", "f:1: unbalanced XML: </registry> closes nothing"},
		{"<registry/>\n<registry/>", "f:2: unbalanced XML: an element follows"},
		{"<registry>\n<commands>\n", "f:3: the file ends inside the <commands> of line 2"},
		{"<registry>\n<a b='>", "f:2: this markup never ends"},
		{"<registry><!-- </registry>", "f:1: this markup never ends"},
		{"<?xml version='1.0'?>", "f:1: the file ends before its first element"},
		{registry("a < b <c/>"), "f:2: this < starts no tag"},
		{format("blockSize='&bad;'>"), "f:2: malformed XML"},
		{format(">"), "f:2: <format> has no blockSize"},
		{format(`blockSize="-1">`), `f:2: blockSize="-1" is not a number from 0 to the limit of 65535`},
		{format(`blockSize="99999999999999999999">`), "is not a number from 0 to the limit"},
		{format(`blockSize="1" blockExtent="4,4">`), `f:2: blockExtent="4,4" is not three numbers`},
		{format(`blockSize="1">` + strings.Repeat(`<component name="R" bits="1" numericFormat="UINT"/>`, 65)), "than the limit of 64"},
		{enum(`name="VK_FORMAT_A;exit()" value="1"`), `f:2: name="VK_FORMAT_A;exit()" is no identifier`},
		{enum(`name="VK_FORMAT_` + strings.Repeat("A", 200) + `" value="1"`), "of at most 200 characters"},
		{enum(`name="GL_RGB" value="1"`), "f:2: the format GL_RGB does not start with VK_FORMAT_"},
		{enum(`name="VK_FORMAT_Y" value="2147483648"`), "within the limit of 32 bits"},
		{enum(`name="VK_FORMAT_Y" offset="1"`), "f:2: <enum> has an offset but no extnumber"},
		{registry(`<enums name="VkFormatFeatureFlagBits2"><enum name="F" bitpos="64"/></enums>`), "f:2: bitpos=64 is past the last bit"},
		{registry(extension(`name="E" number="1" depends="(A"`, "")), `f:2: the dependency "(A" cannot be read`},
		{registry(extension(`name="E;" number="1"`, "")), `f:2: name="E;" is no identifier`},
		{depends("(A+B"), "its parentheses do not match"},
		{depends(strings.Repeat("(", 5000)), "longer than the limit of 4096 bytes"},
		{depends(strings.Join(explosion, "+")), "the limit is 64 alternatives"},
		{depends(strings.NewReplacer("(", "", ")", "").Replace(strings.Join(explosion, ","))), "the limit is 64 alternatives"},
		{registry(`<enums name="VkFormat">` + strings.Repeat(`<enum name="VK_FORMAT_Y" value="1"/>`, model.MaxFormats+2) + `</enums>`), "f:2: there are more formats than the limit"},
		{registry(`<enums name="VkImageUsageFlagBits">` + strings.Repeat(`<enum name="U" bitpos="1"/>`, maxFlags+1) + `</enums>`), "f:2: there are more feature and usage flags"},
		{registry(extension(`name="E" number="1"`, `<require><enum extends="VkFormat" offset="0" name="VK_FORMAT_Y"/>`+strings.Repeat(`<type name="T"/>`, maxItems)+`</require>`)),
			"f:2: E has more items than the limit"},
		{registry(strings.Repeat("<a>", 64)), "f:2: elements nest deeper than the limit of 64"},
		{registry(strings.Repeat("<a/>", maxElements)), "more elements than the limit"},
		{registry("<formats>" + strings.Repeat("<a/>", maxKept) + "</formats>"), "more elements concern formats than the limit"},
		{registry("<a b='" + strings.Repeat("c", maxTagSize) + "'/>"), "f:2: this tag is longer than the limit of 64 KiB"},
	} {
		if _, err := Read("f", c.source); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.100q: got %v, want %s", c.source, err, c.want)
		}
	}
}

func TestEveryTruncationIsNoticed(t *testing.T) {
	whole := strings.TrimSpace(testenv.Example(t).XML)
	for n := range len(whole) {
		if _, err := Read("f", whole[:n]); err == nil {
			t.Fatalf("the first %d bytes pass for a registry", n)
		}
	}
}
