//go:build !linux && !darwin

// On other systems no limit is known.

package memory

func available(heap) int64 { return Unlimited }
