package tui

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
)

// A user sits at the explorer. Work off the UI thread is done before the next key,
// unless it is held back.
type user struct {
	testing.TB
	*model
	quit    bool
	holding bool
	held    []tea.Cmd
	beats   []func(time.Time) tea.Msg

	awaitSave tea.Cmd // blocks until the lesson's file changes
}

func sit(t testing.TB, setup console.Setup) *user {
	return sitAt(t, cli.Launch{Setup: setup}, termenv.Ascii, store.Dir(t.TempDir()))
}

func sitAt(t testing.TB, launch cli.Launch, profile termenv.Profile, state store.Dir) *user {
	u := &user{TB: t, model: newModel(launch, terminal.Look{Profile: profile, Dark: true}, state, nil)}
	u.panes.steps.After = func(_ time.Duration, beat func(time.Time) tea.Msg) tea.Cmd {
		u.beats = append(u.beats, beat)
		return nil
	}
	u.panes.lesson.Wait = func(cmd tea.Cmd) tea.Cmd {
		u.awaitSave = cmd
		return nil
	}
	u.resize(80, 24)
	u.run(u.Init())
	return u
}

func (u *user) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	if u.holding {
		u.held = append(u.held, cmd)
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			u.run(cmd)
		}
	case tea.QuitMsg:
		u.quit = true
	default:
		u.send(msg)
	}
}

func (u *user) release() {
	held := u.held
	u.holding, u.held = false, nil
	for _, cmd := range held {
		u.run(cmd)
	}
}

func (u *user) send(msg tea.Msg) {
	_, cmd := u.Update(msg)
	u.run(cmd)
}

func (u *user) resize(w, h int) { u.send(tea.WindowSizeMsg{Width: w, Height: h}) }

var keyTypes = func() map[string]tea.KeyType {
	types := map[string]tea.KeyType{"space": tea.KeySpace}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		if name := k.String(); len(name) > 1 && k != tea.KeyRunes {
			types[name] = k
		}
	}
	return types
}()

func keyOf(name string) tea.KeyMsg {
	if rest, ok := strings.CutPrefix(name, "alt+"); ok {
		k := keyOf(rest)
		k.Alt = true
		return k
	}
	if k, ok := keyTypes[name]; ok && k != tea.KeySpace {
		return tea.KeyMsg{Type: k}
	} else if ok || name == " " {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// presses takes the names of keys, separated by spaces.
func (u *user) presses(keys string) *user {
	for name := range strings.FieldsSeq(keys) {
		u.send(keyOf(name))
	}
	return u
}

func (u *user) types(text string) *user {
	for _, r := range text {
		u.send(keyOf(string(r)))
	}
	return u
}

// commands types a line into the console, and leaves it.
func (u *user) commands(line string) *user {
	u.presses(":").types(line).presses("enter")
	if u.focus == u.panes.console {
		u.presses("esc")
	}
	return u
}

func (u *user) pastes(text string) *user {
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	return u
}

// find returns where some text first stands on the screen.
func (u *user) find(text string) (x, y int) {
	u.Helper()
	for y, line := range strings.Split(ansi.Strip(u.View()), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return ansi.StringWidth(before), y
		}
	}
	u.Fatalf("%q is not on the screen:\n%s", text, u.View())
	return 0, 0
}

func (u *user) mouse(action tea.MouseAction, button tea.MouseButton, x, y int) *user {
	u.send(tea.MouseMsg{X: x, Y: y, Action: action, Button: button})
	return u
}

func (u *user) clicks(text string) *user {
	u.Helper()
	x, y := u.find(text)
	return u.mouse(tea.MouseActionPress, tea.MouseButtonLeft, x, y)
}

// sees takes any run of spaces for one.
func (u *user) sees(texts ...string) *user {
	u.Helper()
	for _, text := range texts {
		if !u.shows(text) {
			u.Fatalf("%q is not on the screen:\n%s", text, u.View())
		}
	}
	return u
}

func (u *user) misses(text string) *user {
	u.Helper()
	if u.shows(text) {
		u.Fatalf("%q is on the screen:\n%s", text, u.View())
	}
	return u
}

func (u *user) shows(text string) bool {
	return strings.Contains(strings.Join(strings.Fields(ansi.Strip(u.View())), " "), text)
}

func (u *user) hasWindow(l, r int) *user {
	u.Helper()
	if w := u.scene.Window; w.L != l || w.R != r {
		u.Fatalf("the window is %v, not {%d %d}:\n%s", w, l, r, u.View())
	}
	return u
}
