// This file turns a canvas into text for a terminal.

package canvas

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"bass/views/glyph"
)

// String returns the rows, each W cells wide, with the theme's escapes.
func (c Canvas) String() string { return c.output(false) }

// Screen is String for a canvas that starts at the terminal's left edge. Terminals disagree about the
// width of some characters, such as कि, ䷀ or an emoji with a skin tone. After a run of
// those, Screen moves the terminal's cursor to the right column, so the rest of the row stays aligned.
func (c Canvas) Screen() string { return c.output(!c.Theme.ascii) }

func (c Canvas) output(realign bool) string {
	var b strings.Builder
	for y := range c.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		row := c.cells[c.index(0, y):][:c.W]
		if realign && slices.ContainsFunc(row, cell.isDisputed) {
			c.Theme.writeRealigned(&b, row)
		} else {
			c.Theme.writeCells(&b, row)
		}
	}
	return b.String()
}

func (t *Theme) writeCells(b *strings.Builder, cells []cell) {
	current := Plain
	for _, cell := range cells {
		if t.ascii {
			cell = cell.inASCII(t.Plain())
		}
		if cell.covered {
			continue
		}
		t.writeEscape(b, current, cell.style)
		current = cell.style
		if cell.text == "" {
			b.WriteByte(' ')
		}
		b.WriteString(cell.text)
	}
	t.writeEscape(b, current, Plain)
}

// isDisputed reports whether terminals disagree about the width of the cell's character.
func (c cell) isDisputed() bool { return glyph.IsDisputed(c.text) }

// continuesWord reports whether the cell may be shaped together with the one before it.
func (c cell) continuesWord() bool {
	first, _ := utf8.DecodeRuneInString(c.text)
	return c.covered || first >= utf8.RuneSelf && unicode.IsLetter(first)
}

// writeRealigned writes a row, and names the column after each word that has a character of disputed width.
func (t *Theme) writeRealigned(b *strings.Builder, row []cell) {
	var text strings.Builder
	start := 0
	drifting := false
	for x, cell := range row {
		if drifting && !cell.continuesWord() {
			t.writeCells(&text, row[start:x])
			text.WriteString(ansi.CursorHorizontalAbsolute(x + 1))
			start = x
			drifting = false
		}
		drifting = drifting || cell.isDisputed()
	}
	t.writeCells(&text, row[start:])

	// A terminal that draws a word narrower would leave old cells showing, so the row is erased first.
	b.WriteString(ansi.EraseLineRight)
	// bubbletea erases after a row that it measures as short, which can take the last cell with it.
	// Spaces that are then overwritten make up its measure.
	b.WriteString(strings.Repeat(" ", max(len(row)-ansi.StringWidth(text.String()), 0)))
	b.WriteString(ansi.CursorHorizontalAbsolute(1))
	// A terminal that draws a word wider must not spill it into the next row.
	b.WriteString(ansi.ResetModeAutoWrap + text.String() + ansi.SetModeAutoWrap)
}

// asciiFor gives, for each ASCII character, the program's own glyphs that it stands in for.
var asciiFor = map[string]string{
	"-": "─–−┄╌", "=": "━═▔", "|": "│┃┆▕▏╷╵¦▐⋮", "+": "╭╮╰╯┌┐└┘┏┓┗┛├┤┬┴┼┠┡┣┫┯┱┳",
	"<": "←≤«‹◀", ">": "→≥»›▸▶⇥", "^": "↑▲△", "v": "↓▼", "\\": "↘", "$": "↵", "_": "␣▁▂",
	"*": "●•", "!": "✱", "o": "◇○□▃▄▅", "@": "◆", "2": "₂", "x": "×✗", ".": "·∙", "~": "…≈", "\"": "“”", "'": "‘’",
	",": "░", "%": "▒", "&": "▓", "#": "█■▀▆▇",
}

// inASCII returns the cell for a terminal that does not understand UTF-8. A letter outside ASCII
// becomes a question mark.
func (c cell) inASCII(plain bool) cell {
	switch {
	case c.covered:
		return cell{style: c.style}
	case len(c.text) <= 1:
		return c
	case !plain && (c.text == "▀" || c.text == "▄"):
		return cell{style: Style{Bg: c.style.Fg}} // The cell takes the colour of one of its halves.
	case unicode.Is(unicode.Braille, []rune(c.text)[0]):
		return cell{text: ".", style: c.style}
	}
	for ascii, glyphs := range asciiFor {
		if strings.Contains(glyphs, c.text) {
			return cell{text: ascii, style: c.style}
		}
	}
	return cell{text: "?", style: c.style}
}
