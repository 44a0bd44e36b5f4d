package foreign

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Squeeze reduces a name to its letters and digits, in capitals.
func Squeeze(name string) string { return strings.Join(Words(name), "") }

// Words returns the runs of letters and digits in a name, in capitals.
func Words(name string) []string {
	return strings.FieldsFunc(strings.ToUpper(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// ParseNumber reads a decimal number, or after "0x" a hexadecimal one. Zeros in front do not make it octal.
func ParseNumber(text string) (number uint32, isNumber bool) {
	digits, isHex := strings.CutPrefix(strings.ToLower(strings.TrimSpace(text)), "0x")
	base := 10
	if isHex {
		base = 16
	}
	value, err := strconv.ParseUint(strings.ReplaceAll(digits, "_", ""), base, 32)
	return uint32(value), err == nil
}

var otherTitles = map[string]*API{
	"OPENGL": GL, "GLES": GL, "WEBGL": GL, "D3D": DXGI, "D3D11": DXGI, "D3D12": DXGI, "MTL": Metal, "WGPU": WebGPU,
}

// Titles returns the names by which people know the API, in capitals.
func (a *API) Titles() []string {
	titles := []string{Squeeze(a.ID)}
	for title, api := range otherTitles {
		if api == a {
			titles = append(titles, title)
		}
	}
	slices.Sort(titles)
	return titles
}

// FindAPI returns the one of some APIs that has a title, or nil.
func FindAPI(among []*API, title string) *API {
	if i := slices.IndexFunc(among, func(a *API) bool { return slices.Contains(a.Titles(), Squeeze(title)) }); i >= 0 {
		return among[i]
	}
	return nil
}

// Extensions to OpenGL spell some names otherwise than the core version that took them in.
var glOlderWords = strings.NewReplacer("REDGREEN", "RG", "FLOAT16", "16F", "FLOAT32", "32F")

// Key reduces a name to what tells it from the API's other names, whatever its prefix and spelling.
func (a *API) Key(name string) string {
	name = strings.ToUpper(strings.TrimSpace(name))
	if a == GL {
		name = glSuffix().ReplaceAllString(name, "")
	}
	name = Squeeze(name)
	// The last three are how WebGPU's bindings start a name.
	for _, prefix := range []string{Squeeze(a.Prefix), "WGPU", "GPU", "TEXTUREFORMAT"} {
		name = strings.TrimPrefix(name, prefix)
	}
	switch {
	case a == GL && name == "HALF":
		return "HALFFLOAT"
	case a == GL && !strings.HasPrefix(name, "FLOAT"):
		return glOlderWords.Replace(name)
	case a == FFmpeg:
		return strings.TrimSuffix(name, "LE") // without it, a name has the machine's byte order
	}
	return name
}

// HasNumbers reports whether the API fixes a number for each format.
func (a *API) HasNumbers() bool { return a != WebGPU && a != FFmpeg }

// Find returns the formats with a name or number. For OpenGL that is an internal format, which has
// several, or a triple with slashes.
func (a *API) Find(name string) (found []Format) {
	var tests []func(Enumerant) bool
	for part := range strings.SplitSeq(name, "/") {
		number, isNumber := ParseNumber(part)
		key := a.Key(part)
		tests = append(tests, func(e Enumerant) bool {
			if isNumber {
				return number == e.Value && a.HasNumbers()
			}
			return a.Key(e.Name) == key
		})
	}
	var last Enumerant
	isNamed := false
	for _, f := range a.Formats() {
		if f.Enumerant != last {
			last, isNamed = f.Enumerant, tests[0](f.Enumerant)
		}
		if isNamed && (len(tests) == 1 || len(tests) == 3 && tests[1](f.Order) && tests[2](f.Type)) {
			found = append(found, f)
		}
	}
	return found
}

// FourCC returns a format's code as letters, as "AR24", or "" if the API has no such codes.
func (a *API) FourCC(f Format) string {
	if a != DRM && a != DDS || f.Value < 1<<24 {
		return ""
	}
	return Squeeze(string([]byte{byte(f.Value), byte(f.Value >> 8), byte(f.Value >> 16), byte(f.Value >> 24)}))
}

// FindFourCC returns the formats with a code of up to four letters.
func (a *API) FindFourCC(code string) []Format {
	code = Squeeze(code)
	return slices.DeleteFunc(slices.Clone(a.Formats()), func(f Format) bool { return code == "" || a.FourCC(f) != code })
}
