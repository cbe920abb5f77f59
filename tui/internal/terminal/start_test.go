//go:build unix

package terminal

import (
	"strings"
	"syscall"
	"testing"
)

const (
	question   = "\x1b]11;?\a\x1b[c"
	white      = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\"
	attributes = "\x1b[?62;22c"
)

func TestASilentTerminalLosesNoEarlyKey(t *testing.T) {
	s := newStage(t)
	s.send("jj\r\x1b[A")
	s.start().await(question)
	s.send("é")
	s.await("<j j enter up é>")
	s.screenIs(true)
	s.send("q")
	s.ends("TERM=xterm-256color libraries=ANSI256,ANSI256 profile=ANSI256 dark=true,true", "err=<nil>")
	s.isRestored()
	// bubbletea's own question, which stalls, is followed by one for the cursor's position.
	if shown := s.shown(); strings.Count(shown, "\x1b]11;?") != 1 || strings.Contains(shown, "\x1b[6n") {
		t.Errorf("bubbletea questioned the terminal: %q", shown)
	}
}

func TestAnAnswerAmongKeysGivesTheBackground(t *testing.T) {
	s := newStage(t)
	s.send("a" + white + "b" + attributes) // ahead of the question, so that it cannot be late
	s.start().await("<a b>")
	s.send("q")
	s.ends("dark=false,false", "keys=<a b>")
}

func TestALateAnswerReachesTheModel(t *testing.T) {
	s := newStage(t).open()
	s.send("c" + white + "d" + attributes + "eq")
	s.ends("dark=true", "keys=<a b c dark=false d e>")
}

func TestTheEnvironmentSparesTheQuestion(t *testing.T) {
	for variable, want := range map[string]string{"COLORFGBG=0;15": "dark=false,false", "NO_COLOR=1": "profile=Ascii"} {
		t.Run(variable, func(t *testing.T) {
			s := newStage(t, variable)
			s.send("a\rq")
			s.start().ends(want, "keys=<a enter>")
			s.isRestored()
			if strings.Contains(s.shown(), "\x1b]11") {
				t.Errorf("the terminal was questioned: %q", s.shown())
			}
		})
	}
}

func TestInsideTmuxAnAnswerOverrulesTheVariable(t *testing.T) {
	for name, c := range map[string]struct{ variable, answer string }{
		"answered": {"COLORFGBG=15;0", white}, "silent": {"COLORFGBG=0;15", ""},
	} {
		t.Run(name, func(t *testing.T) {
			s := newStage(t, "TMUX=1", c.variable)
			s.send(c.answer + attributes + "q")
			s.start().ends("dark=false,false")
		})
	}
}

func TestKeysComeFromTheTerminalWhenInputIsPiped(t *testing.T) {
	s := newStage(t)
	s.cmd.Stdin = strings.NewReader("banana")
	s.open().send("q")
	s.ends("piped=banana keys=<a b> err=<nil>")
	s.isRestored()
}

func TestRedirectedOutputPointsToBassRun(t *testing.T) {
	s := newStage(t)
	s.cmd.Stdout = nil
	s.start().ends("noTerminal=true", "standard output", "bass run")
}

func TestNoKeyboardPointsToBassRun(t *testing.T) {
	s := newStage(t)
	s.cmd.Stdin, s.cmd.SysProcAttr = nil, &syscall.SysProcAttr{Setsid: true}
	s.start().ends("noTerminal=true", "/dev/tty", "bass run")
}
