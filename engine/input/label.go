// Patterns and ranges may come with a name and a weight. Most lists have neither, and then
// pay nothing for them.

package input

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"bass/engine"
	"bass/engine/input/internal/store"
)

// A Label is what a file says of a pattern beside its symbols.
type Label struct {
	Name     string // empty if it has none
	Weight   int    // within ±engine.MaxWeight
	Weighted bool   // whether Weight was given
}

// A rowLabel is a Label whose name is a view of the current row.
type rowLabel struct {
	name     []byte
	weight   int
	weighted bool
}

// labelOf returns the label of a row.
func labelOf(cells [][]byte, nameColumn, weightColumn int) (label rowLabel, err error) {
	label.name = oneLine(cellAt(cells, nameColumn))
	if cell := cellAt(cells, weightColumn); len(cell) > 0 {
		label.weighted = true
		label.weight, err = parseWeight(cell)
	}
	return label, err
}

// oneLine gives a name single spaces for its tabs and line breaks, and makes it valid UTF-8.
func oneLine(name []byte) []byte {
	if bytes.ContainsAny(name, "\t\n\r\ufffd") {
		return bytes.Join(bytes.Fields(bytes.ToValidUTF8(name, []byte("\ufffd"))), []byte(" "))
	}
	return name
}

// parseWeight takes what position does, with a sign.
func parseWeight(cell []byte) (int, error) {
	digits, sign := cell, 1
	for _, minus := range []string{"-", "−", "–"} {
		if rest, ok := bytes.CutPrefix(cell, []byte(minus)); ok && len(rest) > 0 && isDigit(rest[0]) {
			digits, sign = rest, -1
		}
	}
	n, err := position(digits)
	if err != nil || n > engine.MaxWeight {
		return 0, fmt.Errorf("%s is not a weight; write a whole number within ±%d without thousands separators, "+
			"or give the column another heading", excerpt(cell), engine.MaxWeight)
	}
	return sign * n, nil
}

// labels is a list of them.
type labels struct {
	bare           int         // the labels before the first that says anything
	names, weights store.Shelf // from that one on
	nameBytes      int
}

func (l *labels) add(a *store.Account, label rowLabel) error {
	if len(label.name) == 0 && !label.weighted && l.names.Len() == 0 {
		l.bare++
		return nil
	}
	if l.nameBytes += len(label.name); l.nameBytes > maxNameBytes {
		return fmt.Errorf("the names are too long: the limit is %d bytes in all", maxNameBytes)
	}
	var room [4]byte
	weight := room[:0]
	if label.weighted {
		weight = binary.LittleEndian.AppendUint32(weight, uint32(label.weight))
	}
	if err := l.names.Add(a, label.name); err != nil {
		return err
	}
	return l.weights.Add(a, weight)
}

func (l *labels) seal(a *store.Account) error {
	if err := l.names.Seal(a); err != nil {
		return err
	}
	return l.weights.Seal(a)
}

func (l *labels) at(i int) Label {
	if i -= l.bare; i < 0 {
		return Label{}
	}
	label := Label{Name: l.names.At(i)}
	if weight := l.weights.At(i); weight != "" {
		label.Weight, label.Weighted = int(int32(binary.LittleEndian.Uint32([]byte(weight)))), true
	}
	return label
}
