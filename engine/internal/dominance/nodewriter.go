package dominance

// This file writes the sorted entries of a node of Sums into stretches.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// A nodeWriter writes one node after another.
type nodeWriter struct {
	arena     packed.Arena
	bottom    bool      // whether the node's children are groups
	stretches []stretch // the finished ones

	// The stretch that is being filled has len entries, and ends when it has limit.
	len, limit int
	tags       [stretchLen]byte
	weights    [stretchLen]int64
	magnitude  int64 // of its heaviest weight

	// These count from the start of the node.
	ys           int
	childWeights [children]int64
	childEntries [children]int64
	earlier      [children]int64 // room for the result of tallies
}

func (w *nodeWriter) begin(bottom bool) {
	w.stretches = w.stretches[:0]
	w.bottom = bottom
	w.limit = stretchLen
	w.ys = 0
	clear(w.childWeights[:])
	clear(w.childEntries[:])
}

// write takes sorted entries, among them all that have the last one's Y.
func (w *nodeWriter) write(ctx context.Context, entries []entry) error {
	for len(entries) > 0 {
		count := min(len(entries), w.limit-w.len)
		nextY := int32(noY)
		if count < len(entries) {
			nextY = entries[count].y
		}
		w.add(entries[:count], nextY)
		entries = entries[count:]
		if w.len == w.limit {
			if err := w.endStretch(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}

// add puts entries into the stretch. nextY is the Y of the entry after them.
func (w *nodeWriter) add(entries []entry, nextY int32) {
	tags := w.tags[w.len:][:len(entries)]
	weights := w.weights[w.len:][:len(entries)]
	ys := w.ys // these two are copied so that the loop can keep them in registers
	magnitude := w.magnitude
	for i := len(entries) - 1; i >= 0; i-- {
		e := &entries[i]
		last := bit(e.y != nextY)
		nextY = e.y
		ys += last
		tags[i] = byte(int(e.child) | last*lastOfY)
		weights[i] = e.weight
		magnitude = max(magnitude, e.weight, -e.weight)
		w.childWeights[e.child&childMask] += e.weight
	}
	if !w.bottom {
		for _, tag := range tags {
			w.childEntries[tag&childMask]++
		}
	}
	w.ys = ys
	w.magnitude = magnitude
	w.len += len(entries)
}

// endStretch adds the entries that are waiting, if any, to the node.
func (w *nodeWriter) endStretch(ctx context.Context) error {
	if w.len == 0 {
		return nil
	}
	tags, weights := w.tags[:w.len], w.weights[:w.len]
	s := stretch{ys: int32(w.ys), len: int16(w.len), digits: countDigits(w.magnitude)}
	w.len = 0
	w.magnitude = 0
	w.limit = stretchLen
	if s.digits > 1 && !w.bottom {
		// Long weights are slower to read. Halving the bottom's stretches too would cost too much memory.
		w.limit = stretchLen / 2
	}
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
		writeDigits(s.digitsAt(place), weights, place)
	}
	if s.hasCheckpoint() {
		storedEarlier, storedOwn := s.checkpointArrays()
		storedEarlier.Fill(earlier)
		storedOwn.Fill(own)
	}
	w.stretches = append(w.stretches, s)
	return nil
}

// end returns the node that has been written.
func (w *nodeWriter) end(ctx context.Context) (node, error) {
	if err := w.endStretch(ctx); err != nil || len(w.stretches) == 0 {
		return node{}, err
	}
	steps := w.ys/directoryStep + 1
	if err := budget.Ask(ctx, w.arena.What, flat.Size[stretch](len(w.stretches))+flat.Size[int32](steps)); err != nil {
		return node{}, err
	}
	n := node{stretches: slices.Clone(w.stretches)}
	if len(n.stretches) <= fewStretches {
		return n, nil
	}
	n.directory = make([]int32, 0, steps)
	for i, s := range n.stretches {
		for len(n.directory)*directoryStep <= int(s.ys) {
			n.directory = append(n.directory, int32(i))
		}
	}
	return n, nil
}

// A digit of 128 or more is stored as negative, and carries 1 into the next place. Adding 128
// in every place of a weight makes just those carries.
const carries = 0x0080808080808080

// writeDigits writes one digit of each weight. Place 0 is the lowest.
func writeDigits(digits []byte, weights []int64, place int) {
	shift := uint(8*place) % 64
	lowerCarries := carries & (int64(1)<<shift - 1)
	for i, weight := range weights[:len(digits)] {
		digits[i] = byte((weight + lowerCarries) >> shift)
	}
}

// countDigits returns the digits that hold every weight from -magnitude to magnitude.
func countDigits(magnitude int64) uint8 {
	var count uint8
	for ; magnitude != 0; count++ {
		magnitude = (magnitude + 128) >> 8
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
