// Package vkfmtgen reads Vulkan's registry and Formats chapter into one cross-checked model.
//
// [Load] returns the model and the findings. Package emit has the interface through which
// code is generated from that model.
package vkfmtgen

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"sync"

	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
	"github.com/vkfmtgen/vkfmtgen/model/validate"
	"github.com/vkfmtgen/vkfmtgen/parse"
	"github.com/vkfmtgen/vkfmtgen/vkxml"
)

// Input says what to read. The zero Input is the built-in model. At most one of Dir, XML,
// Release and Model may be set.
type Input struct {
	// Dir is a Vulkan-Docs checkout, a folder with both files, or an SDK or Vulkan-Headers folder.
	Dir string
	// XML is the path of vk.xml, or "-" for standard input. Without a Chapter, the model lacks required support.
	XML string
	// Chapter is the path of the Formats chapter or of the VkFormat reference page. Without a
	// registry it is only checked against the model, which it leaves as it is.
	Chapter string
	// Release, as "1.4.360", is read from the folder $VKFMTGEN_CACHE. If it is not there, it is
	// downloaded from Khronos' repository, or from $VKFMTGEN_MIRROR.
	Release string
	// Model is the path of a JSON model.
	Model string
	// Baseline is the path of a list of accepted findings.
	Baseline string
	// NoHistory keeps the built-in model from being a witness for the formats that it has.
	NoHistory bool
}

// Result is a settled model, and what was found on the way.
type Result struct {
	// Spec is fit to generate from if the report has no new errors, or if they are accepted.
	Spec   *model.Spec
	Report *validate.Report
	// Files are the paths that were read.
	Files []string
}

// Load reads, cross-checks and settles the input. Mistakes in the input are findings; an error
// means that it could not be read at all. The context bounds a download.
func Load(ctx context.Context, in Input) (*Result, error) {
	in, err := in.locate(ctx)
	if err != nil {
		return nil, err
	}
	check, err := in.read()
	if err != nil {
		return nil, err
	}
	result := &Result{Files: in.files()}
	result.Spec, result.Report = validate.Run(check)
	if check.Model != nil && check.Chapter != nil {
		check.Chapter = nil // it is only checked, and settles nothing
		result.Spec, _ = validate.Run(check)
	}
	if err := result.Spec.Check(); err != nil {
		return nil, fmt.Errorf("%s: no model can be made of it: %w", cmp.Or(in.XML, check.ModelFile), err)
	}
	return result, nil
}

// read returns all that there is to check.
func (in Input) read() (validate.Input, error) {
	check := validate.Input{Name: parse.Name}
	var baselineErr, historyErr error
	if in.Baseline != "" {
		check.Baseline, baselineErr = ReadBaseline(in.Baseline)
	}
	var history *model.Spec
	var wg sync.WaitGroup
	if !in.NoHistory && len(in.files()) > 0 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			history, historyErr = builtin.Spec()
		}()
	}
	err := in.readSources(&check)
	wg.Wait()
	check.History = history
	return check, cmp.Or(baselineErr, err, historyErr)
}

// readSources fills in the chapter, and the registry or the model.
func (in Input) readSources(check *validate.Input) (err error) {
	var chapter string
	if in.Chapter != "" {
		chapter, err = text.ReadFile(in.Chapter, text.Chapter)
		if err != nil {
			return err
		}
	}
	// The chapter's conditionals depend on what the registry has.
	var chapterErr error
	readChapter := func(providers map[string]string) {
		if in.Chapter != "" {
			check.Chapter, chapterErr = parse.Chapter(in.Chapter, chapter, providers)
		}
	}
	if in.XML == "" {
		check.ModelFile = cmp.Or(in.Model, builtin.Name)
		check.Model, err = readModel(in.Model)
		readChapter(nil)
		return cmp.Or(err, chapterErr)
	}
	name, source, err := readXML(in.XML)
	if err != nil {
		return err
	}
	check.Registry, err = vkxml.ReadAlongside(name, source, parse.Conditions(chapter), readChapter)
	return cmp.Or(err, chapterErr)
}

func readXML(path string) (name, source string, err error) {
	if path != "-" {
		source, err = text.ReadFile(path, text.Registry)
		return path, source, err
	}
	name = "standard input"
	source, err = text.Read(name, os.Stdin, text.Registry)
	return name, source, err
}

// ReadBaseline reads a baseline file.
func ReadBaseline(path string) (*validate.Baseline, error) {
	source, err := text.ReadFile(path, text.Baseline)
	if err != nil {
		return nil, err
	}
	return validate.ParseBaseline(path, text.PlainSpaces(source))
}

// readModel reads a JSON model, or for "" the built-in one.
func readModel(path string) (*model.Spec, error) {
	if path == "" {
		return builtin.Spec()
	}
	source, err := text.ReadFile(path, text.Model)
	if err != nil {
		return nil, err
	}
	switch text.Sniff(source) {
	case text.Empty:
		err = errors.New("the file is empty: write a model with --lang=json")
	case text.XML:
		err = errors.New("this is XML, not a JSON model: pass vk.xml with --xml")
	case text.HTML:
		err = errors.New("this is a saved web page (HTML), not a JSON model: download the raw file")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	spec, err := model.Decode(path, []byte(text.PlainSpaces(source)))
	if err != nil {
		return nil, err
	}
	return spec, validate.CheckNames(validate.Input{Model: spec, ModelFile: path, Name: parse.Name})
}
