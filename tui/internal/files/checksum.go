// A saved workspace may name a file rather than hold its text. A checksum shows whether the file
// has changed since.

package files

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"bass/engine/input"
)

// Checksum returns the CRC-32 of the symbols in UTF-8. Words count by their spelling.
func Checksum(symbols []rune, rules input.Rules) string {
	const pieceLength = 1 << 16 // Saved checksums depend on it, since no space joins two pieces.
	sum := crc32.NewIEEE()
	for piece := range slices.Chunk(symbols, pieceLength) {
		sum.Write([]byte(input.Rules{Words: rules.Words}.String(piece)))
	}
	return fmt.Sprintf("%08x", sum.Sum32())
}

// Compare warns if a text, read from the named file, lacks the checksum that it was saved with.
func (o Opener) Compare(name string, symbols []rune, rules input.Rules, checksum string) {
	if checksum != "" && !strings.EqualFold(checksum, Checksum(symbols, rules)) {
		o.Reporter.Tell("warning: " + name + " has changed since the workspace was saved, so positions may mean something else now")
	}
}
