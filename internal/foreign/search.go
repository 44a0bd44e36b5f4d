package foreign

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// squeeze reduces a name to its letters and digits, in capitals.
func squeeze(name string) string { return strings.Join(words(name), "") }

func words(name string) []string {
	return strings.FieldsFunc(strings.ToUpper(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// key reduces a name to what tells it from the API's other names, whatever its prefix and spelling.
func (a *API) key(name string) string {
	name = strings.ToUpper(strings.TrimSpace(name))
	if a == GL {
		name = glSuffix().ReplaceAllString(name, "")
	}
	name = squeeze(name)
	// The last three are how WebGPU's bindings start a name.
	for _, prefix := range []string{squeeze(a.Prefix), "WGPU", "GPU", "TEXTUREFORMAT"} {
		name = strings.TrimPrefix(name, prefix)
	}
	return name
}

// Find returns the formats with a name or number. For OpenGL that is an internal format, which has
// several, or a triple with slashes.
func (a *API) Find(name string) (found []Format) {
	parts := strings.Split(name, "/")
	var tests []func(Enumerant) bool
	for _, part := range parts {
		number, err := strconv.ParseUint(strings.TrimSpace(part), 0, 32)
		key := a.key(part)
		tests = append(tests, func(e Enumerant) bool {
			if err == nil {
				return uint32(number) == e.Value && a != WebGPU
			}
			return a.key(e.Name) == key
		})
	}
	for _, f := range a.Formats() {
		if tests[0](f.Enumerant) && (len(tests) == 1 || len(tests) == 3 && tests[1](f.Order) && tests[2](f.Type)) {
			found = append(found, f)
		}
	}
	return found
}

// Named returns the Vulkan format that a name stands for in each API that has it. If none of those
// has a counterpart, the error says so.
func (v Vulkan) Named(name string) (formats []*model.Format, err error) {
	for _, a := range APIs {
		found := a.Find(name)
		if len(found) == 0 {
			continue
		}
		if f := v.first(found); f == nil {
			err = v.noCounterpart(found[0])
		} else if !slices.Contains(formats, f) {
			formats = append(formats, f)
		}
	}
	if formats != nil {
		return formats, nil
	}
	return nil, err
}

// first returns the counterpart of the first of some formats that has one, or nil.
func (v Vulkan) first(formats []Format) *model.Format {
	for _, g := range formats {
		if f := v.Counterpart(g); f != nil {
			return f
		}
	}
	return nil
}

func (v Vulkan) noCounterpart(f Format) error {
	if opaque := v.Counterpart(f.Opaque()); opaque != nil {
		return fmt.Errorf("%s has no counterpart; %s has alpha in the place of its X", f.Name, opaque.Name)
	}
	return fmt.Errorf("%s has no counterpart among these formats", f.Name)
}

// Nicknames returns, for each Vulkan format, the names of all that leads to it in the other APIs.
func (v Vulkan) Nicknames() map[*model.Format][]string {
	names := map[*model.Format][]string{}
	for _, a := range APIs {
		for _, g := range a.Formats() {
			if f := v.Counterpart(g); f != nil && !slices.Contains(names[f], g.Name) {
				names[f] = append(names[f], g.Name)
			}
		}
	}
	return names
}

// WithWord returns the formats of which a name in another API has the word, as "dxt5" or "bc7".
func (v Vulkan) WithWord(word string) []*model.Format {
	nicknames := v.Nicknames()
	return slices.DeleteFunc(slices.Clone(v.spec.Formats), func(f *model.Format) bool {
		return !slices.Contains(words(strings.ReplaceAll(strings.Join(nicknames[f], " "), Metal.Prefix, "")), squeeze(word))
	})
}
