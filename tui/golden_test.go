package tui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/picture"
	"bass/tui/internal/store"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/figure"
	"bass/views/grid"
)

// golden compares a text with its file in testdata/golden.
func golden(t *testing.T, name, text string) {
	keepFile(t, filepath.Join("testdata", "golden", name), func(string) string { return text })
}

// transcript writes a canvas for a reader of diffs: its characters, and under them its colours. There
// a letter stands for a background, or for the upper half of a ▀, and the key lists the letters.
func transcript(c canvas.Canvas) string {
	const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	var inks []canvas.Ink
	letterOf := func(ink canvas.Ink) string {
		if ink == 0 {
			return " "
		}
		if !slices.Contains(inks, ink) {
			inks = append(inks, ink)
		}
		return string(letters[slices.Index(inks, ink)])
	}
	lines := strings.Split(ansi.Strip(c.String()), "\n")
	lines = append(lines, "", "Colours, two lines to a line:")
	for y := range c.H {
		var upper, lower string
		for x := range c.W {
			text, style := c.At(x, y)
			top, bottom := style.Bg, style.Bg
			switch text {
			case "▀":
				top = style.Fg
			case "▄":
				bottom = style.Fg
			}
			upper += letterOf(top)
			lower += letterOf(bottom)
		}
		lines = append(lines, upper, lower)
	}
	for _, ink := range inks {
		lines = append(lines, letterOf(ink)+" "+c.Theme.Name(ink))
	}
	return trimmed(strings.Join(lines, "\n"))
}

// trimmed drops the spaces at the ends of the lines.
func trimmed(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return b.String()
}

func TestGoldenGrids(t *testing.T) {
	for name, c := range map[string]struct {
		setup  console.Setup
		window string
		w, h   int
	}{
		"mississippi":  {console.Setup{Text: new("mississippi"), Patterns: []string{"ss"}}, "2 8", 80, 24},
		"fibonacci-21": {console.Setup{Sample: "fibonacci:21"}, "4 14", 80, 24},
		"sentence":     {console.Setup{Text: new("the cat sat on the mat and the rat sat"), Patterns: []string{"the"}}, "5 22", 80, 24},
		"fibonacci-17": {console.Setup{Sample: "fibonacci:17"}, "4 13", 100, 32},
		"fibonacci-34": {console.Setup{Sample: "fibonacci:34"}, "7 27", 160, 48},
	} {
		u := sitAt(t, cli.Launch{Setup: c.setup}, termenv.TrueColor, store.Dir(t.TempDir()))
		u.resize(c.w, c.h)
		u.commands("window " + c.window)
		var text string
		for _, theme := range []*canvas.Theme{canvas.NewTheme(termenv.Ascii, true), u.scene.Theme} {
			pane := canvas.New(u.panes.grid.W, u.panes.grid.H, theme)
			u.panes.grid.Draw(pane)
			if theme.Plain() {
				text += "Without colour:\n" + trimmed(pane.String())
			} else {
				text += "\nIn colour:\n" + transcript(pane)
			}
		}
		golden(t, "grid-"+name+".txt", text)
	}
}

func (u *user) exports(target string) string {
	path := filepath.Join(u.TempDir(), "figure.svg")
	u.commands("export " + target + " " + console.Quote(path))
	content, err := os.ReadFile(path)
	if err != nil {
		u.Fatal(err)
	}
	return string(content)
}

func TestGoldenFigure(t *testing.T) {
	golden(t, "figure-abbab.svg", sit(t, console.Setup{Sample: "abbab"}).commands("window 2 4").exports("grid"))
}

func TestAnExportAfterAnEditHasTheScreensColours(t *testing.T) {
	u := sit(t, console.Setup{Text: new("abcxabc")}).presses("i").types("defgydefg").presses("enter")
	class := u.scene.Index.Locate(engine.Range{L: 1, R: 3}).Class
	if fresh := colouring.New(u.scene.Index); fresh.Of(class) == u.scene.Colours.Of(class) {
		t.Fatal("this edit keeps the colours of a fresh text, so it tests nothing")
	}
	want, _ := figure.Cells(picture.Grid(&u.scene.State), grid.Paper{Region: u.scene.Whole()})
	if u.commands("window 1 n").exports("grid") != string(want.SVG()) {
		t.Error("the figure is not the screen's grid")
	}
}

func TestThePanesAroundTheGridGiveUpTheirLines(t *testing.T) {
	for _, c := range []struct {
		sample string
		w, h   int
		zoom   string
	}{{"fibonacci:34", 160, 48, "cells"}, {"fibonacci:13", 80, 24, "cells"}, {"fibonacci:34", 80, 24, "pixels"}} {
		u := sit(t, console.Setup{Sample: c.sample})
		u.resize(c.w, c.h)
		u.sees("Grid "+c.zoom, "Text", "Dictionary", "Console", "l = 1")
	}
}
