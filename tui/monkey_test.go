package tui

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
)

var monkeyLines = []string{
	"sample abbab", "sample dna:900", "sample unary:300", "sample twister", `settext "a"`, `settext "漢é́👩‍👩‍👧🇸🇪\x1b[2J\r\n漢\t\u202e漢"`,
	"generate all", "generate squares", "clear", `add "zz"`, "threshold 5", `other "ab漢"`, "other none", "affixlcs prefix 1 suffix 1",
	"classes", "nodes suftree", "sweep fibonacci 8 64 events", "extremes max classes 6", "colour a2", "edges pretree", "sample random:3000",
	"shared", "reportdistinct 1 n", `other "ACGTTGCAAC"`, `add "AC" "GT"`, `settext "` + strings.Repeat(`To be,\nor not. `, 90) + `"`, "words on",
	"report 1 n", "patterns", "help", "text 1 n", "explain lcs", "explain report", "step 99", "zoom 1:1024", "view profile count 99999", "workspace 1",
}

// reachOutside are the keys that use files, the clipboard or the shell.
var reachOutside = []string{"o", "y", "S", "ctrl+z"}

func TestRandomUseNeverPanicsOrOverflows(t *testing.T) {
	t.Chdir(t.TempDir())
	rounds := 2500
	if testing.Short() {
		rounds = 300
	}
	for seed, profile := range []termenv.Profile{termenv.Ascii, termenv.ANSI, termenv.ANSI256, termenv.TrueColor} {
		rng := rand.New(rand.NewPCG(uint64(seed), 7))
		u := sitAt(t, cli.Launch{Setup: console.Setup{}}, profile, store.Dir(t.TempDir()))
		keys := []string{"esc", "esc", "esc", "esc", "enter", "backspace", "ctrl+u", "é", "漢"}
		for _, section := range u.sections() {
			for _, b := range section.Bindings {
				if !slices.Contains(reachOutside, b.Keys()[0]) {
					keys = append(keys, b.Keys()...)
				}
			}
		}
		widths := map[string]int{} // of the lines that were checked; most stay from frame to frame
		for range rounds {
			switch roll := rng.IntN(100); {
			case roll < 2:
				u.resize(rng.IntN(70), rng.IntN(25))
			case roll < 10:
				u.resize(60+rng.IntN(90), 18+rng.IntN(30))
			case roll < 16:
				u.run(u.perform(ui.Show(monkeyLines[rng.IntN(len(monkeyLines))])))
				u.send(nil)
			case roll < 17:
				u.pastes("ab\rbé")
			case roll < 19:
				u.holding = true
			case roll < 25:
				u.release()
			case roll < 45:
				u.send(tea.MouseMsg{X: rng.IntN(u.width + 3), Y: rng.IntN(u.height + 3), Action: tea.MouseAction(rng.IntN(3)),
					Button: []tea.MouseButton{1, 1, 1, 4, 5, 6}[rng.IntN(6)], Shift: roll%5 == 0, Ctrl: roll%7 == 0})
			default:
				u.send(keyOf(keys[rng.IntN(len(keys))]))
			}
			if len(widths) > 1000 {
				clear(widths)
			}
			lines := strings.Split(u.View(), "\n")
			for _, line := range lines {
				_, checked := widths[line]
				if !checked {
					widths[line] = ansi.StringWidth(line)
				}
				hasControl := !checked && strings.ContainsAny(line, "\r\t\x00\u202e")
				if widths[line] > u.width || len(lines) > max(u.height, 1) || hasControl {
					t.Fatalf("seed %d: a frame does not fit %d×%d:\n%s", seed, u.width, u.height, u.View())
				}
			}
		}
	}
}
