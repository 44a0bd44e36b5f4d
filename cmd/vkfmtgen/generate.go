package main

import (
	"errors"
	"slices"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

// generation is what the flags of the default command ask for.
type generation struct {
	input                     vkfmtgen.Input
	options                   emit.Options
	language                  language
	template, output          string
	target                    target
	check, keepGoing, version bool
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
	flags.BoolVar(&g.check, "check", false, "")
	flags.BoolVar(&g.keepGoing, "keep-going", false, "")
	flags.BoolVar(&g.version, "version", false, "")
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
	case len(operands) > 0 && slices.Contains(commands, operands[0]):
		return nil, usagef("the command %s must come before the flags", operands[0])
	case len(operands) > 0:
		return nil, usagef("%q is no command%s", operands[0], suggest.Hint(suggest.Closest(operands[0], commands)))
	case g.template != "" && flags.isSet("lang"):
		return nil, usagef("give --lang or --template, not both")
	case g.check && g.output == "":
		return nil, usagef("--check needs -o FILE, the file to check")
	case g.options.SpecDocs && g.template == "" && g.language.names[0] == "json":
		return nil, usagef("--docs=spec does not apply to JSON, which holds no prose")
	}
	if g.template == "" {
		flags.ignored("on --lang="+g.language.names[0], g.language.ignores...)
	}
	if g.options.Package == "" {
		g.options.Package = packageFor(g.output)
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
	newEmitter := g.language.emitter
	if g.template != "" {
		source, err := text.ReadFile(g.template)
		if err != nil {
			return err
		}
		newEmitter = always(emit.Template{Name: g.template, Text: source})
	}
	result, err := c.load(g.input)
	if err != nil {
		return err
	}
	if err := refuseOverwrite(g.output, append(result.Files, g.template)); err != nil {
		return err
	}
	c.printNew(result.Report)
	if result.Report.New(validate.Error) > 0 && !g.keepGoing {
		c.notef("%s, so nothing was generated; --keep-going uses the settled values, and validate --write-baseline accepts the findings",
			plural(result.Report.New(validate.Error), "new error"))
		return errFailed
	}
	spec, err := g.prepare(result.Spec)
	if err != nil {
		return err
	}
	if !spec.HasSupport {
		c.notef("note: without the tables of the Formats chapter, the output omits required support")
	}
	data, err := newEmitter(result.Report).Emit(spec, g.options)
	switch {
	case err != nil:
		return err
	case g.check:
		return c.checkFile(g.output, data)
	}
	return c.write(g.output, data)
}

// prepare checks that the spec has what was asked for, and narrows it to the target.
func (g *generation) prepare(spec *model.Spec) (*model.Spec, error) {
	if g.options.SpecDocs && !slices.ContainsFunc(spec.Formats, func(f *model.Format) bool { return f.Description != "" }) {
		return nil, errors.New("--docs=spec needs the chapter, which this input lacks: use --release, --spec, or --xml with --chapter")
	}
	return g.target.narrow(spec)
}
