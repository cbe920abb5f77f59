package dominance

// A writer packs the entries of a node, with its checkpoints.
type writer struct {
	*node
	shift          uint
	written        int
	weights, count [children]int64
}

func (w *writer) write(items []item) {
	for len(items) > 0 {
		stretch := items[:min(len(items), spacing-w.written%spacing)]
		entries, written := w.entries, w.written
		if w.shift == bottomShift {
			for i, it := range stretch {
				entries.Set(written+i, it.entry)
				w.weights[it.entry&childMask] += it.entry >> bottomShift
			}
		} else {
			for i, it := range stretch {
				entries.Set(written+i, it.entry)
				w.weights[it.entry&childMask] += it.entry >> upperShift
				w.count[it.entry&childMask] += it.entry>>childBits&childMask + 1
			}
		}
		items, w.written = items[len(stretch):], written+len(stretch)
		if rest := w.written % spacing; rest == 0 || w.written == w.len && rest >= spacing/2 {
			w.checkpoint((w.written - 1) / spacing * w.fan)
		}
	}
}

func (w *writer) checkpoint(at int) {
	lighter, sum := w.lighter, int64(0)
	for c, weight := range w.weights[:w.fan] {
		lighter.Set(at+c, sum)
		sum += weight
	}
	if passed := w.passed; w.shift == upperShift {
		for c, count := range w.count[:w.fan] {
			passed.Set(at+c, count)
		}
	}
}
