package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
)

var mississippi = console.Setup{Sample: "mississippi"}

// genome is a long text with GAATTC planted at 1001, 11007 and 26013.
func genome(t *testing.T) console.Setup {
	ws, _, err := console.Setup{Sample: "dna:30000"}.Open(t.Context(), console.Env{})
	if err != nil {
		t.Fatal(err)
	}
	s := strings.ReplaceAll(string(ws.Index.Text()), "GAATTC", "GACTTC")
	text := s[:1000] + "GAATTC" + s[1000:11000] + "GAATTC" + s[11000:26000] + "GAATTC" + s[26000:]
	return console.Setup{Text: &text, Patterns: []string{"GAATTC"}}
}

func write(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestANewcomerSeesThePapersExample(t *testing.T) {
	u := sit(t, console.Setup{})
	u.sees("abbab · n 5 · 3 classes · 2 patterns", "Text", "Dictionary", "Grid", "Console", "[abbab]", "●ab", "q quit")
	u.sees("BASS (Basic Substring Structure) finds the patterns", "Move with the arrows", "t opens lessons.")
	u.presses("right").sees("T[2,5] = bbab", "2 occurrences in the window", "2 different in the window", "“bbab” occurs once in the", "This column: bb, bba, bbab")
	if u.presses("q"); !u.quit {
		t.Error("q did not quit")
	}
}

func TestJumps(t *testing.T) {
	u := sit(t, mississippi)
	u.commands("window 4 4").presses("n").hasWindow(6, 6).presses("N N N").hasWindow(7, 7)
	u.commands("window 3 4").presses("c").hasWindow(2, 5).presses("v").hasWindow(2, 2).presses("v").sees("root")
	u.commands("window 2 5").presses(">").hasWindow(5, 5).presses("b").hasWindow(6, 6)
	u.presses("m").hasWindow(7, 7).presses("m m m").hasWindow(2, 2).presses("M").hasWindow(11, 11)
	u.presses("w").hasWindow(1, 11).presses("L L J").hasWindow(3, 10).presses(".").hasWindow(4, 11)
	u.commands("report 5 8").presses(")").hasWindow(6, 6).presses(")").hasWindow(6, 8).presses("(").hasWindow(6, 6)
}

func TestMouse(t *testing.T) {
	u := sit(t, console.Setup{})
	u.clicks("abba  ").hasWindow(1, 4)
	x, y := u.find("a  b  b  a")
	u.mouse(tea.MouseActionPress, tea.MouseButtonLeft, x+9, y).mouse(tea.MouseActionMotion, tea.MouseButtonLeft, x+3, y+5).hasWindow(2, 4)
	u.commands("report 1 5").clicks("ab[4,5]").hasWindow(4, 5)
	u.clicks("Trees").sees("PreTree")
}

func TestPatternsComeAndGo(t *testing.T) {
	u := sit(t, console.Setup{})
	u.commands("window 3 4").presses("a").sees("3 patterns", "› add 3 4", "ba 1 1")
	u.presses("x").sees("2 patterns").presses("u").sees("3 patterns")
	u.presses("A").types("zz").presses("enter esc tab tab").sees("zz 0 0")
	u.presses("/").types("bb").sees("bb 1").misses("ab 2").presses("enter").hasWindow(2, 3)
	u.presses("x").sees("No pattern contains that").presses("/ esc").sees("ab 2")
}

func TestTheGridFollowsTheTextAsItIsTyped(t *testing.T) {
	u := sit(t, console.Setup{})
	u.presses("i").types("q").sees("n 6", "q").presses("home delete").types("漢").sees("漢").presses("enter").sees("ab 1 1")
	u.presses("u").sees("[abbab]").presses("i ctrl+u esc").sees("cannot be empty", "n 5")
	u.pastes("ab\r\x1b[2J\r").sees("n 7", "↵", "␛")
	if strings.Contains(u.View(), "\x1b") {
		t.Error("an escape reached the screen")
	}
}

func TestConsole(t *testing.T) {
	kept := store.Dir(t.TempDir())
	u := sitAt(t, cli.Launch{}, termenv.Ascii, kept)
	u.presses(":").types("countd").presses("tab").types("2 5").presses("enter").sees("› countdistinct 2 5 2 = A1 2 − A2 0")
	u.types("cuont").presses("enter").sees("count?").types("count 0 9").presses("enter").sees("1..5")
	u.pastes("count 1 5\rexists 3 3\rtext 1").sees("count 1 5 3", "false", "› text 1▏")
	sitAt(t, cli.Launch{}, termenv.Ascii, kept).presses(": up up").sees("› count 1 5▏")
}

func TestTreesAreTiedToTheGrid(t *testing.T) {
	u := sit(t, console.Setup{}).presses("2").sees("PreTree", "SufTree", "›│└─ab|bab", "↓ below ab b")
	u.presses("down").hasWindow(2, 2).presses("left").misses("└─b|bab").presses("right right").hasWindow(3, 5).presses("left").hasWindow(3, 3)
	u.presses("tab down").hasWindow(1, 2).presses("tab d").sees("↓", "→")
	sit(t, console.Setup{Sample: "unary:5000"}).commands("window 1 4000").presses("2").sees("┆").presses("up").hasWindow(1, 3999)
}

func TestProfileAndLCS(t *testing.T) {
	u := sit(t, genome(t)).presses("4").sees("Profile count", "█").presses("C").sees("countdistinct")
	u.commands("view profile count 100").presses("right enter").sees("Grid")
	if u.scene.Window.Len() != 100 {
		t.Errorf("the window is %v", u.scene.Window)
	}
	u = sit(t, mississippi).presses("5").sees(":other file FILE").commands(`other "sippy"`).sees("share “sipp”")
	u.presses("J J").sees("share “sip”").commands("affixlcs suffix 2 suffix 10").sees("S[2,5] and T[10,11] share")
}

func TestFilesAndRecords(t *testing.T) {
	path := write(t, "two.fa", ">one\nACGT\n>two\nGGATCC\n")
	u := sit(t, console.Setup{}).presses("o").types(filepath.Dir(path)).presses("enter").types("two").presses("enter").sees("n 4")
	u.presses("r down enter").sees("n 6")
	u.presses("O").types(write(t, "sites.txt", "gatc\n")).presses("enter enter").sees("GATC 1 1")
	u.presses("o").types(write(t, "bad.txt", "caf\xe9")).presses("enter").sees("✗", "n 6", "GATC")
	u.presses("s").types("fibo").presses("enter backspace backspace").types("89").presses("enter").sees("n 89")
}

func TestTheRecordIsNamedAndItsNoticeIsInView(t *testing.T) {
	path := write(t, "two.fa", ">one\nACGT\n>two\nGGATCC\n")
	sit(t, console.Setup{File: path}).sees("two.fa #1", "2 records", "r chooses").presses("r down enter").sees("two.fa #2")
}

func TestThePickerCompletesATypedPath(t *testing.T) {
	path := write(t, "story.txt", "once upon")
	sit(t, console.Setup{}).presses("o").types(filepath.Join(filepath.Dir(path), "st")).presses("tab enter").sees("story.txt", "n 9")
}

func TestEditingAFileKeepsItsNameAndThePlace(t *testing.T) {
	u := sit(t, console.Setup{File: write(t, "long.txt", randomDNA(500))}).commands("window 300 310")
	u.presses("i").types("x").presses("enter").sees("long.txt*").hasWindow(311, 311)
}

func TestAKeysPromptGivesTheFocusBack(t *testing.T) {
	u := sit(t, console.Setup{}).presses("A").types("ba").presses("enter A").types("bab").presses("enter").sees("4 patterns")
	u.presses("A esc right").hasWindow(2, 5).presses(":").misses(`add ""`)
}

func TestSavingAgainOffersTheSameFileAndTheWindowComesBack(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, console.Setup{Sample: "dna:500"}).presses("w S").sees("save dna.bass").presses("ctrl+w").types("my.bass").presses("enter a").sees("dna:500*")
	u.presses("S").sees("overwrite").presses("enter").misses("dna:500*")
	sit(t, console.Setup{File: "my.bass"}).hasWindow(1, 500)
}

