package engine

// This file counts the events without keeping them, for those who study their number.

import (
	"context"
	"sync/atomic"

	"bass/engine/internal/flat"
)

// EventCounts are the sizes that the paper bounds by O(n log n).
type EventCounts struct {
	E, F      int64 // the events in E_1 … E_n, and in F_1 … F_n
	Additions int64 // the range additions that F gives, also those of weight 0
}

// CountEvents takes O(n log n) time and O(n) space, and keeps no table. It fails only
// if ctx is cancelled or its budget refuses.
func (ix *Index) CountEvents(ctx context.Context) (EventCounts, error) {
	e, _, err := ix.countEvents(ctx, &ix.suf)
	if err != nil {
		return EventCounts{}, err
	}
	f, additions, err := ix.countEvents(ctx, &ix.pre)
	if err != nil {
		return EventCounts{}, err
	}
	return EventCounts{E: e, F: f, Additions: additions}, nil
}

// countEvents counts the events of one tree. The additions mean something only for PreTree.
func (ix *Index) countEvents(ctx context.Context, t *tree) (events, additions int64, err error) {
	var allEvents, allAdditions atomic.Int64
	err = flat.Split(ctx, ix.Len(), chunkTimes, func(ctx context.Context, lo, hi int) error {
		var events, additions int
		err := ix.paint(ctx, t, int32(lo), int32(hi), nil, func(_ int32, set []event) error {
			events += len(set) + 1 // the painter leaves out the last
			for _, e := range set {
				// An addition covers no r if the next occurrence ends with the text.
				additions += bit(e.len < e.time)
			}
			return nil
		})
		allEvents.Add(int64(events))
		allAdditions.Add(int64(additions))
		return err
	})
	return allEvents.Load(), allAdditions.Load(), err
}
