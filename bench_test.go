package vkfmtgen_test

import (
	"testing"

	"github.com/vkfmtgen/vkfmtgen"
	"github.com/vkfmtgen/vkfmtgen/emit"
	emitc "github.com/vkfmtgen/vkfmtgen/emit/c"
	"github.com/vkfmtgen/vkfmtgen/internal/testenv"
)

func BenchmarkGenerate(b *testing.B) {
	dir := testenv.Data(b, "spec", testenv.Newest)
	b.ReportAllocs()
	for b.Loop() {
		r, _ := vkfmtgen.Load(b.Context(), vkfmtgen.Input{Dir: dir})
		emitc.Emitter{}.Emit(r.Spec, emit.Options{})
	}
}
