// Package packed keeps integers in as few bytes, or bits, as their values need.
package packed

import (
	"encoding/binary"
	"math/bits"
)

// Padding follows every array, so that each value can be read or written as a whole word.
const Padding = 8

// Ints is an array of signed integers, each of 1 to 8 bytes. An [Arena] makes one.
type Ints struct {
	bytes []byte
	width int // the bytes of each value
}

// View returns the array that lies in bytes, which must go on for Padding after it.
func View(bytes []byte, width int) Ints { return Ints{bytes: bytes, width: width} }

// Width returns the bytes that each of these values needs in an array.
func Width(values []int64) int {
	var magnitude int64
	for _, v := range values {
		magnitude = max(magnitude, v, -v)
	}
	return widthFor(magnitude)
}

// widthFor returns the bytes that hold every integer from -magnitude to magnitude.
func widthFor(magnitude int64) int { return bits.Len64(uint64(magnitude))/8 + 1 }

// At returns value i.
func (a Ints) At(i int) int64 {
	at := i * a.width
	word := binary.LittleEndian.Uint64(a.bytes[at : at+8 : at+8])
	// Shifting up and down again drops the bytes of the next values, and extends the sign.
	unused := uint(64-8*a.width) % 64
	return int64(word<<unused) >> unused
}

// Set writes value i. It spoils the next few, so an array must be filled in order.
func (a Ints) Set(i int, value int64) {
	at := i * a.width
	binary.LittleEndian.PutUint64(a.bytes[at:at+8:at+8], uint64(value))
}

// Fill sets the first values.
func (a Ints) Fill(values []int64) {
	for i, v := range values {
		a.Set(i, v)
	}
}

// Fields is a string of unsigned integers of up to 56 bits each, with no gaps between
// them. Its user knows where each begins and how wide it is. An [Arena] makes one.
type Fields []byte

// From returns the field that begins at the given bit, in the low bits of a word. The
// bits above it are those of the next fields.
func (f Fields) From(bit uint) uint64 {
	at := bit / 8
	return binary.LittleEndian.Uint64(f[at:at+8:at+8]) >> (bit % 8)
}

// A Cursor is how far Fields have been filled. The zero value is their start.
type Cursor struct {
	Bit  uint
	last uint64 // the bits of the last byte, while it is not full
}

// Append writes a field, whose value must fit its width, and returns the place after it.
func (f Fields) Append(c Cursor, value uint64, width uint) Cursor {
	at, used := c.Bit/8, c.Bit%8
	word := c.last | value<<used
	binary.LittleEndian.PutUint64(f[at:at+8:at+8], word)
	inFullBytes := (used + width) &^ 7
	return Cursor{Bit: c.Bit + width, last: word >> (inFullBytes % 64)}
}
