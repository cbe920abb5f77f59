// Patterns and ranges may come with a name and a weight. Most lists have neither, and then
// spend no memory on them.

package table

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/store"
)

// A Label is the name and the weight in a row. The name is valid until the next row is read.
type Label struct {
	Name     []byte
	Weight   int
	Weighted bool // whether Weight was given
}

// Label reads the name and the weight in these columns.
func (c Cells) Label(nameColumn, weightColumn int) (label Label, err error) {
	label.Name = CleanName(c.At(nameColumn))
	if cell := c.At(weightColumn); len(cell) > 0 {
		label.Weighted = true
		label.Weight, err = parseWeight(cell)
	}
	return label, err
}

// CleanName gives a name single spaces for its tabs and line breaks, and U+FFFD for its
// invalid bytes.
func CleanName(name []byte) []byte {
	if !bytes.ContainsAny(name, "\t\n\r\ufffd") { // U+FFFD finds invalid bytes too.
		return name
	}
	return bytes.Join(bytes.Fields(bytes.ToValidUTF8(name, []byte("\ufffd"))), []byte(" "))
}

// Labels holds the label of each item of a list. It is read after Seal.
type Labels struct {
	blank          int           // the number of labels before the first that says anything
	names, weights store.Strings // from that one on; a weight is in digits, or empty
	nameBytes      int
}

// Add appends a label.
func (l *Labels) Add(a *store.Account, label Label) error {
	if len(label.Name) == 0 && !label.Weighted && l.names.Len() == 0 {
		l.blank++
		return nil
	}
	l.nameBytes += len(label.Name)
	if l.nameBytes > limit.NameBytes {
		return fmt.Errorf("the names are too long: the limit is %d bytes in all", limit.NameBytes)
	}
	weight := make([]byte, 0, MaxDigits)
	if label.Weighted {
		weight = strconv.AppendInt(weight, int64(label.Weight), 10)
	}
	return cmp.Or(l.names.Add(a, label.Name), l.weights.Add(a, weight))
}

// Seal ends the adding.
func (l *Labels) Seal(a *store.Account) error { return cmp.Or(l.names.Seal(a), l.weights.Seal(a)) }

// At returns the parts of label i.
func (l *Labels) At(i int) (name string, weight int, weighted bool) {
	if i < l.blank {
		return "", 0, false
	}
	digits := l.weights.At(i - l.blank)
	if digits != "" {
		weight, _ = strconv.Atoi(digits)
	}
	return l.names.At(i - l.blank), weight, digits != ""
}
