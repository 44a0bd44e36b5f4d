package emit

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Query is one of the facts that the generated libraries give for each format.
type Query struct {
	// Name is the key in [model.Format.Queries], as "word_bits".
	Name string
	// Doc is one or more sentences.
	Doc string
}

// Queries returns the queries, with those of every API.
func (d Data) Queries() (queries []Query) {
	for _, q := range tables.Answer(&model.Spec{HasSupport: d.HasSupport}, AllAPIs.Names()) {
		verb := "Returns "
		if q.IsTest() {
			verb = "Tells whether "
		}
		doc := verb + q.Doc
		if q.Field.Type.Kind == tables.KindList {
			doc = "Returns a list, of which each item is " + q.Doc
		}
		queries = append(queries, Query{q.Key(), doc})
	}
	return queries
}

// answer gives a spec's formats their queries, and the spec its views. It changes them, so they must be copies.
func (a APIs) answer(spec *model.Spec) {
	annotated := a.annotate(spec)
	tables.Answer(annotated, a.Names())
	for i, f := range annotated.Formats {
		spec.Formats[i].Queries = f.Queries
	}
	spec.Views = nil
	vulkan := foreign.NewVulkan(spec)
	for _, api := range append(slices.Clone(foreign.APIs), foreign.DDS) {
		if !a.Has(api.ID) {
			continue
		}
		for _, f := range api.Formats() {
			if view := vulkan.View(f); view.Format != nil {
				spec.Views = append(spec.Views, model.View{Of: named(api, f), Format: view.Format.Name, Swizzle: view.Swizzle, YCbCr: f.IsYCbCr})
			}
		}
	}
}
