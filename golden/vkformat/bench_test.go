package vkformat

import (
	"math/rand/v2"
	"testing"
	"time"
)

var sink int

// The mix is long enough that a branch predictor cannot learn it, as in ../testdata/bench.cpp.
func BenchmarkBlockSize(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	all := AllFormats()
	mix := make([]Format, 1<<16)
	for i := range mix {
		mix[i] = all[random.IntN(len(all))]
	}
	measure(b, len(mix), func() {
		sum := 0
		for _, f := range mix {
			sum += f.BlockSize()
		}
		sink = sum
	})
}

// measure reports the best round, as the C benchmark does, so that the two can be compared.
func measure(b *testing.B, items int, work func()) {
	best := time.Hour
	for b.Loop() {
		start := time.Now()
		work()
		best = min(best, time.Since(start))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(best)/float64(items), "ns/item")
}
