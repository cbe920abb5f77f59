package engine

// This file finds the key position of a window [l,r], by a binary search in E_r.
//
// E_r lists the suffixes of T[1,r] by length, in groups that last ended at the same earlier
// place. A suffix occurs only once in the window if that earlier occurrence starts before l.
// The longer a suffix, the earlier it starts, so the search finds the first group, or event,
// whose longest string occurs once. That event holds the paper's node y. The answer is its
// shortest string that starts too early, or its shortest of all if even that one does.

// KeyPosition returns the pos for which T[pos,w.R] is the shortest suffix that
// occurs only once inside w. It takes O(log n) time, after O(n log n) to list
// the event sets E.
func (ix *Index) KeyPosition(w Range) int {
	pos, _ := ix.keyPosition(w, nil)
	return pos
}

// keyPosition also reports whether T[pos+1,r] is the longest string of a SufTree node:
// the one above the event that it found.
func (ix *Index) keyPosition(w Range, trace *KeyTrace) (pos int, tailIsNode bool) {
	ix.mustContain(w)
	set := ix.setsE().at(w.R)
	previous := 0  // where the strings of event hi last ended
	parentLen := 0 // the length of the node above event lo
	lo, hi := 0, set.len
	for lo < hi {
		mid := (lo + hi) / 2
		end, length := set.event(mid)
		once := end-length+1 < w.L
		if trace != nil {
			trace.Probes = append(trace.Probes, Probe{Lo: lo, Hi: hi, Event: mid, Once: once})
		}
		if once {
			hi = mid
			previous = end
		} else {
			lo = mid + 1
			parentLen = length
		}
	}
	byPrevious := w.R + w.L - previous - 1
	byParent := w.R - parentLen
	if trace != nil {
		trace.Events = set.describe()
		trace.Found = lo
		trace.ByPrevious = byPrevious
		trace.ByParent = byParent
	}
	return min(byPrevious, byParent), byParent <= byPrevious
}

// A KeyTrace is the working of KeyPosition.
type KeyTrace struct {
	Events []Event // E_r, from the root down
	Probes []Probe
	Found  int // the event that holds y
	// Pos is the smaller of r + l − a − 1 and r − len(parent(v)), where a is that
	// event's Previous and v its top node.
	Pos, ByPrevious, ByParent int
}

// A Probe is one round of the binary search, over the events Lo to Hi.
type Probe struct {
	Lo, Hi, Event int
	Once          bool // the event's longest string has no earlier occurrence in the window
}

// TraceKeyPosition is KeyPosition with its working.
func (ix *Index) TraceKeyPosition(w Range) (trace KeyTrace) {
	trace.Pos, _ = ix.keyPosition(w, &trace)
	return trace
}
