package panes

import (
	"slices"
	"sort"

	"bass/engine"
	"bass/views/grid"
)

const tablesKey = "D"

// Jumps returns the keys that move the window from any pane.
func Jumps(s *Scene) []Binding {
	pattern := Bind("m M", "m", "next pattern in the text; M, previous", func(key string) Action { return s.toPattern(key == "m") })
	repeats := Bind("P", "P", "list the longest and the commonest repeats", s.openPlaces)
	if long := grid.SkylineSuits(s.Index.Len()); long && s.Dict.Len() > 0 {
		pattern = pattern.Hint("match")
	} else if long {
		repeats = repeats.Hint("repeats")
	}
	return []Binding{
		Bind("shift+left shift+down shift+up shift+right H J K L", "HL JK", "move l, move r (or Shift and an arrow)", s.resize),
		Bind(", .", ", .", "slide the window", func(key string) Action { return s.slide(direction(key, ",")) }),
		pattern,
		Bind("n N", "n N", "next, previous occurrence of this string", func(key string) Action {
			return s.toOccurrence(direction(key, "N"))
		}),
		Bind("b B", "b B", "next, previous block", func(key string) Action { return s.toBlock(direction(key, "B")) }),
		Bind(") (", ") (", "next, previous cell of the last result", func(key string) Action { return s.toResult(key == ")") }),
		Bind("c", "c", "ext, the block's corner", func(string) Action { return Select(s.Index.Locate(s.Window).Ext) }),
		Bind("v >", "v >", "parent in PreTree, in SufTree", func(key string) Action { return s.toParent(key == ">") }),
		repeats,
		Bind(tablesKey, tablesKey, "build the distinct tables of a very long text", Always(Run("tables all"))),
		Bind("w", "w", "the whole text", func(string) Action { return Select(engine.Range{L: 1, R: s.Index.Len()}) }),
	}
}

func (s *Scene) resize(key string) Action {
	x, y := heading(key)
	w := s.Window
	return Select(engine.Range{L: clamp(w.L+x, 1, w.R), R: clamp(w.R+y, w.L, s.Index.Len())})
}

func (s *Scene) slide(by int) Action {
	by = clamp(by, 1-s.Window.L, s.Index.Len()-s.Window.R)
	return Select(engine.Range{L: s.Window.L + by, R: s.Window.R + by})
}

// toPattern finds, by binary search on Count, the nearest start of a pattern.
// Past one end of the text it goes on from the other.
func (s *Scene) toPattern(forward bool) Action {
	n := s.Index.Len()
	from := func(l int) int64 {
		if l > n {
			return 0
		}
		return s.Dict.Count(engine.Range{L: l, R: n})
	}
	total := from(1)
	if total == 0 {
		return Action{Notice: "No pattern occurs in the text. Press a to add the window's string."}
	}
	target := (from(s.Window.L+1) + total - 1) % total // how many occurrences come after it
	if !forward {
		target = from(s.Window.L) % total
	}
	l := sort.Search(n, func(i int) bool { return from(i+2) <= target }) + 1
	r := l + sort.Search(n-l, func(k int) bool {
		w := engine.Range{L: l, R: l + k}
		return s.Dict.Count(w) > 0 && (k == 0 || s.Dict.Count(w) > s.Dict.Count(engine.Range{L: l + 1, R: w.R}))
	})
	return Select(engine.Range{L: l, R: r})
}

func (s *Scene) toOccurrence(by int) Action {
	total := s.Index.Locate(s.Window).Occurrences
	if total == 1 {
		return Action{Notice: "This string occurs only once."}
	}
	k := s.Index.CountIn(s.Window, engine.Range{L: 1, R: s.Window.R}) - 1
	return Select(s.Index.Occurrence(s.Window, (k+by+total)%total))
}

// toBlock slides the window until it is in another block. At the end of the text
// it goes to the next class instead.
func (s *Scene) toBlock(by int) Action {
	here := s.Index.Locate(s.Window)
	for w := s.Window; w.L+by >= 1 && w.R+by <= s.Index.Len(); {
		if w.L, w.R = w.L+by, w.R+by; s.Index.Locate(w).Ext != here.Ext {
			return Select(w)
		}
	}
	classes := s.Index.Stats().Classes
	return Select(s.Index.Class((here.Class + by + classes) % classes).Rep)
}

func (s *Scene) toResult(forward bool) Action {
	if len(s.Results) == 0 {
		return Action{Notice: "There is no list to go through. Try report in the console."}
	}
	i, found := slices.BinarySearchFunc(s.Results, s.Window, engine.Range.Compare)
	if !forward {
		i += len(s.Results) - 1
	} else if found {
		i++
	}
	return Select(s.Results[i%len(s.Results)])
}

func (s *Scene) toParent(suffix bool) Action {
	w, cell := s.Window, s.Index.Locate(s.Window)
	if suffix {
		w.L = w.R + 2 - s.Index.SufTree().Node(cell.Row).Shortest
	} else {
		w.R = w.L - 2 + s.Index.PreTree().Node(cell.Column).Shortest
	}
	if w.Len() == 0 {
		return Action{Notice: "The parent is the root, the empty string."}
	}
	return Select(w)
}
