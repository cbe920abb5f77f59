//go:build unix

package terminal

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestFastKeysAreSplitAndAPasteIsNot(t *testing.T) {
	s := newStage(t).open()
	s.send("jj語\x1b[200~q\rq\x1b[201~\x1bxq")
	s.ends("keys=<a b j j 語 [q\rq] alt+x>")
}

func TestEscAloneIsAKey(t *testing.T) {
	s := newStage(t).open()
	s.send("\x1b")
	s.await("<a b esc>")
	s.send("q")
	s.ends("err=<nil>")
}

func TestSequencesThatAreSplitOrUnknownTypeNoLetters(t *testing.T) {
	s := newStage(t).open()
	s.send("\x1bOH\x1b[99q\x1bbc\x1b[1;")
	s.await("<a b home alt+b c>") // so the rest comes in another read
	s.send("5Aq")
	s.ends("keys=<a b home alt+b c ctrl+up>")
}

func TestABurstLongerThanOneReadStaysWhole(t *testing.T) {
	s := newStage(t).open()
	paste := strings.Repeat("語é\x1b", 500)
	s.send(strings.Repeat("\x1b[<32;100;10M語\x1b[B", 200) + "\x1b[200~" + paste + "\x1b[201~q")
	s.ends("keys=<a b" + strings.Repeat(" mouse 語 down", 200) + " [" + paste + "]>")
}

func TestASignalRestoresTheTerminalAndKeepsTheModel(t *testing.T) {
	for signal, want := range map[syscall.Signal]error{
		syscall.SIGINT:  SignalError{syscall.SIGINT},
		syscall.SIGTERM: SignalError{syscall.SIGTERM},
		syscall.SIGQUIT: SignalError{syscall.SIGQUIT},
		syscall.SIGHUP:  ErrHangUp,
	} {
		t.Run(signal.String(), func(t *testing.T) {
			s := newStage(t).open()
			if err := s.cmd.Process.Signal(signal); err != nil {
				t.Fatal(err)
			}
			s.ends("keys=<a b> err=" + want.Error())
			s.isRestored()
		})
	}
}

func TestASignalEndsAModelThatIsStuck(t *testing.T) {
	s := newStage(t, "QUIT_WAIT=400ms").open()
	s.send("S")
	s.await("stuck")
	if err := s.cmd.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	s.ends("keys=<a b> err=ended by a signal")
	s.isRestored()
}

func TestAClosedTerminalKeepsTheModel(t *testing.T) {
	for name, controlling := range map[string]bool{"with SIGHUP": true, "without": false} {
		t.Run(name, func(t *testing.T) {
			s := newStage(t)
			s.cmd.SysProcAttr.Setctty = controlling
			s.open().master.Close()
			s.ends("keys=<a b> err=" + ErrHangUp.Error())
		})
	}
}

func TestAPanicRestoresTheTerminalAndKeepsTheModel(t *testing.T) {
	for key, where := range map[string]string{"U": "in Update", "V": "in View", "C": "in a command", "N": "in a command"} {
		t.Run(key, func(t *testing.T) {
			s := newStage(t).open()
			s.send("c" + key)
			s.ends("keys=<a b c> err=internal error: "+where, "child_test.go")
			s.isRestored()
		})
	}
}

func TestSuspendingHandsTheTerminalToTheShellAndBack(t *testing.T) {
	s := newStage(t)
	shell, err := exec.LookPath("bash")
	if err != nil {
		t.Skip("needs a shell with job control")
	}
	s.cmd.Path, s.cmd.Args = shell, []string{"bash", "-mc", `"$0"; echo at the prompt; read line; fg`, s.cmd.Path}
	s.open().send("\x1a")
	s.await("at the prompt")
	s.isRestored()
	s.send("\r")
	s.await("<a b resumed>")
	s.screenIs(true)
	s.send("cq")
	s.ends("keys=<a b resumed c> err=<nil>")
	s.isRestored()
}

