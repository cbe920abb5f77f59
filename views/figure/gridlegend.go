// The legend of the grid. It explains what the figure shows, and nothing that it does not.

package figure

import (
	"fmt"
	"slices"

	"bass/views/colouring"
)

// namedClasses is the most classes that a legend names. Up to it, each class has a colour of its own.
const namedClasses = 8

func (d *gridDrawing) legend() []legendEntry {
	return slices.Concat(d.fillEntries(), d.patternEntries(), d.windowEntries(), d.edgeEntries())
}

func (d *gridDrawing) fillEntries() []legendEntry {
	classes := d.ix.Stats().Classes
	switch {
	case d.Blank:
		return nil
	case d.numbers != nil:
		return append(scaleEntries(d.out, d.numbers, 0, d.spelling.Noun()), swatch(d.out, white, "block"))
	case classes > namedClasses:
		entries := []legendEntry{{meaning: "the blocks of a class share a colour"}}
		if d.colours.Of(classes-1) == colouring.Neutral {
			entries = append(entries, swatch(d.out, fillOf(colouring.Neutral), "occurs once"))
		}
		return entries
	}
	entries := []legendEntry{{meaning: "classes"}}
	for class := range classes {
		name := elide(d.spelling, d.ix.Substring(d.ix.Class(class).Rep), 15)
		entry := swatch(d.out, fillOf(d.colours.Of(class)), name)
		entry.isString = true
		entries = append(entries, entry)
	}
	return entries
}

func (d *gridDrawing) patternEntries() []legendEntry {
	switch {
	case d.hasDots:
		return []legendEntry{{sign: func(at point) { d.out.disc(at, dotRadius, black) }, meaning: "pattern"}}
	case d.Dict.Implicit() && !d.Blank:
		return []legendEntry{{meaning: "every cell is a pattern"}}
	}
	return nil
}

func (d *gridDrawing) windowEntries() []legendEntry {
	outline := func(p pen) func(point) {
		return func(at point) { d.out.line(square(at), p) }
	}
	window := fmt.Sprintf("[%d,%d]", d.Window.L, d.Window.R)
	var entries []legendEntry
	if d.region.Contains(d.Window) {
		entries = append(entries, legendEntry{sign: outline(windowPen), meaning: "window " + window})
	}
	if d.Window.L < d.region.L && d.region.R < d.Window.R {
		entries = append(entries, legendEntry{meaning: "every cell is inside the window " + window})
	} else if d.visibleWindow().Len() > 0 {
		entries = append(entries, legendEntry{sign: outline(quadrantPen), meaning: "cells inside " + window})
	}
	return entries
}

func (d *gridDrawing) edgeEntries() []legendEntry {
	var entries []legendEntry
	if d.hasPreTreeEdges() {
		entries = append(entries, legendEntry{sign: d.downArrow, meaning: "PreTree parent"})
	}
	if d.hasSufTreeEdges() {
		entries = append(entries, legendEntry{sign: d.rightArrow, meaning: "SufTree parent"})
	}
	return entries
}
