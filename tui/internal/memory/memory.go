// How much more this process can allocate.

package memory

import (
	"fmt"
	"math"
	"runtime/metrics"
)

// Unlimited is what Available returns where no limit is known.
const Unlimited = math.MaxInt64

// Available returns the bytes that the process may still allocate under its tightest
// limit. It is a variable so that tests can be short of memory.
var Available = func() int64 { return max(0, available(readHeap())) }

// heap is what the Go runtime holds. The free and the released part can be allocated
// again, though the system counts them as used address space.
type heap struct{ free, released, total, allocated int64 }

func (h heap) inUse() int64 { return h.total - h.free - h.released }

func readHeap() heap {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/free:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
		{Name: "/memory/classes/total:bytes"},
		{Name: "/gc/heap/allocs:bytes"},
	}
	metrics.Read(samples)
	value := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	return heap{free: value(0), released: value(1), total: value(2), allocated: value(3)}
}

// Size spells a number of bytes for a message.
func Size(bytes int64) string {
	if bytes >= 1<<30 {
		return fmt.Sprintf("%.1f GiB", float64(bytes)/(1<<30))
	}
	return fmt.Sprintf("%d MiB", (bytes+1<<20-1)>>20)
}
