// Package memory is the guard that refuses a build which would not fit, before the system
// kills it. It knows no sizes of its own: whatever allocates states its need.
package memory

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"bass/engine/budget"
)

const (
	// trifle is what small requests may add up to between two looks at the system.
	trifle = 4 << 20
	// A reserve is kept for those, and for what never asks: frames, stacks and the collector.
	smallestReserve = 2 * trifle
	largestReserve  = 24 << 20
	// grantLasts is how long a grant counts as taken, unless it is allocated sooner. So two
	// builds that ask together are not both given the same room.
	grantLasts = 500 * time.Millisecond
	// A grant that lapses was more than its job took, and that may be the very job that waits.
	// So after such a wait nothing waits for this long, and a job never stalls on its own grants.
	impatience = 10 * grantLasts
)

// Guarded returns a context that grants what fits in memory.
func Guarded(ctx context.Context) context.Context { return budget.With(ctx, guard.afford) }

// Economise sets the collector for a heap of a few large arrays without pointers. Collecting
// often costs little there, and keeps garbage from filling the room that the guard counts on.
func Economise() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(25)
	}
	if free := Available(); free < Unlimited && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(max(readHeap().inUse()+free-largestReserve, 2*largestReserve))
	}
}

// A ledger keeps track of what has been granted. The process has one.
type ledger struct {
	unchecked atomic.Int64 // granted since the last look at the system

	sync.Mutex
	promised  int64 // the heap's total of allocations, once all that is granted has been allocated
	grantedAt time.Time
	lapsedAt  time.Time // when a wait last ended with a grant that was never allocated
}

var guard ledger

func (l *ledger) afford(what string, need int64) error {
	if l.unchecked.Add(need) < trifle {
		return nil
	}
	l.unchecked.Store(0)
	l.Lock()
	defer l.Unlock()

	if need+l.outstanding() > room() {
		debug.FreeOSMemory()
		// If only an earlier grant is in the way, wait until it is allocated or has lapsed.
		for free := room(); need+l.outstanding() > free; free = room() {
			if need > free {
				return refusal(what, need, free)
			}
			time.Sleep(grantLasts / 10)
			if time.Since(l.grantedAt) > grantLasts {
				l.lapsedAt = time.Now()
			}
		}
	}
	// Earlier grants count for no more than this one, since most needs are stated generously.
	l.promised = readHeap().allocated + need + min(l.outstanding(), need)
	l.grantedAt = time.Now()
	return nil
}

// room returns how much can be granted.
func room() int64 { return max(Available()-reserve(readHeap()), 0) }

// reserve grows with the heap, as the collector's needs do. A fixed one would take too much
// of a small limit.
func reserve(h heap) int64 { return min(smallestReserve+h.inUse()/8, largestReserve) }

// outstanding returns how much has been granted, and is not yet allocated.
func (l *ledger) outstanding() int64 {
	if time.Since(l.grantedAt) > grantLasts || time.Since(l.lapsedAt) < impatience {
		return 0
	}
	return max(l.promised-readHeap().allocated, 0)
}

func refusal(what string, need, free int64) error {
	left := Size(free)
	if left == Size(need) {
		left = "a little less"
	}
	return fmt.Errorf("not enough memory: %s needs about %s more, and %s is available", what, Size(need), left)
}
