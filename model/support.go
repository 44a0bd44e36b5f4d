package model

import (
	"slices"
	"strings"
)

// Feature is a format feature bit. The 32- and 64-bit flags of one bit are one Feature.
type Feature struct {
	// Name is the VkFormatFeatureFlagBits name if there is one, else the 64-bit name.
	Name    string   `json:"name"`
	Bit     int      `json:"bit"`
	Aliases []string `json:"aliases,omitempty"`
	// Providers are the versions and extensions that have the bit.
	Providers Needs `json:"providers,omitempty"`
}

// Scope tells which of a device's feature masks a requirement is about.
type Scope string

// The scopes.
const (
	ScopeOptimal Scope = "optimal" // images with optimal tiling
	ScopeBuffer  Scope = "buffer"
	ScopeTensor  Scope = "tensor" // tensors of either tiling
)

// Scopes returns all the scopes.
func Scopes() []Scope { return []Scope{ScopeOptimal, ScopeBuffer, ScopeTensor} }

// Requirement is one feature bit that devices must support for a format.
type Requirement struct {
	Feature string `json:"feature"`
	Scope   Scope  `json:"scope"`
	// Always is set if nothing but having the bit's core version is needed.
	Always bool `json:"always,omitempty"`
	// When is the condition otherwise. It is empty if the chapter's wording was not understood.
	When Condition `json:"when,omitzero"`
}

// Condition limits a requirement. Every part that is set must hold.
type Condition struct {
	// Needs are the versions or extensions that the device has.
	Needs Needs `json:"needs,omitempty"`
	// DeviceFeatures lists device features of which at least one is supported.
	DeviceFeatures []string `json:"deviceFeatures,omitempty"`
	// Given names another feature bit that the device supports for the same format.
	Given string `json:"given,omitempty"`
	// Group names a [Group]: the device need only support one of its options.
	Group string `json:"group,omitempty"`
}

// IsZero reports whether no part is set.
func (c Condition) IsZero() bool {
	return len(c.Needs) == 0 && len(c.DeviceFeatures) == 0 && c.Given == "" && c.Group == ""
}

// Equal reports whether two conditions have the same parts.
func (c Condition) Equal(d Condition) bool {
	return c.Given == d.Given && c.Group == d.Group && slices.Equal(c.DeviceFeatures, d.DeviceFeatures) &&
		slices.EqualFunc(c.Needs, d.Needs, slices.Equal)
}

// String returns the condition in words, as "shaderImageInt64Atomics; VK_EXT_shader_image_atomic_int64".
func (c Condition) String() string {
	var parts []string
	if len(c.DeviceFeatures) > 0 {
		parts = append(parts, strings.Join(c.DeviceFeatures, " or "))
	}
	if len(c.Needs) > 0 {
		parts = append(parts, c.Needs.String())
	}
	if c.Given != "" {
		parts = append(parts, "the format has "+ShortFeature(c.Given))
	}
	if c.Group != "" {
		parts = append(parts, "one of "+c.Group)
	}
	if len(parts) == 0 {
		return "a condition that the specification states"
	}
	return strings.Join(parts, "; ")
}

// Sentence returns the condition as a whole sentence, for a footnote.
func (c Condition) Sentence() string {
	var parts []string
	if len(c.Needs) > 0 {
		parts = append(parts, "has "+c.Needs.String())
	}
	if len(c.DeviceFeatures) > 0 {
		parts = append(parts, "supports the feature "+strings.Join(c.DeviceFeatures, " or "))
	}
	if c.Given != "" {
		parts = append(parts, "supports "+ShortFeature(c.Given)+" for the same format")
	}
	if c.Group != "" {
		parts = append(parts, "picks this format's option, in its choice among "+c.Group)
	}
	if len(parts) == 0 {
		return "Required under a condition that the specification states in its own words."
	}
	return "Required if the device " + strings.Join(parts, ", and ") + "."
}

// Group is a choice that is left to the device: it supports all the formats of at least one option.
type Group struct {
	// Name lists the options, as "BC, ETC2, ASTC".
	Name    string     `json:"name"`
	Options [][]string `json:"options"`
}

// Resource is the kind of object that a usage flag belongs to.
type Resource string

// The resources.
const (
	ResourceImage  Resource = "image"
	ResourceBuffer Resource = "buffer"
	ResourceTensor Resource = "tensor"
)

// Resources returns all the resources.
func Resources() []Resource { return []Resource{ResourceImage, ResourceBuffer, ResourceTensor} }

// Usage is a usage flag that may be set only if the format has one of some features.
type Usage struct {
	// Name is as "VK_IMAGE_USAGE_SAMPLED_BIT".
	Name     string   `json:"name"`
	Resource Resource `json:"resource"`
	Bit      int      `json:"bit"`
	AnyOf    []string `json:"anyOf"`
}

// plainUsages has the flags of Vulkan 1.0 that the Formats chapter may not list.
var plainUsages = map[Resource][64]string{
	ResourceImage:  {0: "TRANSFER_SRC", 1: "TRANSFER_DST", 6: "TRANSIENT_ATTACHMENT"},
	ResourceBuffer: {0: "TRANSFER_SRC", 1: "TRANSFER_DST", 4: "UNIFORM_BUFFER", 5: "STORAGE_BUFFER", 6: "INDEX_BUFFER", 8: "INDIRECT_BUFFER"},
}

// UsageNames returns the short name of each bit of a resource's usage flags, as "SAMPLED". The
// flags in [Spec.Usages] have one, and so have those of Vulkan 1.0 that the chapter leaves out.
func (s *Spec) UsageNames(resource Resource) [64]string {
	names := plainUsages[resource]
	for _, u := range s.Usages {
		if u.Resource == resource {
			_, name, _ := strings.Cut(u.Name, "_USAGE_")
			names[u.Bit] = strings.Replace(strings.TrimPrefix(name, "2_"), "_BIT", "", 1)
		}
	}
	return names
}

// FeaturePrefix starts the name of every feature bit.
const FeaturePrefix = FormatPrefix + "FEATURE_"

// ShortFeature turns "VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM" into "TENSOR_SHADER_ARM".
func ShortFeature(name string) string {
	name = strings.TrimPrefix(strings.TrimPrefix(name, FeaturePrefix), "2_")
	if i := strings.LastIndex(name+"_", "_BIT_"); i >= 0 {
		return name[:i] + name[i+len("_BIT"):]
	}
	return name
}

// Conditions returns the distinct conditions of all requirements, in order of first use.
func (s *Spec) Conditions() []Condition {
	var conditions []Condition
	for _, f := range s.Formats {
		for _, r := range f.Required {
			if !r.Always && !slices.ContainsFunc(conditions, r.When.Equal) {
				conditions = append(conditions, r.When)
			}
		}
	}
	return conditions
}
