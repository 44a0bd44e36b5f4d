// Package html emits a reference to the formats, as one page that needs no network.
package html

import (
	"bytes"
	"html/template"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/diagram"
	"github.com/vkfmtgen/vkfmtgen/emit/shader"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/templates"
)

// Emitter emits HTML, with the counterparts in all other APIs. It reads the option SpecDocs.
type Emitter struct {
	// Findings has, by the name of a format, sentences about mistakes that concern it.
	Findings map[string][]string
}

// Emit implements [emit.Emitter].
func (e Emitter) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	options.APIs = emit.AllAPIs
	var script string
	for _, name := range []string{"explain.js", "search.js", "calculator.js", "page.js"} {
		script += "\n" + templates.HTML(name)
	}
	p := page{Data: emit.NewData(spec.WithFallbacks(), options), Style: template.CSS(templates.HTML("page.css")), Script: template.JS(script)}
	for _, f := range p.Formats {
		p.Cards = append(p.Cards, e.card(f))
	}
	parsed, err := template.New("html").Funcs(emit.Funcs()).Funcs(template.FuncMap{
		"version":    model.VersionNumber,
		"apis":       func() []*foreign.API { return foreign.APIs },
		"split":      strings.Split,
		"hasShaders": shader.Covers,
	}).Parse(templates.HTML("page.html"))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := parsed.Execute(&out, p); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

type page struct {
	emit.Data
	Style  template.CSS
	Script template.JS
	Cards  []card
}

// SearchTables returns what the search knows of other APIs.
func (p page) SearchTables() []search.Table { return search.New(p.Spec).Tables() }

// AlwaysRequired returns the features that some format has on every device.
func (p page) AlwaysRequired() (names []string) {
	for _, feature := range p.Features {
		if name := model.ShortFeature(feature.Name); slices.ContainsFunc(p.Cards, func(c card) bool { return slices.Contains(c.Tags, name) }) {
			names = append(names, name)
		}
	}
	return names
}

// FeaturesUnder returns the features that a condition applies to. They tell conditions apart that differ in a word.
func (p page) FeaturesUnder(c model.Condition) (names []string) {
	for _, f := range p.Formats {
		for _, r := range f.Required {
			if name := model.ShortFeature(r.Feature); !r.Always && r.When.Equal(c) && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

type card struct {
	*model.Format
	Diagram  []diagram.Row
	Findings []string
	// The search takes Names and Kinds, and the filters take Tags.
	Names, Kinds, Tags []string
}

func (e Emitter) card(f *model.Format) card {
	c := card{Format: f, Diagram: diagram.Rows(f), Kinds: search.Tags(f), Names: append([]string{f.Name}, f.Aliases...)}
	for _, name := range c.Names {
		c.Findings = append(c.Findings, e.Findings[name]...)
	}
	c.Tags = append(emit.Kinds(f), string(f.Numeric()))
	for _, counterpart := range f.Counterparts {
		c.Tags = append(c.Tags, counterpart.API)
	}
	for _, r := range f.Required {
		if r.Always {
			c.Tags = append(c.Tags, model.ShortFeature(r.Feature))
		}
	}
	if c.Findings != nil {
		c.Tags = append(c.Tags, "findings")
	}
	return c
}
