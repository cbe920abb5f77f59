package flat

import "unsafe"

// Prefetch starts to fetch a value that will be read soon. Unlike a read, it lets the processor
// get on with a long computation meanwhile. For a batch of places, [Touch] does as well.
func Prefetch[T any](p *T) { prefetch(unsafe.Pointer(p)) }
