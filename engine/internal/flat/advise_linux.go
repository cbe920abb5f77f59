package flat

import (
	"syscall"
	"unsafe"
)

func adviseHuge(b []byte)   { advise(b, syscall.MADV_HUGEPAGE) }
func adviseUnused(b []byte) { advise(b, syscall.MADV_DONTNEED) }

// advise speaks only of the pages that lie wholly inside b. It is a hint, so a
// refusal is of no consequence.
func advise(b []byte, advice int) {
	page := uintptr(syscall.Getpagesize())
	b = b[-uintptr(unsafe.Pointer(&b[0]))%page:]
	_ = syscall.Madvise(b[:uintptr(len(b))/page*page], advice)
}
