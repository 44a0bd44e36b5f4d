package main

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

// usualHeap is about what reading a real release takes.
const usualHeap = 8 << 20

// prepareHeap fits the heap to a run so short that page faults and early collections would be
// a quarter of it. This is only advice: if the kernel declines, or the runtime lays the heap out
// otherwise, nothing but speed changes.
func prepareHeap() {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	// The collection below frees this block, still untouched, for the allocations to come.
	syscall.Madvise(make([]byte, usualHeap), syscall.MADV_HUGEPAGE)
	// It finds this one alive, and so waits until as much again is allocated before the next.
	ballast := make([]byte, usualHeap)
	runtime.GC()
	runtime.KeepAlive(ballast)
}
