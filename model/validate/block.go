package validate

import (
	"slices"

	"github.com/vkfmtgen/vkfmtgen/model"
)

func compression(st *model.Statement) model.Claims[model.Compression] { return st.Compression }

func settleCompression(r *run, s *subject) {
	b := poll(s, "compression", compression)
	// Descriptions name a family, and any scheme of which we know nothing is "block-compressed".
	exact := slices.IndexFunc(b.votes, func(v vote[model.Compression]) bool { return v.by.Source != model.SourceDescription })
	for i, v := range b.votes {
		if exact < 0 || v.by.Source != model.SourceDescription {
			continue
		}
		scheme := b.votes[exact].Value
		foreign := scheme != "" && !slices.Contains(model.Compressions(), scheme)
		if v.Value == scheme.Family() || v.Value == model.BC && foreign {
			b.votes[i].Value = scheme
		}
	}
	s.Compression = b.settle(r)
	s.PowerOfTwo = s.name != nil && s.name.PowerOfTwo
	r.muteDissenters(isProse)
}

func settleWordSize(r *run, s *subject) {
	s.WordBits = poll(s, "wordBits", func(st *model.Statement) model.Claims[int] { return st.WordBits }).settle(r)
	packed := poll(s, "packed", func(st *model.Statement) model.Claims[bool] { return st.Packed })
	// The word says nothing of combined depth and stencil, and the byte table also has the
	// formats whose every component is a packed word.
	packed.votes = slices.DeleteFunc(packed.votes, func(v vote[bool]) bool {
		if v.by.Source == model.SourceByteTable {
			return len(s.fields) == 2*len(s.components) && len(s.fields) > 2
		}
		return len(s.fields) > 1 && s.fields[len(s.fields)-1].Name == model.Stencil
	})
	packed.expect(r, s, s.WordBits > 0)
	r.muteDissenters(isProse)
}

func extent(st *model.Statement) model.Claims[model.Extent] { return st.BlockExtent }

func blockBits(st *model.Statement) model.Claims[int] { return st.BlockBits }

func (s *subject) bitsPerTexel() int {
	if s.name == nil {
		return 0
	}
	return s.name.BitsPerTexel
}

func settleExtent(r *run, s *subject) {
	b := poll(s, "blockExtent", extent).addFamily(s, extent)
	b.markContradicted(func(st *model.Statement, e model.Extent) bool {
		if s.bitsPerTexel() > 0 {
			return len(st.BlockBits) == 0 || st.BlockBits.Value() == e.Texels()*s.bitsPerTexel()
		}
		return s.Compression == "" || len(st.Texels) == 0 || st.Texels.Value() == e.Texels()
	})
	s.BlockExtent = b.settle(r)
}

func settleBlockSize(r *run, s *subject) {
	b := poll(s, "blockBits", blockBits).addFamily(s, blockBits)
	if s.bitsPerTexel() > 0 {
		b = b.addComputed(s.bitsPerTexel() * s.BlockExtent.Texels())
	} else if s.name == nil && s.Compression == "" {
		sum := 0
		for _, f := range s.fields {
			sum += f.Bits
		}
		b.markContradicted(func(_ *model.Statement, bits int) bool { return bits == sum })
	}
	if bits := b.settle(r); bits%8 == 0 {
		s.BlockSize = bits / 8
	}
}

func settleTexels(r *run, s *subject) {
	s.TexelsPerBlock = poll(s, "texelsPerBlock", func(st *model.Statement) model.Claims[int] { return st.Texels }).
		addComputed(s.BlockExtent.Texels()).settle(r)
}
