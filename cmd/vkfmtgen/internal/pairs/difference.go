package pairs

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/internal/foreign"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// differences words how a layout here differs from one there. It is empty if they are equal.
func differences(here, there foreign.Layout) (all []string) {
	differ := func(what string, a, b string) bool {
		if a != b {
			all = append(all, fmt.Sprintf("%s %s here and %s there", what, a, b))
		}
		return a != b
	}
	if differ("the compression is", cmp.Or(here.Scheme, "none"), cmp.Or(there.Scheme, "none")) ||
		differ("the number of planes is", strconv.Itoa(planes(here)), strconv.Itoa(planes(there))) ||
		differ("the subsampling is", cmp.Or(string(here.Subsampling), "none"), cmp.Or(string(there.Subsampling), "none")) {
		return all
	}
	differ("a block is", here.Block.String(), there.Block.String())
	if differ("the channels are", here.Channels(), there.Channels()) {
		return all
	}
	for i, a := range here.Fields {
		b := there.Fields[i]
		name := string(a.Name)
		differ(name+" has", fmt.Sprint(a.Bits, " bits"), fmt.Sprint(b.Bits, " bits"))
		differ(name+" is", fmt.Sprint("in plane ", a.Plane), fmt.Sprint("in plane ", b.Plane))
		differ(name+" is", fmt.Sprint("at ", a.Offset), fmt.Sprint("at ", b.Offset))
	}
	for i, a := range here.Fields {
		if differ(string(a.Name)+" is", string(a.Numeric), string(there.Fields[i].Numeric)) {
			break
		}
	}
	differ("floats are", cmp.Or(string(here.Encoding), "IEEE 754"), cmp.Or(string(there.Encoding), "IEEE 754"))
	if all == nil {
		differ("a block has", fmt.Sprint(bits(here), " bits"), fmt.Sprint(bits(there), " bits"))
	}
	return all
}

func planes(l foreign.Layout) int { return max(1, slices.Index(append(l.Sizes[:], 0), 0)) }

func bits(l foreign.Layout) int { return l.Sizes[0] + l.Sizes[1] + l.Sizes[2] }

// whyNot words how the closest of some formats differs from a Vulkan format.
func whyNot(candidates []foreign.Format, f *model.Format) string {
	var closest []string
	for _, c := range candidates {
		for _, l := range slices.Concat(c.Layouts, c.Readings) {
			if all := differences(l, foreign.LayoutOf(f)); closest == nil || len(all) < len(closest) {
				closest = all
			}
		}
	}
	return strings.Join(closest, ", ")
}
