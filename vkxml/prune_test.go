package vkxml

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/antchfx/xmlquery"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// readWhole is [Read] with no skimming: xmlquery gets the whole document, and encoding/xml
// counts its lines.
func readWhole(source string, extension string) (*model.Registry, error) {
	doc, err := xmlquery.Parse(strings.NewReader(source))
	if err != nil {
		return nil, err
	}
	var lines []int
	for decoder := xml.NewDecoder(strings.NewReader(source)); ; {
		line, _ := decoder.InputPos()
		token, err := decoder.RawToken()
		if err != nil {
			break
		}
		if _, starts := token.(xml.StartElement); starts {
			lines = append(lines, line)
		}
	}
	root := doc.SelectElement("*")
	if root == nil {
		root = doc
	}
	restoreLines(root, lines)
	s := &selection{providers: providersOf(root), wanted: map[string]bool{strings.ToLower(extension): true}}
	s.dependencies, err = dependenciesOf(root, s.providers)
	if err != nil {
		return nil, err
	}
	r, err := s.readEnums("f", root)
	if err == nil {
		_, r.Year = text.Copyright(source)
		r.Statements, err = readFormats("f", root)
	}
	return r, err
}

// providersOf gets from the tree what [publicNames] gets from the skim.
func providersOf(root *xmlquery.Node) map[string]string {
	providers := map[string]string{}
	for _, n := range append(xmlquery.Find(root, "feature"), xmlquery.Find(root, "extensions/extension")...) {
		name := optional(n, "name")
		apis := n.SelectAttr(map[string]string{"feature": "api", "extension": "supported"}[n.Data])
		number := optional(n, "number")
		switch {
		case forVulkan(apis) && n.Data == "feature" && number != "":
			providers[name] = model.VersionName(number)
		case forVulkan(apis):
			providers[name] = name
		case providers[name] == "":
			providers[name] = ""
		}
	}
	return providers
}

// dependenciesOf does the same for [outline.dependencies].
func dependenciesOf(root *xmlquery.Node, providers map[string]string) (map[string]model.Needs, error) {
	dependencies := map[string]model.Needs{}
	for _, n := range xmlquery.Find(root, "extensions/extension") {
		if !forVulkan(n.SelectAttr("supported")) || !forVulkan(n.SelectAttr("api")) {
			continue
		}
		var core model.Needs
		if number := optional(n, "requiresCore"); number != "" {
			core = model.Need(model.VersionName(number))
		}
		needs, _, err := allOf(providers, core, optional(n, "depends"), strings.Join(list(n.SelectAttr("requires")), "+"))
		if err != nil {
			return nil, err
		}
		if len(needs) > 0 {
			dependencies[optional(n, "name")] = needs
		}
	}
	return dependencies, nil
}

func checkEqualToWhole(t *testing.T, source, extension string) {
	t.Helper()
	whole, err := readWhole(source, extension)
	if err != nil {
		t.Fatal(err)
	}
	pruned, err := Read("f", source, extension)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(whole, pruned, fromOutline); diff != "" {
		t.Errorf("(-whole +pruned):\n%.3000s", diff)
	}
}

// awkward has what looks like markup and is none.
const awkward = `<!-- <formats> </registry> it's -->
<?note <enums name="VkFormat"> ?>
<comment><![CDATA[ </comment> <formats><format name="VK_FORMAT_GHOST"/></formats> ' ]]></comment>
<enums comment='name="VkResult" />' name
  = 'Vk&#70;ormat' ><enum value='1' comment="a > b"
  name='VK_FORMAT_Y' /><!-- <enum value="2" name="VK_FORMAT_GHOST"/> --></enums
>`

// repeats has repeated elements, and the items that an extension lists.
const repeats = `<formats><format name="VK_FORMAT_W" class="w" blockSize="3" texelsPerBlock="1">
<component name="G" bits="8" numericFormat="UINT"/>
<component name="G" bits="8" numericFormat="UINT"/><component name="G" bits="8" numericFormat="SINT"/>
<component name="G" bits="8" numericFormat="UINT"/></format></formats>
<types><type category="struct" name="VkW"/><type category="struct" name="VkSafe"/></types>
<extensions><extension name="VK_W" number="9" supported="vulkan"><require>
<enum name="VK_W_SPEC_VERSION" value="3"/><enum name="VK_W_&#65;" extends="VkResult" offset="0"/>
<enum name="VK_W_SAFE" api="vulkansc"/><enum name='VK_W_"&lt;'/><enum name='VK_W_"&lt;'/>
<type name="VkW" comment="x"/><type name="VkSafe" api="vulkansc"/><feature name="w" struct="VkW"/>
</require></extension></extensions>`

// fromOutline passes over what is read without a tree.
var fromOutline = cmpopts.IgnoreFields(model.Registry{}, "Disabled")

func TestPrunedEqualsWhole(t *testing.T) {
	checkEqualToWhole(t, registry(repeats), "VK_W")
	checkEqualToWhole(t, testenv.Example(t).XML, "VK_ACME_sharpen")
	checkEqualToWhole(t, registry(providers), "VK_B")
	checkEqualToWhole(t, `<?xml version="1.0"?><!DOCTYPE registry>`+registry(awkward), "")
}

func TestPrunedEqualsWholeInReleases(t *testing.T) {
	for _, release := range testenv.Releases(t) {
		t.Run(release, func(t *testing.T) {
			t.Parallel()
			checkEqualToWhole(t, testenv.Release(t, release).XML, "VK_EXT_filter_cubic")
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(registry(providers))
	f.Add(registry(awkward))
	f.Add(registry(repeats))
	f.Add(testenv.Example(f).XML)
	f.Fuzz(func(t *testing.T, source string) {
		pruned, err := Read("f", source, "VK_W")
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f:") {
				t.Errorf("the error names no file: %v", err)
			}
			return
		}
		// What is skipped need not be well-formed, so only a whole parse that succeeds is a witness.
		if whole, err := readWhole(text.PlainSpaces(source), "VK_W"); err == nil && !cmp.Equal(whole, pruned, fromOutline) {
			t.Errorf("(-whole +pruned):\n%s", cmp.Diff(whole, pruned, fromOutline))
		}
	})
}
