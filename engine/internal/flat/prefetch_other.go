//go:build !amd64

package flat

import "unsafe"

// prefetch reads the place. The result only keeps the read from being optimised away.
//
//go:noinline
func prefetch(p unsafe.Pointer) byte { return *(*byte)(p) }
