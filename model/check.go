package model

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Limits, far above real use. Generated tables rely on them for the width of their fields.
const (
	MaxFormats    = 20000
	MaxNameLength = 200
	maxFields     = 32
	maxPlanes     = 3
	maxBlockSize  = 1024
	maxExtent     = 255
)

// IsIdentifier reports whether a name can stand in C and in Go, and is within [MaxNameLength].
func IsIdentifier(name string) bool {
	for i, c := range []byte(name) {
		letter := c == '_' || c|0x20 >= 'a' && c|0x20 <= 'z'
		if !letter && (i == 0 || c < '0' || c > '9') {
			return false
		}
	}
	return name != "" && len(name) <= MaxNameLength
}

func identifiers(names ...string) error {
	for _, name := range names {
		if !IsIdentifier(name) {
			return fmt.Errorf("%.80q is no identifier", name)
		}
	}
	return nil
}

// Check returns the first way in which the spec contradicts itself or exceeds a limit.
// Emitters may rely on a spec that passes.
func (s *Spec) Check() error {
	if len(s.Formats) == 0 || len(s.Formats) > MaxFormats || slices.Contains(s.Formats, nil) {
		return fmt.Errorf("it must have from 1 to %d formats", MaxFormats)
	}
	if strings.Trim(s.Release, "0123456789.") != "" {
		return fmt.Errorf("%.80q is no release number", s.Release)
	}
	formats, err := s.indexFormats()
	if err != nil {
		return err
	}
	for _, f := range s.Formats {
		err := f.Check()
		if err == nil {
			err = s.checkLinks(f, formats)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	return s.checkSupport(formats)
}

// indexFormats maps canonical names to formats, and checks that names and values are unique.
func (s *Spec) indexFormats() (map[string]*Format, error) {
	formats := make(map[string]*Format, len(s.Formats))
	folded := make(map[string]bool, len(s.Formats)) // generated code looks names up in any case
	values := make(map[int32]string, len(s.Formats))
	for _, f := range s.Formats {
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			if !IsIdentifier(name) || !strings.HasPrefix(name, FormatPrefix) || name == FormatPrefix {
				return nil, fmt.Errorf("%.80q is no identifier that starts with %s", name, FormatPrefix)
			}
			upper := strings.ToUpper(name)
			if folded[upper] {
				return nil, fmt.Errorf("the name %s is used twice", name)
			}
			folded[upper] = true
		}
		if other, taken := values[f.Value]; taken {
			return nil, fmt.Errorf("%s and %s share the value %d", other, f.Name, f.Value)
		}
		formats[f.Name] = f
		values[f.Value] = f.Name
	}
	return formats, nil
}

// Check returns the first way in which the format's own layout does not add up.
func (f *Format) Check() error {
	if f.Name == Undefined {
		if f.Value != 0 || f.BlockSize != 0 || len(f.Components)+len(f.Planes) != 0 {
			return errors.New("it must have the value 0 and no layout")
		}
		return nil
	}
	switch e := f.BlockExtent; {
	case f.Value == 0:
		return fmt.Errorf("the value 0 belongs to %s", Undefined)
	case f.BlockSize < 1 || f.BlockSize > maxBlockSize:
		return fmt.Errorf("the block size is %d, not from 1 to %d bytes", f.BlockSize, maxBlockSize)
	case slices.Min(e[:]) < 1 || slices.Max(e[:]) > maxExtent:
		return fmt.Errorf("the block extent is %v, not from 1 to %d each way", e, maxExtent)
	case f.TexelsPerBlock != e.Texels():
		return fmt.Errorf("a block of %v does not have %d texels", e, f.TexelsPerBlock)
	case len(f.Components) == 0 || len(f.Components)+len(f.Padding) > maxFields:
		return fmt.Errorf("it must have from 1 to %d components", maxFields)
	case len(f.Planes) == 1 || len(f.Planes) > maxPlanes:
		return fmt.Errorf("it has %d planes, not 2 or 3", len(f.Planes))
	case !slices.Contains([]int{0, 8, 16, 32, 64}, f.WordBits) || f.WordBits > 0 && f.BlockSize*8%f.WordBits != 0:
		return fmt.Errorf("%d-bit words do not make a block of %d bytes", f.WordBits, f.BlockSize)
	case !slices.Contains([]Chroma{"", Chroma420, Chroma422, Chroma444}, f.Chroma):
		return fmt.Errorf("%q is no chroma subsampling", f.Chroma)
	case f.Class == "":
		return errors.New("it has no class")
	case max(len(f.Class), len(f.Compression), len(f.Encoding), len(f.SPIRV)) > MaxNameLength:
		return fmt.Errorf("a label is longer than the limit of %d characters", MaxNameLength)
	case f.IsDepthStencil() && (f.Compression != "" || len(f.Planes) > 0):
		return errors.New("depth and stencil are neither compressed nor multi-planar")
	}
	if err := f.checkFields(); err != nil {
		return err
	}
	if f.Compression != "" {
		return nil
	}
	return f.checkTiling()
}

func (f *Format) checkFields() error {
	for _, c := range f.Components {
		if len(c.Name) != 1 || !strings.Contains("RGBADS", string(c.Name)) {
			return fmt.Errorf("%q is no component", c.Name)
		}
		if err := identifiers(string(c.Numeric)); err != nil {
			return fmt.Errorf("numeric format of %s: %w", c.Name, err)
		}
	}
	for i, c := range f.appendFields(make([]Component, 0, 8)) {
		switch {
		case i >= len(f.Components) && c.Name.IsComponent():
			return fmt.Errorf("%q is neither padding nor an exponent", c.Name)
		case c.Bits < 0 || c.Bits > 255 || c.Bits == 0 && f.Compression == "":
			return fmt.Errorf("%s cannot have %d bits", c.Name, c.Bits)
		case c.Plane < 0 || c.Plane >= max(1, len(f.Planes)):
			return fmt.Errorf("%s is in plane %d, which does not exist", c.Name, c.Plane)
		}
	}
	return nil
}

// checkTiling checks that the fields cover the block with no gap and no overlap.
func (f *Format) checkTiling() error {
	total := 0
	for plane := range max(1, len(f.Planes)) {
		next := 0
		for _, c := range f.Fields(plane) {
			if f.HasOffsets() && c.Offset != next {
				return fmt.Errorf("%s starts at bit %d, but the bits below it end at %d", c.Name, c.Offset, next)
			}
			next += c.Bits
		}
		if next == 0 || next%8 != 0 {
			return fmt.Errorf("the widths add up to %d bits, which is no whole number of bytes", next)
		}
		total += next
	}
	if total != f.BlockSize*8 {
		return fmt.Errorf("the widths add up to %d bits, but the block has %d", total, f.BlockSize*8)
	}
	return nil
}

// checkLinks checks a format's references to other formats, features and groups.
func (s *Spec) checkLinks(f *Format, formats map[string]*Format) error {
	links := []string{f.Twin}
	for _, how := range []*AspectCopy{f.Depth, f.Stencil} {
		if how != nil {
			links = append(append(links, how.Format), how.Colors...)
		}
	}
	for _, name := range links {
		if name != "" && formats[name] == nil {
			return fmt.Errorf("it refers to %.80q, which is no format", name)
		}
	}
	for i, p := range f.Planes {
		if g := formats[p.Compatible]; g == nil || g.BlockSize*8 != f.PlaneBits(i) {
			return fmt.Errorf("plane %d is not compatible with %.80q", i, p.Compatible)
		}
		if p.WidthDivisor < 1 || p.HeightDivisor < 1 || max(p.WidthDivisor, p.HeightDivisor) > maxExtent {
			return fmt.Errorf("plane %d has the divisors %d and %d", i, p.WidthDivisor, p.HeightDivisor)
		}
	}
	for _, r := range f.Required {
		switch {
		case s.Feature(r.Feature) == nil:
			return fmt.Errorf("it requires %.80q, which is no feature", r.Feature)
		case !slices.Contains(Scopes(), r.Scope):
			return fmt.Errorf("%.80q is no scope", r.Scope)
		case r.Always && !r.When.IsZero():
			return fmt.Errorf("%s is required both always and on a condition", r.Feature)
		}
		if err := s.checkCondition(r.When); err != nil {
			return err
		}
	}
	if f.YCbCrWaiver != nil {
		if err := s.checkCondition(*f.YCbCrWaiver); err != nil {
			return err
		}
	}
	return f.Providers.check()
}

func (s *Spec) checkCondition(c Condition) error {
	if c.Given != "" && s.Feature(c.Given) == nil {
		return fmt.Errorf("%.80q is no feature", c.Given)
	}
	if c.Group != "" && !slices.ContainsFunc(s.Groups, func(g Group) bool { return g.Name == c.Group }) {
		return fmt.Errorf("%.80q is no group", c.Group)
	}
	return errors.Join(identifiers(c.DeviceFeatures...), c.Needs.check())
}

func (s *Spec) checkSupport(formats map[string]*Format) error {
	errs := []error{identifiers(s.Versions...), identifiers(s.ExtensionNames...), s.ColorCopies.check()}
	for i, f := range s.Features {
		if f.Bit < 0 || f.Bit > 63 || i > 0 && f.Bit <= s.Features[i-1].Bit {
			return fmt.Errorf("feature %.80q has bit %d, which is out of order or range", f.Name, f.Bit)
		}
		errs = append(errs, identifiers(f.Name), identifiers(f.Aliases...), f.Providers.check())
	}
	for _, u := range s.Usages {
		unknown := func(name string) bool { return s.Feature(name) == nil }
		if u.Bit < 0 || u.Bit > 63 || !slices.Contains(Resources(), u.Resource) || len(u.AnyOf) == 0 || slices.ContainsFunc(u.AnyOf, unknown) {
			return fmt.Errorf("usage %.80q has a wrong bit, resource or feature", u.Name)
		}
		errs = append(errs, identifiers(u.Name))
	}
	for _, g := range s.Groups {
		for _, name := range slices.Concat(g.Options...) {
			if formats[name] == nil {
				return fmt.Errorf("group %.80q has %.80q, which is no format", g.Name, name)
			}
		}
	}
	for _, e := range s.Extensions {
		errs = append(errs, identifiers(e.Name), e.Depends.check())
	}
	for _, name := range slices.Sorted(maps.Keys(s.Dependencies)) {
		errs = append(errs, identifiers(name), s.Dependencies[name].check())
	}
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
