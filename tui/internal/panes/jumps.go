// This file has the keys that move the window from any pane.

package panes

import (
	"slices"
	"sort"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views/grid"
)

// tablesKey builds the distinct tables of a very long text.
const tablesKey = "D"

// A mover works out where a key moves the window, and returns the action that does so.
type mover struct{ *scene.Scene }

// Jumps returns the keys that move the window from any pane.
func Jumps(s *scene.Scene) []ui.Binding {
	m := mover{s}
	pattern := ui.Bind("m M", "m", "next pattern in the text; M, previous", func(key string) ui.Action {
		return m.toPattern(key == "m")
	})
	places := ui.BindFunc("P", "P", "places: suggested patterns, and repeats", func() ui.Action { return openPlaces(s) })
	switch long := grid.SkylineSuits(s.Index.Len()); {
	case long && s.Dict.Len() > 0:
		pattern = pattern.Hint("match")
	case long:
		places = places.Hint("places")
	}
	return []ui.Binding{
		ui.Bind("shift+left shift+down shift+up shift+right H J K L", "HL JK", "move l, move r (or Shift and an arrow)", m.resize),
		ui.Bind(", .", ", .", "slide the window", func(key string) ui.Action { return m.slide(ui.Direction(key, ",")) }),
		pattern,
		ui.Bind("n N", "n N", "next, previous occurrence of this string", func(key string) ui.Action {
			return m.toOccurrence(ui.Direction(key, "N"))
		}),
		ui.Bind("b B", "b B", "next, previous block", func(key string) ui.Action { return m.toBlock(ui.Direction(key, "B")) }),
		ui.Bind(") (", ") (", "next, previous cell of the last result", func(key string) ui.Action { return m.toResult(key == ")") }),
		ui.BindFunc("c", "c", "ext, the block's corner", func() ui.Action { return ui.Select(s.Index.Locate(s.Window).Ext) }),
		ui.Bind("v >", "v >", "parent in PreTree, in SufTree", func(key string) ui.Action { return m.toParent(key == ">") }),
		places,
		ui.BindAction(tablesKey, tablesKey, "build the distinct tables of a very long text", ui.Run("tables all")),
		ui.BindFunc("w", "w", "the whole text", func() ui.Action { return ui.Select(s.Whole()) }),
	}
}

// resize moves l with a key for left or right, and r with one for up or down.
func (m mover) resize(key string) ui.Action {
	x, y := ui.Heading(key)
	w := m.Window
	return ui.Select(engine.Range{L: ui.Clamp(w.L+x, 1, w.R), R: ui.Clamp(w.R+y, w.L, m.Index.Len())})
}

// slide moves the window to the right, as far as the text allows.
func (m mover) slide(by int) ui.Action {
	return ui.Select(shifted(m.Window, ui.Clamp(by, 1-m.Window.L, m.Index.Len()-m.Window.R)))
}

func shifted(w engine.Range, by int) engine.Range { return engine.Range{L: w.L + by, R: w.R + by} }

// toPattern goes to the shortest pattern at the nearest position where one starts. Past one end of
// the text it goes on from the other. It finds both ends of the pattern by binary search on Count.
func (m mover) toPattern(forward bool) ui.Action {
	n := m.Index.Len()
	count := func(l, r int) int64 {
		if l > r {
			return 0
		}
		return m.Dict.Count(engine.Range{L: l, R: r})
	}
	total := count(1, n)
	if total == 0 {
		return ui.Notify("No pattern occurs in the text. Press a to add the window's string.")
	}
	// In order of their starts, so many occurrences come after the one that is wanted.
	after := count(m.Window.L, n) % total
	if forward {
		after = (count(m.Window.L+1, n) + total - 1) % total
	}
	l := 1 + sort.Search(n, func(i int) bool { return count(i+2, n) <= after })
	// A pattern starts at l and ends by r exactly if dropping the position l loses an occurrence.
	r := l + sort.Search(n-l, func(k int) bool { return count(l, l+k) > count(l+1, l+k) })
	return ui.Select(engine.Range{L: l, R: r})
}

// toOccurrence goes to the next (+1) or the previous (−1) occurrence of the window's string.
func (m mover) toOccurrence(by int) ui.Action {
	total := m.Index.Locate(m.Window).Occurrences
	if total == 1 {
		return ui.Notify("This string occurs only once.")
	}
	earlier := m.Index.CountIn(m.Window, engine.Range{L: 1, R: m.Window.R}) - 1
	return ui.Select(m.Index.Occurrence(m.Window, (earlier+by+total)%total))
}

// toBlock slides the window until it is in another block. At the end of the text it goes to the
// next class instead.
func (m mover) toBlock(by int) ui.Action {
	here := m.Index.Locate(m.Window)
	for w := shifted(m.Window, by); w.L >= 1 && w.R <= m.Index.Len(); w = shifted(w, by) {
		if m.Index.Locate(w).Ext != here.Ext {
			return ui.Select(w)
		}
	}
	classes := m.Index.Stats().Classes
	return ui.Select(m.Index.Class((here.Class + by + classes) % classes).Rep)
}

// toResult goes to the cell of the last result that comes after the window, or before it.
func (m mover) toResult(forward bool) ui.Action {
	if len(m.Results) == 0 {
		return ui.Notify("There is no list to go through. Try report in the console.")
	}
	i, onResult := slices.BinarySearchFunc(m.Results, m.Window, engine.Range.Compare)
	if !forward {
		i--
	} else if onResult {
		i++
	}
	return ui.Select(m.Results[(i+len(m.Results))%len(m.Results)])
}

// toParent goes to the longest string of the parent of the window's node. That string is one
// symbol shorter than the node's shortest, and is a suffix in SufTree and a prefix in PreTree.
func (m mover) toParent(inSufTree bool) ui.Action {
	cell := m.Index.Locate(m.Window)
	parent := m.Window
	if inSufTree {
		length := m.Index.SufTree().Node(cell.Row).Shortest - 1
		parent.L = parent.R - length + 1
	} else {
		length := m.Index.PreTree().Node(cell.Column).Shortest - 1
		parent.R = parent.L + length - 1
	}
	if parent.Len() == 0 {
		return ui.Notify("The parent is the root, the empty string.")
	}
	return ui.Select(parent)
}
