package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bass/tui/internal/lesson"
)

// attendScript plays a script whose lines are parted by |.
func attendScript(t *testing.T, script string) *user {
	return attend(t, lesson.Parse("Mine", strings.ReplaceAll(script, "|", "\n"), ""))
}

func TestALessonShowsWhatTheConsoleCan(t *testing.T) {
	for commands, want := range map[string][]string{
		"sweep fibonacci 10 1000 classes":           {"classes at n = 640: 19", "n log₂ n"},
		"classes":                                   {"Classes", "3×3 issi", "Grid"},
		"nodes suftree":                             {"SufTree nodes"},
		"view steps count|classes":                  {"› classes", "2 occurrences, width 3"},
		"view steps count|report 2 3":               {"› report 2 3: 2 2, 3 3"},
		"tally 2 8":                                 {"› tally 2 8", `2 "issi"`},
		"count 2 8|locate 3 4":                      {"› count 2 8: 13", "ext 2 5"},
		"measure|costs":                             {"Line 2 is not shown", "› costs"},
		`other "sipsis"|affixlcs prefix 4 suffix 6`: {"LCS", "sip"},
	} {
		u := attendScript(t, "sample mississippi|"+commands+`|say "Look."|pause|view grid|say "Next."`)
		u.sees("Look.").sees(want...).misses("› sample")
		u.presses("]").sees("Next.", "Grid").misses("› ")
	}
}

func TestTheResultsOnAPageWaitForItsGuess(t *testing.T) {
	u := attendScript(t, `sample mississippi|keypos 2 8|ask "How many?" count`).misses("keypos")
	u.types("13").presses("enter").sees("› keypos 2 8: 4")
}

func TestALongPageIsContinuedAndMarked(t *testing.T) {
	var words []string
	for i := range 200 {
		words = append(words, fmt.Sprintf("w%dw.", i))
	}
	text := `"` + strings.Join(words, " ") + `"`
	for _, page := range []string{
		"say " + text, "ask " + text + " count", "view steps count|step hand|say " + text,
		"view steps count|step hand|ask " + text + " count", "sweep fibonacci 10 100 classes|say " + text, "glossary|say " + text,
	} {
		u := attendScript(t, "sample mississippi|"+page)
		u.resize(60, 18)
		first := u.sees("w0w").misses("w199w").View()
		if !u.shows("w. …") && !u.shows("w. more →") {
			t.Errorf("the cut has no mark:\n%s", first)
		}
		u.presses("right").misses("w0w").presses("left")
		if u.View() != first {
			t.Errorf("the way back gives\n%s\nand not\n%s", u.View(), first)
		}
		u.readsAll(strings.Join(words, " "))
	}
	u := attendScript(t, "glossary").misses("Heat map")
	for u.shows("→ more") {
		u.presses("right")
	}
	u.sees("Heat map")
}

func TestALongPageIsShownOneSayAtATime(t *testing.T) {
	filler := strings.Repeat(" And so on.", 15)
	for _, view := range []string{"view grid", "view steps count|step hand"} {
		u := attendScript(t, view+`|say "First.`+filler+`"|say "Second.`+filler+`"|ask "Third?" count`)
		u.sees("First.", "on. …", "→ more").misses("Second.")
		u.presses("pgdown").sees("Second.", "Third?", "Your guess").misses("First.").misses("→ more")
		u.presses("pgup").sees("First.").presses("space space").sees("It is 3.").presses(`\`).sees("First.")
	}
}

func TestSavingALessonReloadsItOnTheSamePage(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.bass")
	save := func(script string) {
		if err := os.WriteFile(path, []byte(strings.ReplaceAll(script, "|", "\n")), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	save(`sample banana|say "One."|pause|say "Two: {text 1 n}."|pause|say "Three."`)
	l, err := lesson.Find(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	u := attend(t, l).presses("]").sees("Two: banana.")

	save(`sample mississippi|say "One."|pause|say "Second: {text 1 n}."`)
	u.run(u.awaitSave)
	u.sees("page 2 of 2", "Second: mississippi.", "reloaded")

	save("")
	u.run(u.awaitSave)
	u.sees("Second: mississippi.", "Not reloaded", "empty")

	save(`say "Only."`)
	u.run(u.awaitSave)
	u.sees("page 1 of 1", "Only.").presses("X").sees("abbab")
	u.run(u.awaitSave) // Leaving has ended the wait.
	u.misses("reloaded")
}
