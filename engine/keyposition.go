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
// It also returns the node above the event, which is often that of T[pos+1,r].
func (ix *Index) keyPosition(w Range, trace *KeyTrace) (pos int, parent int32) {
	ix.must(w)
	events, nodes := ix.setsE().at(w.R), ix.suf.nodes
	lo, hi := 0, len(events)-1
	for lo < hi {
		mid := (lo + hi) / 2
		once := int(events[mid].time-nodes[events[mid].bottom].len)+1 < w.L
		if trace != nil {
			trace.Probes = append(trace.Probes, Probe{lo, hi, mid, once})
		}
		if once {
			hi = mid
		} else {
			lo = mid + 1
		}
	}
	if lo > 0 {
		parent = events[lo-1].bottom
	}
	byPrevious, byParent := w.R+w.L-int(events[lo].time)-1, w.R-int(nodes[parent].len)
	if trace != nil {
		trace.Found, trace.ByPrevious, trace.ByParent = lo, byPrevious, byParent
		trace.Events = ix.EventsEnding(w.R)
	}
	return min(byPrevious, byParent), parent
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
