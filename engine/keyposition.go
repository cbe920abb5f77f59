package engine

// KeyPosition returns the pos for which T[pos,w.R] is the shortest suffix that
// occurs only once inside w. It takes O(log n) time, after O(n log n) to list
// the event sets E.
func (ix *Index) KeyPosition(w Range) int {
	pos, _ := ix.keyPosition(w, nil)
	return pos
}

// keyPosition searches E_r for the highest event whose longest string last
// occurred too early to lie in the window. That event holds the paper's node y.
// atNode says that T[pos+1,r] is the longest string of the node above the event.
func (ix *Index) keyPosition(w Range, trace *KeyTrace) (pos int, atNode bool) {
	ix.must(w)
	set := ix.setsE().at(w.R)
	previous, parentLen := 0, 0 // of event hi, and of the node above event lo
	lo, hi := 0, set.len
	for lo < hi {
		mid := (lo + hi) / 2
		time, length := set.event(mid)
		once := time-length+1 < w.L
		if trace != nil {
			trace.Probes = append(trace.Probes, Probe{Lo: lo, Hi: hi, Event: mid, Once: once})
		}
		if once {
			hi, previous = mid, time
		} else {
			lo, parentLen = mid+1, length
		}
	}
	byPrevious, byParent := w.R+w.L-previous-1, w.R-parentLen
	if trace != nil {
		trace.Events, trace.Found, trace.ByPrevious, trace.ByParent = ix.EventsEnding(w.R), lo, byPrevious, byParent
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
