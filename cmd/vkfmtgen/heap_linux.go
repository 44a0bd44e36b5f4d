package main

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

// usualHeap is what a run on a real release takes.
const usualHeap = 8 << 20

// prepareHeap asks for huge pages where the heap is about to grow. A run is so short that in a
// virtual machine, faulting in small pages is a fifth of it. This is only advice: if the kernel
// declines, or the runtime puts the heap elsewhere, nothing but speed changes.
func prepareHeap() {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	syscall.Madvise(make([]byte, usualHeap), syscall.MADV_HUGEPAGE)
	runtime.GC() // frees the block, still untouched, for the allocations to come
}
