// Package builtin holds the model of the newest Vulkan release, as vkfmtgen's JSON emitter wrote it.
package builtin

import (
	_ "embed"

	"github.com/vkfmtgen/vkfmtgen/model"
)

// Name stands for the model's file in messages.
const Name = "the built-in model"

//go:embed model.json
var data []byte

// Spec returns a new copy of the model, which the caller may change.
func Spec() (*model.Spec, error) { return model.Decode(Name, data) }
