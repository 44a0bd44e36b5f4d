package main

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// describeTexel decodes a texel that is given as one number, whose lowest byte is the first in memory.
func describeTexel(f *model.Format, given string) (string, error) {
	fields := f.TexelFields()
	if fields == nil {
		return "", errors.New("the format's texels cannot be decoded one by one")
	}
	texel, isNumber := new(big.Int).SetString(given, 0)
	if !isNumber || texel.BitLen() > 8*f.BlockSize {
		return "", fmt.Errorf("a texel is a number of at most %d bits", 8*f.BlockSize)
	}
	codeOf := func(c model.Component) (code uint64) {
		for i := range c.Bits {
			code |= uint64(texel.Bit(c.Offset+i)) << i
		}
		return code
	}
	var out strings.Builder
	fmt.Fprintf(&out, "The texel %s, whose lowest byte is the first in memory:\n", given)
	var exponent uint64
	if f.Exponent != nil {
		exponent = codeOf(*f.Exponent)
	}
	for _, field := range fields {
		code := codeOf(field.Component)
		fmt.Fprintf(&out, "  %s = %s (code %d)\n", field.Name, valueOf(field, code, exponent), code)
	}
	return out.String(), nil
}

func valueOf(field model.TexelField, code, exponent uint64) string {
	switch {
	case field.Coding == model.CodingUint:
		return strconv.FormatUint(code, 10)
	case field.Coding == model.CodingSint:
		return strconv.FormatInt(int64(code<<(64-field.Bits))>>(64-field.Bits), 10)
	case field.Bits > 32:
		return strconv.FormatFloat(field.Value(code, exponent), 'g', -1, 64)
	}
	return strconv.FormatFloat(field.Value(code, exponent), 'g', -1, 32)
}
