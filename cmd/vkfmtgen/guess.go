package main

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// A stale file does not list its options: a template's output and JSON have no place for them. So they are found by
// changing one option at a time, and keeping each change that brings the output closer to the file.

var (
	packageClause = regexp.MustCompile(`(?m)^package (\w+)`)
	typeReceiver  = regexp.MustCompile(`(?m)^func \(f (\w+)\) BlockSize\(`)
	prefixedCall  = regexp.MustCompile(`(\w+)_block_size\(`)
	releaseNumber = regexp.MustCompile(`(?:Vulkan |"release": ")(\d+\.\d+\.\d+)`)
)

func captured(pattern *regexp.Regexp, text []byte) string {
	if m := pattern.FindSubmatch(text); m != nil {
		return string(m[1])
	}
	return ""
}

// explainStale returns what seems to have been different when the old text was generated.
func (g generation) explainStale(loaded *vkfmtgen.Result, old, data []byte) (reasons []string) {
	if release := captured(releaseNumber, old); release != "" && loaded.Spec.Release != "" && release != loaded.Spec.Release {
		reasons = append(reasons, fmt.Sprintf("is of Vulkan %s, and this run's input is of %s", release, loaded.Spec.Release))
	}
	best := g
	least := distance(old, data)
	for _, change := range changes(loaded.Spec, old) {
		trial := best
		change(&trial)
		if least == 0 || trial.options == best.options && trial.target == best.target && trial.hostType == best.hostType {
			continue
		}
		if output, err := trial.emit(loaded); err == nil && distance(old, output) < least {
			best, least = trial, distance(old, output)
		}
	}
	now := g.flagValues()
	for i, then := range best.flagValues() {
		if then != now[i] {
			reasons = append(reasons, fmt.Sprintf("seems to have been made with %s, and this run has %s", then, now[i]))
		}
	}
	return reasons
}

// changes returns the trials, with those first that change the most.
func changes(spec *model.Spec, old []byte) []func(*generation) {
	all := []func(*generation){
		func(g *generation) { g.options.Package = cmp.Or(captured(packageClause, old), g.options.Package) },
		func(g *generation) { g.options.Prefix = cmp.Or(captured(prefixedCall, old), g.options.Prefix) },
		func(g *generation) { g.hostType = "" },
		func(g *generation) { g.hostType = captured(typeReceiver, old) },
		func(g *generation) { g.options.Texels, g.options.Decoders = false, 0 },
		func(g *generation) { g.options.Texels = true },
		func(g *generation) { g.options.SpecDocs = !g.options.SpecDocs },
		func(g *generation) { g.target = target{} },
	}
	for _, version := range spec.Versions {
		all = append(all, func(g *generation) { g.target.core = model.VersionNumber(version) })
	}
	for _, extensions := range []string{"", "all"} {
		all = append(all, func(g *generation) { g.target.extensions = extensions })
	}
	for _, name := range emit.AllAPIs.Names() {
		all = append(all, func(g *generation) { g.options.APIs, _ = emit.ParseAPIs(toggled(g.options.APIs.Names(), name)) })
	}
	every, _ := emit.ParseDecoders("all")
	for _, name := range every.Names() {
		all = append(all, func(g *generation) {
			g.options.Decoders, _ = emit.ParseDecoders(toggled(g.options.Decoders.Names(), name))
		})
	}
	return all
}

// toggled returns a flag's list with a name taken out, or else put in.
func toggled(names []string, name string) string {
	var others []string
	for _, other := range names {
		if other != name {
			others = append(others, other)
		}
	}
	if len(others) == len(names) {
		others = append(others, name)
	}
	return cmp.Or(strings.Join(others, ","), "none")
}

// distance counts the lines that only one of two texts has.
func distance(a, b []byte) (count int) {
	surplus := map[string]int{}
	for line := range bytes.Lines(a) {
		surplus[string(line)]++
	}
	for line := range bytes.Lines(b) {
		surplus[string(line)]--
	}
	for _, n := range surplus {
		count += max(n, -n)
	}
	return count
}

// flagValues spells each option that shapes the output.
func (g generation) flagValues() []string {
	valued := func(name, value string) string {
		if value == "" {
			return "no --" + name
		}
		return "--" + name + "=" + value
	}
	texels, docs := "no --texels", "--docs=own"
	if g.options.Texels || g.options.Decoders != 0 {
		texels = "--texels"
	}
	if g.options.SpecDocs {
		docs = "--docs=spec"
	}
	return []string{
		texels, docs, valued("apis", strings.Join(g.options.APIs.Names(), ",")),
		valued("decoders", strings.Join(g.options.Decoders.Names(), ",")),
		valued("package", g.options.Package), valued("prefix", g.options.Prefix), valued("type", g.hostType),
		valued("core", g.target.core), valued("extensions", g.target.extensions),
	}
}
