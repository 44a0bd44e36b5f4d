// Package html emits a reference to the formats, as one page that needs no network.
package html

import (
	"bytes"
	"html/template"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/diagram"
	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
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
	p := page{Data: emit.NewData(spec, options), Style: template.CSS(templates.HTML("page.css")), Script: template.JS(templates.HTML("page.js"))}
	nicknames := foreign.NewVulkan(p.Spec).Nicknames()
	for _, f := range p.Formats {
		p.Cards = append(p.Cards, e.card(f, nicknames[f]))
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

type card struct {
	*model.Format
	Diagram  []diagram.Row
	Findings []string
	// The search takes Names, and Nicknames for a word that no name has. The filters take Tags.
	Names, Nicknames, Tags []string
}

func (e Emitter) card(f *model.Format, nicknames []string) card {
	c := card{Format: f, Diagram: diagram.Rows(f), Nicknames: nicknames, Names: append([]string{f.Name}, f.Aliases...)}
	for _, name := range c.Names {
		c.Findings = append(c.Findings, e.Findings[name]...)
	}
	if f.IsDepthStencil() {
		c.Names = append(c.Names, f.Class) // as D24S8
	}
	c.Tags = append(emit.Kinds(f), string(f.Numeric()))
	for _, counterpart := range f.Counterparts {
		c.Tags = append(c.Tags, counterpart.API)
		if !slices.Contains(c.Nicknames, counterpart.Name) {
			c.Nicknames = append(c.Nicknames, counterpart.Name)
		}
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
