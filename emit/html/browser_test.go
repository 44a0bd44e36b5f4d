package html

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/internal/variants"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// use opens the page in a frame of some width, and runs a script there as a person would act. The script's problems come
// back in the title.
func use(t *testing.T, width int, address, script string) {
	page := variants.Emit(t, Emitter{Findings: map[string][]string{"VK_FORMAT_R8_UNORM": {"a mistake"}}}, variants.Load(t, vkfmtgen.Input{}), emit.Options{})
	dir := t.TempDir()
	testenv.WriteIn(t, dir, "page.html", page+"<script>"+testenv.Read(t, "testdata/hands.js")+"run(async () => {"+script+"});</script>")
	path := testenv.WriteIn(t, dir, "window.html", fmt.Sprintf(`<title></title><script>onmessage = event => (document.title = event.data)</script>
		<iframe src="page.html%s" width=%d height=800 style="border: 0"></iframe>`, address, width))
	profile, err := os.MkdirTemp("", "chromium")
	if err != nil {
		t.Fatal(err)
	}
	defer os.RemoveAll(profile) // the browser's helpers may still be writing, which would fail t.TempDir
	dom := testenv.Run(t, filepath.Dir(path), "chromium", "--headless", "--no-sandbox", "--disable-gpu", "--user-data-dir="+profile, "--allow-file-access-from-files",
		"--disable-ipc-flooding-protection", "--disable-background-networking", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND", "--virtual-time-budget=20000", "--dump-dom", "file://"+path)
	if title := regexp.MustCompile(`<title>(.*)</title>`).FindStringSubmatch(dom); title == nil || title[1] != "all is well" {
		t.Errorf("the title is %.3000q", title)
	}
}

func TestSearchFiltersAndCalculator(t *testing.T) {
	t.Parallel()
	use(t, 1280, "?q=bc7&numeric=SRGB", testenv.Read(t, "testdata/use.js"))
}

func TestKeepingOnesPlace(t *testing.T) {
	for _, width := range []int{390, 1280} {
		t.Run(fmt.Sprint(width), func(t *testing.T) {
			t.Parallel()
			use(t, width, "", testenv.Read(t, "testdata/place.js"))
		})
	}
}

// queries returns every name and number of every API, in the ways that people write them.
func queries(spec *model.Spec) (all []string) {
	for _, f := range spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			short := model.ShortName(name)
			all = append(all, name, short, "VKFMT_"+short, "Format::"+short, "Format"+emit.Camel(name), "vk::Format::e"+emit.Camel(name), fmt.Sprint(name, " = ", f.Value), f.Class,
				fmt.Sprint(f.Value), fmt.Sprintf("%#x", f.Value), short[:len(short)/2], short+"X")
		}
	}
	for _, api := range search.APIs {
		for _, f := range api.Formats() {
			short := strings.TrimPrefix(f.Name, api.Prefix)
			all = append(all, f.Name, short, strings.ToLower(short), api.ID+" "+short, api.ID+":"+f.Name, f.String(), api.FourCC(f), api.ID+" "+api.FourCC(f),
				fmt.Sprint(api.ID, " ", f.Value), fmt.Sprintf("%#x", f.Value), fmt.Sprintf("%s = %d", f.Name, f.Value))
			all = append(all, foreign.Words(short)...)
			if f.Order.Name != "" {
				numbers := fmt.Sprintf("%#x, %#x, %#x", f.Value, f.Order.Value, f.Type.Value)
				all = append(all, strings.ReplaceAll(f.String(), "/", ", ")+" = "+numbers, "gl "+numbers)
			}
		}
	}
	all = append(all, "-1", "日本", "?", "4294967296", "metal B5G6R5Unorm", "WGPUTextureFormat_RGBA8Unorm", "GL_RGBA8_OES", "p010", "UNORM_R8G8")
	slices.Sort(all)
	return slices.DeleteFunc(slices.Compact(all), func(query string) bool { return query == "" || query != strings.TrimSpace(query) })
}

func TestThePagePutsFirstWhatExplainFinds(t *testing.T) {
	t.Parallel()
	type answer struct {
		Query          string
		Formats, Notes []string
		Error          string
	}
	spec := variants.Load(t, vkfmtgen.Input{})
	index := search.New(spec)
	var answers []answer
	for i, query := range queries(spec) {
		if !testenv.IsExhaustive() && i%16 != 0 {
			continue
		}
		found, err := index.Find(query)
		a := answer{Query: query, Formats: []string{}, Notes: append([]string{}, found.Notes...)}
		for _, f := range found.Formats {
			a.Formats = append(a.Formats, f.Name)
		}
		if err != nil {
			a.Error = err.Error()
		}
		answers = append(answers, a)
	}
	text, _ := json.Marshal(answers)
	t.Log(len(answers), "queries")
	use(t, 1280, "", "const answers = "+string(text)+";"+testenv.Read(t, "testdata/answers.js"))
}
