//go:build unix

package terminal

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"
)

// reportVariable makes the test binary a small program, and names the file in
// which it tells how it ended.
const reportVariable = "TERMINAL_TEST_REPORT"

func TestMain(m *testing.M) {
	Restore()
	if path := os.Getenv(reportVariable); path != "" {
		if err := os.WriteFile(path, []byte(child()), 0o600); err != nil {
			panic(err)
		}
		return
	}
	// The tests mostly wait for their children, so more of them can run at once than there are cores.
	if err := flag.Set("test.parallel", "8"); err != nil {
		panic(err)
	}
	m.Run()
}

func child() string {
	var piped []byte
	if !term.IsTerminal(os.Stdin.Fd()) {
		piped, _ = io.ReadAll(os.Stdin)
	}
	if err := Check(); err != nil {
		return fmt.Sprintf("noTerminal=%v err=%v", errors.Is(err, ErrNoTerminal), err)
	}
	libraries := termenv.DefaultOutput().Profile.Name() + "," + lipgloss.ColorProfile().Name()
	if wait, err := time.ParseDuration(os.Getenv("QUIT_WAIT")); err == nil {
		quitWait = wait
	}
	look := Detect()
	last, err := Run(notepad{})
	return fmt.Sprintf("TERM=%s libraries=%s profile=%s dark=%v,%v piped=%s keys=%s err=%v",
		os.Getenv("TERM"), libraries, look.Profile.Name(), look.Dark, lipgloss.HasDarkBackground(), piped, last, err)
}

// A notepad lists its input, and misbehaves on request.
type notepad struct {
	sized, brokenView bool
	keys              []string
}

func (n notepad) String() string { return "<" + strings.Join(n.keys, " ") + ">" }

func (n notepad) Init() tea.Cmd { return nil }

func (n notepad) View() string {
	if n.brokenView {
		panic("in View")
	}
	return fmt.Sprintf("sized=%v\n%d events\n%s", n.sized, len(n.keys), n)
}

func (n notepad) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		n.sized = true
	case tea.ResumeMsg:
		n.keys = append(n.keys, "resumed")
	case BackgroundMsg:
		n.keys = append(n.keys, fmt.Sprint("dark=", msg.Dark))
	case CopiedMsg:
		n.keys = append(n.keys, msg.Notice)
	case tea.MouseMsg:
		n.keys = append(n.keys, "mouse")
	case tea.KeyMsg:
		return n.press(msg.String())
	}
	return n, nil
}

func (n notepad) press(key string) (tea.Model, tea.Cmd) {
	broken := func() tea.Msg { panic("in a command") }
	idle := func() tea.Msg { return nil }
	if !n.sized {
		panic("a key came before the size")
	}
	switch key {
	case "q":
		return n, tea.Quit
	case "ctrl+z":
		return n, tea.Suspend
	case "R":
		return n, tea.DisableMouse
	case "T":
		return n, tea.EnableMouseCellMotion
	case "W":
		n.keys = append(n.keys, strings.Repeat("─я", 95))
	case "Y":
		return n, CopyText("it", "héllo")
	case "Z":
		return n, CopyText("it", strings.Repeat("語", CopyLimit/2))
	case "U":
		panic("in Update")
	case "V":
		n.brokenView = true
	case "C":
		return n, broken
	case "N":
		return n, tea.Batch(idle, tea.Sequence(idle, broken))
	case "S":
		fmt.Print("stuck")
		time.Sleep(time.Hour)
	default:
		n.keys = append(n.keys, key)
	}
	return n, nil
}
