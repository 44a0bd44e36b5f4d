package tables

import (
	"fmt"
	"math/bits"

	"github.com/vkfmtgen/vkfmtgen/emit/internal/words"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// Mask is a set of bits that can be printed.
type Mask struct {
	Type *Type
	Doc  string
	// BitNames has the text for each bit that has one.
	BitNames  [64]string
	Constants []Constant
	// IsForPrinting is set for a mask that no call takes or returns.
	IsForPrinting bool
}

// Masks returns the aspects, and with required support the features and each resource's usage flags.
func (l *Library) Masks() []Mask {
	aspects := Mask{Type: aspectType, Doc: "is a set of VkImageAspectFlagBits."}
	for _, a := range []model.AspectFlag{
		model.AspectColor, model.AspectDepth, model.AspectStencil, model.AspectPlane0, model.AspectPlane1, model.AspectPlane2,
	} {
		aspects.BitNames[bits.TrailingZeros32(uint32(a))] = words.Snake(a.String())
		aspects.Constants = append(aspects.Constants, Constant{PrivateConstant(a.String()), uint64(a)})
	}
	masks := []Mask{aspects}
	if l.spec.HasSupport {
		features := Mask{Type: featuresType, Doc: "is a set of feature bits, with the values of VkFormatFeatureFlagBits2.", Constants: l.Features}
		for _, f := range l.spec.Features {
			features.BitNames[f.Bit] = model.ShortFeature(f.Name)
		}
		masks = append(masks, features)
	}
	if !l.HasUsages() {
		return masks
	}
	for _, resource := range model.Resources() {
		masks = append(masks, Mask{
			Type:          maskType(string(resource)+" usage", 64),
			Doc:           fmt.Sprintf("is a set of %s usage flags, for printing. Those of Vulkan 1.0 and of the Formats chapter have names.", resource),
			BitNames:      l.spec.UsageNames(resource),
			IsForPrinting: true,
		})
	}
	return masks
}
