package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/search"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// generation is what the flags of the default command ask for.
type generation struct {
	input            vkfmtgen.Input
	options          emit.Options
	language         language
	template, output string
	hostType         string
	target           target
	omit, formats    list
	// isPackageGiven tells --package from the package of the output's folder.
	isPackageGiven                    bool
	check, strict, keepGoing, version bool
}

func (c *command) parseGeneration(args []string) (*generation, error) {
	g := &generation{}
	var lang, docs string
	flags := c.newFlags()
	flags.input(&g.input)
	flags.target(&g.target)
	flags.choice(&lang, "lang", languageNames()...)
	flags.choice(&docs, "docs", "own", "spec")
	flags.text(&g.template, "template")
	flags.text(&g.output, "o")
	flags.text(&g.options.Package, "package")
	flags.text(&g.options.Prefix, "prefix")
	flags.BoolVar(&g.options.Texels, "texels", false, "")
	flags.Func("apis", "", func(list string) (err error) {
		g.options.APIs, err = emit.ParseAPIs(list)
		return err
	})
	flags.Func("decoders", "", func(list string) (err error) {
		g.options.Decoders, err = emit.ParseDecoders(list)
		return err
	})
	flags.text(&g.hostType, "type")
	flags.Var(&g.omit, "omit", "")
	flags.Var(&g.formats, "formats", "")
	flags.BoolVar(&g.strict, "strict", false, "")
	flags.BoolVar(&g.check, "check", false, "")
	flags.BoolVar(&g.keepGoing, "keep-going", false, "")
	flags.BoolVar(&g.version, "version", false, "")
	flags.BoolVar(&g.version, "v", false, "")
	operands, err := flags.parse(args)
	g.options.SpecDocs = docs == "spec"
	if g.output == "-" {
		g.output = ""
	}
	if !flags.isSet("lang") {
		lang = ""
	}
	g.language = languageFor(lang, g.output)
	switch {
	case err != nil:
		return nil, err
	case len(operands) > 0 && isCommand(operands[0]):
		return nil, usagef("the command %s must come before the flags", operands[0])
	case len(operands) > 0:
		return nil, usagef("%q is no command%s", operands[0], suggest.Hint(suggest.Closest(operands[0], commands)))
	case g.template != "" && flags.isSet("lang"):
		return nil, usagef("give --lang or --template, not both")
	case g.strict && g.keepGoing:
		return nil, usagef("give --strict or --keep-going, not both")
	case g.check && g.output == "":
		return nil, usagef("--check needs -o FILE, the file to check")
	case g.options.SpecDocs && g.template == "" && g.language.names[0] == "json":
		return nil, usagef("--docs=spec does not apply to JSON, which holds no prose")
	}
	if g.template == "" {
		g.language.warnAbout(flags, g.options)
	} else {
		flags.ignored("on a template", "formats")
	}
	if g.template == "" && lang == "" && !isKnownExtension(g.output) {
		flags.warnf("%s gets Go, since no built-in language has its extension; choose one with --lang, or write your own with --template", g.output)
	}
	g.isPackageGiven = g.options.Package != ""
	if g.options.Package == "" {
		g.options.Package = packageFor(g.output)
	}
	if g.options.Package == "" && g.hostType != "" && g.output == "" {
		g.options.Package = packageFor("vkformat.go")
	}
	return g, nil
}

func (c *command) generate(args []string) error {
	g, err := c.parseGeneration(args)
	if err != nil {
		return err
	}
	if g.version {
		return c.version()
	}
	if g.template != "" {
		source, err := text.ReadFile(g.template, text.Template)
		if err != nil {
			return err
		}
		g.language = language{takes: templateFlags, emitter: always(emit.Template{Name: g.template, Text: source})}
	}
	result, err := c.load(g.input)
	if err != nil {
		return err
	}
	if err := refuseOverwrite(g.output, append(result.Files, g.template)); err != nil {
		return err
	}
	c.printNew(result.Report)
	if found := obstacles(result.Report, g.strict); found != "" && !g.keepGoing {
		c.notef("%s, so nothing was generated; --keep-going uses the settled values, and validate --write-baseline accepts the findings", found)
		return errFailed
	}
	data, err := g.emit(result)
	if err != nil {
		return err
	}
	if !result.Spec.HasSupport {
		c.notef("note: without the tables of the Formats chapter, the output omits required support")
	}
	if g.check {
		return c.checkFile(g.output, data, result.Spec)
	}
	if err := c.keepHandWritten(g.output, data); err != nil {
		return err
	}
	return c.write(g.output, data)
}

// emit returns the output for an input.
func (g generation) emit(loaded *vkfmtgen.Result) ([]byte, error) {
	if g.options.SpecDocs && !slices.ContainsFunc(loaded.Spec.Formats, func(f *model.Format) bool { return f.Description != "" }) {
		return nil, errors.New("--docs=spec needs the chapter, which this input lacks: use --release, --spec, or --xml with --chapter")
	}
	spec, err := g.target.narrow(loaded.Spec)
	if err != nil {
		return nil, err
	}
	if !g.language.ignores("formats") {
		if g.formats, err = fullNames(loaded.Spec, spec, g.formats); err != nil {
			return nil, err
		}
	}
	g.options.Flags = g.record()
	return g.language.emitter(setting{loaded.Report, g.host(), g.formats}).Emit(spec, g.options)
}

// fullNames returns the names of some formats of a narrowed spec, which may be given in any spelling.
func fullNames(whole, narrowed *model.Spec, given []string) (names []string, err error) {
	var known []string
	for _, f := range whole.Formats {
		known = append(known, model.ShortName(f.Name))
	}
	index := search.New(whole)
	for _, name := range given {
		f := index.Exact(strings.TrimSpace(name))
		switch {
		case f == nil:
			return nil, fmt.Errorf("--formats: there is no format %.80q%s", name, suggest.Hint(suggest.Closest(model.ShortName(strings.ToUpper(name)), known)))
		case narrowed.Format(f.Name) == nil:
			return nil, fmt.Errorf("--formats: --core and --extensions leave out %s", f.Name)
		}
		names = append(names, f.Name)
	}
	return sortedSet(names), nil
}
