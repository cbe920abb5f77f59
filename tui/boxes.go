// This file divides a rectangle among panes.

package tui

import "bass/tui/internal/ui"

type rect struct{ x, y, w, h int }

func (r rect) contains(x, y int) bool { return r.x <= x && x < r.x+r.w && r.y <= y && y < r.y+r.h }

// A box is a pane at its place on the screen.
type box struct {
	rect
	pane       ui.Pane
	borderless bool
}

// inside returns the part of the box that the pane draws on.
func (b box) inside() rect {
	if b.borderless {
		return b.rect
	}
	return rect{x: b.x + 1, y: b.y + 1, w: b.w - 2, h: b.h - 2}
}

// A layout is one pane, or else parts that are stacked or stand side by side.
type layout struct {
	pane       ui.Pane
	borderless bool
	parts      []layout
	sideBySide bool
	size       int // its height in a stack, or its width beside others, with the border
}

const (
	// rest is the size of the parts that share what the others leave.
	rest = 0
	// border is what a border adds to a pane's height or width.
	border = 2
)

func pane(p ui.Pane, size int) layout        { return layout{pane: p, size: size} }
func borderless(p ui.Pane, size int) layout  { return layout{pane: p, size: size, borderless: true} }
func stack(size int, parts ...layout) layout { return layout{parts: parts, size: size} }
func beside(size int, parts ...layout) layout {
	return layout{parts: parts, size: size, sideBySide: true}
}

// place returns the boxes of the layout within a rectangle. A part that is left no room is dropped.
func (l layout) place(r rect) (boxes []box) {
	if l.pane != nil {
		return []box{{rect: r, pane: l.pane, borderless: l.borderless}}
	}
	length := r.h
	if l.sideBySide {
		length = r.w
	}
	for i, size := range l.divide(length) {
		part := r
		if l.sideBySide {
			part.w = size
			r.x += size
		} else {
			part.h = size
			r.y += size
		}
		if size > 0 {
			boxes = append(boxes, l.parts[i].place(part)...)
		}
	}
	return boxes
}

// divide returns the size of each part. They add up to the given length.
func (l layout) divide(length int) (sizes []int) {
	const smallest = border + 1
	spare := length
	sharers := 0
	for _, part := range l.parts {
		spare -= part.size
		if part.size == rest {
			sharers++
		}
	}
	for i, part := range l.parts {
		size := part.size
		if size == rest {
			size = max(spare/sharers, smallest)
			spare -= size
			sharers--
		}
		if i == len(l.parts)-1 || length-size < smallest {
			size = length
		}
		sizes = append(sizes, size)
		length -= size
	}
	return sizes
}
