package colouring

import (
	"slices"

	"bass/engine"
)

// A Scheme says what the colour of a cell stands for.
type Scheme int

// Auto leaves the choice to the picture. The last three colour a cell by the answer
// for its window.
const (
	Auto Scheme = iota
	ByClass
	ByOccurrences
	ByCount
	ByCountDistinct
	BySum
)

// SchemeNames returns the names of the schemes, in their order.
func SchemeNames() []string {
	return []string{"auto", "class", "occurrences", "count", "countdistinct", "sum"}
}

func (s Scheme) String() string { return SchemeNames()[s] }

// ParseScheme is the inverse of String. It returns Auto for an unknown name.
func ParseScheme(name string) (Scheme, bool) {
	i := slices.Index(SchemeNames(), name)
	return Scheme(max(i, 0)), i >= 0
}

// Queries reports whether the scheme asks the dictionary about every cell.
func (s Scheme) Queries() bool { return s >= ByCount }

// Needs returns the tables that the scheme's queries on a dictionary read.
func (s Scheme) Needs(d *engine.Dictionary) (tables engine.Tables) {
	switch s {
	case ByCountDistinct:
		tables = engine.ForCountDistinct
	case BySum:
		tables = engine.ForSum
	}
	if s.Queries() && d.Pending() > 0 {
		tables |= engine.ForOccurrences
	}
	return tables
}
