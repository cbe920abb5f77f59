// Patterns and ranges may come with a name and a weight. Most lists have neither, and then
// pay nothing for them.

package input

import (
	"encoding/binary"
	"fmt"
)

// MaxWeight bounds a weight, and -MaxWeight does from below.
const MaxWeight = 1_000_000

// A Label is what a file says of a pattern beside its symbols.
type Label struct {
	Name     string // empty if it has none
	Weight   int
	Weighted bool // whether Weight was given
}

// A rowLabel is a Label whose name is a view of the current row.
type rowLabel struct {
	name     []byte
	weight   int
	weighted bool
}

// labels is a list of them.
type labels struct {
	names, weights shelf
	nameBytes      int
}

func (l *labels) add(a *account, label rowLabel) error {
	if l.nameBytes += len(label.name); l.nameBytes > maxNameBytes {
		return fmt.Errorf("the names are too long: the limit is %d bytes in all", maxNameBytes)
	}
	var room [4]byte
	weight := room[:0]
	if label.weighted {
		weight = binary.LittleEndian.AppendUint32(weight, uint32(label.weight))
	}
	if err := l.names.add(a, label.name); err != nil {
		return err
	}
	return l.weights.add(a, weight)
}

func (l *labels) seal(a *account) error {
	if err := l.names.seal(a); err != nil {
		return err
	}
	return l.weights.seal(a)
}

func (l *labels) at(i int) Label {
	label := Label{Name: l.names.at(i)}
	if weight := l.weights.at(i); weight != "" {
		label.Weight, label.Weighted = int(int32(binary.LittleEndian.Uint32([]byte(weight)))), true
	}
	return label
}
