// A saved workspace is a script. Its first line marks it, so that it is replayed read-only,
// and its first command names the version of the format and empties the workspace.

package console

import (
	"bytes"
	"fmt"
	"io"
	"slices"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
)

const (
	// maxHeld bounds the symbols of a file or a sample that a script holds rather than names.
	maxHeld = 100_000
	// maxSpelled bounds a pattern that is saved as a literal rather than as a range.
	maxSpelled = 64
)

// Saved returns the script that save writes for the explorer's workspace.
func Saved(ws *workspace.Workspace) io.Reader { return bytes.NewReader(script(ws)) }

func script(ws *workspace.Workspace) []byte {
	b := fmt.Appendf(nil, "%s%d\nworkspace %[2]d\n", savedHeader, savedVersion)
	if ws.Index == nil {
		return b
	}
	b = fmt.Appendf(appendDictionary(appendStrings(b, ws), ws), "window %d %d\n", ws.Window.L, ws.Window.R)
	for _, line := range viewLines(ws.View) {
		b = fmt.Appendln(b, line)
	}
	return b
}

// isNamed reports whether a script names the source of a string instead of holding it.
func isNamed(s *files.Source, symbols []rune) bool { return s != nil && len(symbols) > maxHeld }

// sourceWords spells a file and the options that read it again.
func sourceWords(s *files.Source, symbols []rune) string {
	o := s.Options
	return Quote(s.Path) + option("format", o.Format) + option("record", o.Record) + option("encoding", o.Encoding) +
		ruleWords(input.Rules{Bytes: o.Bytes, IgnoreCase: o.IgnoreCase}) + " checksum " + files.Checksum(symbols)
}

func option(keyword, value string) string { return keywordIf(value != "", keyword+" "+Quote(value)) }

func keywordIf(on bool, keyword string) string {
	if on {
		return " " + keyword
	}
	return ""
}

func ruleWords(r input.Rules) string {
	return keywordIf(r.Bytes, "bytes") + keywordIf(r.IgnoreCase, "ignore-case") + keywordIf(r.Sequence, "sequence")
}

func appendStrings(b []byte, ws *workspace.Workspace) []byte {
	rules, text, s := ws.Text.Rules, ws.Text.Symbols, ws.Other
	switch {
	case !isNamed(ws.Source, text):
		b = fmt.Appendf(b, "settext %s%s name %s\n", Quote(rules.String(text)), ruleWords(rules), Quote(ws.Name))
	case ws.Source.Sample != "":
		b = fmt.Appendf(b, "sample %s\nclear\n", Quote(ws.Source.Sample))
	default:
		b = fmt.Appendf(b, "open %s\n", sourceWords(ws.Source, text))
	}
	switch {
	case isNamed(s.Source, s.Symbols):
		b = fmt.Appendf(b, "other file %s\n", sourceWords(s.Source, s.Symbols))
	case s.Symbols != nil:
		b = fmt.Appendf(b, "other %s name %s\n", Quote(rules.String(s.Symbols)), Quote(s.Name))
	}
	return b
}

func appendDictionary(b []byte, ws *workspace.Workspace) []byte {
	if m := ws.Threshold(); m > 0 {
		b = fmt.Appendf(b, "threshold %d\n", m)
	}
	added, excluded := ws.Named()
	words := operandWords(ws, added)
	for _, s := range ws.Absent {
		words = append(words, Quote(s))
	}
	b = appendEdits(b, "add", words)
	for _, k := range ws.Kinds() {
		b = fmt.Appendf(b, "generate %s\n", k)
	}
	return appendEdits(b, "remove", operandWords(ws, excluded))
}

// operandWords spells patterns. A long one stays a range, since the lengths may sum to n², and
// so does one that the text's rules would change when it stands alone.
func operandWords(ws *workspace.Workspace, patterns []engine.Range) []string {
	words := make([]string, len(patterns))
	for i, w := range patterns {
		if words[i] = fmt.Sprint(w.L, "..", w.R); w.Len() <= maxSpelled {
			s := ws.Spell(w)
			if back, _ := ws.Text.Rules.Symbols(s); slices.Equal(back, ws.Index.Substring(w)) {
				words[i] = Quote(s)
			}
		}
	}
	return words
}

// appendEdits writes few long lines, since each may cost a rebuild of the dictionary.
func appendEdits(b []byte, verb string, words []string) []byte {
	for len(words) > 0 {
		start := len(b)
		b = append(b, verb...)
		for len(words) > 0 && len(b)-start < syntax.MaxLine/4 {
			b, words = append(append(b, ' '), words[0]...), words[1:]
		}
		b = append(b, '\n')
	}
	return b
}
