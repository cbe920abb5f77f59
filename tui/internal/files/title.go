// A text gets a title from its file's name, or else from its first symbols.

package files

import (
	"fmt"
	"path/filepath"
	"slices"

	"bass/engine/input"
	"bass/views/glyph"
)

const titleLength = 20

// Title names a file's text.
func Title(name string) string { return glyph.Clean(filepath.Base(Label(name))) }

// TypedTitle names a typed string by its start, and reads no more than that.
func TypedTitle(s string) string {
	const enoughBytes = 1024 // A character on the screen may be many symbols.
	return StartOf([]rune(s[:min(len(s), enoughBytes)]), input.Rules{})
}

// StartOf names a string by its first symbols.
func StartOf(symbols []rune, rules input.Rules) string {
	if rules.Words != nil {
		return SpellingOf(rules).Short(symbols, titleLength)
	}
	return SpellingOf(rules).Start(symbols, titleLength)
}

// SpellingOf returns how symbols that have been through rules are shown.
func SpellingOf(rules input.Rules) glyph.Spelling {
	if rules.Words != nil {
		return glyph.Spelling{Words: rules.Words}
	}
	return glyph.Spelling{Bytes: rules.Bytes}
}

// RecordTitle returns " #2" if the second of several records is loaded alone, and so on.
func RecordTitle(records []input.Record) string {
	loaded := func(r input.Record) bool { return r.Start > 0 }
	first := slices.IndexFunc(records, loaded)
	if len(records) < 2 || slices.ContainsFunc(records[first+1:], loaded) {
		return ""
	}
	return fmt.Sprint(" #", first+1)
}
