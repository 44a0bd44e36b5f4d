package vkxml

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antchfx/xmlquery"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// enumKind sorts the registry's enumerations by what we need them for.
type enumKind int

const (
	otherEnum enumKind = iota
	formatEnum
	featureEnum      // shares the bits of VkFormatFeatureFlagBits2
	laterFeatureEnum // starts again from bit 0
	usageEnum
)

func kindOf(enumeration string) enumKind {
	if generation, ok := strings.CutPrefix(enumeration, "VkFormatFeatureFlagBits"); ok {
		if generation == "" || generation[0] == '2' {
			return featureEnum
		}
		return laterFeatureEnum
	}
	if enumeration == "VkFormat" {
		return formatEnum
	}
	if resourceOf(enumeration) != "" {
		return usageEnum
	}
	return otherEnum
}

// isWideFeatureType recognizes VkFormatFeatureFlagBits2 and the types that cannot be without it.
func isWideFeatureType(name string) bool {
	types := []string{"VkFormatFeatureFlagBits2", "VkFormatFeatureFlags2", "VkFormatProperties3"}
	return slices.ContainsFunc(types, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// resourceOf turns "VkImageUsageFlagBits2KHR" into "image", and other enumerations into "".
func resourceOf(enumeration string) model.Resource {
	if kind, _, ok := strings.Cut(enumeration, "UsageFlagBits"); ok {
		for _, resource := range model.Resources() {
			if strings.EqualFold(kind, "Vk"+string(resource)) {
				return resource
			}
		}
	}
	return ""
}

// maxFlags is about twenty times the definitions of feature and usage flags in vk.xml.
const maxFlags = 4096

// readEnumerant reads an <enum> of an enumeration. Inside an extension, extension is its number.
func (r *reader) readEnumerant(n *xmlquery.Node, enumeration string, extension int, providers model.Needs) {
	kind := kindOf(enumeration)
	if kind == otherEnum {
		return
	}
	e := model.Enumerant{
		Name:       r.identifier(n, "name"),
		Deprecated: optional(n, "deprecated") != "",
		Providers:  providers,
		Pos:        r.pos(n),
	}
	switch {
	case optional(n, "alias") != "":
		e.Alias = r.identifier(n, "alias")
	case kind == formatEnum:
		e.Value = r.value(n, extension)
	case optional(n, "bitpos") == "":
		return // a mask, not a flag
	default:
		e.Value = int32(r.number(n, "bitpos"))
		if e.Value > 63 {
			r.failf(n, "bitpos=%d is past the last bit, 63", e.Value)
		}
	}
	if kind != formatEnum {
		r.flags++
		if r.flags > maxFlags {
			r.failf(n, "there are more feature and usage flags than the limit of %d", maxFlags)
		}
	}
	switch kind {
	case formatEnum:
		if !strings.HasPrefix(e.Name, model.FormatPrefix) || e.Name == model.FormatPrefix {
			r.failf(n, "the format %s does not start with %s", e.Name, model.FormatPrefix)
		}
		r.Enumerants = append(r.Enumerants, e)
		if len(r.Enumerants) > model.MaxFormats {
			r.failf(n, "%w", errTooManyFormats)
		}
	case featureEnum:
		r.FeatureFlags = append(r.FeatureFlags, e)
	case laterFeatureEnum:
		r.OtherFlags = append(r.OtherFlags, e.Name)
	case usageEnum:
		resource := resourceOf(enumeration)
		r.UsageFlags[resource] = append(r.UsageFlags[resource], e)
	}
}

// value reads a value that is written out, or that is an offset in an extension's block of 1000.
func (r *reader) value(n *xmlquery.Node, extension int) int32 {
	if literal := optional(n, "value"); literal != "" {
		value, err := strconv.ParseInt(literal, 0, 32)
		if err != nil || value == math.MinInt32 { // which C cannot write as one literal
			r.failf(n, "value=%.40q is not a number within the limit of 32 bits", literal)
		}
		return int32(value)
	}
	offset := r.number(n, "offset")
	extension = r.numberOr(n, "extnumber", extension)
	if extension == 0 {
		r.failf(n, "<enum> has an offset but no extnumber")
	}
	value := int32(1_000_000_000 + (extension-1)*1000 + offset)
	if optional(n, "dir") == "-" {
		return -value
	}
	return value
}
