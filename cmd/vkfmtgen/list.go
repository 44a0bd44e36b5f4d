package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

func (c *command) list(args []string) error {
	var in vkfmtgen.Input
	var t target
	var form string
	var supports list
	flags := c.newFlags()
	flags.input(&in)
	flags.target(&t)
	flags.choice(&form, "report", "text", "json")
	flags.Var(&supports, "supports", "")
	words, err := flags.parse(args)
	if err != nil {
		return err
	}
	result, err := c.load(in)
	if err != nil {
		return err
	}
	c.printNew(result.Report)
	spec, err := t.narrow(result.Spec)
	if err != nil {
		return err
	}
	features, err := findFeatures(result.Spec, supports)
	if err != nil {
		return err
	}
	formats := search.New(spec.WithFallbacks()).Filter(strings.Fields(strings.Join(words, " ")))
	formats = slices.DeleteFunc(formats, func(f *model.Format) bool { return !alwaysHas(f, features) })
	var out bytes.Buffer
	switch {
	case form == "json":
		err = writeJSON(&out, formats)
	case len(formats) > 0:
		out.Write(table(formats))
	default:
		c.notef("no format fits")
	}
	err = cmp.Or(err, c.print(out.Bytes()))
	if err == nil && (len(formats) == 0 || result.Report.New(validate.Error) > 0) {
		return errFailed
	}
	return err
}

func findFeatures(spec *model.Spec, given []string) (features []string, err error) {
	if len(given) > 0 && !spec.HasSupport {
		return nil, errors.New("--supports needs the chapter's tables, which this input lacks: use --release, --spec, or --xml with --chapter")
	}
	own := map[string]string{}
	for _, f := range spec.Features {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			own[model.ShortFeature(name)] = f.Name
		}
	}
	for _, name := range given {
		short := model.ShortFeature(emit.Snake(strings.ReplaceAll(name, "-", "_")))
		if own[short] == "" {
			return nil, fmt.Errorf("--supports: there is no format feature %q%s", name, suggest.Hint(suggest.Closest(short, slices.Sorted(maps.Keys(own)))))
		}
		features = append(features, own[short])
	}
	return features, nil
}

func alwaysHas(f *model.Format, features []string) bool {
	return !slices.ContainsFunc(features, func(feature string) bool {
		return !slices.ContainsFunc(f.Required, func(r model.Requirement) bool { return r.Always && r.Feature == feature })
	})
}

func table(formats []*model.Format) []byte {
	var out bytes.Buffer
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "FORMAT\tVALUE\tBYTES\tBLOCK\tCLASS\tPROVIDED BY")
	for _, f := range formats {
		block := f.BlockExtent.String()
		if f.TexelsPerBlock == 0 {
			block = "-"
		}
		fmt.Fprintf(w, "%s\t%d\t%d\t%s\t%s\t%v\n", f.Name, f.Value, f.BlockSize, block, cmp.Or(emit.Comment("", f.Class), "-"), f.Providers)
	}
	w.Flush()
	return out.Bytes()
}
