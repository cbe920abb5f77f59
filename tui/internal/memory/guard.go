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
	// trifle is what small needs may add up to between two looks at the system.
	trifle = 4 << 20
	// reserve is kept for those, and for what never asks: frames, stacks and the collector.
	reserve = 24 << 20
	// A grant counts as taken for this long, unless it is allocated sooner. So two builds
	// that ask together are not both given the same room.
	promiseLasts = 500 * time.Millisecond
)

// Guarded returns a context that grants what fits in memory.
func Guarded(ctx context.Context) context.Context { return budget.With(ctx, guard.afford) }

// Economise sets the collector for a heap of a few large arrays without pointers. Collecting
// often costs little there, and keeps garbage from filling the room that the guard counts on.
func Economise() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(25)
	}
	if room := Available(); os.Getenv("GOMEMLIMIT") == "" && room < Unlimited {
		debug.SetMemoryLimit(max(readHeap().inUse()+room-reserve, 2*reserve))
	}
}

type ledger struct {
	unlooked atomic.Int64

	sync.Mutex
	promised  int64 // the heap's total of allocations, once all that is granted has been allocated
	grantedAt time.Time
}

var guard ledger

func (l *ledger) afford(what string, need int64) error {
	if l.unlooked.Add(need) < trifle {
		return nil
	}
	l.unlooked.Store(0)
	l.Lock()
	defer l.Unlock()
	for collected := false; need+l.outstanding() > Available()-reserve; collected = true {
		if !collected {
			debug.FreeOSMemory()
		} else if room := max(Available()-reserve, 0); need > room {
			return refusal(what, need, room)
		} else {
			time.Sleep(promiseLasts / 10)
		}
	}
	// Only the latest grants count, since most needs are stated generously.
	l.promised, l.grantedAt = readHeap().allocated+need+min(l.outstanding(), need), time.Now()
	return nil
}

func (l *ledger) outstanding() int64 {
	if time.Since(l.grantedAt) > promiseLasts {
		return 0
	}
	return max(l.promised-readHeap().allocated, 0)
}

func refusal(what string, need, room int64) error {
	left := Size(room)
	if left == Size(need) {
		left = "a little less"
	}
	return fmt.Errorf("not enough memory: %s needs about %s more, and %s is available", what, Size(need), left)
}
