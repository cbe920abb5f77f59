package picture

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

func draws(t *testing.T, s Sheet, w, h int, want string) {
	t.Helper()
	c := canvas.New(w, h, canvas.NewTheme(termenv.Ascii, true))
	rows := s.Draw(c)
	got := "\n"
	for _, line := range strings.Split(c.String(), "\n")[:rows] {
		got += strings.TrimRight(line, " ") + "\n"
	}
	if got != want {
		t.Errorf("in %d×%d:%s\nwant%s", w, h, got, want)
	}
}

func node(label string, lit bool, children ...*Node) *Node {
	return &Node{Label: func(int) string { return label }, Lit: lit, Keep: lit, Children: children}
}

func TestATreeShrinksToItsPath(t *testing.T) {
	tree := Tree{Name: "tree", Children: []*Node{
		node("a", false, node("ca", false), node("da", false)),
		node("b", true, node("cb", true, node("ecb", true))),
	}}
	sheet := Sheet{Pictures: []Picture{tree.Picture()}}
	draws(t, sheet, 30, 4, `
 tree ┱─ a ┬─ ca
      ┃    └─ da
      ┗━ b ━━ cb ━━ ecb
`)
	draws(t, sheet, 30, 2, `
 tree▸ ━━ b ━━ cb ━━ ecb
▸ more children
`)
	draws(t, sheet, 15, 5, `
 tree▸
 ┗━ b
  ┗━ cb
   ┗━ ecb
▸ more children
`)
}

func TestPicturesShareTheRoomAndTheLegendListsWhatTheyUse(t *testing.T) {
	text, all := tape.Text{Symbols: []rune("aba")}, span(1, 3)
	grid := Grid{Text: text, Shown: all, Window: all, Cell: func(at engine.Range) Cell {
		if at.L == 1 {
			return Cell{Ink: canvas.Marker(0)}
		}
		return Cell{}
	}}
	lanes := Strip{Name: "T", Text: text, Shown: all}.With(Lane{Bars: []Bar{{Range: span(2, 3), Ink: canvas.Marker(1)}}})
	sheet := Sheet{Pictures: []Picture{grid.Picture(), lanes}, Compact: true, Legend: []Key{
		Fill(canvas.Marker(0), "one"), Fill(canvas.Marker(1), "two"), Fill(canvas.Marker(2), "unused"),
	}}
	draws(t, sheet, 32, 5, `
 3 a ░·░ ·  ·        1  2  3
 2 b ░·░ ·       T   a  b  a
 1 a ░·░               {b  a}
r↑ l  1  2  3
[░] one  {▒} two
`)
	draws(t, sheet, 16, 5, `
 3 a ░·░ ·  ·
 2 b ░·░ ·
 1 a ░·░
r↑ l  1  2  3
[░] one
`)
}
