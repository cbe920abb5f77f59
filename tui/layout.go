package tui

import "bass/tui/internal/panes"

// The smallest screen that is drawn. The layout is made for 80×24 and up.
const (
	minWidth  = 60
	minHeight = 18
)

func (m *model) tooSmall() bool { return m.width < minWidth || m.height < minHeight }

type rect struct{ x, y, w, h int }

// A node is a pane, or parts side by side or stacked. Its size is along its
// parent's direction, with the border; those of size 0 share what is left.
type node struct {
	pane   panes.Pane
	parts  []node
	across bool
	size   int
	rect
}

func box(pane panes.Pane, size int) node  { return node{pane: pane, size: size} }
func stack(size int, parts ...node) node  { return node{parts: parts, size: size} }
func beside(size int, parts ...node) node { return node{parts: parts, size: size, across: true} }

// placed returns the node with its rectangles. A part that is left no room is dropped.
func (n node) placed(r rect) node {
	left, sharing := r.h, 0
	if n.across {
		left = r.w
	}
	for _, part := range n.parts {
		if left -= part.size; part.size == 0 {
			sharing++
		}
	}
	parts := n.parts
	n.rect, n.parts = r, nil
	for i, part := range parts {
		size, room, at := part.size, r.h, r
		if n.across {
			room = r.w
		}
		if size == 0 {
			size = max(left/sharing, 3)
			left, sharing = left-size, sharing-1
		}
		if i == len(parts)-1 || room-size < 3 {
			size = room
		}
		if n.across {
			at.w, r.x, r.w = size, r.x+size, r.w-size
		} else {
			at.h, r.y, r.h = size, r.y+size, r.h-size
		}
		if size > 0 {
			n.parts = append(n.parts, part.placed(at))
		}
	}
	return n
}

func (n node) boxes() (all []node) {
	if n.pane != nil {
		return []node{n}
	}
	for _, part := range n.parts {
		all = append(all, part.boxes()...)
	}
	return all
}

func (m *model) layout() node {
	if m.overlay != nil || m.enlarged && m.loaded() {
		return box(m.focused(), 0)
	}
	bottom := m.bottom()
	height := m.height - 2 - bottom.size
	p, side := &m.panes, min(max(m.width*3/10, 31), 52)
	text := func(width int) node {
		if !m.loaded() {
			return box(p.text, 4)
		}
		rows := p.text.Rows(width-2, max(height/14, 1))
		if rows == 2 && height < 18 && m.focus != panes.Pane(p.console) {
			rows = 1 // the grid needs the ruler's line more, and has the positions too
		}
		return box(p.text, 2+rows)
	}
	roomy := m.width >= 120 && height >= 28
	switch tab := m.scene.View.Tab; {
	case tab == "trees":
		left := max(m.width*9/20, min(42, m.width-36))
		return stack(0, beside(0,
			stack(left, text(left), box(p.grid, 0)),
			stack(0, beside(0, box(p.pre, 0), box(p.suf, 0)), box(p.neighbours, 2+4*max(height/16, 1)))), bottom)
	case tab == "steps" && !roomy && m.focus != panes.Pane(p.text) && m.focus != panes.Pane(p.dictionary):
		return stack(0, box(p.steps, 0), bottom)
	}
	inspector := min(max(height-6, 5), 12)
	if height >= 25 {
		inspector = 17
	} else if m.focus == panes.Pane(p.dictionary) || m.scene.Hidden {
		inspector = 5
	}
	return stack(0, beside(0,
		stack(0, text(m.width-side), box(m.main(), 0)),
		stack(side, box(p.dictionary, 0), box(p.inspector, inspector))), bottom)
}

// bottom is the console, which grows when it has the focus, and in a lesson its page.
func (m *model) bottom() node {
	console := box(m.panes.console, max(m.height/6, 4))
	switch {
	case m.focus == panes.Pane(m.panes.console):
		console.size = max(console.size, m.height/3)
	case m.course != nil:
		return box(m.panes.lesson, 2+min(max(m.panes.lesson.Rows(m.width-2), 3), m.height/3))
	case m.scene.View.Tab == "steps" && m.height < 36:
		console.size = 3
	}
	return console
}
