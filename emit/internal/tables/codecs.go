package tables

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// A Codec decodes one kind of compressed format for conversion. Its source is a file of that name in each runtime that converts.
type Codec struct {
	Name string
	// family is the option that asks for the codec.
	family string
	reads  func(*model.Format) bool
	// tables returns what the codec looks up, if anything.
	tables func() []Table
}

// codecs is the table to which a new codec is added.
var codecs = []Codec{
	{Name: "s3tc", family: "bc", reads: schemes(model.SchemeBC1, model.SchemeBC2, model.SchemeBC3)},
	{Name: "rgtc", family: "bc", reads: schemes(model.SchemeBC4, model.SchemeBC5)},
	{Name: "bc6h", family: "bc", reads: schemes(model.SchemeBC6H), tables: bc6hTables},
	{Name: "bc7", family: "bc", reads: schemes(model.SchemeBC7), tables: bptcTables},
	{Name: "etc2", family: "etc2", reads: schemes(model.SchemeETC2), tables: etc2Tables},
	{Name: "eac", family: "etc2", reads: schemes(model.SchemeEAC), tables: eacTables},
	{Name: "astc", family: "astc", reads: schemes(model.SchemeASTC), tables: astcTables},
	{Name: "pvrtc", family: "pvrtc", reads: schemes(model.SchemePVRTC1, model.SchemePVRTC2), tables: pvrtcTables},
}

func schemes(list ...model.Scheme) func(*model.Format) bool {
	return func(f *model.Format) bool { return slices.Contains(list, f.Scheme()) }
}

// Kind returns the constant that stands for the codec in the tables.
func (c Codec) Kind() Name { return PrivateConstant("kind " + c.Name) }

// Reader returns the function through which conversion calls the codec.
func (c Codec) Reader() Name { return Private("read " + c.Name) }

func (o Options) codecs() []Codec {
	return slices.DeleteFunc(slices.Clone(codecs), func(c Codec) bool { return !slices.Contains(o.Decoders, c.family) })
}

func (l *Library) addCodecTables() {
	for _, c := range l.Codecs {
		l.enums.kind.name(c.Name)
		if c.tables != nil {
			l.add(c.tables()...)
		}
	}
}

// codecOf returns the name of the codec that reads a format, or "" if the library has none.
func (l *Library) codecOf(f *model.Format) string {
	i := slices.IndexFunc(l.Codecs, func(c Codec) bool { return c.reads(f) })
	if i < 0 || l.spec.Decoded(f) == nil {
		return ""
	}
	return l.Codecs[i].Name
}
