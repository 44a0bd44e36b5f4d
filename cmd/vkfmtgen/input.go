package main

import (
	"os"
	"os/signal"

	"github.com/vkfmtgen/vkfmtgen"
)

// load reads an input for anything but validate, where a chapter alone would change nothing.
func (c *command) load(in vkfmtgen.Input) (*vkfmtgen.Result, error) {
	if in.Chapter != "" && in.XML == "" && in.Dir == "" && in.Release == "" {
		return nil, usagef("--chapter alone is for validate: add --xml FILE")
	}
	return c.loadAny(in)
}

func (c *command) loadAny(in vkfmtgen.Input) (*vkfmtgen.Result, error) {
	if in.Release == "" {
		return vkfmtgen.Load(c.ctx, in)
	}
	// An interrupted download removes what it has fetched.
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt)
	defer stop()
	return vkfmtgen.Load(ctx, in)
}
