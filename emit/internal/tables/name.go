package tables

import (
	"fmt"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/words"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Role is what a name stands for. With the name's words, it is all that a printer needs to spell an identifier.
type Role int

// The roles.
const (
	// RolePrivate is a table or a function that only the runtime sees, and the next three are its other names.
	RolePrivate Role = iota + 1
	RolePrivateConstant
	RolePrivateType
	RolePrivateMember
	RoleType
	// RoleMember is a member of the enum that Name.Enum names.
	RoleMember
	RoleFormat
	RoleFeature
	RoleQuery
	RoleField
)

// Name is an identifier before any language has spelt it.
type Name struct {
	Role Role
	// Label is in words, as "word bits". For a format, a feature or a member it is what the model calls that.
	Label string
	// Enum is the label of a member's enum.
	Enum string
	// pascal is set where the label alone does not tell where capitals go.
	pascal string
}

// Private returns the name of something internal to a library, from its words.
func Private(label string) Name { return Name{Role: RolePrivate, Label: label} }

// PrivateConstant is [Private] for a constant.
func PrivateConstant(label string) Name { return Name{Role: RolePrivateConstant, Label: label} }

// FormatName returns the constant for a format's name or alias.
func FormatName(name string) Name {
	return Name{Role: RoleFormat, Label: name, pascal: words.Camel(name)}
}

// Pascal returns the name in mixed case, as "WordBits", without any prefix.
func (n Name) Pascal() string {
	if n.pascal != "" {
		return n.pascal
	}
	return title(n.Label)
}

// Camel is [Name.Pascal] with the first word in small letters.
func (n Name) Camel() string {
	first, rest, _ := strings.Cut(n.Label, " ")
	return strings.ToLower(first) + title(rest)
}

// Snake returns a name of our own words in small letters, as "word_bits".
func (n Name) Snake() string { return strings.ToLower(strings.ReplaceAll(n.Label, " ", "_")) }

// Capitals returns the name as a constant has it, as "WORD_BITS", without any prefix. A format keeps the x of "4x4".
func (n Name) Capitals() string {
	switch {
	case n.Role == RoleFormat:
		return model.ShortName(n.Label)
	case n.Role == RoleFeature:
		return model.ShortFeature(n.Label)
	case n.IsNone():
		return "NONE"
	}
	return words.Snake(n.Label)
}

// Type returns the name of a member's enum.
func (n Name) Type() Name {
	if n.Role == RolePrivateMember {
		return Name{Role: RolePrivateType, Label: n.Enum}
	}
	return Name{Role: RoleType, Label: n.Enum}
}

// IsNone reports whether the name is the member that stands for the absence of a value.
func (n Name) IsNone() bool { return n.Enum != "" && n.Label == "" }

// CheckNames fails if a printer would spell two things alike, rather than let it emit code that does not compile.
func (l *Library) CheckNames(spell func(Name) string) error {
	names := make([]Name, 0, 2*len(l.Names))
	for _, c := range l.Features {
		names = append(names, c.Name)
	}
	for _, e := range l.Enums {
		names = append(names, e.Type)
		for _, c := range e.Values {
			names = append(names, c.Name)
		}
	}
	for _, f := range l.spec.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			names = append(names, l.Names[name])
		}
	}
	owners := make(map[string]Name, len(names))
	for _, name := range names {
		spelling := spell(name)
		if other, taken := owners[spelling]; taken {
			return fmt.Errorf("%q and %q would both be named %s", other.Label, name.Label, spelling)
		}
		owners[spelling] = name
	}
	return nil
}
