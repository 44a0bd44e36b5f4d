package emit

import (
	"fmt"
	"slices"
	"strings"
)

// Decoders is a set of families of compressed formats, for which output has decoders.
type Decoders uint32

// The families. ETC2 includes EAC.
const (
	BC Decoders = 1 << iota
	ETC2
	ASTC
	PVRTC
)

// decoderNames are in the order of the bits.
var decoderNames = []string{"bc", "etc2", "astc", "pvrtc"}

// ParseDecoders reads "all", "none", or names with commas, as "bc,astc".
func ParseDecoders(list string) (Decoders, error) {
	set, err := parseSet(list, "family of decoders", decoderNames, 1<<len(decoderNames)-1)
	return Decoders(set), err
}

// Names returns the names of the families in the set.
func (d Decoders) Names() (names []string) {
	for bit, name := range decoderNames {
		if d&(1<<bit) != 0 {
			names = append(names, name)
		}
	}
	return names
}

// parseSet reads a list of names, each of which stands for the bit of its index.
func parseSet(list, what string, names []string, all uint32) (set uint32, err error) {
	for name := range strings.SplitSeq(strings.ToLower(list), ",") {
		name = strings.TrimSpace(name)
		switch bit := slices.Index(names, name); {
		case bit >= 0:
			set |= 1 << bit
		case name == "all":
			set = all
		case name != "none":
			return 0, fmt.Errorf("%.40q is no %s: give all, none, or some of %s with commas", name, what, strings.Join(names, ", "))
		}
	}
	return set, nil
}
