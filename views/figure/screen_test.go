package figure

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

func screenOf(rows ...string) Screen {
	c := canvas.New(30, len(rows), canvas.NewTheme(termenv.TrueColor, false))
	for y, row := range rows {
		c.Put(0, y, row, canvas.Plain)
	}
	return Screen{Canvas: c}
}

func recordScreen(s Screen) *recorder {
	r := &recorder{fills: map[ink][][]point{}, lines: map[pen][][]point{}}
	s.draw(r)
	return r
}

func TestEveryBackgroundIsDrawnUnderItsText(t *testing.T) {
	s := screenOf("plain", "")
	s.Canvas.Put(2, 1, "lit up", canvas.Style{Bg: canvas.Marker(0)})
	s.Canvas.Put(8, 1, "bar", canvas.Style{Bg: canvas.Marker(1), Underline: true})
	drawn := recordScreen(s)
	for y := range s.Canvas.H {
		for x := range s.Canvas.W {
			var got, want []ink
			if _, style := s.Canvas.At(x, y); style.Bg != 0 {
				want = append(want, s.ink(style.Bg))
			}
			for fill, polygons := range drawn.fills {
				centre := cellCorner(x, y).plus(cellWidth/2, cellHeight/2)
				if slices.ContainsFunc(polygons, func(corners []point) bool { return inside(centre, corners) }) {
					got = append(got, fill)
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("the cell (%d,%d) is filled with %v, want %v", x, y, got, want)
			}
		}
	}
	document := s.SVG()
	fill := bytes.Index(document, []byte(strings.ToUpper(s.Canvas.Theme.Name(canvas.Marker(0)))))
	if fill < 0 || fill > bytes.Index(document, []byte(">lit<")) {
		t.Errorf("the background is missing, or covers the text:\n%s", document)
	}
}

func TestBoxDrawingLinesJoinUp(t *testing.T) {
	for _, rows := range [][]string{
		{"┌─┬┐", "├─┼┤", "└─┴┘"}, {"┏━┳┓", "┣━╋┫", "┗━┻┛"}, {"╭┄╮", "┊ │", "╰─╯"}, {"╔═╗", "║ ║", "╚═╝"}, {"┍━┑", "┕━┙"},
	} {
		s := screenOf(rows...)
		ends := map[string]int{}
		for _, lines := range recordScreen(s).lines {
			for _, line := range lines {
				for _, p := range line {
					ends[fmt.Sprintf("%.2f %.2f", p.x, p.y)]++
				}
			}
		}
		for p, lines := range ends {
			if lines < 2 {
				t.Errorf("%s: a line ends alone at %s", rows, p)
			}
		}
		if texts := parse(t, s.SVG()).Texts; len(texts) > 0 || len(ends) == 0 {
			t.Errorf("%s: left to a font: %v", rows, texts)
		}
	}
}

func TestHebrewLettersStandUnderTheirPositions(t *testing.T) {
	s := screenOf("1", "שלום")
	file := parse(t, s.SVG())
	for i, letter := range []string{"ש", "ל", "ו", "ם"} {
		if got, want := file.find(t, letter).X, file.find(t, "1").X+float64(i)*cellWidth; got != want {
			t.Errorf("%s is at %v, want %v", letter, got, want)
		}
	}
	s.Words = true
	parse(t, s.SVG()).find(t, "שלום")
}

func TestAScreenStaysTextInTeX(t *testing.T) {
	s := screenOf(`\N{%#&~ ┌┄●`)
	s.Title = "one\n\\end{document}"
	checkTeX(t, s.TikZ())
	if !bytes.HasPrefix(s.TikZ(), []byte("% one \\end{document}\n")) {
		t.Errorf("the title leaves its comment: %.40s", s.TikZ())
	}
}
