package tui

// This file divides a rectangle among panes.

import "bass/tui/internal/panes"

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
