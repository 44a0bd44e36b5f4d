package model_test

import (
	"fmt"
	"log"

	"github.com/vkfmtgen/vkfmtgen/model"
	"github.com/vkfmtgen/vkfmtgen/model/builtin"
)

func ExampleFormat_Fields() {
	spec, err := builtin.Spec()
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range spec.Format("VK_FORMAT_R5G6B5_UNORM_PACK16").Fields(0) {
		fmt.Println(c.Name, "has", c.Bits, "bits from", c.Offset)
	}
	// Output:
	// B has 5 bits from 0
	// G has 6 bits from 5
	// R has 5 bits from 11
}

func ExampleSpec_For() {
	spec, err := builtin.Spec()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(spec.For(model.Target{Core: "VK_VERSION_1_1"}).Formats))
	// Output: 219
}
