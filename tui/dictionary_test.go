package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/memory"
	"bass/tui/internal/store"
)

// lists checks the order in which some texts stand in the dictionary pane.
func (u *user) lists(texts ...string) *user {
	u.Helper()
	left, _ := u.find("Dictionary")
	var pane string
	for line := range strings.Lines(ansi.Strip(u.View())) {
		pane += " " + strings.Join(strings.Fields(ansi.TruncateLeft(line, left, "")), " ")
	}
	for _, text := range texts {
		var found bool
		if _, pane, found = strings.Cut(pane, text); !found {
			u.Fatalf("%q is missing from %q, or out of order:\n%s", text, texts, u.View())
		}
	}
	return u
}

func TestTheDictionarySortsFourWays(t *testing.T) {
	u := sit(t, console.Setup{Text: new("cccabab"), Patterns: []string{"ab", "c", "bab", "zz"}}).commands("window 4 7").presses("tab tab")
	u.lists("c 3 0", "ab 2 2", "bab 1 1", "zz 0 0")
	u.presses("<").lists("by count here", "ab 2 2", "bab 1 1", "c 3 0").presses("down").hasWindow(4, 7)
	u.presses("<").lists("by count in T", "c 3", "ab 2", "bab 1")
	u.presses("<").lists("by length", "bab 1", "ab 2", "c 3")
	u.presses("<").lists("by spelling", "ab 2", "bab 1", "c 3", "zz")
	u.commands("sort window").commands("window 1 3").lists("c 3 3", "ab 2 0")
}

func TestALongListIsSortedOffTheUIThread(t *testing.T) {
	u := sit(t, console.Setup{Text: new(randomDNA(5000) + "TTTTTTTTTTTTTTTT"), Generate: []string{"kmers:8"}}).commands("sort window")
	u.commands("window 4990 n").lists("by count here", "TTTTTTTT")
	u.holding = true
	u.presses("left").sees("by count here")
	u.release()
	u.commands("generate all").lists("by count here", "T 1,").commands("sort length").sees("too many")
}

func TestNamedSitesOnBothStrands(t *testing.T) {
	setup := console.Setup{File: write(t, "s.fa", ">s\nGGTCAAGACCTGAATTC\n"), DictFiles: []string{write(t, "e.csv", "Bsa,GGTC\nEcoRI,GANTTC\n")}}
	u := sit(t, setup).presses(":").sees(":strand both", ":iupac on").presses("esc").lists("Bsa GGTC 1 1", "EcoRI GANTTC 0 0")
	u.commands("strand both").commands("iupac on").sees("2 strands, IUPAC").lists("Bsa GGTC 2 2", "EcoRI GANTTC 1 1")
	u.presses("tab tab enter enter").hasWindow(7, 10).lists("Bsa GGTC 2 1")
	u.presses("/").types("eco").lists("EcoRI").presses("enter x / esc").lists("Bsa GGTC 2").presses("u").lists("EcoRI")
}

func TestANewNameCanBeUndone(t *testing.T) {
	sit(t, console.Setup{}).commands(`add "ab" name "pair" weight -2`).commands(`add "ab" name "other"`).
		lists("× in T", "other ab -2 2 2").presses("u").lists("pair ab -2")
}

func TestAPasteBetweenQuotesIsNeverACommand(t *testing.T) {
	text := `clear quit "so" a\b`
	u := sit(t, console.Setup{Text: &text, Patterns: []string{"a"}})
	u.presses("A").pastes("quit\rclear\r\r\"so\"\r").sees("4 in all").presses("A").pastes(`a\b` + "\r").presses("enter").sees("5 in all")
	u.presses("/").pastes("clear\rquit").hasWindow(1, 5).presses("/").pastes("clear\rquit\r").hasWindow(7, 10)
	u.presses("S").pastes("x\rclear\r").presses("esc :").types(`add "`).pastes("clear\rq\r").sees("6 in all")
	if u.quit {
		t.Error("a pasted word was run")
	}

	u = sit(t, console.Setup{File: write(t, "s.fa", ">s\nGGTCAAGACC\n")})
	u.presses("A").pastes(">probe one\rggtc\raag\r").lists("probe GGTCAAG 1").presses("/").pastes(">p\rAAG\rAC").hasWindow(5, 9)
}

func TestTheOpeningScreenIsTheSampleAndLeavesNothingBehind(t *testing.T) {
	u := sitAt(t, cli.Launch{Opening: true}, termenv.Ascii, store.Dir(t.TempDir())).sees("abbab · n 5", "3 patterns")
	u.commands("open " + console.Quote(write(t, "b.txt", "bob"))).sees("0 patterns")
}

func TestTheMouseCanBeReleased(t *testing.T) {
	u := sit(t, console.Setup{})
	for _, want := range []tea.Msg{tea.DisableMouse(), tea.EnableMouseCellMotion()} {
		if _, cmd := u.Update(keyOf("ctrl+t")); cmd == nil || cmd() != want {
			t.Errorf("ctrl+t does not ask for %T", want)
		}
	}
}

func TestARefusalKeepsTheUsersWork(t *testing.T) {
	u := sit(t, console.Setup{}).pastes("banana").commands(`add "ana" name "mine"`)
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	memory.Available = func() int64 { return 0 }
	u.commands("sample dna:400000").sees("not enough memory", "banana*").lists("mine ana 2")
}
