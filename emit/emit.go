// Package emit defines how output is made from a [model.Spec], and holds what emitters share:
// names, wording, escaping and the template runner.
//
// An emitter takes what it knows of formats from package model. Its output depends on the spec and
// the options alone.
package emit

import (
	"cmp"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Emitter makes one file from a spec that passes [model.Spec.Check].
type Emitter interface {
	Emit(spec *model.Spec, options Options) ([]byte, error)
}

// Options are the user's choices. An emitter ignores those that mean nothing to it.
type Options struct {
	// Package names the Go package. The default is "vkformat".
	Package string
	// Prefix starts each C identifier. The default is "vkfmt".
	Prefix string
	// Texels adds texel encoding and decoding.
	Texels bool
	// SpecDocs quotes [model.Format.Description], which calls for [Data.Notice] in the output.
	SpecDocs bool
	// APIs adds the counterparts in other APIs.
	APIs APIs
	// Decoders adds the decoders of compressed formats. Any of them implies Texels.
	Decoders Decoders
	// Flags spells the command's options that shape the output, or is [NoFlags]. [Data.Notice] records it unless it is empty.
	Flags string
}

// NoFlags records that the command had no option that shapes the output.
const NoFlags = "none"

// Data is a spec with options, and what a template is run on.
type Data struct {
	*model.Spec
	Options
}

// NewData joins a spec and options, and fills in the defaults and the counterparts. With Texels, it derives the
// fallbacks anew, as [model.Spec.WithFallbacks] does.
func NewData(spec *model.Spec, options Options) Data {
	options.Package = cmp.Or(options.Package, "vkformat")
	options.Prefix = cmp.Or(options.Prefix, "vkfmt")
	options.Texels = options.Texels || options.Decoders != 0
	if options.Texels {
		spec = spec.WithFallbacks()
	}
	return Data{options.APIs.annotate(spec), options}
}

// storedAPIs returns the APIs that are asked for, or else those whose counterparts a stored model has brought.
func (d Data) storedAPIs() APIs {
	apis := d.APIs
	if apis != 0 {
		return apis
	}
	for _, f := range d.Formats {
		for _, c := range f.Counterparts {
			one, _ := ParseAPIs(c.API) // an unknown one has no queries
			apis |= one
		}
		if f.KTX != nil {
			apis |= KTX
		}
	}
	return apis
}

// JSON emits the model itself, in the form that [model.Decode] reads.
type JSON struct{}

// Emit implements [Emitter].
func (JSON) Emit(spec *model.Spec, options Options) ([]byte, error) {
	data := NewData(spec.WithFallbacks(), options)
	// The spec is a copy. A model that is only read and written again keeps its record.
	data.MadeWith = cmp.Or(strings.TrimPrefix(options.Flags, NoFlags), spec.MadeWith)
	data.storedAPIs().answer(data.Spec)
	return data.Encode()
}
