package panes

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/views"
	"bass/views/canvas"
)

// Tree is the pane of PreTree or SufTree. Its selected node is the cursor's.
type Tree struct {
	box
	list
	view   views.Tree
	lines  []views.Branch
	picked engine.Range // the last window that this pane chose
}

// NewTree returns the pane of SufTree if suffix is set, and otherwise of PreTree.
func NewTree(s *Scene, suffix bool) *Tree {
	return &Tree{box: box{Scene: s}, view: views.Tree{Suffix: suffix}}
}

func (t *Tree) Title() string {
	if t.view.Suffix {
		return "SufTree"
	}
	return "PreTree"
}

func (t *Tree) Labels() (detail, note string) {
	if t.view.Suffix {
		return "rows", ""
	}
	return "columns", ""
}

func (t *Tree) Sync(w, h int, focused bool) tea.Cmd {
	moved := t.view.Window != t.Window || h != t.h || t.lines == nil
	t.box.Sync(w, h, focused)
	if t.view.Dict == nil || t.view.Dict.Index() != t.Index {
		t.view.Open, moved = map[int]bool{}, true
	}
	if t.view.Subject = t.Subject(); !t.TreesReady {
		t.lines = nil
		return nil
	}
	if moved { // under words an outline has a line for each word of the vocabulary
		t.lines = t.view.Outline()
	}
	t.selected = slices.IndexFunc(t.lines, func(b views.Branch) bool { return b.Current })
	if t.scroll(0, len(t.lines), h); moved {
		if t.Window != t.picked { // chosen elsewhere
			t.top = t.topOfPath()
		}
		t.reveal(len(t.lines), h)
	}
	return nil
}

// topOfPath returns the first line that shows the selected node in the middle, or lower
// where that brings more of its ancestors into view.
func (t *Tree) topOfPath() int {
	top, depth := t.selected-t.h/2, t.lines[t.selected].Depth
	for i := t.selected; i >= 0 && i > t.selected-t.h; i-- {
		if t.lines[i].Depth < depth {
			top, depth = min(top, i), t.lines[i].Depth
		}
	}
	return top
}

// visit moves the window to the node of a line.
func (t *Tree) visit(line int) Action {
	if line < 0 || line >= len(t.lines) || t.lines[line].Node == 0 {
		return Action{}
	}
	t.picked = t.view.Place(t.lines[line].Node)
	return Select(t.picked)
}

func (t *Tree) Bindings() []Binding {
	return []Binding{
		Bind(listKeys, "↑↓", "pick a node", func(key string) Action {
			if t.move(key, len(t.lines), t.h); t.selected == 0 && len(t.lines) > 0 && t.lines[0].Node == 0 {
				t.selected++
			}
			return t.visit(t.selected)
		}).Hint("node"),
		Bind("left h", "←", "fold it, or go to its parent", func(string) Action {
			if t.fold(false) {
				return Action{}
			}
			return t.toParent(t.view.Suffix)
		}).Hint("fold"),
		Bind("right l enter", "→", "unfold it, or go to its first child", func(string) Action {
			if next := t.selected + 1; !t.fold(true) && next < len(t.lines) && t.lines[next].Depth > t.lines[t.selected].Depth {
				return t.visit(next)
			}
			return Action{}
		}).Hint("unfold"),
	}
}

// fold opens or closes the selected node, and reports whether that changes anything.
func (t *Tree) fold(open bool) bool {
	if len(t.lines) == 0 || t.lines[t.selected].Open == open || t.Index.Locate(t.Window).Occurrences == 1 {
		return false
	}
	t.view.Open[t.lines[t.selected].Node] = open
	t.lines = t.view.Outline()
	return true
}

func (t *Tree) Mouse(m tea.MouseMsg) Action {
	t.scroll(3*wheel(m), len(t.lines), t.h)
	if pressed(m) && t.top+m.Y == t.selected && len(t.lines) > 0 {
		t.fold(!t.lines[t.selected].Open)
	} else if pressed(m) {
		return t.visit(t.top + m.Y)
	}
	return Action{}
}

func (t *Tree) Draw(c canvas.Canvas) {
	if !t.TreesReady {
		say(c, t.Waiting)
		return
	}
	t.view.Draw(c, t.lines[t.top:min(t.top+t.h, len(t.lines))])
}
