package vkformat

import (
	"fmt"
	"strconv"
)

// String returns the format's name, as "VK_FORMAT_R8G8B8A8_UNORM", or else "Format(1234)".
func (f Format) String() string {
	if name := f.vkfmtRow().name; name != "" {
		return name
	}
	return "Format(" + strconv.Itoa(int(f)) + ")"
}

const vkfmtPrefix = "VK_FORMAT_"

// ParseFormat returns the format with a name or alias, in any letter case, with or without
// "VK_FORMAT_". By a search of all names, it also finds those of this package ("FormatR8Unorm"),
// of Vulkan-Hpp ("eR8Unorm") and of vulkaninfo ("FORMAT_R8_UNORM").
func ParseFormat(name string) (Format, error) {
	short, _ := vkfmtCutPrefix(name, vkfmtPrefix)
	if r := &vkfmtRows[vkfmtFindName(vkfmtTextKey(short))]; r.hasName(short, false) {
		return r.format, nil
	}
	for _, prefix := range [...]string{"FORMAT", "E"} {
		rest, found := vkfmtCutPrefix(name, prefix)
		for i := 0; found && i < len(vkfmtRows); i++ {
			if vkfmtRows[i].hasName(rest, true) {
				return vkfmtRows[i].format, nil
			}
		}
	}
	return 0, vkfmtNameError(name)
}

func (r *vkfmtRow) hasName(short string, loose bool) bool {
	if r.name == "" {
		return false
	}
	for _, alias := range r.format.vkfmtOrigin().aliases {
		if vkfmtSameName(short, alias[len(vkfmtPrefix):], loose) {
			return true
		}
	}
	return vkfmtSameName(short, r.name[len(vkfmtPrefix):], loose)
}

// vkfmtTextKey is FNV-1a over a text in capitals.
func vkfmtTextKey(text string) uint64 {
	key := uint64(0xCBF29CE484222325)
	for i := 0; i < len(text); i++ {
		key = (key ^ uint64(vkfmtUpper(text[i]))) * 0x100000001B3
	}
	return key
}

func vkfmtUpper(c byte) byte {
	if c >= 'a' && c <= 'z' {
		return c - 'a' + 'A'
	}
	return c
}

func vkfmtCutPrefix(text, prefix string) (rest string, found bool) {
	if len(text) >= len(prefix) && vkfmtSameName(text[:len(prefix)], prefix, false) {
		return text[len(prefix):], true
	}
	return text, false
}

// vkfmtSameName compares in any letter case, and if loose without underscores.
func vkfmtSameName(a, b string, loose bool) bool {
	for {
		switch {
		case loose && a != "" && a[0] == '_':
			a = a[1:]
		case loose && b != "" && b[0] == '_':
			b = b[1:]
		case a == "" || b == "" || vkfmtUpper(a[0]) != vkfmtUpper(b[0]):
			return a == b
		default:
			a = a[1:]
			b = b[1:]
		}
	}
}

// MarshalText implements encoding.TextMarshaler. It gives a format's name, or its number if it is not known.
func (f Format) MarshalText() ([]byte, error) {
	if name := f.vkfmtRow().name; name != "" {
		return []byte(name), nil
	}
	return strconv.AppendInt(nil, int64(int32(f)), 10), nil
}

// UnmarshalText implements encoding.TextUnmarshaler. It takes any number, and what [ParseFormat] takes.
func (f *Format) UnmarshalText(text []byte) error {
	if number, err := strconv.ParseInt(string(text), 10, 32); err == nil {
		*f = Format(number)
		return nil
	}
	parsed, err := ParseFormat(string(text))
	if err == nil {
		*f = parsed
	}
	return err
}

// MarshalJSON implements json.Marshaler, so that an unknown format's number has no quotes.
func (f Format) MarshalJSON() ([]byte, error) {
	if name := f.vkfmtRow().name; name != "" {
		return strconv.AppendQuote(nil, name), nil
	}
	return f.MarshalText()
}

// UnmarshalJSON implements json.Unmarshaler, so that a number is taken without quotes too.
func (f *Format) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	if text, err := strconv.Unquote(string(data)); err == nil {
		data = []byte(text)
	}
	return f.UnmarshalText(data)
}

// MarshalText implements encoding.TextMarshaler. It gives the class's name, which unlike its
// number is the same in every release and target.
func (c FormatClass) MarshalText() ([]byte, error) {
	if int(c) >= len(vkfmtClassNames) {
		return strconv.AppendUint(nil, uint64(c), 10), nil
	}
	return []byte(c.String()), nil
}

// UnmarshalText implements encoding.TextUnmarshaler. It takes a class's name or number.
func (c *FormatClass) UnmarshalText(text []byte) error {
	for i, name := range &vkfmtClassNames {
		if name == string(text) {
			*c = FormatClass(i)
			return nil
		}
	}
	number, err := strconv.ParseUint(string(text), 10, 16)
	if err != nil {
		return FormatError("unknown compatibility class " + strconv.Quote(string(text)))
	}
	*c = FormatClass(number)
	return nil
}

// UnmarshalJSON implements json.Unmarshaler, so that a number is taken without quotes too.
func (c *FormatClass) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	if text, err := strconv.Unquote(string(data)); err == nil {
		data = []byte(text)
	}
	return c.UnmarshalText(data)
}

// vkfmtMaskString joins the names of a mask's bits with "|". Bits without a name come last, as one number.
func vkfmtMaskString(mask uint64, names []string) string {
	text := ""
	for bit, name := range names {
		if name != "" && mask&(1<<bit) != 0 {
			text += "|" + name
			mask &^= 1 << bit
		}
	}
	if mask != 0 {
		text += "|0x" + strconv.FormatUint(mask, 16)
	}
	if text == "" {
		return "0"
	}
	return text[1:]
}

// vkfmtPrintMask prints a mask's names for %v, %s and %q, and its number for any other verb.
func vkfmtPrintMask(state fmt.State, verb rune, mask uint64, names string) {
	if verb == 's' || verb == 'q' || verb == 'v' && !state.Flag('#') {
		fmt.Fprintf(state, fmt.FormatString(state, verb), names)
	} else {
		fmt.Fprintf(state, fmt.FormatString(state, verb), mask)
	}
}
