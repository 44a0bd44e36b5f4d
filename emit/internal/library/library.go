// Package library is where the emitter of a library starts: it joins the user's options with the tables for them.
package library

import (
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/emit/internal/tables"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Library is all that a printer prints.
type Library struct {
	emit.Data
	*tables.Library
	// Queries are the schema's. They hide the method of Data, which is for templates.
	Queries []tables.Query
}

// Reach tells how much a language's runtime does.
type Reach int

// The reaches.
const (
	// Rows ends with rows of texels.
	Rows Reach = iota
	// Images goes on to conversion and the block decoders.
	Images
)

// Build lays out a library.
func Build(spec *model.Spec, options emit.Options, reach Reach) (*Library, error) {
	data := emit.NewData(spec, options)
	laidOut, err := tables.Build(data.Spec, tables.Options{
		Texels: data.Texels, Converts: reach == Images, APIs: data.APIs.Names(), Decoders: data.Decoders.Names(),
	})
	if err != nil {
		return nil, err
	}
	return &Library{data, laidOut, laidOut.Queries}, nil
}
