// Package model holds what the inputs claim about Vulkan's formats ([Registry], [Chapter],
// [Statement]) and what was settled from those claims ([Spec]).
//
// Emitters need only [Spec]. Formats refer to each other, and to features, by canonical name.
package model

import (
	"slices"
	"strings"
)

// FormatPrefix starts the name of every format.
const FormatPrefix = "VK_FORMAT_"

// Undefined names the one format that has no layout.
const Undefined = FormatPrefix + "UNDEFINED"

// Spec is the settled account of one Vulkan release.
type Spec struct {
	// Release is the registry's version, as "1.4.360". It is empty if the registry has none.
	Release string `json:"release"`
	// MadeWith records the command's options that shaped a JSON model, as "--core=1.1".
	MadeWith string `json:"options,omitempty"`
	// HasSupport tells whether the chapter's tables were read. Without them there are no
	// Groups or Usages, and no format has Required, YCbCrWaiver or Colors.
	HasSupport bool `json:"hasSupport"`
	// Formats are in order of value, with UNDEFINED first.
	Formats []*Format `json:"formats"`
	// Features are the format feature bits, lowest first.
	Features []Feature `json:"features,omitempty"`
	// Groups are the choices that a [Condition] can name.
	Groups []Group `json:"groups,omitempty"`
	// Usages are the usage flags that depend on a format feature.
	Usages []Usage `json:"usages,omitempty"`
	// ColorCopies is what a device needs for the copies in [AspectCopy.Colors].
	ColorCopies Needs `json:"colorCopies,omitempty"`
	// Extensions are those that add a format or change a format's rules, by name.
	Extensions []Extension `json:"extensions,omitempty"`
	// Versions are the release's core versions, oldest first: "VK_VERSION_1_0" and so on.
	Versions []string `json:"versions,omitempty"`
	// ExtensionNames lists every extension of the release, whether or not it concerns formats.
	ExtensionNames []string `json:"extensionNames,omitempty"`
	// Dependencies has what each of ExtensionNames depends on, unless that is nothing. Where it is
	// absent, only the dependencies of Extensions are known.
	Dependencies map[string]Needs `json:"dependencies,omitempty"`
	// Views is filled in for templates, and for the APIs that the JSON form is asked for.
	Views []View `json:"views,omitempty"`
	// Copyright is the chapter's notice, for output that quotes [Format.Description].
	Copyright string `json:"-"`
}

// Format returns the format with that name or alias, or nil. It searches the whole list.
func (s *Spec) Format(name string) *Format {
	for _, f := range s.Formats {
		if f.Name == name || slices.Contains(f.Aliases, name) {
			return f
		}
	}
	return nil
}

// Feature returns the feature bit with that name or alias, or nil.
func (s *Spec) Feature(name string) *Feature {
	for i, f := range s.Features {
		if f.Name == name || slices.Contains(f.Aliases, name) {
			return &s.Features[i]
		}
	}
	return nil
}

// Extension is the registry's entry for an extension.
type Extension struct {
	Name     string `json:"name"`
	Number   int    `json:"number"`
	Revision int    `json:"revision,omitempty"`
	// Type is "device" or "instance".
	Type    string `json:"type,omitempty"`
	Depends Needs  `json:"depends,omitempty"`
	// PromotedTo names the version or extension that took this one in, if any.
	PromotedTo string `json:"promotedTo,omitempty"`
	// Deprecated may be set without a successor in DeprecatedBy.
	Deprecated   bool        `json:"deprecated,omitempty"`
	DeprecatedBy string      `json:"deprecatedBy,omitempty"`
	Structures   []Structure `json:"structures,omitempty"`
	// DeviceFeatures are the members of its feature structures, as "formatA4R4G4B4".
	DeviceFeatures []string `json:"deviceFeatures,omitempty"`
	// Constants are the names of its enumerants and macros, other than formats.
	Constants []string `json:"constants,omitempty"`
}

// Structure is a structure that an extension adds.
type Structure struct {
	Name string `json:"name"`
	// Extends lists the structures in whose pNext chain it may stand.
	Extends []string `json:"extends,omitempty"`
}

// ShortName returns a format's name without [FormatPrefix].
func ShortName(name string) string { return strings.TrimPrefix(name, FormatPrefix) }
