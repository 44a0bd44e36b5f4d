//go:build unix

package text

import (
	"os"
	"syscall"
	"unsafe"
)

// mapFile returns a view of a regular file and the function that ends it, or nil if the file
// cannot be mapped.
func mapFile(f *os.File, size int64) (string, func()) {
	data, err := syscall.Mmap(int(f.Fd()), 0, int(size), syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return "", nil
	}
	return unsafe.String(unsafe.SliceData(data), len(data)), func() { syscall.Munmap(data) }
}
