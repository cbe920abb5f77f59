package flat

// Both calls are only hints, so a refusal is of no consequence.

import (
	"syscall"
	"unsafe"
)

// adviseHuge speaks of every huge page that b has a part in. Its neighbours in
// the heap are mostly such arrays too.
func adviseHuge(b []byte) {
	const page = 2 << 20
	start := uintptr(unsafe.Pointer(&b[0]))
	from, to := start&^(page-1), (start+uintptr(len(b))+page-1)&^(page-1)
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, from, to-from, syscall.MADV_HUGEPAGE)
}

// adviseUnused speaks only of the pages that lie wholly inside b.
func adviseUnused(b []byte) {
	page := uintptr(syscall.Getpagesize())
	b = b[-uintptr(unsafe.Pointer(&b[0]))%page:]
	_ = syscall.Madvise(b[:uintptr(len(b))/page*page], syscall.MADV_DONTNEED)
}
