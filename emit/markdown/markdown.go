// Package markdown emits a reference to the formats, as one page of GitHub's Markdown.
package markdown

import (
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/templates"
)

// Emitter emits Markdown. It reads the options APIs and SpecDocs.
type Emitter struct{}

// Emit implements [emit.Emitter]. Its template has no more to work with than a user's has.
func (Emitter) Emit(spec *model.Spec, options emit.Options) ([]byte, error) {
	return emit.Template{Name: "markdown", Text: templates.Markdown}.Emit(spec, options)
}
