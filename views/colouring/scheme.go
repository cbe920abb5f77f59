// This file lists what the colour of a cell can stand for.

package colouring

import (
	"slices"

	"bass/engine"
)

// A Scheme says what the colour of a cell stands for.
type Scheme int

// Auto leaves the choice to the picture. From ByCount on, a cell is coloured by an answer for
// its window.
const (
	Auto Scheme = iota
	ByClass
	ByOccurrences
	ByCount
	ByCountDistinct
	BySum
	ByKeyPosition
	ByA1
	ByA2
)

// SchemeNames returns the names of the schemes, in their order.
func SchemeNames() []string {
	return []string{"auto", "class", "occurrences", "count", "countdistinct", "sum", "keypos", "a1", "a2"}
}

func (s Scheme) String() string { return SchemeNames()[s] }

// ParseScheme is the inverse of String. It returns Auto for an unknown name.
func ParseScheme(name string) (Scheme, bool) {
	i := slices.Index(SchemeNames(), name)
	return Scheme(max(i, 0)), i >= 0
}

// Queries reports whether the scheme asks a query about every cell's window.
func (s Scheme) Queries() bool { return s >= ByCount }

// Needs returns the tables that the scheme's queries on a dictionary read.
func (s Scheme) Needs(d *engine.Dictionary) (tables engine.Tables) {
	switch s {
	case ByCountDistinct, ByA2:
		tables = engine.ForCountDistinct
	case ByKeyPosition, ByA1:
		tables = engine.ForKeyPosition
	case BySum:
		tables = engine.ForSum
	}
	if s.Queries() && d.Pending() > 0 {
		tables |= engine.ForOccurrences
	}
	return tables
}
