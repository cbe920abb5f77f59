// Package memory is the guard that refuses a build which would not fit, before the
// system kills it.
package memory

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"runtime/metrics"

	"bass/engine/budget"
)

// Unlimited is what Available returns where no limit is known.
const Unlimited = math.MaxInt64

// Guarded returns a context that grants what fits in memory.
func Guarded(ctx context.Context) context.Context { return budget.With(ctx, afford) }

func afford(what string, need int64) error {
	const trifle = 8 << 20 // not worth a look at the system
	if need < trifle || need <= Available() {
		return nil
	}
	runtime.GC()
	if room := Available(); need > room {
		return fmt.Errorf("not enough memory: %s would take about %s, and %s is available", what, Size(need), Size(room))
	}
	return nil
}

// Available returns the bytes that the process may still allocate under its tightest
// limit. It is a variable so that tests can be short of memory.
var Available = func() int64 {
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
