package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// APIs is a set of other APIs, for which output has each format's counterpart.
type APIs uint32

// The APIs. KTX is a file format, whose counterpart is a descriptor.
const (
	DXGI APIs = 1 << iota
	Metal
	WebGPU
	GL
	DRM
	KTX

	// AllAPIs has all of these.
	AllAPIs = KTX<<1 - 1
)

// apiNames are in the order of the bits.
var apiNames = []string{"dxgi", "metal", "webgpu", "gl", "drm", "ktx"}

// ParseAPIs reads "all", "none", or names with commas, as "dxgi,ktx".
func ParseAPIs(list string) (apis APIs, err error) {
	for name := range strings.SplitSeq(strings.ToLower(list), ",") {
		name = strings.TrimSpace(name)
		switch bit := slices.Index(apiNames, name); {
		case bit >= 0:
			apis |= 1 << bit
		case name == "all":
			apis = AllAPIs
		case name != "none":
			return 0, fmt.Errorf("%.40q is no API: give all, none, or some of %s with commas", name, strings.Join(apiNames, ", "))
		}
	}
	return apis, nil
}

// Has reports whether the set has the API with a name, as "dxgi".
func (a APIs) Has(name string) bool {
	bit := slices.Index(apiNames, name)
	return bit >= 0 && a&(1<<bit) != 0
}

// Names returns the names of the APIs in the set.
func (a APIs) Names() []string {
	return slices.DeleteFunc(slices.Clone(apiNames), func(name string) bool { return !a.Has(name) })
}

// annotate fills in the counterparts.
func (a APIs) annotate(spec *model.Spec) *model.Spec {
	if a == 0 {
		return spec
	}
	chosen := slices.DeleteFunc(slices.Clone(foreign.APIs), func(api *foreign.API) bool { return !a.Has(api.ID) })
	return foreign.Annotate(spec, chosen, a&KTX != 0)
}
