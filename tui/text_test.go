package tui

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"bass/engine/input"
	"bass/tui/console"
)

func sitAtText(t *testing.T, text string, options input.Options) *user {
	return sit(t, console.Setup{Text: &text, Options: options})
}

// inText returns where a symbol stands in the Text pane, which is the first on the screen.
func (u *user) inText(symbol string) (x, y int, shown bool) {
	for y, line := range strings.Split(ansi.Strip(u.View()), "\n")[2:] {
		if strings.HasPrefix(line, "╰") || strings.HasPrefix(line, "┗") {
			break
		}
		inside := ansi.Cut(line, 0, u.placed[0].w)
		if before, _, found := strings.Cut(inside, symbol); found {
			return ansi.StringWidth(before), y + 2, true
		}
	}
	return 0, 0, false
}

// enlargesText leaves the Text pane alone on the screen.
func (u *user) enlargesText() *user {
	return u.mouse(tea.MouseActionPress, tea.MouseButtonLeft, 2, 2).presses("f")
}

func TestAClickSelectsTheSymbolUnderIt(t *testing.T) {
	letters := func(first rune, n int) (symbols []string) {
		for i := range rune(n) {
			symbols = append(symbols, string(first+i))
		}
		return symbols
	}
	var words []string
	for i, letter := range letters('а', 30) {
		words = append(words, strings.Repeat("o", i%5)+letter)
	}
	for name, c := range map[string]struct {
		symbols []string
		between string
	}{
		"narrow, pitch 3": {symbols: letters('а', 9)},
		"narrow, pitch 2": {symbols: letters('а', 20)},
		"narrow, pitch 1": {symbols: letters('Ā', 110)},
		"wide, pitch 3":   {symbols: letters('一', 9)},
		"wide, pitch 2":   {symbols: letters('一', 60)},
		"a few words":     {symbols: words[:6], between: ", "},
		"words":           {symbols: words, between: " "},
		"words on lines":  {symbols: words[:9], between: ".\n"},
		"ideographs":      {symbols: letters('一', 30), between: "，"},
	} {
		t.Run(name, func(t *testing.T) {
			u := sitAtText(t, strings.Join(c.symbols, c.between), input.Options{Words: c.between != ""})
			u.commands("zoom pixels").mouse(tea.MouseActionPress, tea.MouseButtonLeft, 2, 2)
			for range 2 { // on one line, then on several
				u.presses("home")
				for i, symbol := range c.symbols {
					x, y, shown := u.inText(symbol)
					if !shown {
						t.Fatalf("%s is not shown:\n%s", symbol, u.View())
					}
					for _, x := range []int{x, x + ansi.StringWidth(symbol) - 1} {
						u.scene.Window = u.scene.Whole()
						u.mouse(tea.MouseActionPress, tea.MouseButtonLeft, x, y).hasWindow(i+1, i+1)
					}
					u.presses("right")
				}
				u.presses("f")
			}
		})
	}
}

const verse = "He saw the sea,\nand she saw\nthe sea he saw."

func TestADragSelectsWordsAcrossLines(t *testing.T) {
	u := sitAtText(t, verse, input.Options{Words: true}).enlargesText()
	x, y := u.find("he saw.")
	u.clicks("she").mouse(tea.MouseActionMotion, tea.MouseButtonLeft, x, y).hasWindow(6, 10)
	x, y = u.find("sea,")
	u.mouse(tea.MouseActionMotion, tea.MouseButtonLeft, x+20, y).hasWindow(4, 6)
}

func TestTheWheelScrollsProseWhetherOrNotItIsEdited(t *testing.T) {
	u := sitAtText(t, "First line.\n"+strings.Repeat("More of it.\n", 30)+"Last line.", input.Options{Words: true})
	turn := func(button tea.MouseButton) *user {
		for range 40 {
			u.mouse(tea.MouseActionPress, button, 5, 5)
		}
		return u
	}
	u.enlargesText().hasWindow(1, 1)
	turn(tea.MouseButtonWheelDown).sees("Last line.").misses("First line.").hasWindow(1, 1)
	u.presses("i").sees("First line.")
	turn(tea.MouseButtonWheelDown).sees("Last line.").types("ly").sees("Firstly line.")
}

