package emit

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/ktx"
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

	// AllAPIs stands for every API.
	AllAPIs = KTX<<1 - 1
	// DDS adds the views of a DDS file's FourCCs. [AllAPIs] implies it.
	DDS = KTX << 1
)

// apiNames are in the order of the bits.
var apiNames = []string{"dxgi", "metal", "webgpu", "gl", "drm", "ktx", "dds"}

// ParseAPIs reads "all", "none", or names with commas, as "dxgi,ktx".
func ParseAPIs(list string) (apis APIs, err error) {
	set, err := parseSet(list, "API", apiNames, uint32(AllAPIs))
	return APIs(set), err
}

// Has reports whether the set has the API with a name, as "dxgi", in any letter case.
func (a APIs) Has(name string) bool {
	bit := slices.Index(apiNames, strings.ToLower(name))
	return bit >= 0 && (a&(1<<bit) != 0 || a&AllAPIs == AllAPIs)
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
	annotated := *spec
	annotated.Formats = nil
	for _, original := range spec.Formats {
		f := *original
		f.Counterparts = nil
		for _, api := range foreign.APIs {
			if a.Has(api.ID) {
				f.Counterparts = append(f.Counterparts, counterparts(api, original)...)
			}
		}
		f.KTX = nil
		if a&KTX != 0 {
			f.KTX = ktx.Describe(original)
		}
		annotated.Formats = append(annotated.Formats, &f)
	}
	return &annotated
}

// counterparts returns a format's counterpart in an API, if it has one.
func counterparts(api *foreign.API, f *model.Format) []model.Counterpart {
	c, exists := api.Counterpart(f)
	if !exists {
		return nil
	}
	return []model.Counterpart{named(api, c)}
}

func named(api *foreign.API, f foreign.Format) model.Counterpart {
	return model.Counterpart{API: api.ID, Name: f.String(), Value: f.Value, Format: f.Order.Value, Type: f.Type.Value}
}
