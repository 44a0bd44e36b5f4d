package main

import (
	"encoding/binary"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/golden/vkformat"
)

// readKeys applies the key/value data of KTX1 or KTX2.
func (t *texture) readKeys(pairs []byte, order binary.ByteOrder) {
	for len(pairs) >= 4 {
		size := uint64(order.Uint32(pairs))
		if size > uint64(len(pairs)-4) {
			t.warnf("the key/value data is malformed")
			return
		}
		key, value, _ := strings.Cut(string(pairs[4:][:size]), "\x00")
		value, _, _ = strings.Cut(value, "\x00")
		// Early writers spelt "KTXOrientation".
		switch strings.ToLower(key) {
		case "ktxorientation":
			t.readOrientation(value)
		case "ktxswizzle":
			t.readSwizzle(value)
		}
		pairs = from(pairs, 4+padded(size))
	}
}

// readOrientation takes KTX1's "S=r,T=u", and KTX2's "ru".
func (t *texture) readOrientation(value string) {
	t.isLeftward = strings.Contains(value, "l")
	t.isUpward = strings.Contains(value, "u")
}

// readSwizzle applies a swizzle such as "rrr1" to what the view reads.
func (t *texture) readSwizzle(value string) {
	const letters = "01rgba"
	if len(value) != 4 || strings.Trim(value, letters) != "" {
		t.warnf("the swizzle %.20q is malformed", value)
		return
	}
	stored := t.view.Swizzle
	for i, letter := range value {
		source := vkformat.FormatSwizzleZero + vkformat.FormatSwizzle(strings.IndexRune(letters, letter))
		if source >= vkformat.FormatSwizzleR && stored[source-vkformat.FormatSwizzleR] != vkformat.FormatSwizzleIdentity {
			source = stored[source-vkformat.FormatSwizzleR]
		}
		t.view.Swizzle[i] = source
	}
}
