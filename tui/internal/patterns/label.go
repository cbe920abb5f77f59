// This file holds a pattern's name and weight. If a string is given the weight 5 and then 7, the 7
// holds. So each value is kept with its turn: 1 for the first pattern given, 2 for the next, and so on.
// Patterns can then be handled in any order.

package patterns

import "bass/engine/input"

// A dated value is a name or a weight with its turn. The turn is 0 if none was given.
type dated[T string | int] struct {
	value T
	turn  int
}

func (d dated[T]) given() bool { return d.turn > 0 }

// later returns whichever of the two was given later.
func later[T string | int](a, b dated[T]) dated[T] {
	if b.turn > a.turn {
		return b
	}
	return a
}

// A label is a pattern's name and weight. Most patterns have neither, and their label is nil.
// A label never changes, since sets share them.
type label struct {
	name   dated[string]
	weight dated[int]
}

func newLabel(name dated[string], weight dated[int]) *label {
	if !name.given() && !weight.given() {
		return nil
	}
	return &label{name: name, weight: weight}
}

// labelAt returns the label for what the user gave at some turn.
func labelAt(turn int, given input.Label) *label {
	var l label
	if given.Name != "" {
		l.name = dated[string]{value: given.Name, turn: turn}
	}
	if given.Weighted {
		l.weight = dated[int]{value: given.Weight, turn: turn}
	}
	return newLabel(l.name, l.weight)
}

// get returns the label's contents, which are zero for nil.
func (l *label) get() label {
	if l == nil {
		return label{}
	}
	return *l
}

// plain returns the label without its turns.
func (l *label) plain() input.Label {
	if l == nil {
		return input.Label{}
	}
	return input.Label{Name: l.name.value, Weight: l.weight.value, Weighted: l.weight.given()}
}

// delayed returns the label as if it had been given so many turns later.
func (l *label) delayed(turns int) *label {
	if l == nil || turns == 0 {
		return l
	}
	return labelAt(max(l.name.turn, l.weight.turn)+turns, l.plain())
}

// merged returns the later name and the later weight of two labels.
func (l *label) merged(other *label) *label {
	switch {
	case l == nil:
		return other
	case other == nil:
		return l
	}
	return newLabel(later(l.name, other.name), later(l.weight, other.weight))
}

func (l *label) onlyName() *label { return newLabel(l.get().name, dated[int]{}) }

func (l *label) onlyWeight() *label { return newLabel(dated[string]{}, l.get().weight) }

// bytes returns what an edit allocates for a label that it is given: a delayed and a merged copy.
func (l *label) bytes() int {
	if l == nil {
		return 0
	}
	return 2 * labelBytes
}
