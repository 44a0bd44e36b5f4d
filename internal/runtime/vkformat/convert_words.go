package vkformat

import (
	"encoding/binary"
	"math/bits"
)

// vkfmtWord makes 8 bytes of the destination: fill, and the masked loads from some bytes of the source on.
type vkfmtWord struct {
	at, base, count int
	offsets         [4]int
	masks           [4]uint64
	fill            uint64
}

func (w *vkfmtWord) add(offset int, mask uint64) bool {
	i := 0
	for i < w.count && w.offsets[i] != offset {
		i++
	}
	if i == len(w.offsets) {
		return false
	}
	w.count = vkfmtMax(w.count, i+1)
	w.offsets[i] = offset
	w.masks[i] |= mask
	return true
}

// vkfmtWindow is what a word may load from. With offsets below 32, the compiler sees that no load leaves it.
type vkfmtWindow = [40]byte

func (w *vkfmtWord) rebase() bool {
	w.base = w.offsets[0]
	for _, offset := range w.offsets[:w.count] {
		w.base = vkfmtMin(w.base, offset)
	}
	for i := range w.offsets[:w.count] {
		w.offsets[i] -= w.base
	}
	return w.offsets[0]|w.offsets[1]|w.offsets[2]|w.offsets[3] < 32
}

func vkfmtLoadFrom(window *vkfmtWindow, offset int) uint64 {
	return binary.LittleEndian.Uint64(window[offset&31 : offset&31+8])
}

func (w *vkfmtWord) run(out []byte, outStep int, in []byte, inStep int) {
	fill := w.fill
	at := 0
	switch w.count {
	case 0, 1:
		mask := w.masks[0]
		for i := 0; i <= len(out)-8; i += outStep {
			vkfmtStore64(out, i, vkfmtLoad64(in, at)&mask|fill)
			at += inStep
		}
	case 2:
		for i := 0; i <= len(out)-8; i += outStep {
			window := (*vkfmtWindow)(in[at : at+40 : at+40])
			vkfmtStore64(out, i, vkfmtLoadFrom(window, w.offsets[0])&w.masks[0]|vkfmtLoadFrom(window, w.offsets[1])&w.masks[1]|fill)
			at += inStep
		}
	default:
		for i := 0; i <= len(out)-8; i += outStep {
			window := (*vkfmtWindow)(in[at : at+40 : at+40])
			word := vkfmtLoadFrom(window, w.offsets[0])&w.masks[0] | vkfmtLoadFrom(window, w.offsets[1])&w.masks[1]
			vkfmtStore64(out, i, word|vkfmtLoadFrom(window, w.offsets[2])&w.masks[2]|vkfmtLoadFrom(window, w.offsets[3])&w.masks[3]|fill)
			at += inStep
		}
	}
}

// permute is for words whose bytes all come from the same word of the source. It returns the bytes that it has done.
func (w *vkfmtWord) permute(out, in []byte) (done int) {
	for ; done <= len(out)-8; done += 8 {
		if done == 8 && w.count <= 3 {
			done += w.runSideBySide(out[8:vkfmtMax(len(out)-8, 8)], in[8+w.base:])
		}
		source := vkfmtLoad64(in, done)
		word := w.fill
		for k, offset := range w.offsets[:w.count] {
			word |= bits.RotateLeft64(source, -8*(w.base+offset)) & w.masks[k]
		}
		vkfmtStore64(out, done, word)
	}
	return done
}

// runSideBySide loads from the words on either side too, which is quicker than rotating. It takes four words at a time,
// so that one check of the bounds serves four loads.
func (w *vkfmtWord) runSideBySide(out, in []byte) (done int) {
	a, b, c := in[w.offsets[0]:], in[w.offsets[1]:], in[w.offsets[2]:]
	aMask, bMask, cMask, fill := w.masks[0], w.masks[1], w.masks[2], w.fill
	for ; done <= len(out)-32; done += 32 {
		end := done + 32
		to, x, y, z := out[done:end:end], a[done:end:end], b[done:end:end], c[done:end:end]
		vkfmtStore64(to, 0, vkfmtLoad64(x, 0)&aMask|vkfmtLoad64(y, 0)&bMask|vkfmtLoad64(z, 0)&cMask|fill)
		vkfmtStore64(to, 8, vkfmtLoad64(x, 8)&aMask|vkfmtLoad64(y, 8)&bMask|vkfmtLoad64(z, 8)&cMask|fill)
		vkfmtStore64(to, 16, vkfmtLoad64(x, 16)&aMask|vkfmtLoad64(y, 16)&bMask|vkfmtLoad64(z, 16)&cMask|fill)
		vkfmtStore64(to, 24, vkfmtLoad64(x, 24)&aMask|vkfmtLoad64(y, 24)&bMask|vkfmtLoad64(z, 24)&cMask|fill)
	}
	return done
}
