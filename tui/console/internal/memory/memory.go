// Package memory tells how much more this process can allocate, so that a build which
// would not fit is refused rather than killed.
package memory

import (
	"fmt"
	"math"
	"runtime/metrics"
)

// Unlimited is what Available returns where no limit is known.
const Unlimited = math.MaxInt64

// Available returns the bytes that the process may still allocate under its tightest limit.
func Available() int64 {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/free:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
		{Name: "/memory/classes/total:bytes"},
	}
	metrics.Read(samples)
	value := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	return max(0, available(heap{free: value(0), released: value(1), total: value(2)}))
}

// heap is what the Go runtime holds. The system counts the free part as used, and the
// released part as used address space, yet both can be allocated again.
type heap struct{ free, released, total int64 }

// Size spells a number of bytes for a message.
func Size(bytes int64) string {
	if bytes >= 1<<30 {
		return fmt.Sprintf("%.1f GiB", float64(bytes)/(1<<30))
	}
	return fmt.Sprintf("%d MiB", bytes>>20)
}
