package main

import (
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"

	"github.com/vkfmtgen/vkfmtgen"
)

// load reads an input for anything but validate, where a chapter alone would change nothing.
func (c *command) load(in vkfmtgen.Input) (*vkfmtgen.Result, error) {
	if in.Chapter != "" && in.XML == "" && in.Dir == "" && in.Release == "" {
		return nil, usagef("--chapter alone is for validate: add --xml FILE")
	}
	return c.loadAny(in)
}

func (c *command) loadAny(in vkfmtgen.Input) (*vkfmtgen.Result, error) {
	if in.Release == "" {
		return vkfmtgen.Load(c.ctx, in)
	}
	// An interrupted download removes what it has fetched.
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt)
	defer stop()
	return vkfmtgen.Load(ctx, in)
}

// addInput takes an operand of validate for the flag that its kind calls for.
func addInput(in *vkfmtgen.Input, operand string) error {
	given := inputOf(operand)
	field, value := &in.Model, given.Model
	switch extension := strings.ToLower(filepath.Ext(operand)); {
	case given.Dir != "":
		field, value = &in.Dir, operand
	case given.XML != "" || operand == "-":
		field, value = &in.XML, operand
	case given.Release != "":
		field, value = &in.Release, operand
	case extension == ".adoc" || extension == ".txt":
		field, value = &in.Chapter, operand
	case operand == "":
		return usagef("an input's name is empty")
	}
	if *field != "" {
		return usagef("%q and %q are inputs of one kind; give one", *field, operand)
	}
	*field = value
	return nil
}

// sources names what a run has read.
func sources(in vkfmtgen.Input, result *vkfmtgen.Result) string {
	var names []string
	if in.Dir == "" && in.XML == "" && in.Release == "" && in.Model == "" {
		names = append(names, "the built-in model of Vulkan "+result.Spec.Release)
	}
	if in.XML == "-" {
		names = append(names, "standard input")
	}
	for _, file := range result.Files {
		if strings.ContainsFunc(file, unicode.IsControl) {
			file = strconv.Quote(file) // a line break could start a CI annotation
		}
		if file != "-" && file != "" {
			names = append(names, file)
		}
	}
	if len(result.Files) == 0 && in.XML == "" {
		return names[0] + " and nothing else; to check a registry, name its vk.xml or its folder"
	}
	return strings.Join(names, ", ")
}
