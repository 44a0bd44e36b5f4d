package tables

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Answer fills in [model.Format.Queries] for each format of a spec, and returns the queries. It has those of texels
// and of every decoder, whatever the options are, since they need no code here.
func Answer(spec *model.Spec, apis []string) (queries []Query) {
	options := Options{Texels: true, APIs: apis}
	for _, c := range codecs {
		options.Decoders = append(options.Decoders, c.family)
	}
	l := newLibrary(spec, options)
	groups := slices.Concat(basicGroups, []group{codecGroup, fallbackGroup}, options.apiGroups())
	if spec.HasSupport {
		groups = append(groups, supportGroup)
	}
	for _, f := range spec.Formats {
		f.Queries = model.Answers{}
	}
	for _, g := range groups {
		for _, c := range g.columns {
			if c.doc == "" {
				continue
			}
			q := c.query(g)
			queries = append(queries, q)
			for _, f := range spec.Formats {
				f.Queries[q.Key()] = plain(c.typ, c.from(l, f))
			}
		}
	}
	return queries
}

// Key returns the query's name among a format's answers, which have a list whole.
func (q Query) Key() string { return q.Field.Member().Snake() }

// plain returns a value as [model.Answers] holds it.
func plain(t *Type, v Value) any {
	switch v := v.(type) {
	case Name:
		return v.Label
	case String:
		return string(v)
	case Bool:
		return bool(v)
	case Hex:
		return uint64(v)
	case Int:
		if t.Kind == KindFormat {
			return model.Undefined
		}
		return int(v)
	case List:
		return plainList(v)
	}
	return v
}

func plainList(list List) any {
	items := make([]any, len(list.Items))
	texts := []string{}
	for i, item := range list.Items {
		items[i] = plain(list.Of, item)
		if text, isText := items[i].(string); isText {
			texts = append(texts, text)
		}
	}
	if len(texts) == len(items) {
		return texts // which the helpers join and has take
	}
	return items
}
