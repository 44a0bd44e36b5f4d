// Package vkxml reads what the Vulkan registry, vk.xml, claims about formats. It corrects nothing.
package vkxml

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/internal/text"
	"github.com/vkfmtgen/vkfmtgen/model"
)

const (
	headerVersion = "VK_HEADER_VERSION"
	featureChain  = "VkPhysicalDeviceFeatures2"
	whereToGet    = "use xml/vk.xml from Vulkan-Docs, or registry/vk.xml from the SDK"
)

var errTooManyFormats = fmt.Errorf("there are more formats than the limit of %d", model.MaxFormats)

// Read reads a registry from UTF-8 text; file names it in positions. The result describes the
// extensions that add a format, and those named in extensions.
func Read(file, source string, extensions ...string) (*model.Registry, error) {
	return ReadAlongside(file, source, extensions, func(map[string]string) {})
}

// ReadAlongside is [Read], and meanwhile calls other with what becomes [model.Registry.Providers].
// That is all of the registry that a reader of the chapter needs. It returns after other has.
func ReadAlongside(file, source string, extensions []string, other func(providers map[string]string)) (*model.Registry, error) {
	source = text.PlainSpaces(source)
	if err := checkKind(source); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	o, err := skim(file, source)
	if err != nil {
		return nil, err
	}
	heads := o.heads()
	s := &selection{providers: publicNames(heads), wanted: map[string]bool{}}
	done := make(chan struct{})
	go func() {
		defer close(done)
		other(s.providers)
	}()
	defer func() { <-done }()
	for _, name := range extensions {
		s.wanted[strings.ToLower(name)] = true // as AsciiDoc's conditionals, which ignore case
	}
	s.dependencies, err = o.dependencies(heads, s.providers)
	if err != nil {
		return nil, err
	}
	_, s.year = text.Copyright(source)
	s.formats, s.rest = o.cut(o.choose(heads, s.wanted))
	registry, err := s.read()
	if err != nil {
		return nil, err
	}
	registry.Disabled = o.disabledFormats(heads)
	return registry, nil
}

// ReadFile is [Read] for a file in UTF-8, UTF-16 or Windows-1252.
func ReadFile(path string, extensions ...string) (*model.Registry, error) {
	source, err := text.ReadFile(path, text.Registry)
	if err != nil {
		return nil, err
	}
	return Read(path, source, extensions...)
}

// selection is what matters in a registry.
type selection struct {
	formats, rest excerpt
	providers     map[string]string
	dependencies  map[string]model.Needs
	wanted        map[string]bool
	year          int
}

func (s *selection) read() (*model.Registry, error) {
	file := s.rest.file
	var statements []*model.Statement
	done := make(chan error)
	go func() {
		root, err := s.formats.parse()
		if err == nil {
			statements, err = readFormats(file, root)
		}
		done <- err
	}()
	var registry *model.Registry
	root, err := s.rest.parse()
	if err == nil {
		registry, err = s.readEnums(file, root)
	}
	err = cmp.Or(err, <-done)
	if err != nil {
		return nil, err
	}
	whole := model.Position{File: file}
	switch {
	case len(statements) == 0:
		return nil, whole.Errorf("the registry %shas no <formats>, which came with 1.2.199: use that release or a later one",
			strings.TrimLeft(registry.Release+" ", " "))
	case len(statements) > model.MaxFormats:
		return nil, whole.Errorf("%w", errTooManyFormats)
	}
	registry.Statements = statements
	registry.Year = s.year
	return registry, nil
}

func checkKind(source string) error {
	switch text.Sniff(source) {
	case text.Empty:
		return fmt.Errorf("the file is empty: %s", whereToGet)
	case text.HTML:
		return fmt.Errorf("this is a saved web page (HTML), not vk.xml: download the raw file")
	case text.JSON:
		return fmt.Errorf("this is JSON, not vk.xml: pass a JSON model with --model")
	case text.Other:
		if strings.Contains(source, " specifies ") && strings.Contains(source, model.FormatPrefix) {
			return fmt.Errorf("this is the Formats chapter, not vk.xml: pass it with --chapter (are the two files swapped?)")
		}
		return fmt.Errorf("this is not XML: %s", whereToGet)
	}
	return nil
}

// reader builds a Registry from a tree, whole or pruned.
type reader struct {
	model.Registry
	structs map[string]*xmlquery.Node
	flags   int
	err     error
}

// readEnums reads all but the <formats>.
func (s *selection) readEnums(file string, root *xmlquery.Node) (*model.Registry, error) {
	r := &reader{structs: map[string]*xmlquery.Node{}}
	r.File = file
	r.Providers = s.providers
	r.Dependencies = s.dependencies
	r.UsageFlags = map[model.Resource][]model.Enumerant{}
	r.readTypes(root)
	providers := r.findProviders(root)
	wide := r.wideFeatureProviders(providers)
	for enums := range elements(root, "enums") {
		enumeration := enums.SelectAttr("name")
		var needs model.Needs
		if isWideFeatureType(enumeration) {
			needs = wide
		}
		for n := range elements(enums, "enum") {
			r.readEnumerant(n, enumeration, 0, needs)
		}
	}
	r.readProviders(providers, s.wanted)
	if r.err != nil {
		return nil, r.err
	}
	if root.Data != "registry" || len(r.Enumerants) == 0 {
		return nil, fmt.Errorf("%s: this XML has no VkFormat, so it is not vk.xml (video.xml and gl.xml are other registries): %s", file, whereToGet)
	}
	slices.SortFunc(r.Extensions, func(a, b model.Extension) int { return strings.Compare(a.Name, b.Name) })
	return &r.Registry, nil
}

var (
	patchMacro   = regexp.MustCompile(`#define\s+` + headerVersion + `\s+(\d{1,9})\b`)
	versionMacro = regexp.MustCompile(`(\d{1,9})\s*,\s*(\d{1,9})\s*,\s*` + headerVersion + `\s*\)`)
)

// readTypes finds the release number, and indexes the structures.
func (r *reader) readTypes(root *xmlquery.Node) {
	var patch, version []string
	for types := range elements(root, "types") {
		for n := range elements(types, "type") {
			switch n.SelectAttr("category") {
			case "struct":
				r.structs[n.SelectAttr("name")] = n
			case "define":
				if m := patchMacro.FindStringSubmatch(n.InnerText()); m != nil {
					patch = m
				} else if m := versionMacro.FindStringSubmatch(n.InnerText()); m != nil {
					version = m
				}
			}
		}
	}
	if patch != nil && version != nil {
		r.Release = version[1] + "." + version[2] + "." + patch[1]
	}
}
