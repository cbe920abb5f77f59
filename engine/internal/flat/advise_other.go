//go:build !linux

package flat

func adviseHuge([]byte)   {}
func adviseUnused([]byte) {}
