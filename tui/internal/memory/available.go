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

// A heap is the memory that the Go runtime holds, in bytes.
type heap struct {
	total     int64 // all that it has mapped
	free      int64 // can be allocated again
	released  int64 // likewise, and the system has its pages back, but still counts the addresses
	allocated int64 // the sum of all allocations since the start
}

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
