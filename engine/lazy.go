package engine

import (
	"context"
	"sync"
	"sync/atomic"

	"bass/engine/internal/flat"
)

// A lazy holds a table that is built once, when first needed. A build that was
// cancelled returns nil, and leaves the table for the next caller to build.
type lazy[T any] struct {
	building sync.Mutex
	value    atomic.Pointer[T]
}

func (l *lazy[T]) ready() bool { return l.value.Load() != nil }

func (l *lazy[T]) get(build func() *T) *T {
	if v := l.value.Load(); v != nil {
		return v
	}
	l.building.Lock()
	defer l.building.Unlock()
	if !l.ready() {
		l.value.Store(build())
	}
	return l.value.Load()
}

// Tables names, as bits, the tables that queries build when they first need them.
type Tables int

// Exists and Count need no such table.
const (
	ForKeyPosition    Tables = 1 << iota // the event sets E
	ForCountDistinct                     // E, F and the sums of A2
	ForReportDistinct                    // E, and the rows of S1 and S2
	ForReport                            // the rows of Report
	ForOccurrences                       // range search for CountIn, Occurrence and pending patterns
)

// Prepare builds tables ahead of the queries, with progress. It fails only if ctx
// is cancelled; what was finished by then is kept.
func (d *Dictionary) Prepare(ctx context.Context, tables Tables, progress Progress) error {
	for _, job := range d.jobs(ctx, tables) {
		if !job.ready && ctx.Err() == nil {
			progress.report(job.phase, job.done)
			job.run()
		}
	}
	return ctx.Err()
}

// Ready reports whether queries that need these tables will answer at once.
func (d *Dictionary) Ready(tables Tables) bool {
	for _, job := range d.jobs(context.Background(), tables) {
		if !job.ready {
			return false
		}
	}
	return true
}

type job struct {
	phase string
	done  float64
	ready bool
	run   func()
}

func (d *Dictionary) jobs(ctx context.Context, tables Tables) (jobs []job) {
	ix, s := d.ix, d.static
	want := func(users Tables, j job) {
		if tables&users != 0 {
			jobs = append(jobs, j)
		}
	}
	want(ForOccurrences, job{"indexing occurrences", 0, ix.starts.ready(), func() { ix.startCounter() }})
	if s.marked() {
		want(ForReport, job{"finding the rows of Report", 0.05, s.rowsR.ready(), func() { s.reportRows() }})
	}
	want(ForCountDistinct, job{"listing the events E and F", 0.1, ix.eventsE.ready() && ix.eventsF.ready(), func() { ix.bothSets(ctx) }})
	want(ForKeyPosition|ForReportDistinct, job{"listing the events E", 0.1, ix.eventsE.ready(), func() { ix.setsE(ctx) }})
	if s.marked() {
		want(ForReportDistinct, job{"finding the rows of S1 and S2", 0.45, s.rowsS.ready(), func() { s.distinctRows() }})
	}
	want(ForCountDistinct, job{"summing A2", 0.55, s.sums.ready(), func() { s.additions(ctx) }})
	return jobs
}

func (ix *Index) bothSets(ctx context.Context) {
	flat.Both(func() { ix.setsE(ctx) }, func() { ix.setsF(ctx) })
}
