package model

import "slices"

// use is a set of the things that programs do with a format. Fallbacks lead to a format for each.
type use uint

const (
	useSample use = 1 << iota
	useFilter
	useRender
	useBlend
	useDepthTest
	useVertex
	useStore
	useStoreAndFilter
	useTexelBuffer
	useStorageBuffer

	sampling = useSample | useFilter
	storing  = useStore | useStoreAndFilter | useTexelBuffer | useStorageBuffer
)

// useFeatures has the features that each use takes.
var useFeatures = map[use][]string{
	useSample:    {"SAMPLED_IMAGE"},
	useFilter:    {"SAMPLED_IMAGE", "SAMPLED_IMAGE_FILTER_LINEAR"},
	useRender:    {"COLOR_ATTACHMENT"},
	useBlend:     {"COLOR_ATTACHMENT", "COLOR_ATTACHMENT_BLEND"},
	useDepthTest: {"DEPTH_STENCIL_ATTACHMENT"},
	useVertex:    {"VERTEX_BUFFER"},

	useStore:          {"STORAGE_IMAGE"},
	useStoreAndFilter: {"STORAGE_IMAGE", "SAMPLED_IMAGE", "SAMPLED_IMAGE_FILTER_LINEAR"},
	useTexelBuffer:    {"UNIFORM_TEXEL_BUFFER"},
	useStorageBuffer:  {"STORAGE_TEXEL_BUFFER"},
}

// storageUsesOf returns the uses whose fallbacks come after all others.
func storageUsesOf(f *Format) use {
	if f.IsDepthStencil() {
		return 0
	}
	if f.TexelFields() == nil {
		return useStore | useStoreAndFilter
	}
	return storing
}

func usesOf(f *Format) use {
	switch {
	case f.TexelFields() == nil && f.IsDepthStencil():
		return useSample | useDepthTest
	case f.TexelFields() == nil:
		return sampling
	case f.IsDepthStencil():
		return sampling | useDepthTest | useVertex
	}
	return sampling | useRender | useBlend | useVertex
}

// option is one of a [Group]'s options. Its zero value stands for every device.
type option struct {
	group string
	index int
}

// offer is a format, and what Vulkan requires it to be good for.
type offer struct {
	format   *Format
	contents []TexelField
	uses     coverage
}

func (s *Spec) newOffer(f *Format) *offer {
	features := map[option][]string{}
	for _, r := range f.Required {
		if o, isCertain := s.optionOf(f, r); isCertain {
			features[o] = append(features[o], ShortFeature(r.Feature))
		}
	}
	uses := coverage{}
	for o, has := range features {
		lacks := func(feature string) bool { return !slices.Contains(has, feature) }
		for u, needs := range useFeatures {
			if !slices.ContainsFunc(needs, lacks) {
				uses[o] |= u
			}
		}
	}
	return &offer{f, contentsOf(f), uses}
}

// optionOf reports whether a requirement holds always, or on all devices that take one option.
func (s *Spec) optionOf(f *Format, r Requirement) (option, bool) {
	if r.Always {
		return option{}, true
	}
	for _, g := range s.Groups {
		if r.When.Equal(Condition{Group: g.Name}) {
			index := slices.IndexFunc(g.Options, func(formats []string) bool { return slices.Contains(formats, f.Name) })
			return option{g.Name, index}, index >= 0
		}
	}
	return option{}, false
}

func (o *offer) isRequired() bool { return len(o.uses) > 0 && o.contents != nil }

// coverage has the uses that are sure to work on the devices that take an option.
type coverage map[option]use

func (c coverage) add(o *offer, wanted use) {
	for option, uses := range o.uses {
		c[option] |= uses & wanted
	}
}

// certain returns the uses that work whichever options a device takes.
func (c coverage) certain(s *Spec) use {
	all := c[option{}]
	for _, g := range s.Groups {
		inEach := c[option{g.Name, 0}]
		for i := range g.Options {
			inEach &= c[option{g.Name, i}]
		}
		all |= inEach
	}
	return all
}

// gains reports whether an offer gives some device a use that it did not have.
func (c coverage) gains(s *Spec, o *offer, wanted use) bool {
	open := wanted &^ c.certain(s)
	for option, uses := range o.uses {
		if uses&open&^c[option] != 0 {
			return true
		}
	}
	return false
}
