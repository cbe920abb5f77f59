// A saved workspace is a script. Its first line marks it, so that it is replayed read-only,
// and its first command names the version of the format and empties the workspace.

package console

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"slices"
	"strconv"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
)

const (
	savedHeader  = "# bass workspace "
	savedVersion = 1

	// maxHeld bounds the symbols of a file or a sample that a script holds rather than names.
	maxHeld = 100_000
	// maxSpelled bounds a pattern that is saved as a literal rather than as a range.
	maxSpelled = 64
)

// Script returns the script that save writes. It names no file by a relative path.
func (ws Workspace) Script() []byte {
	b := fmt.Appendf(nil, "%s%d\nworkspace %[2]d\n", savedHeader, savedVersion)
	if ws.Index == nil {
		return b
	}
	return ws.appendView(ws.appendDictionary(ws.appendStrings(b)))
}

// names reports whether a script names the source of a string instead of holding it.
func (s *source) names(symbols []rune) bool { return s != nil && len(symbols) > maxHeld }

// words spells a file and the options that read it again.
func (s *source) words(symbols []rune) string {
	words := Quote(s.path)
	for _, option := range [][2]string{{"format", s.options.Format}, {"record", s.options.Record}, {"encoding", s.options.Encoding}} {
		if option[1] != "" {
			words += " " + option[0] + " " + Quote(option[1])
		}
	}
	return words + ruleWords(input.Rules{Bytes: s.options.Bytes, IgnoreCase: s.options.IgnoreCase}) + " checksum " + checksum(symbols)
}

func ruleWords(r input.Rules) (words string) {
	if r.Bytes {
		words += " bytes"
	}
	if r.IgnoreCase {
		words += " ignore-case"
	}
	if r.Sequence {
		words += " sequence"
	}
	return words
}

func (ws *Workspace) appendStrings(b []byte) []byte {
	rules, text := ws.Text.Rules, ws.Text.Symbols
	switch {
	case !ws.source.names(text):
		b = fmt.Appendf(b, "settext %s%s name %s\n", Quote(rules.String(text)), ruleWords(rules), Quote(ws.Name))
	case ws.source.sample != "":
		b = fmt.Appendf(b, "sample %s\nclear\n", Quote(ws.source.sample))
	default:
		b = fmt.Appendf(b, "open %s\n", ws.source.words(text))
	}
	switch {
	case ws.otherSource.names(ws.Other):
		b = fmt.Appendf(b, "other file %s\n", ws.otherSource.words(ws.Other))
	case ws.Other != nil:
		b = fmt.Appendf(b, "other %s name %s\n", Quote(rules.String(ws.Other)), Quote(ws.OtherName))
	}
	return b
}

func (ws *Workspace) appendDictionary(b []byte) []byte {
	if m := ws.recipe.threshold; m > 0 {
		b = fmt.Appendf(b, "threshold %d\n", m)
	}
	added, excluded := ws.named()
	operands := ws.operands(added)
	for _, s := range ws.Absent {
		operands = append(operands, Quote(s))
	}
	b = appendEdits(b, "add", operands)
	for _, k := range ws.recipe.kinds {
		b = fmt.Appendf(b, "generate %s\n", k)
	}
	return appendEdits(b, "remove", ws.operands(excluded))
}

// operands spells patterns. A long one stays a range, since the lengths may sum to n², and
// so does one that the text's rules would change when it stands alone.
func (ws *Workspace) operands(patterns []engine.Range) []string {
	operands := make([]string, len(patterns))
	for i, w := range patterns {
		operands[i] = strconv.Itoa(w.L) + ".." + strconv.Itoa(w.R)
		if w.Len() <= maxSpelled {
			s := ws.spell(w)
			if back, _ := ws.Text.Rules.Symbols(s); slices.Equal(back, ws.Index.Substring(w)) {
				operands[i] = Quote(s)
			}
		}
	}
	return operands
}

// appendEdits writes few long lines, since each may cost a rebuild of the dictionary.
func appendEdits(b []byte, verb string, operands []string) []byte {
	for len(operands) > 0 {
		start := len(b)
		b = append(b, verb...)
		for len(operands) > 0 && len(b)-start < syntax.MaxLine/4 {
			b, operands = append(append(b, ' '), operands[0]...), operands[1:]
		}
		b = append(b, '\n')
	}
	return b
}

func (ws *Workspace) appendView(b []byte) []byte {
	v := ws.View
	b = fmt.Appendf(b, "window %d %d\n", ws.Window.L, ws.Window.R)
	if v.Zoom != "" {
		b = fmt.Appendf(b, "zoom %s\n", v.Zoom)
	}
	if v.Projection != "" {
		b = fmt.Appendf(b, "projection %s\n", v.Projection)
	}
	if v.Edges {
		b = append(b, "edges on\n"...)
	}
	if v.Profile != FirstView().Profile {
		measure := "count"
		if v.Profile.Distinct {
			measure = "countdistinct"
		}
		if v.Profile.Width > 0 {
			measure += " " + strconv.Itoa(v.Profile.Width)
		}
		b = fmt.Appendf(b, "view profile %s\n", measure)
	}
	if v.Topic != "" && v.Topic != FirstView().Topic {
		b = fmt.Appendf(b, "view steps %s\n", v.Topic)
	}
	if v.Step > 1 {
		b = fmt.Appendf(b, "step %d\n", v.Step)
	}
	return fmt.Appendf(b, "view %s\n", cmp.Or(v.Tab, FirstView().Tab))
}

func (c *call) save() error {
	name, err := c.name("the file's name")
	overwrite := c.args.Keyword("overwrite")
	if err = cmp.Or(err, c.end()); err != nil {
		return err
	}
	if path := c.env.resolve(name); c.ws.source.isAt(path) || c.ws.otherSource.isAt(path) {
		return fmt.Errorf("%s is a file that this workspace was read from; save under another name", name)
	}
	script := c.ws.Script()
	for line := range bytes.Lines(script) {
		if len(line) > syntax.MaxLine {
			return fmt.Errorf("a string is too long for a script, whose lines hold %d MiB; open it from a file, which a script can name", syntax.MaxLine>>20)
		}
	}
	c.ws.Edited = false
	return c.write(name, script, overwrite)
}

func (s *source) isAt(path string) bool {
	if s == nil {
		return false
	}
	a, errA := os.Stat(s.path)
	b, errB := os.Stat(path)
	return errA == nil && errB == nil && os.SameFile(a, b)
}
