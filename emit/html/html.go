// Package html emits a reference to the formats, as one page that needs no network.
package html

import (
	"bytes"
	"encoding/json"
	"html/template"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/diagram"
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
	script := templates.HTML("search.js") + "\n" + templates.HTML("calculator.js") + "\n" + templates.HTML("page.js")
	p := page{Data: emit.NewData(spec.WithFallbacks(), options), Style: template.CSS(templates.HTML("page.css")), Script: template.JS(script)}
	terms := search.New(p.Spec).Terms()
	for _, f := range p.Formats {
		p.Cards = append(p.Cards, e.card(f, terms[f]))
	}
	parsed, err := template.New("html").Funcs(emit.Funcs()).Funcs(template.FuncMap{
		"version": model.VersionNumber,
		"apis":    func() []*foreign.API { return foreign.APIs },
		"split":   strings.Split,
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

// SearchAPIs returns, as JSON, the APIs whose title may start a query.
func (page) SearchAPIs() (string, error) {
	type api struct {
		ID              string
		Titles          []string
		HasCounterparts bool
	}
	var all []api
	for _, a := range search.APIs {
		all = append(all, api{a.ID, a.Titles(), slices.Contains(foreign.APIs, a)})
	}
	text, err := json.Marshal(all)
	return string(text), err
}

type card struct {
	*model.Format
	Diagram  []diagram.Row
	Findings []string
	// The search takes Names and Kinds, and Foreign for a word that none of those has. The filters take Tags.
	Names, Kinds, Tags []string
	Foreign            search.Terms
}

func (e Emitter) card(f *model.Format, terms search.Terms) card {
	c := card{Format: f, Diagram: diagram.Rows(f), Kinds: search.Tags(f), Foreign: terms, Names: append([]string{f.Name}, f.Aliases...)}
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
