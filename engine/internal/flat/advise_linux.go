package flat

// This file tells Linux how an array is used. Both calls are only hints, so a refusal
// is of no consequence.

import (
	"syscall"
	"unsafe"
)

// adviseHuge asks for every huge page that b has a part in. Its neighbours in
// the heap are mostly such arrays too.
func adviseHuge(b []byte) {
	const page = 2 << 20
	start := uintptr(unsafe.Pointer(&b[0]))
	from := start / page * page
	to := (start + uintptr(len(b)) + page - 1) / page * page
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, from, to-from, syscall.MADV_HUGEPAGE)
}

// adviseUnused gives back only the pages that lie wholly inside b.
func adviseUnused(b []byte) {
	page := uintptr(syscall.Getpagesize())
	toNextPage := -uintptr(unsafe.Pointer(&b[0])) % page
	b = b[toNextPage:]
	_ = syscall.Madvise(b[:uintptr(len(b))/page*page], syscall.MADV_DONTNEED)
}