func TestEditingWordsEditsTheProse(t *testing.T) {
	u := sitAtText(t, verse, input.Options{Words: true, IgnoreCase: true})
	u.commands(`add "the sea"`).commands("window 4 4").presses("i").types(" (THE SEA!)").presses("enter")
	if got, want := u.scene.Text.Written(), "He saw the sea (THE SEA!),\nand she saw\nthe sea he saw."; got != want {
		t.Errorf("the prose is %q", got)
	}
	u.sees("13 words").commands("count 1 n").sees("count 1 n 3")
	u.presses("i").clicks("saw↵the").types("fore").sees("she foresaw↵the")
	u.presses("ctrl+u").types("?!").presses("enter").sees("needs a word", "13 words")
}

func TestRecordsHaveTheirOwnPositionsAndOutlastAnEdit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "two.fa")
	if err := os.WriteFile(path, []byte(">left\nACGTAC\n>right\nGGTTA\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	u := sit(t, console.Setup{File: path, Options: input.Options{Record: "all"}})
	u.sees("Text left:1 to right:5", "1 2 3 4 5 6 1 2 3 4 5")
	u.commands("window 9 10").sees("Text right:2-3")
	u.commands("window 6 6").presses("i").types("tt").pastes("a\nc").presses("delete").sees("divides two records")
	u.presses("enter").commands("window 10 13").sees("Text left:10 to right:2")
}

func TestAPasteIsFASTAOnlyIfAFileWouldBe(t *testing.T) {
	u := sit(t, console.Setup{})
	for pasted, want := range map[string]string{
		">gene one\racgt\rGGCC\r":              "ACGTGGCC",
		"> Did you, then?\r> No, I did not.\r": "> Did you, then?\n> No, I did not.",
	} {
		if got := u.pastes(pasted).scene.Text.Written(); got != want {
			t.Errorf("the text is %q, not %q", got, want)
		}
		u.presses("u")
	}
}

func TestWordsAndLettersShowTheSamePassage(t *testing.T) {
	u := sit(t, console.Setup{Sample: "phrases"}).sees("11 words", "he saw the sea, and she saw↵the sea he saw")
	u.clicks("she").hasWindow(6, 6).presses("W").hasWindow(21, 23).sees("and␣she␣saw").presses("W").hasWindow(6, 6)
}

func TestATreeOfWordsOpensWithTheWindowsNodeInItsMiddle(t *testing.T) {
	var words []string
	for i := range 60 {
		words = append(words, "w"+strconv.Itoa(10+i))
	}
	u := sitAtText(t, strings.Join(words, " "), input.Options{Words: true})
	u.commands("window 30 30").presses("2").sees("─w35 w36", "›├─w39 w40", "─w43 w44")
}

func TestKeysActByTheirPlaceButTypeTheirLetters(t *testing.T) {
	u := sit(t, console.Setup{})
	u.presses("д о").hasWindow(2, 4).presses("ц").hasWindow(1, 5)
	u.presses("ш").types("йод").presses("enter")
	if got := u.scene.Text.Written(); got != "abbabйод" || u.quit {
		t.Errorf("the text is %q", got)
	}
	if u.presses("Ж").types("ой").sees("› ой").presses("ctrl+u esc й"); !u.quit {
		t.Error("й does not quit")
	}
}

func TestAltMovesByWordsAndTypesNothing(t *testing.T) {
	u := sitAtText(t, "one two three", input.Options{})
	u.presses(":").types("count 1 5").presses("alt+b alt+left alt+x").sees("count ▏1 5").presses("alt+f").sees("count 1▏ 5")
	u.presses("ctrl+k ctrl+u esc i alt+b alt+left alt+x").types("<").presses("alt+f").types(">").presses("end alt+backspace enter")
	if got := u.scene.Text.Written(); got != "one <two> " {
		t.Errorf("the text is %q", got)
	}
	if u.presses("alt+q"); u.quit {
		t.Error("alt+q acts as q")
	}
}
