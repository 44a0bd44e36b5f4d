package main

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// record spells the options that shape the output, for the file's head. Two runs that mean the same spell the same.
func (g generation) record() string {
	var flags []string
	add := func(name string, values ...string) {
		if value := strings.Join(values, ","); value != "" && !g.language.ignores(name) {
			flags = append(flags, strings.TrimSuffix("--"+name+"="+value, "="+isOn))
		}
	}
	add("core", model.VersionNumber(g.target.coreNumber()))
	add("extensions", sortedSet(g.target.extensionNames())...)
	if g.options.Texels || g.options.Decoders != 0 {
		add("texels", isOn)
	}
	every, _ := emit.ParseDecoders("all")
	add("decoders", allOr(g.options.Decoders.Names(), every.Names())...)
	add("apis", allOr(g.options.APIs.Names(), emit.AllAPIs.Names())...)
	if g.options.SpecDocs {
		add("docs", "spec")
	}
	// A template's default package depends on whether go generate runs it, though it may never use one.
	if g.isPackageGiven || g.template == "" {
		add("package", unless("vkformat", g.options.Package))
	}
	add("prefix", unless("vkfmt", strings.TrimSuffix(g.options.Prefix, "_")))
	add("type", g.hostType)
	add("omit", sortedSet(g.omit)...)
	var formats []string
	for _, name := range g.formats {
		formats = append(formats, model.ShortName(name))
	}
	add("formats", formats...)
	return cmp.Or(strings.Join(flags, " "), emit.NoFlags)
}

// isOn is the value of a flag that takes none.
const isOn = "\x00"

func sortedSet(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

func allOr(names, all []string) []string {
	if slices.Equal(names, all) {
		return []string{"all"}
	}
	return names
}

func unless(usual, value string) string {
	if value == usual {
		return ""
	}
	return value
}

// origin is what a file's head says about how it was made.
type origin struct {
	release string
	// flags has each option whole, by its name. It is nil if the file has no record.
	flags        map[string]string
	lacksChapter bool
}

var (
	releaseNumber = regexp.MustCompile(`(?:Format data of Vulkan |"release": ")(\d+\.\d+\.\d+)`)
	flagsRecord   = regexp.MustCompile(`(?:Options: |"options": ")(none|--[\w\\=,.: -]*)`)
	chapterLack   = regexp.MustCompile(`Made without the tables|"hasSupport": false`)
)

func originOf(file []byte) (o origin) {
	if m := releaseNumber.FindSubmatch(file); m != nil {
		o.release = string(m[1])
	}
	o.lacksChapter = chapterLack.Match(file)
	m := flagsRecord.FindSubmatch(file)
	if m != nil || strings.HasPrefix(string(file), "{\n \"schema\"") {
		o.flags = map[string]string{}
	}
	if m == nil {
		return o
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(string(m[1]), `\`, "")) { // Markdown has escapes
		if name, _, _ := strings.Cut(word, "="); strings.HasPrefix(name, "--") {
			o.flags[name] = word
		}
	}
	return o
}
