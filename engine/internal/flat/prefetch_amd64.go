package flat

import "unsafe"

// prefetch is one instruction, which Go offers only in assembly.
//
//go:noescape
func prefetch(p unsafe.Pointer)
