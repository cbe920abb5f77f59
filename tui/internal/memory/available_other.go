//go:build !linux && !darwin

package memory

func available(heap) int64 { return Unlimited }
