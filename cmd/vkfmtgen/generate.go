package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	golang "github.com/vkfmtgen/vkfmtgen/emit/go"
	"github.com/vkfmtgen/vkfmtgen/emit/markdown"
	"github.com/vkfmtgen/vkfmtgen/internal/suggest"
	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
)

var emitters = map[string]emit.Emitter{
	"go":       golang.Emitter{},
	"c":        emitc.Emitter{},
	"markdown": markdown.Emitter{},
	"md":       markdown.Emitter{},
	"json":     emit.JSON{},
}

// generation is what the flags of the default command ask for.
type generation struct {
	input                     vkfmtgen.Input
	options                   emit.Options
	lang, template, output    string
	core, extensions          string
	check, keepGoing, version bool
}

func parseGeneration(args []string) (*generation, error) {
	g := &generation{options: emit.Options{Package: os.Getenv("GOPACKAGE")}}
	var docs string
	flags := newFlags()
	flags.input(&g.input)
	flags.choice(&g.lang, "lang", "go", "c", "markdown", "md", "json")
	flags.choice(&docs, "docs", "own", "spec")
	flags.text(&g.template, "template")
	flags.text(&g.output, "o")
	flags.text(&g.options.Package, "package")
	flags.text(&g.options.Prefix, "prefix")
	flags.text(&g.core, "core")
	flags.text(&g.extensions, "extensions")
	flags.BoolVar(&g.options.Texels, "texels", false, "")
	flags.BoolVar(&g.check, "check", false, "")
	flags.BoolVar(&g.keepGoing, "keep-going", false, "")
	flags.BoolVar(&g.version, "version", false, "")
	operands, err := flags.parse(args)
	g.options.SpecDocs = docs == "spec"
	if g.output == "-" {
		g.output = ""
	}
	commands := []string{"validate", "explain", "diff"}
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
	case g.options.SpecDocs && g.lang == "json":
		return nil, usagef("--docs=spec does not apply to JSON, which holds no prose")
	}
	return g, nil
}

func (c *command) generate(args []string) error {
	g, err := parseGeneration(args)
	if err != nil {
		return err
	}
	if g.version {
		return c.version()
	}
	emitter := emitters[g.lang]
	if g.template != "" {
		source, err := text.ReadFile(g.template)
		if err != nil {
			return err
		}
		emitter = emit.Template{Name: g.template, Text: source}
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
	data, err := emitter.Emit(spec, g.options)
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
	if g.core == "" && g.extensions == "" {
		return spec, nil
	}
	target, err := parseTarget(spec, g.core, g.extensions)
	if err != nil {
		return nil, err
	}
	return spec.For(target), nil
}

// parseTarget takes the newest core version, and no extensions, for what is left out.
func parseTarget(spec *model.Spec, core, extensions string) (t model.Target, err error) {
	var numbers []string
	for _, name := range spec.Versions {
		numbers = append(numbers, model.VersionNumber(name))
		t.Core = name
	}
	if core != "" {
		t.Core = model.VersionName(model.VersionNumber(core))
		if !slices.Contains(spec.Versions, t.Core) {
			return t, fmt.Errorf("--core: there is no version %q%s (this release has %s)",
				core, suggest.Hint(suggest.Closest(core, numbers)), strings.Join(numbers, ", "))
		}
	}
	switch extensions {
	case "all":
		t.Extensions = spec.ExtensionNames
	case "none":
	default:
		t.Extensions = strings.FieldsFunc(extensions, func(r rune) bool { return r == ',' || r == ' ' })
		for _, name := range t.Extensions {
			if !slices.Contains(spec.ExtensionNames, name) {
				return t, fmt.Errorf("--extensions: this release has no extension %q%s", name, suggest.Hint(suggest.Closest(name, spec.ExtensionNames)))
			}
		}
		if err := spec.CheckTarget(t); err != nil {
			return t, fmt.Errorf("--extensions: %w", err)
		}
	}
	return t, nil
}
