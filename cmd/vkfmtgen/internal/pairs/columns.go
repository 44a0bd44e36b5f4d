package pairs

import (
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// layout is how a table's columns are arranged.
type layout interface {
	pairs(position model.Position, cells []string) ([]Pair, error)
}

// narrow has one pair in a row.
type narrow struct{ api, foreign, vulkan int }

func (n narrow) pairs(position model.Position, cells []string) ([]Pair, error) {
	if len(cells) <= max(n.api, n.foreign, n.vulkan) {
		return nil, position.Errorf("the row has too few cells: give the API, its format and the VkFormat")
	}
	return []Pair{{position, cells[n.api], cells[n.foreign], cells[n.vulkan]}}, nil
}

// wide has a column for each API. An empty cell says nothing.
type wide struct {
	vulkan int
	others []apiColumns
}

// apiColumns has one column, or three for OpenGL's internal format, format and type.
type apiColumns struct {
	api     *foreign.API
	indices []int
}

func (w wide) pairs(position model.Position, cells []string) (pairs []Pair, err error) {
	cell := func(i int) string {
		if i < len(cells) {
			return cells[i]
		}
		return ""
	}
	for _, other := range w.others {
		var parts []string
		for _, i := range other.indices {
			parts = append(parts, cell(i))
		}
		if slices.ContainsFunc(parts, func(part string) bool { return saysNone(other.api.Key(part)) }) {
			parts = parts[:1]
		}
		if parts[0] != "" && cell(w.vulkan) != "" {
			pairs = append(pairs, Pair{position, other.api.ID, strings.Join(parts, "/"), cell(w.vulkan)})
		}
	}
	return pairs, nil
}

// A heading is a title, and perhaps words such as these: "MTLPixelFormat", "DRM fourcc".
var headingWords = regexp.MustCompile(`(PIXEL|TEXTURE|INTERNAL|SIZED|FORMAT|TYPE|NAME|ENUM|VALUE|NUMBER|FOURCC|CODE)*$`)

// heading splits a header's cell into its title and the words after it.
func heading(cell string) (title, rest string) {
	cell = foreign.Squeeze(cell)
	rest = headingWords.FindString(cell)
	title = strings.TrimSuffix(cell, rest)
	if title == "GPU" {
		return foreign.WebGPU.ID, rest
	}
	return title, rest
}

func isVulkanHeading(cell string) bool {
	title, _ := heading(cell)
	return title == "VK" || title == "VULKAN"
}

// readHeader returns the layout that a header tells, or nil for any other row.
func readHeader(cells []string) layout {
	api := slices.IndexFunc(cells, func(cell string) bool { return foreign.Squeeze(cell) == "API" })
	if api < 0 {
		return readWideHeader(cells)
	}
	vulkan := slices.IndexFunc(cells, func(cell string) bool {
		return strings.HasPrefix(foreign.Squeeze(cell), "VK") || strings.HasPrefix(foreign.Squeeze(cell), "VULKAN")
	})
	if vulkan < 0 {
		return nil
	}
	other := 0
	for other == api || other == vulkan {
		other++
	}
	return narrow{api, other, vulkan}
}

func readWideHeader(cells []string) layout {
	w := wide{vulkan: slices.IndexFunc(cells, isVulkanHeading)}
	gl := map[string]int{}
	for i, cell := range cells {
		title, rest := heading(cell)
		if api := findAPI(title); api != nil {
			w.others = append(w.others, apiColumns{api, []int{i}})
			if api == foreign.GL {
				gl[rest] = i
			}
		}
	}
	if w.vulkan < 0 || w.others == nil {
		return nil
	}
	order, hasOrder := gl["FORMAT"]
	element, hasType := gl["TYPE"]
	if len(gl) > 2 && hasOrder && hasType {
		w.others = slices.DeleteFunc(w.others, func(c apiColumns) bool { return c.indices[0] == order || c.indices[0] == element })
		for i, c := range w.others {
			if c.api == foreign.GL {
				w.others[i].indices = append(c.indices, order, element)
			}
		}
	}
	return w
}
