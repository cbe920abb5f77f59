package flat

import "syscall"

// adviseHuge is only a hint, so a refusal is of no consequence.
func adviseHuge(b []byte) { _ = syscall.Madvise(b, syscall.MADV_HUGEPAGE) }
