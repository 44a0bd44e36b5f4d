package foreign

import (
	"slices"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Channels that Vulkan lacks: luminance is read as red, green and blue, and intensity as all four.
const (
	luminance model.Channel = "L"
	intensity model.Channel = "I"
)

// readers has, for red, green, blue and alpha, the channels that each can be read from.
var readers = [4][]model.Channel{
	{model.Red, luminance, intensity},
	{model.Green, luminance, intensity},
	{model.Blue, luminance, intensity},
	{model.Alpha, intensity},
}

// View is a Vulkan format that reads another API's bytes through a swizzle.
type View struct {
	// Format is nil if there is no view.
	Format  *model.Format
	Swizzle model.Swizzle
}

// View returns f's counterpart, or else the format that reads the same bytes and moves the fewest channels.
func (v Vulkan) View(f Format) View {
	for _, l := range slices.Concat(f.Layouts, f.Readings) {
		if i := indexOf(v.layouts, &l); i >= 0 {
			return View{Format: v.spec.Formats[i]}
		}
		if view := v.swizzled(l); view.Format != nil {
			return view
		}
	}
	return View{}
}

func (v Vulkan) swizzled(l Layout) (best View) {
	least := 0
	for i, host := range v.layouts {
		if swizzle, cost, fits := l.swizzleIn(host); fits && (best.Format == nil || cost < least) {
			best = View{v.spec.Formats[i], swizzle}
			least = cost
		}
	}
	return best
}

// swizzleIn returns how a host layout reads l's bytes. The cost counts the host's channels that are not
// read in their own place.
func (l Layout) swizzleIn(host Layout) (swizzle model.Swizzle, cost int, fits bool) {
	if !l.hasShapeOf(host) || len(l.Fields) == 0 || l.Has(model.Depth) || l.Has(model.Stencil) {
		return "", 0, false
	}
	letters := []byte("0001")
	for i, c := range l.Fields {
		source, found := host.channelAt(c, i)
		if !found {
			return "", 0, false
		}
		if source == model.SharedExponent {
			continue
		}
		for place, channels := range readers {
			if slices.Contains(channels, c.Name) {
				letters[place] = strings.ToLower(string(source))[0]
			}
		}
	}
	for _, c := range host.Fields {
		if place := strings.Index("RGBA", string(c.Name)); place >= 0 && letters[place] != "rgba"[place] {
			cost++
		}
	}
	return model.Swizzle(letters), cost, true
}

// channelAt returns the color channel that has the bits of a field. Compressed fields have no bits, so they
// go by their index.
func (l Layout) channelAt(c model.Component, index int) (model.Channel, bool) {
	for i, d := range l.Fields {
		isColor := d.Name != model.Depth && d.Name != model.Stencil
		inPlace := d.Bits == c.Bits && d.Offset == c.Offset && d.Plane == c.Plane && (l.Scheme == "" || i == index)
		if isColor && inPlace && d.Numeric == c.Numeric {
			return d.Name, true
		}
	}
	return "", false
}
