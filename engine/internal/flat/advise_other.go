//go:build !linux

package flat

// Other systems are told nothing about how an array is used.

func adviseHuge([]byte)   {}
func adviseUnused([]byte) {}
