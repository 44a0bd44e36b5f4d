package emit

import "github.com/vkfmtgen/vkfmtgen/emit/internal/words"

// Camel turns a format's name into mixed case without its prefix, as "R8G8B8A8Unorm". Components,
// schemes and vendors stay capitals. An underscore stays between planes and between digits:
// "G8_B8R8_2Plane420Unorm".
func Camel(format string) string { return words.Camel(format) }

// Snake turns a label into the tail of a constant's name: "8-bit 2-plane 420" is "8BIT_2PLANE_420".
func Snake(label string) string { return words.Snake(label) }
