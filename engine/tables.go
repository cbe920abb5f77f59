package engine

// This file builds, ahead of the queries, the tables that they would build on first use.

import (
	"context"
	"slices"
)

// Tables names, as bits, the tables that queries build when they first need them.
type Tables int

// Exists and Count need no such table.
const (
	ForKeyPosition    Tables = 1 << iota // the event sets E
	ForCountDistinct                     // E and the sums of A2
	ForReportDistinct                    // the rows of S1 and S2
	ForReport                            // the rows of Report
	ForOccurrences                       // range search for CountIn, Occurrence and pending patterns
	ForSum                               // the tables of Count with weights, if there are any
	ForChildren                          // the lists behind [Tree.Children]
	ForEvents                            // E and F, for EventsStarting, EventTotals, Additions and TraceCountDistinct
)

// Prepare builds tables ahead of the queries, with progress. It fails only if ctx
// is cancelled or its budget refuses; what was finished by then is kept. A query
// that builds a table itself asks no budget.
func (d *Dictionary) Prepare(ctx context.Context, tables Tables, progress Progress) error {
	for _, step := range d.steps(tables) {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !step.ready {
			progress.report(step.phase, step.done)
			if err := step.run(ctx); err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

// Ready reports whether queries that need these tables will answer at once.
func (d *Dictionary) Ready(tables Tables) bool {
	return !slices.ContainsFunc(d.steps(tables), func(s step) bool { return !s.ready })
}

// A job builds one table.
type job struct {
	ready bool
	run   func(context.Context) error
}

func (l *lazy[T]) job(build builder[T]) job {
	return job{ready: l.ready(), run: func(ctx context.Context) error {
		_, err := l.prepare(ctx, build)
		return err
	}}
}

// These phases are also those of NewDistinctIndex.
const (
	summingA2 = "summing A2 from the events F"
	listingE  = "listing the events E"
)

// A step is a job with what Progress hears of it.
type step struct {
	job
	phase string
	done  float64
}

// steps lists what the given tables are made of, in the order in which to build it. The events
// come last, when the sums of A2 have given back the memory that building them took.
func (d *Dictionary) steps(tables Tables) (steps []step) {
	ix := d.ix
	s := d.static
	if tables&ForReport != 0 && slices.ContainsFunc(d.pending, change.removes) {
		tables |= ForReportDistinct | ForOccurrences // see reportByPattern
	}
	// want adds a step if any of the tables that use it was asked for.
	want := func(users Tables, phase string, done float64, j job) {
		if tables&users != 0 {
			steps = append(steps, step{job: j, phase: phase, done: done})
		}
	}
	want(ForOccurrences, "indexing occurrences", 0, ix.starts.job(ix.countStarts))
	want(ForChildren, "listing PreTree's children", 0, ix.pre.children.job(ix.pre.listChildren))
	want(ForChildren, "listing SufTree's children", 0, ix.suf.children.job(ix.suf.listChildren))
	if s.weights != nil {
		want(ForSum, "summing the weights", 0, s.weighted.job(s.sumWeights))
	}
	if s.hasMarks() {
		want(ForReport, "finding the rows of Report", 0.05, s.reportRows.job(s.findReportRows))
		want(ForReportDistinct, "finding the rows of S1 and S2", 0.1, s.distinctRows.job(s.findDistinctRows))
		want(ForCountDistinct, "counting on the borders", 0.15, s.borderCounts.job(s.countBorders))
	}
	if s.hasMarks() || s.all {
		want(ForCountDistinct, summingA2, 0.2, s.additions.job(s.sumAdditions))
	}
	usersOfE := ForKeyPosition | ForCountDistinct | ForEvents
	if s.all {
		usersOfE |= ForReportDistinct // which then goes by key positions
	}
	want(usersOfE, listingE, 0.7, ix.eventsE.job(ix.listE))
	want(ForEvents, "listing the events F", 0.85, ix.eventsF.job(ix.listF))
	return steps
}
