package main

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// explainStale says how the old text of a file came to differ from the new. Each sentence follows the file's name.
func explainStale(spec *model.Spec, old, new []byte) []string {
	had := formatsIn(spec, old)
	has := formatsIn(spec, new)
	return slices.Concat(formatChange("gains", has, had), formatChange("loses", had, has), originOf(old).differences(originOf(new)))
}

var formatName = regexp.MustCompile(`\b` + model.FormatPrefix + `[A-Z]\w+`)

// formatsIn returns the formats that a text names, each by its name in a spec if that has it.
func formatsIn(spec *model.Spec, text []byte) (names []string) {
	own := map[string]string{}
	for _, f := range spec.Formats {
		for _, alias := range f.Aliases {
			own[alias] = f.Name
		}
	}
	for _, name := range formatName.FindAllString(string(text), -1) {
		if !strings.HasPrefix(name, model.FeaturePrefix) {
			names = append(names, model.ShortName(cmp.Or(own[name], name)))
		}
	}
	return sortedSet(names)
}

// formatChange tells of the formats in one sorted list that the other lacks.
func formatChange(verb string, in, notIn []string) []string {
	const shown = 64
	names := slices.DeleteFunc(slices.Clone(in), func(name string) bool {
		_, found := slices.BinarySearch(notIn, name)
		return found
	})
	if len(names) == 0 {
		return nil
	}
	list := strings.Join(names[:min(len(names), shown)], ", ")
	if len(names) > shown {
		list += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return []string{fmt.Sprintf("%s %s: %s", verb, plural(len(names), "format"), list)}
}

func (then origin) differences(now origin) (reasons []string) {
	if then.release != now.release && then.release != "" && now.release != "" {
		reasons = append(reasons, fmt.Sprintf("is of Vulkan %s, and this run's input is of %s", then.release, now.release))
	}
	switch {
	case then.lacksChapter && !now.lacksChapter:
		reasons = append(reasons, "was made without the Formats chapter, and this run has it")
	case now.lacksChapter && !then.lacksChapter:
		reasons = append(reasons, "was made with the Formats chapter, and this run lacks it")
	}
	switch {
	case now.flags == nil:
		return reasons
	case then.flags == nil:
		return append(reasons, "does not record its options, so an earlier vkfmtgen or something else made it")
	}
	either := maps.Clone(then.flags)
	maps.Copy(either, now.flags)
	for _, name := range slices.Sorted(maps.Keys(either)) {
		if then.flags[name] != now.flags[name] {
			reasons = append(reasons, fmt.Sprintf("was made with %s, and this run has %s",
				cmp.Or(then.flags[name], "no "+name), cmp.Or(now.flags[name], "no "+name)))
		}
	}
	if reasons == nil {
		return []string{"has this run's release and options, so it was edited, or the input or vkfmtgen has changed"}
	}
	return reasons
}