func TestTheFirstProfileHasBars(t *testing.T) {
	sit(t, console.Setup{}).presses("4").sees("windows of 3", "▲ 2 in 1..3")
}

func TestAMissingFileEndsTheExplorerWithItsError(t *testing.T) {
	if u := sit(t, console.Setup{File: filepath.Join(t.TempDir(), "none.fa")}); !u.quit || u.failure == nil {
		t.Errorf("quit %v, failure %v", u.quit, u.failure)
	}
}

func TestUnsavedWorkIsOfferedBackOnce(t *testing.T) {
	kept := store.Dir(t.TempDir())
	u := sitAt(t, cli.Launch{}, termenv.Ascii, kept).pastes("banana").commands(`add "ana"`)
	if path, err := u.history.KeepUnsaved(u.scene.Workspace()); path == "" || err != nil {
		t.Fatal(path, err)
	}
	sitAt(t, cli.Launch{Setup: console.Setup{File: write(t, "other.txt", "abc")}}, termenv.Ascii, kept).misses("Press R")
	u = sitAt(t, cli.Launch{Opening: true}, termenv.Ascii, kept)
	if times := strings.Count(u.View(), "Press R"); times != 1 {
		t.Errorf("the offer is made %d times:\n%s", times, u.View())
	}
	u.presses("right").misses("Press R").presses("R").sees("banana · n 6 · 1 pattern").presses("enter").sees("banana*", "ana 2 2")
	sitAt(t, cli.Launch{Opening: true}, termenv.Ascii, kept).misses("Press R")
}

