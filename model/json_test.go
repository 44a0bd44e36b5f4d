package model_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
	"github.com/vkfmtgen/vkfmtgen/model"
)

// stored is a model as users keep it in schema 1. The file is never written again.
const stored = "testdata/schema-1.json"

func example(t *testing.T) *model.Spec {
	t.Helper()
	spec, err := model.Decode("m", []byte(testenv.Read(t, stored)))
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

func TestStoredModelOpensWhole(t *testing.T) {
	written, err := example(t).Encode()
	if err != nil {
		t.Fatal(err)
	}
	var before, after any
	if err := json.Unmarshal([]byte(testenv.Read(t, stored)), &before); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(written, &after); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(before, after); diff != "" {
		t.Errorf("(-stored +written again):\n%s", diff)
	}
}

func TestDecodeRefusals(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{`"schema": 1`, `"schema": 2, "formats": 7`, "m: the model has schema 2, but this vkfmtgen reads schemas up to 1: update vkfmtgen"},
		{`"schema": 1`, `"other": 1`, `m: not a vkfmtgen model`},
		{`"hasSupport": true`, `"hasSupport": "yes"`, "m:4: not a whole JSON model"},
		{`"hasSupport": true`, `"hasSupport": ]`, "m:4: not a whole JSON model"},
		{`[1, 1, 1]`, "[1,\n1]", `a block extent must be three numbers, not "[1,1]"`},
		{`"formats": [`, `"formats": [null,`, "it must have from 1 to 20000 formats"},
		{`"release": "1.1.7"`, `"release": "1\"; exit"`, "is no release number"},
		{`VK_FORMAT_R24_UINT_ACME`, `VK_FORMAT_*/`, "is no identifier"},
		{`VK_FORMAT_R24_UINT_ACME`, `VK_FORMAT_a16_snorm_acme`, "is used twice"},
		{`"value": 2,`, `"value": 1,`, "share the value 1"},
		{`"blockSize": 1,`, `"blockSize": 2,`, "the widths add up to 8 bits, but the block has 16"},
		{`"blockSize": 1,`, `"blockSize": 4000000000,`, "not from 1 to 1024 bytes"},
		{`"texelsPerBlock": 16`, `"texelsPerBlock": 1`, "a block of 8x2 does not have 1 texels"},
		{`"offset": 5`, `"offset": 4`, "R starts at bit 4, but the bits below it end at 5"},
		{`"wordBits": 8`, `"wordBits": 16`, "16-bit words do not make a block of 1 bytes"},
		{`"plane": 2`, `"plane": 3`, "B is in plane 3, which does not exist"},
		{`"widthDivisor": 2`, `"widthDivisor": 0`, "plane 1 has the divisors 0 and 2"},
		{`"compatible": "VK_FORMAT_R9X7_UNORM_PACK16_ACME"`, `"compatible": "VK_FORMAT_R24_UINT_ACME"`, "plane 0 is not compatible"},
		{`"twin": "VK_FORMAT_G8R8A8_SRGB_ACME"`, `"twin": "VK_FORMAT_GONE"`, "which is no format"},
		{`"feature": "VK_FORMAT_FEATURE_PAINT_BIT"`, `"feature": "GONE"`, "which is no feature"},
		{`"group": "BC, ASTC"`, `"group": "gone"`, "is no group"},
		{`"bit": 40`, `"bit": 64`, "out of order or range"},
	} {
		_, err := model.Decode("m", []byte(testenv.Replace(t, testenv.Read(t, stored), c.old, c.new)))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.new, err, c.want)
		}
	}
}

func TestTextSurvivesEncoding(t *testing.T) {
	spec := example(t)
	spec.Formats[1].Class = "\"a\\\": [{,\n}]\\"
	written, err := spec.Encode()
	if err != nil {
		t.Fatal(err)
	}
	if read, err := model.Decode("m", written); err != nil || !cmp.Equal(spec, read) {
		t.Errorf("%v\n%s", err, cmp.Diff(spec, read))
	}
}
