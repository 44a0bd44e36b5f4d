// Downstream is a module that generates into its own package from a clone of vkfmtgen, and requires nothing:
//
//	go generate && go run .
package main

import (
	"fmt"
	"log"
)

//go:generate go run -C ../.. ./cmd/vkfmtgen --core 1.1 --texels -o $PWD/vkformat.go

func main() {
	frame, err := FormatG8_B8R8_2Plane420Unorm.LevelSize(1920, 1080, 1, 0)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("an NV12 frame has", frame, "bytes")

	rgba, err := FormatR5G6B5UnormPack16.Decode([]byte{0x00, 0xF8})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("0xF800 in", FormatR5G6B5UnormPack16, "is", rgba)
}