func TestSlowWorkLeavesTheScreenUsable(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses(":").types(`add "ba"`).presses("enter tab right").hasWindow(2, 5).sees("2 patterns")
	u.release()
	u.hasWindow(2, 5).sees("3 patterns")

	u.holding = true
	u.presses(":").types("sample dna:30000").presses("enter tab esc")
	u.release()
	u.sees("cancelled", "n 5")
}

func TestTheGridComesBeforeTheDistinctTables(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses(":").types("sample dna:30000").presses("enter tab")
	u.finishesTask()
	u.sees("Grid overview", "in the window", "Different patterns: …").presses("e").misses("step 1")
	u.release()
	u.sees("step 1 of")
}

func TestHelpAndSmallScreens(t *testing.T) {
	u := sit(t, console.Setup{}).presses("?").sees("Anywhere", "enlarge the pane").presses("end").sees("leave the lesson").presses("q").sees("Grid")
	u.presses("f").misses("Dictionary").presses("esc").sees("Dictionary")
	u.resize(40, 10)
	u.sees("too small")
	if u.resize(0, 0); u.View() != "" {
		t.Errorf("a screen of no size shows %q", u.View())
	}
}

func TestTheThemeFollowsALateBackgroundUnlessOneWasChosen(t *testing.T) {
	for theme, follows := range map[string]bool{"": true, "dark": false} {
		u := sitAt(t, cli.Launch{Theme: theme}, termenv.TrueColor, store.Dir(t.TempDir()))
		dark := u.View()
		u.send(terminal.BackgroundMsg{Dark: false})
		if changed := u.View() != dark; changed != follows {
			t.Errorf("with the theme %q, the screen changed: %v", theme, changed)
		}
	}
}

func TestALocaleWithoutUTF8GetsASCIIAndAWarning(t *testing.T) {
	look := terminal.Look{Profile: termenv.Ascii, ASCII: true, Warning: "The locale is not UTF-8."}
	u := &user{TB: t, model: newModel(cli.Launch{}, look, store.Dir(t.TempDir()), nil)}
	u.resize(80, 24)
	u.run(u.Init())
	u.sees(look.Warning)
	for _, key := range []string{"1", "2", "3", "4", "?"} {
		if screen := u.presses(key).View(); strings.ContainsFunc(screen, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Errorf("this is not ASCII:\n%s", screen)
		}
	}
}

func TestCopyingReportsOnlyWhatTheTerminalPackageFound(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses("y").sees("q quit")
	u.send(terminal.CopiedMsg{Notice: "tmux did not take it."})
	u.sees("tmux did not take it.")
}
