package validate

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// settleCopies finds the format in which each depth and stencil is copied, and the color formats
// that the chapter lists for it.
func settleCopies(r *run) {
	type aspect struct {
		channel model.Channel
		bits    int
		numeric model.Numeric
	}
	alone := map[aspect]string{}
	for _, s := range slices.Backward(r.formats) {
		if !s.dropped && len(s.Components) == 1 {
			c := s.Components[0]
			alone[aspect{c.Name, c.Bits, c.Numeric}] = s.Name
		}
	}
	each(func(r *run, s *subject) {
		copyOf := func(channel model.Channel) *model.AspectCopy {
			if c := s.Component(channel); c != nil {
				return &model.AspectCopy{Format: alone[aspect{c.Name, c.Bits, c.Numeric}]}
			}
			return nil
		}
		s.Depth = copyOf(model.Depth)
		s.Stencil = copyOf(model.Stencil)
	})(r)
	for _, row := range r.chapter.Copies {
		r.applyCopyRow(row)
		r.spec.ColorCopies = row.Guard.Needs
	}
}

func (r *run) applyCopyRow(row model.CopyRow) {
	wrong := map[string]bool{}
	for _, m := range row.Formats {
		s := r.live(m.Name)
		if s == nil || s.Component(row.Channel) == nil {
			continue
		}
		how := s.Depth
		size := s.Aspects()[0].BlockSize
		if aspects := s.Aspects(); row.Channel == model.Stencil {
			how = s.Stencil
			size = aspects[len(aspects)-1].BlockSize
		}
		for _, color := range row.Colors {
			c := r.live(color.Name)
			r.facts++
			if c == nil || wrong[c.Name] {
				continue
			}
			if c.BlockSize == size && len(c.Components) == 1 && !c.IsDepthStencil() {
				how.Colors = appendNew(how.Colors, c.Name)
			} else if entry := s.from(model.SourceCopyList); !r.faulted[entry] {
				wrong[c.Name] = true
				r.errorf(Key{Format: c.Name, Fact: "copy", Says: s.Name}, at(color.Pos, m.Pos),
					"%s pairs it with %s, which takes a one-component color format of %d bytes", model.SourceCopyList, s.Name, size)
			}
		}
	}
}