func TestAJobThatIsKilledWhileSuspendedLeavesTheScreenAfterFg(t *testing.T) {
	s := newStage(t, "QUIT_WAIT=1s")
	shell, err := exec.LookPath("bash")
	if err != nil {
		t.Skip("needs a shell with job control")
	}
	s.cmd.Path, s.cmd.Args = shell, []string{"bash", "-mc", `"$0"; kill %1; sleep 1.3; fg; echo at the prompt`, s.cmd.Path}
	s.open().send("\x1a")
	s.ends("keys=<a b", "err=ended by a signal")
	s.await("at the prompt")
	s.isRestored()
	if strings.Contains(s.shown(), ansi.ResetStyle+ansi.ResetModeBracketedPaste) {
		t.Error("the terminal was reset by force, while bubbletea was setting it up again")
	}
}

func TestSuspendingWithoutAShellComesStraightBack(t *testing.T) {
	s := newStage(t).open()
	s.send("\x1a")
	s.await("<a b resumed>")
	s.screenIs(true)
	s.send("q")
	s.ends("err=<nil>")
	s.isRestored()
}

func TestAReleasedMouseStaysReleasedAfterASuspension(t *testing.T) {
	s := newStage(t).open()
	s.send("R")
	s.until("the mouse's release", func() bool { return !s.has("1002") })
	s.send("\x1a")
	s.await("<a b resumed>")
	s.send("c")
	s.await("<a b resumed c>")
	if s.has("1002") {
		t.Error("the mouse is taken again")
	}
	s.send("T")
	s.screenIs(true)
	s.send("\x1a")
	s.await("<a b resumed c resumed>")
	s.screenIs(true)
	s.send("q")
	s.ends("err=<nil>")
}

func TestEastAsianSettingsCutNoLine(t *testing.T) {
	for _, variable := range []string{"RUNEWIDTH_EASTASIAN=1", "RUNEWIDTH_EASTASIAN=true", "LC_ALL=ja_JP.UTF-8"} {
		t.Run(variable, func(t *testing.T) {
			s := newStage(t, variable).open()
			s.send("W")
			s.await("<a b " + strings.Repeat("─я", 95) + ">")
			s.send("q")
			s.ends("err=<nil>")
		})
	}
}

func TestCopy(t *testing.T) {
	const plain = "\x1b]52;c;aMOpbGxv\a"
	for variable, want := range map[string]struct{ sequence, notice string }{
		"TMUX=":  {plain, "Sent it"},
		"TMUX=1": {plain + "\x1bPtmux;\x1b" + plain + "\x1b\\", "tmux drops this copy unless"},
		"STY=1":  {"\x1bP" + plain + "\x1b\\", "Sent it"},
	} {
		t.Run(variable, func(t *testing.T) {
			s := newStage(t, variable, "PATH="+t.TempDir()).open() // where there is no tmux
			s.send("Y")
			s.await(want.sequence)
			s.await(want.notice)
			s.send("q")
			s.ends("err=<nil>")
		})
	}
}

func TestUnderTmuxTheCopyGoesThroughItsBuffer(t *testing.T) {
	folder := t.TempDir()
	fake := filepath.Join(folder, "tmux")
	if err := os.WriteFile(fake, []byte("#!/bin/sh\nread text\necho \"$* $text\" >\"$0.got\"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	s := newStage(t, "TMUX=1", "PATH="+folder).open()
	s.send("Y")
	s.await("Copied it to tmux's paste buffer")
	s.send("q")
	s.ends("err=<nil>")
	if got := string(must(os.ReadFile(fake + ".got"))); got != "load-buffer -w - héllo\n" {
		t.Errorf("tmux got %q", got)
	}
}

func TestTheLimitOfACopyCountsBytes(t *testing.T) {
	s := newStage(t).open()
	s.send("Z")
	s.await("Not copied: terminals take at most 50,000 bytes")
	s.send("q")
	s.ends("err=<nil>")
	if strings.Contains(s.shown(), "\x1b]52") {
		t.Error("it was sent")
	}
}
