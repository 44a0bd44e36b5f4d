package model

import (
	"slices"
	"strings"
)

// Counterpart is a format of another API with the same bits and the same meaning.
type Counterpart struct {
	// API is "dxgi", "metal", "webgpu", "gl" or "drm".
	API string `json:"api"`
	// Name is the enumerant, or WebGPU's string. OpenGL's is its internal format, followed after
	// slashes by the format and the type unless it is compressed.
	Name string `json:"name"`
	// Value is the enumerant's number. WebGPU has none.
	Value uint32 `json:"value,omitempty"`
	// Format and Type are OpenGL's.
	Format uint32 `json:"format,omitempty"`
	Type   uint32 `json:"type,omitempty"`
}

// KTX is what a KTX2 file stores about its format.
type KTX struct {
	TypeSize int `json:"typeSize"`
	// Descriptor is the data format descriptor in hexadecimal, with its leading size word. It is
	// empty if a descriptor cannot express the format.
	Descriptor string `json:"descriptor,omitempty"`
}

// Counterpart returns the format's counterpart in an API, named in any letter case, or the zero value.
func (f *Format) Counterpart(api string) Counterpart {
	for _, c := range slices.Concat(f.Counterparts, f.Unlisted) {
		if strings.EqualFold(c.API, api) {
			return c
		}
	}
	return Counterpart{}
}
