package specdiff

import (
	"reflect"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// compareRest compares all that a spec has beside its formats. The release's number is no change
// of meaning, and HasSupport decides what can be compared.
func (c *comparison) compareRest() {
	old := c.old
	new := c.new
	worded := []string{"release", "options", "hasSupport", "formats", "features", "groups", "usages", "extensions", "extensionNames", "dependencies"}
	if !c.bothHaveSupport() {
		worded = append(worded, "colorCopies")
	}
	c.compareFacts("the release", otherFields(*old, c.rename, worded...), otherFields(*new, same, worded...))
	compareNamed(c, old.Features, new.Features, func(f model.Feature) string { return f.Name })
	if c.bothHaveSupport() {
		compareNamed(c, old.Groups, new.Groups, func(g model.Group) string { return g.Name })
		compareNamed(c, old.Usages, new.Usages, func(u model.Usage) string { return u.Name })
	}
	if old.HasSupport == new.HasSupport { // the chapter decides which extensions concern formats
		compareNamed(c, old.Extensions, new.Extensions, func(e model.Extension) string { return e.Name })
	}
	c.compareExtensionNames()
}

// compareNamed matches the items of two lists by name, and compares all their fields.
func compareNamed[T any](c *comparison, old, new []T, name func(T) string) {
	kind := strings.ToLower(reflect.TypeFor[T]().Name())
	for _, was := range old {
		i := slices.IndexFunc(new, func(item T) bool { return name(item) == c.rename(name(was)) })
		if i < 0 {
			c.add(Removed, emit.Comment("", name(was)), "%s", kind)
			continue
		}
		if name(was) != name(new[i]) {
			c.add(Renamed, name(new[i]), "was %s", name(was))
		}
		c.compareFacts(emit.Comment("", name(new[i])), otherFields(was, c.rename), otherFields(new[i], same))
	}
	for _, item := range new {
		if !slices.ContainsFunc(old, func(was T) bool { return c.rename(name(was)) == name(item) }) {
			c.add(Added, emit.Comment("", name(item)), "%s", kind)
		}
	}
}

// compareExtensionNames is brief, since most extensions have nothing to do with formats.
func (c *comparison) compareExtensionNames() {
	var lost, gained, changed []string
	// A model that was stored without dependencies says nothing about them.
	bothDepend := c.old.Dependencies != nil && c.new.Dependencies != nil
	for _, name := range c.old.ExtensionNames {
		was := c.old.Dependencies[name]
		now := c.new.Dependencies[name]
		if !slices.Contains(c.new.ExtensionNames, name) {
			lost = append(lost, name)
		} else if bothDepend && was.String() != now.String() {
			changed = append(changed, name)
		}
	}
	for _, name := range c.new.ExtensionNames {
		if !slices.Contains(c.old.ExtensionNames, name) {
			gained = append(gained, name)
		}
	}
	for kind, names := range map[Kind][]string{Lost: lost, Gained: gained} {
		if len(names) > 0 {
			c.add(kind, "extensions", "%s", strings.Join(names, ", "))
		}
	}
	if len(changed) > 0 {
		c.add(Changed, "extensions", "the dependencies of %s", strings.Join(changed, ", "))
	}
}
