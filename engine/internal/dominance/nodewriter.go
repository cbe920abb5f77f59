package dominance

// This file writes the sorted entries of a node of Sums into stretches.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// A nodeWriter writes one node after another.
type nodeWriter struct {
	arena  packed.Arena
	node   *node
	bottom bool // whether the node's children are groups

	// The stretch that is being filled has len entries.
	len     int
	tags    [stretchLen]byte
	weights [stretchLen]int64

	// These count from the start of the node.
	ys           int
	childWeights [children]int64
	childEntries [children]int64
	earlier      [children]int64 // room for the result of tallies
}

func (w *nodeWriter) begin(n *node, bottom bool) {
	w.node = n
	w.bottom = bottom
	w.ys = 0
	clear(w.childWeights[:])
	clear(w.childEntries[:])
}

// write takes sorted entries, among them all that have the last one's Y. It merges those
// that share a Y, in place, and returns them as the entries of the parent's given child.
func (w *nodeWriter) write(ctx context.Context, entries []entry, asChild int) ([]entry, error) {
	merged := 0
	var weight int64 // of the present Y, so far
	for i, e := range entries {
		// There is no branch on last, since whether a Y repeats is unpredictable.
		last := 1
		if i+1 < len(entries) {
			last = bit(entries[i+1].y != e.y)
		}
		w.tags[w.len] = byte(int(e.child) | last*lastOfY)
		w.weights[w.len] = e.weight
		w.len++
		w.ys += last

		weight += e.weight
		entries[merged] = entry{y: e.y, child: int32(asChild), weight: weight}
		merged += last
		weight &= int64(last - 1) // 0 after the last

		if w.len == stretchLen {
			if err := w.endStretch(ctx); err != nil {
				return nil, err
			}
		}
	}
	return entries[:merged], nil
}

// endStretch adds the entries that are waiting, if any, to the node.
func (w *nodeWriter) endStretch(ctx context.Context) error {
	if w.len == 0 {
		return nil
	}
	tags, weights := w.tags[:w.len], w.weights[:w.len]
	w.len = 0
	var lightest, heaviest int64
	for i, weight := range weights {
		lightest = min(lightest, weight)
		heaviest = max(heaviest, weight)
		w.childWeights[tags[i]&childMask] += weight
		w.childEntries[tags[i]&childMask]++
	}
	s := stretch{ys: int32(w.ys), len: int16(len(tags)), digits: max(countDigits(lightest), countDigits(heaviest))}
	size := (1 + int(s.digits)) * len(tags)
	var earlier, own []int64
	if s.hasCheckpoint() {
		earlier, own = w.tallies()
		s.width = uint8(packed.Width(earlier))
		size += len(earlier)*int(s.width) + len(own)*packed.Width(own) + packed.Padding
	}
	var err error
	if s.bytes, err = w.arena.Bytes(ctx, size); err != nil {
		return err
	}
	copy(s.tags(), tags)
	for place := range int(s.digits) {
		digits := s.digitsAt(place)
		for i, weight := range weights {
			digits[i] = byte(weight)
			weights[i] = withoutDigit(weight)
		}
	}
	if s.hasCheckpoint() {
		storedEarlier, storedOwn := s.checkpointArrays()
		storedEarlier.Fill(earlier)
		storedOwn.Fill(own)
	}
	return w.node.add(ctx, w.arena.What, s)
}

// withoutDigit returns what is left of a weight after its lowest digit, which may be negative.
func withoutDigit(weight int64) int64 { return (weight + 128) >> 8 }

func countDigits(weight int64) uint8 {
	var count uint8
	for ; weight != 0; weight = withoutDigit(weight) {
		count++
	}
	return count
}

// tallies returns the values of a checkpoint at the end of what is written.
func (w *nodeWriter) tallies() (earlier, own []int64) {
	for c := 1; c < children; c++ {
		w.earlier[c] = w.earlier[c-1] + w.childWeights[c-1]
	}
	if w.bottom {
		return w.earlier[:], nil
	}
	return w.earlier[:], w.childEntries[:]
}

// add appends a stretch, within the budget.
func (n *node) add(ctx context.Context, what string, s stretch) error {
	if len(*n) == cap(*n) {
		size := 2*len(*n) + 1
		if err := budget.Ask(ctx, what, flat.Size[stretch](size)); err != nil {
			return err
		}
		*n = append(make(node, 0, size), *n...)
	}
	*n = append(*n, s)
	return nil
}
