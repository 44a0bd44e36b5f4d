package search

import (
	"encoding/json"
	"slices"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Table is what a search that runs elsewhere needs to know of an API, to find what [Index.Find] does.
type Table struct {
	ID, Title, Prefix                            string
	Titles                                       []string
	HasCounterparts, HasNumbers, HasLargeNumbers bool
	Enumerants                                   []Enumerant
	// Rows are in order of preference.
	Rows []Row
}

// Enumerant is a name of an API.
type Enumerant struct {
	Name   string
	Value  uint32 `json:",omitempty"`
	FourCC string `json:",omitempty"`
}

// Row is a format of an API.
type Row struct {
	// Enumerants has the index of its own, or those of OpenGL's three.
	Enumerants []int
	// Format reads its bytes, and may be nil.
	Format        *model.Format
	IsCounterpart bool
	// How is nil if the format needs no note, and otherwise the note's end.
	How *string
}

// MarshalJSON gives a list, since there are thousands.
func (r Row) MarshalJSON() ([]byte, error) {
	if r.Format == nil {
		return json.Marshal([]any{r.Enumerants})
	}
	return json.Marshal([]any{r.Enumerants, r.Format.Value, r.IsCounterpart, r.How})
}

// Tables returns a table for each of [APIs].
func (x Index) Tables() (tables []Table) {
	for _, api := range APIs {
		t := Table{
			ID: api.ID, Title: api.Title, Prefix: foreign.Squeeze(api.Prefix), Titles: api.Titles(),
			HasCounterparts: slices.Contains(foreign.APIs, api), HasNumbers: api.HasNumbers(), HasLargeNumbers: slices.Contains(largeNumbers, api),
		}
		for _, f := range api.Formats() {
			view := x.view([]foreign.Format{f})
			row := Row{Format: view.Format, IsCounterpart: x.vulkan.Counterpart(f) != nil}
			if how := view.how(); !view.isCounterpart {
				row.How = &how
			}
			row.Enumerants = append(row.Enumerants, t.index(Enumerant{f.Name, f.Value, api.FourCC(f)}))
			if f.Order.Name != "" {
				row.Enumerants = append(row.Enumerants, t.index(Enumerant{Name: f.Order.Name, Value: f.Order.Value}), t.index(Enumerant{Name: f.Type.Name, Value: f.Type.Value}))
			}
			t.Rows = append(t.Rows, row)
		}
		tables = append(tables, t)
	}
	return tables
}

func (t *Table) index(e Enumerant) int {
	if !slices.Contains(t.Enumerants, e) {
		t.Enumerants = append(t.Enumerants, e)
	}
	return slices.Index(t.Enumerants, e)
}
