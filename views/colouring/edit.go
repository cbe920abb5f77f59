// This file keeps the colours steady while a text is edited, and finds the cells that changed class.
//
// A class survives an edit if its longest string is the longest of a class both before and after.
// The class of the strings that occur once always survives. To find the survivors in O(n log n)
// time, the two texts are indexed as one, the old text first: a string of the new text occurs in the
// old one exactly when its first occurrence ends there.

package colouring

import (
	"context"
	"slices"

	"bass/engine"
	"bass/views/glyph"
)

// A Text is one side of an edit.
type Text struct {
	Index *engine.Index
	Words glyph.Words // nil unless symbols are words, which an edit may number anew
}

// An Edit relates the classes of a text to those that it had before it was changed.
type Edit struct {
	before, after *engine.Index
	tail          int   // how many symbols after the change stayed the same
	oldClass      []int // for each class, its number before the edit, or newClass
}

const newClass = -1

// Recolour colours the classes after an edit, given the colours before it. A class that survives
// keeps its colour, unless it now touches another survivor of that colour, or there are now enough
// colours for each class to have its own.
func Recolour(ctx context.Context, before Text, colours Colours, after Text) (Colours, *Edit, error) {
	edit, err := newEdit(ctx, before, after)
	if err != nil {
		return Colours{}, nil, err
	}
	if err := askBudget(ctx, after.Index); err != nil {
		return Colours{}, nil, err
	}
	if kept, proper := greedy(after.Index, edit.keeping(colours)); proper {
		return kept, edit, nil
	}
	return New(after.Index), edit, nil
}

func newEdit(ctx context.Context, before, after Text) (*Edit, error) {
	old, now := comparableSymbols(before, after)
	both, err := engine.Build(ctx, slices.Concat(old, now), nil)
	if err != nil {
		return nil, err
	}
	e := &Edit{before: before.Index, after: after.Index, oldClass: make([]int, after.Index.Stats().Classes)}
	shorter := min(len(old), len(now))
	head := 0
	for head < shorter && old[head] == now[head] {
		head++
	}
	for head+e.tail < shorter && old[len(old)-1-e.tail] == now[len(now)-1-e.tail] {
		e.tail++
	}
	for class := range e.oldClass {
		e.oldClass[class] = e.findOldClass(class, both)
	}
	return e, nil
}

// comparableSymbols returns the two texts with one number for each letter or word.
func comparableSymbols(before, after Text) (old, now []rune) {
	if before.Words == nil || after.Words == nil {
		return before.Index.Text(), after.Index.Text()
	}
	numbers := map[string]rune{}
	renumber := func(t Text) []rune {
		symbols := slices.Clone(t.Index.Text())
		for i, symbol := range symbols {
			word := t.Words.Word(symbol)
			if _, known := numbers[word]; !known {
				numbers[word] = rune(len(numbers))
			}
			symbols[i] = numbers[word]
		}
		return symbols
	}
	return renumber(before), renumber(after)
}

func uniqueClass(ix *engine.Index) int { return ix.Stats().Classes - 1 }

// findOldClass returns the number that a class had before the edit. both indexes the two texts as one.
func (e *Edit) findOldClass(class int, both *engine.Index) int {
	if class == uniqueClass(e.after) {
		return uniqueClass(e.before)
	}
	longest := e.after.Class(class).Rep
	oldLength := e.before.Len()
	first := both.First(engine.Range{L: oldLength + longest.L, R: oldLength + longest.R})
	if first.R > oldLength {
		return newClass
	}
	if cell := e.before.Locate(first); cell.Ext == first && cell.Occurrences > 1 {
		return cell.Class
	}
	return newClass
}

// keeping returns the chooser that gives survivors their old colours. Any other class takes a colour
// that no class has had if there is one, and never that of a survivor which it touches.
func (e *Edit) keeping(old Colours) chooser {
	oldColour := func(class int) set {
		if class < 0 || e.oldClass[class] == newClass {
			return 0
		}
		return 1 << old.Of(e.oldClass[class])
	}
	var kept, seen set // the colours in use after the edit, and those in use before or after
	for class := range e.oldClass {
		kept |= oldColour(class)
	}
	for _, colour := range old.of {
		seen |= 1 << colour
	}
	var given set // the colours that this pass has given out
	enoughColours := len(e.oldClass) <= Count
	return func(class int, forbidden set) int {
		if enoughColours {
			forbidden |= given
		}
		if oldColour(class)&^(forbidden|1<<Neutral) != 0 {
			given |= oldColour(class)
			return old.Of(e.oldClass[class])
		}
		for _, parent := range parentClasses(e.after, class) {
			forbidden |= oldColour(parent)
		}
		colour := pick(forbidden, class%Neutral, Neutral)
		for _, avoided := range []set{forbidden | seen, forbidden | kept} {
			if fresh := pick(avoided, 0, Neutral); !avoided.has(fresh) {
				colour = fresh
				break
			}
		}
		given |= 1 << colour
		kept |= 1 << colour
		seen |= 1 << colour
		return colour
	}
}

// parentClasses returns the classes below and to the right of a class, with −1 for a root.
func parentClasses(ix *engine.Index, id int) (classes []int) {
	class := ix.Class(id)
	add := func(tree engine.Tree, last, count int) {
		for node := last; node > last-count; node-- {
			classes = append(classes, tree.Node(tree.Node(node).Parent).Class)
		}
	}
	add(ix.PreTree(), class.Column, class.Width)
	add(ix.SufTree(), class.Row, class.Height)
	return classes
}

// Made reports whether e, which may be nil, is the edit that made the text of ix.
func (e *Edit) Made(ix *engine.Index) bool { return e != nil && e.after == ix }

// Changed reports whether a cell of the edited text is in another class than it was. Cells move
// with their first and last symbols. One that is new has changed if its string repeats.
func (e *Edit) Changed(w engine.Range) bool {
	was := uniqueClass(e.before)
	old := engine.Range{L: e.oldPosition(w.L), R: e.oldPosition(w.R)}
	if e.before.Check(old) == nil {
		was = e.before.Locate(old).Class
	}
	return e.oldClass[e.after.Locate(w).Class] != was
}

// oldPosition returns where a symbol stood before the edit, or where the one that it replaced did.
// It returns 0 for a symbol that was inserted.
func (e *Edit) oldPosition(position int) int {
	switch {
	case position > e.after.Len()-e.tail:
		return position + e.before.Len() - e.after.Len()
	case position <= e.before.Len()-e.tail:
		return position
	}
	return 0
}
