// This file is the pane of PreTree or SufTree.

package panes

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views"
	"bass/views/canvas"
)

// Tree shows a tree as an outline. Its selected node is the cursor's.
type Tree struct {
	ui.Base
	ui.List
	view   views.Tree
	lines  []views.Branch
	picked engine.Range // the last window that was chosen in this pane
}

// NewPreTree returns the pane of PreTree.
func NewPreTree(s *scene.Scene) *Tree { return &Tree{Base: ui.Base{Scene: s}} }

// NewSufTree returns the pane of SufTree.
func NewSufTree(s *scene.Scene) *Tree {
	return &Tree{Base: ui.Base{Scene: s}, view: views.Tree{Suffix: true}}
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
	newText := t.view.Dict == nil || t.view.Dict.Index() != t.Index
	changed := newText || t.view.Window != t.Window || h != t.H || t.lines == nil
	t.Base.Sync(w, h, focused)
	t.view.Subject = t.Subject()
	if newText {
		t.view.Open = map[int]bool{}
	}
	if !t.TreesReady {
		t.lines = nil
		return nil
	}
	if changed { // An outline is too long to make at every event: it may have a line for each word.
		t.lines = t.view.Outline()
	}
	t.Selected = slices.IndexFunc(t.lines, func(b views.Branch) bool { return b.Current })
	t.Scroll(0, len(t.lines), h)
	if changed {
		if t.Window != t.picked {
			t.Top = t.topOfPath()
		}
		t.Reveal(len(t.lines), h)
	}
	return nil
}

// topOfPath returns the first line of a view that has the selected node in its middle, or lower
// down where that shows more of the node's ancestors.
func (t *Tree) topOfPath() int {
	top := t.Selected - t.H/2
	depth := t.lines[t.Selected].Depth
	for i := t.Selected; i >= 0 && i > t.Selected-t.H; i-- {
		if t.lines[i].Depth < depth {
			depth = t.lines[i].Depth
			top = min(top, i)
		}
	}
	return top
}

func (t *Tree) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "pick a node", t.pick).Hint("node"),
		ui.BindFunc("left h", "←", "fold it, or go to its parent", t.foldOrGoUp).Hint("fold"),
		ui.BindFunc("right l enter", "→", "unfold it, or go to its first child", t.unfoldOrGoDown).Hint("unfold"),
	}
}

func (t *Tree) pick(key string) ui.Action {
	t.Move(key, len(t.lines), t.H)
	if t.Selected == 0 && !t.hasString(0) {
		t.Selected++
	}
	return t.visit(t.Selected)
}

func (t *Tree) foldOrGoUp() ui.Action {
	if t.setOpen(false) {
		return ui.Action{}
	}
	return mover{t.Scene}.toParent(t.view.Suffix)
}

func (t *Tree) unfoldOrGoDown() ui.Action {
	if t.setOpen(true) {
		return ui.Action{}
	}
	if next := t.Selected + 1; next < len(t.lines) && t.lines[next].Depth > t.lines[t.Selected].Depth {
		return t.visit(next)
	}
	return ui.Action{}
}

// hasString reports whether a line shows a node other than the root, whose string is empty.
func (t *Tree) hasString(line int) bool {
	return line >= 0 && line < len(t.lines) && t.lines[line].Node != 0
}

// visit moves the window to the node of a line.
func (t *Tree) visit(line int) ui.Action {
	if !t.hasString(line) {
		return ui.Action{}
	}
	t.picked = t.view.Place(t.lines[line].Node)
	return ui.Select(t.picked)
}

// setOpen unfolds or folds the selected node, and reports whether that changes anything.
func (t *Tree) setOpen(open bool) bool {
	isLeaf := t.Index.Locate(t.Window).Occurrences == 1
	if len(t.lines) == 0 || isLeaf || t.lines[t.Selected].Open == open {
		return false
	}
	t.view.Open[t.lines[t.Selected].Node] = open
	t.lines = t.view.Outline()
	return true
}

func (t *Tree) Mouse(m tea.MouseMsg) ui.Action {
	t.ScrollByWheel(m, len(t.lines), t.H)
	if !ui.Clicked(m) || len(t.lines) == 0 {
		return ui.Action{}
	}
	if line := t.Top + m.Y; line != t.Selected {
		return t.visit(line)
	}
	t.setOpen(!t.lines[t.Selected].Open)
	return ui.Action{}
}

func (t *Tree) Draw(c canvas.Canvas) {
	if !t.TreesReady {
		ui.DrawMessage(c, t.Waiting)
		return
	}
	t.view.Draw(c, ui.Visible(t.lines, t.Top, t.H))
}
