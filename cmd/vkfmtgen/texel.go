package main

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vkfmtgen/vkfmtgen/model"
)

var bytePattern = regexp.MustCompile(`^(0[xX])?[[:xdigit:]]{1,2},?$`)

// joinBytes makes one argument of each run of bytes, up to the size of a texel. Arguments that all start with 0x stay
// numbers of their own.
func joinBytes(arguments []string, size int) (joined []string) {
	for len(arguments) > 0 {
		count := 0
		for count < min(size, len(arguments)) && bytePattern.MatchString(arguments[count]) {
			count++
		}
		isBare := func(argument string) bool { return !strings.HasPrefix(strings.ToLower(argument), "0x") }
		if !slices.ContainsFunc(arguments[:count], isBare) {
			count = 1
		}
		joined = append(joined, strings.Join(arguments[:count], " "))
		arguments = arguments[count:]
	}
	return joined
}

// parseTexel takes one number, or spaced bytes in the order of memory.
func parseTexel(given string, size int) (*big.Int, error) {
	words := strings.FieldsFunc(given, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	texel, isNumber := new(big.Int).SetString(given, 0)
	if isNumber && strings.HasPrefix(strings.ToLower(given), "0x") && texel.BitLen() <= 8*size {
		return texel, nil
	}
	if len(words) != size || !bytePattern.MatchString(words[0]) {
		return nil, fmt.Errorf("a texel is a number of at most %d bits with 0x before it, or %d spaced bytes", 8*size, size)
	}
	bytes := make([]byte, size)
	for i, word := range words {
		value, _ := strconv.ParseUint(strings.TrimPrefix(strings.ToLower(word), "0x"), 16, 8) // texelPattern has checked it
		bytes[size-1-i] = byte(value)
	}
	return new(big.Int).SetBytes(bytes), nil
}

func describeTexel(f *model.Format, given string) (string, error) {
	fields := f.TexelFields()
	if fields == nil {
		return "", errors.New("the format's texels cannot be decoded one by one")
	}
	texel, err := parseTexel(given, f.BlockSize)
	if err != nil {
		return "", err
	}
	codeOf := func(c model.Component) (code uint64) {
		for i := range c.Bits {
			code |= uint64(texel.Bit(c.Offset+i)) << i
		}
		return code
	}
	var out strings.Builder
	inMemory := texel.FillBytes(make([]byte, f.BlockSize))
	slices.Reverse(inMemory)
	fmt.Fprintf(&out, "The texel 0x%0*X, which is the bytes % x in memory:\n", 2*f.BlockSize, texel, inMemory)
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
