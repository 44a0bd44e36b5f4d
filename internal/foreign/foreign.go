// Package foreign knows the formats of other APIs by their layouts, and so finds Vulkan's counterparts.
//
// Each API has a file in data, with a line for each enumerant: its value, its name, and after "="
// the layout if the name states none, as [given] takes it. No file names a VkFormat.
package foreign

import (
	"embed"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

//go:embed data
var data embed.FS

// API is another graphics API.
type API struct {
	// ID is as "dxgi", Title as "DXGI", and Prefix starts the name of each enumerant.
	ID, Title, Prefix string
	// Formats are in order of preference.
	Formats func() []Format
}

// The APIs.
var (
	DXGI   = newAPI("dxgi", "DXGI", "DXGI_FORMAT_", readDXGIFormats)
	Metal  = newAPI("metal", "Metal", "MTLPixelFormat", eachBy(readMetal))
	WebGPU = newAPI("webgpu", "WebGPU", "", eachBy(readMetal))
	GL     = newAPI("gl", "GL", "GL_", readGL)
	DRM    = newAPI("drm", "DRM", "DRM_FORMAT_", eachBy(readDRM))

	// DDS only leads to views. It has several names for one layout, so it gives no format a counterpart.
	DDS = newAPI("dds", "DDS", "D3DFMT_", readDDS)

	// FFmpeg only serves the search.
	FFmpeg = &API{"ffmpeg", "FFmpeg", "AV_PIX_FMT_", sync.OnceValue(ffmpegFormats)}

	// APIs are those with counterparts.
	APIs = []*API{DXGI, Metal, WebGPU, GL, DRM}
)

// Enumerant is a name, with its prefix, and its number.
type Enumerant struct {
	Name  string
	Value uint32
}

// Format is a format of another API.
type Format struct {
	Enumerant
	// Order and Type are OpenGL's format and type, beside the internal format.
	Order, Type Enumerant
	// IsUnsized is set for an internal format that leaves its sizes to the type.
	IsUnsized bool
	// Layouts has one for each numeric format that it may stand for, and none if the name leaves
	// the layout open or Vulkan has no words for it.
	Layouts []Layout
	// Readings are layouts that read the format's bytes rightly without being its counterpart, as ETC2 reads ETC1.
	Readings []Layout
	// Raised are the layouts that a format has once its samples are moved from the bottom of their words to the top.
	Raised []Layout
	// IsOpen is set if programs pair the format with other layouts too, as a TYPELESS one with UINT.
	IsOpen bool
	// IsYCbCr is set if what a view reads as green, blue and red is Y', Cb and Cr.
	IsYCbCr bool
}

// String returns the name, or OpenGL's three with slashes.
func (f Format) String() string {
	if f.Order.Name == "" {
		return f.Name
	}
	return f.Name + "/" + f.Order.Name + "/" + f.Type.Name
}

// entry is a line of a data file.
type entry struct {
	Enumerant
	short, layout string
}

func newAPI(id, title, prefix string, read func([]entry) []Format) *API {
	return &API{id, title, prefix, sync.OnceValue(func() []Format { return read(entries(id, prefix)) })}
}

func entries(id, prefix string) (all []entry) {
	text, _ := data.ReadFile("data/" + id + ".txt") // it is embedded
	for line := range strings.Lines(string(text)) {
		line, layout, _ := strings.Cut(strings.TrimSpace(line), " = ")
		words := strings.Fields(line)
		if len(words) == 0 || words[0] == "#" {
			continue
		}
		e := entry{short: words[len(words)-1], layout: layout}
		e.Name = prefix + e.short
		if id == "drm" || id == "dds" && len(words[0]) == 4 {
			e.Value = fourCC(words[0])
		} else if value, err := strconv.ParseUint(words[0], 0, 32); err == nil {
			e.Value = uint32(value)
		}
		all = append(all, e)
	}
	return all
}

// eachBy is for an API with a format for each enumerant. A layout in the data file stands for the name's.
func eachBy(readName func(entry) []Layout) func([]entry) []Format {
	return func(all []entry) (formats []Format) {
		for _, e := range all {
			if e.layout != "" {
				formats = append(formats, given(e))
			} else {
				formats = append(formats, Format{Enumerant: e.Enumerant, Layouts: readName(e)})
			}
		}
		return formats
	}
}

// pattern compiles an expression when it is first used, since most runs ask for no other API.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
