package dominance

// This file stores and reads a stretch of the entries of a node of Sums.
//
// Most entries take two bytes: a tag, which names the child, and one digit of weight.
// Tags and digits lie in separate arrays, so a loop reads eight entries as one word and
// handles them all at once. That is what lets a stretch be long, and checkpoints few.

import (
	"encoding/binary"

	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// stretchLen is the greatest number of entries in a stretch. Fewer would make
// queries quicker and Sums larger. With more, the sums in weighDigits would overflow.
const stretchLen = 1024

// A tag has the child in its low 7 bits. Its high bit marks the last entry of a Y.
const (
	childMask = children - 1
	lastOfY   = 0x80
)

// These repeat one byte through a word.
const (
	eachOne   = 0x0101010101010101
	eachHigh  = 0x8080808080808080
	evenBytes = 0x00ff00ff00ff00ff
)

// A stretch is kept small, and its arrays together, since each place that a query
// reads is a cache miss.
type stretch struct {
	// bytes has the tags, then the lowest digit of each weight, then the next digit of each,
	// and so on. The digits are in base 256, from -128 to 127. Last comes the checkpoint, which
	// is each child's tally of the node up to the end of this stretch.
	bytes  []byte
	ys     int32 // the number of Ys that end in this stretch or before it
	len    int16
	digits uint8 // as many as the heaviest weight needs
	width  uint8 // the bytes of a tally's earlier in the checkpoint
}

// hasCheckpoint is false for a node's last stretch if that is so short that reading it all costs little.
func (s *stretch) hasCheckpoint() bool { return s.len > stretchLen/4 }

func (s *stretch) tags() []byte { return s.bytes[:s.len] }

// digitsAt returns one digit of every weight. Place 0 is the lowest.
func (s *stretch) digitsAt(place int) []byte { return s.bytes[(1+place)*int(s.len):][:s.len] }

// checkpointArrays returns the two arrays of the checkpoint.
func (s *stretch) checkpointArrays() (earlier, own packed.Ints) {
	rest := s.bytes[(1+int(s.digits))*int(s.len):]
	earlierBytes := children * int(s.width)
	ownWidth := (len(rest) - earlierBytes - packed.Padding) / children // 0 on the bottom level
	return packed.View(rest, int(s.width)), packed.View(rest[earlierBytes:], ownWidth)
}

// checkpoint returns one child's tally. The bottom level does not store own.
func (s *stretch) checkpoint(child int, bottom bool) tally {
	earlier, own := s.checkpointArrays()
	if bottom {
		return tally{earlier: earlier.At(child)}
	}
	return tally{earlier: earlier.At(child), own: int(own.At(child))}
}

const cacheLine = 64

// prefetchEnd starts to fetch the last entries, and one child's part of the checkpoint.
func (s *stretch) prefetchEnd(child int) {
	const entries = 256
	length := int(s.len)
	if s.hasCheckpoint() {
		flat.Prefetch(&s.bytes[(1+int(s.digits))*length+child*int(s.width)])
	}
	for array := range 1 + int(s.digits) {
		for i := length - 1; i >= max(length-entries, 0); i -= cacheLine {
			flat.Prefetch(&s.bytes[array*length+i])
		}
	}
}

// touch starts to fetch the entries in [from,to), so that their cache misses overlap.
//
//go:noinline
func (s *stretch) touch(from, to int) (sum byte) {
	for array := range 1 + int(s.digits) {
		bytes := s.bytes[array*int(s.len):]
		for i := from; i < to; i += cacheLine {
			sum += bytes[i]
		}
		sum += bytes[max(to-1, 0)]
	}
	return sum
}

// wordAt returns eight bytes as a word.
func wordAt(bytes []byte, i int) uint64 { return binary.LittleEndian.Uint64(bytes[i : i+8 : i+8]) }

// countEnds returns how many of eight tags are the last of a Y. The product sums the bytes in its highest.
func countEnds(tags uint64) int { return int(tags & eachHigh >> 7 * eachOne >> 56) }

// endOfY returns the number of entries up to the k-th that is the last of its Y.
func (s *stretch) endOfY(k int) int {
	tags := s.tags()
	end := 0
	for ; end+8 <= len(tags); end += 8 {
		ends := countEnds(wordAt(tags, end))
		if ends >= k {
			break
		}
		k -= ends
	}
	for ; k > 0; end++ {
		k -= int(tags[end] / lastOfY)
	}
	return end
}

// endOfYFromBack is endOfY for the Y after which so many more end in the stretch.
func (s *stretch) endOfYFromBack(more int) int {
	tags := s.tags()
	end := len(tags)
	for ; end >= 8; end -= 8 {
		ends := countEnds(wordAt(tags, end-8))
		if ends > more {
			break
		}
		more -= ends
	}
	for ; more >= 0; end-- {
		more -= int(tags[end-1] / lastOfY)
	}
	return end + 1
}

// tally describes the entries in [from,to). The bottom level has no use for own.
func (s *stretch) tally(from, to, child int, bottom bool) tally {
	tags := s.tags()[from:to]
	var t tally
	if !bottom {
		t.own = countOwn(tags, child)
	}
	for place := range int(s.digits) {
		t.earlier += weighDigits(tags, s.digitsAt(place)[from:to], child) << (8 * place)
	}
	return t
}

// countOwn returns the number of tags that name the child.
func countOwn(tags []byte, child int) int {
	var counts uint64 // one in each byte
	inWords := len(tags) &^ 7
	wanted := uint64(child) * eachOne
	for i := 0; i < inWords; i += 8 {
		// Taking a 7-bit difference from 128 leaves the high bit only if the difference is 0.
		differences := (wordAt(tags, i) ^ wanted) &^ eachHigh
		counts += (eachHigh - differences) & eachHigh >> 7
	}
	own := sumQuarters(counts&evenBytes + counts>>8&evenBytes)
	for _, tag := range tags[inWords:] {
		own += bit(int(tag&childMask) == child)
	}
	return own
}

// weighDigits adds up the digits whose tags name a child before the given one.
func weighDigits(tags, digits []byte, child int) int64 {
	var sums uint64 // one in each quarter
	inWords := len(tags) &^ 7
	bound := uint64(child+childMask) * eachOne
	for i := 0; i < inWords; i += 8 {
		// Taking c from child+127 leaves the high bit only if c < child.
		earlier := (bound - wordAt(tags, i)&^eachHigh) & eachHigh
		chosen := wordAt(digits, i) & (earlier >> 7 * 0xff)
		chosen ^= eachHigh // adds 128 to each digit, so that none is negative
		sums += chosen&evenBytes + chosen>>8&evenBytes
	}
	sum := sumQuarters(sums) - 128*inWords
	for i := inWords; i < len(tags); i++ {
		sum += int(int8(digits[i])) * bit(int(tags[i]&childMask) < child)
	}
	return int64(sum)
}

// sumQuarters adds up the four 16-bit numbers of a word.
func sumQuarters(w uint64) int {
	return int(uint16(w)) + int(uint16(w>>16)) + int(uint16(w>>32)) + int(w>>48)
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
