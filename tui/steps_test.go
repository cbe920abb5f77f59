package tui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/lesson"
	"bass/tui/internal/store"
	"bass/views/steps"
)

func TestEveryViewWalksForwardAndBack(t *testing.T) {
	for _, topic := range steps.Topics {
		u := sit(t, mississippi).commands(`other "sippy"`).commands("explain " + topic + " 3 7")
		pair, _ := u.scene.State.Pair(t.Context(), nil)
		total := len(steps.Tell(topic, steps.Subject{Dict: u.scene.Dict, Pair: pair, Window: u.scene.Window}).Steps)
		var screens []string
		for i := 1; i <= total; i++ {
			screens = append(screens, u.sees(fmt.Sprintf("step %d of %d", i, total)).View())
			u.presses("right")
		}
		for i := total - 1; i >= 0; i-- {
			if u.View() != screens[i] {
				t.Fatalf("%s, step %d, differs on the way back:\n%s", topic, i+1, u.View())
			}
			u.presses("left")
		}
		u.presses("end").sees(fmt.Sprintf("step %d of",
			total)).presses("home").sees("step 1 of").presses("esc").sees("Dictionary")
	}
}

func TestTheStepStaysWhileTheWindowMoves(t *testing.T) {
	u := sit(t, mississippi).commands("explain countdistinct 2 8").commands("step tail").sees("13 − 7 = «6»")
	u.presses("K").sees("Count(2,9) = «13»").presses("J L").sees("Count(3,8) − Count(6,8) = 11 − 5 = «6»")
	u.commands(`remove "issi"`).commands("step result").sees("«4»")
	u.presses("E").sees("step 1 of", "key position of “ssissi”")
}

func TestEnterOpensTheResultThatAStepUses(t *testing.T) {
	u := sit(t, mississippi).commands("explain countdistinct 2 8").commands("step pos").sees("enter: the key position")
	before := u.View()
	u.presses("enter").sees("step 1 of", "Where is the key position", "esc: back to A1 − A2")
	u.presses("right right right right enter").sees("Which events end at 8")
	u.presses("esc").sees("step 5 of", "Where is the key position").presses("esc")
	if u.View() != before {
		t.Errorf("esc came back to\n%s", u.View())
	}
	u.presses("enter K esc").sees("Which suffixes are leaves?", "“ississip”")
	u.presses("esc").sees("Dictionary")
}

func TestAWordWithNoPatternsGetsAnOffer(t *testing.T) {
	word := func(text string) *user { return sit(t, console.Setup{Text: &text}).presses("e") }
	word("bandanas").sees("Take an example: add").misses("step 1 of").presses("enter").sees("step 1 of", "added").misses("Press *")
	word("bandanas").presses("right").sees("step 1 of", "No pattern occurs here. Press * for an example.").presses("*").sees("added")
	word("bandanas").presses("E").sees("step 1 of")
	word("banana").sees("without a fork").presses("enter").sees("step 1 of", "finding 5 occurrences")
	word("abcdefgh").sees("no symbol of this text repeats").presses("enter *").sees("There is none yet")
	word("aaaaaa").sees("always followed by the same one").presses("enter *").sees("There is none yet")
}

func TestPlayAndPause(t *testing.T) {
	u := sit(t, console.Setup{}).presses("E !").sees("step 2 of", "playing")
	u.send(u.beats[0](time.Time{}))
	u.sees("step 3 of").presses("!").misses("playing")
	u.send(u.beats[1](time.Time{}))
	u.sees("step 3 of")
}

func TestAClickerTurnsTheSteps(t *testing.T) {
	u := sit(t, mississippi).presses("e pgdown").sees("step 2 of").presses("space").sees("step 3 of").misses("playing")
	u.presses("pgup").sees("step 2 of").presses("end pgdown").sees("a scan reads 11 letters")
}

func TestAStepPastTheEndSaysSo(t *testing.T) {
	sit(t, mississippi).commands("explain count 3 8").presses(":").types("step 99").presses("enter").sees("step 8 of 8",
		"past the end")
}

func TestAStaleStoryIsNeverShown(t *testing.T) {
	u := sit(t, mississippi).commands(`other "sipsis"`).commands("explain lcs 3 8").sees("“ssissi”?")
	u.holding = true
	u.presses("L").misses("“ssissi”?").presses("L")
	u.release()
	u.sees("What does S share with “issi”?")
}

func TestALongWindowIsExplainedAtOnce(t *testing.T) {
	u := sit(t, console.Setup{Sample: "fibonacci:20000"}).presses("w e")
	u.holding = true
	u.presses("L end").sees("CountDistinct(2,20000)")
}

func TestALessonHidesItsAnswerAndLetsTheLearnerWander(t *testing.T) {
	stolen := write(t, "unused", "") + ".bass"
	script := "sample abbab\nwindow 2 5\nsay \"There are {count}.\"\npause\n" +
		"ask \"And in all?\" count 1 5\nsave " + console.Quote(stolen) + "\n"
	u := sitAt(t, cli.Launch{Setup: mississippi, Lesson: new(lesson.Parse("Counting", script, ""))},
		termenv.Ascii, store.Dir(t.TempDir()))
	u.sees("1 of 3 · Counting", "There are 2.").presses("j l").sees("come back").presses(`\`).hasWindow(2, 5)
	u.presses("]").sees("And in all?", "answers are hidden").types("3").presses("enter").sees("✓ Right: 3.")
	u.presses("[ ]").sees("✓ Right").presses(`\`).types("4").presses("enter").sees("Not 4: it is 3.")
	u.presses("e").sees("occur in “abbab”").isAtStep(1).presses("right").isAtStep(2)
	u.presses("]").sees("Line 6").presses("X").sees("mississippi").misses("Lesson")
	if console.IsSaved(stolen) {
		t.Error("the lesson wrote a file")
	}
}

// TestManualSteps runs the command in each marker. The numbers after a colon are
// the steps that are shown.
func TestManualSteps(t *testing.T) {
	fillParts(t, "steps.md", func(what string) (example string) {
		line, pictured, _ := strings.Cut(what, ":")
		s := sit(t, mississippi).commands(line).scene
		handout := string(steps.Tell(s.Topic(), steps.Subject{Dict: s.Dict, Window: s.Window}).Markdown())
		for i, step := range regexp.MustCompile(`\n## Step.*\n\n`).Split(handout, -1)[1:] {
			caption, figure, _ := strings.Cut(step, "\n")
			if strings.Contains(pictured+" ", fmt.Sprintf(" %d ", i+1)) {
				example += fmt.Sprintf("\n**Step %d.** %s\n%s", i+1, caption, figure)
			}
		}
		return example
	})
}

func TestTheFirstExplanationHasAFork(t *testing.T) {
	u := sitAt(t, cli.Launch{Opening: true}, termenv.Ascii, store.Dir(t.TempDir())).misses("abbab*")
	u.presses("e down down down down").sees("A1 − A2 = 4 − 1 = «3»")
}

func TestUpAndDownGoByChapter(t *testing.T) {
	u := sit(t, mississippi).presses("e").sees("[By hand]").presses("down").sees("[The trie]", "step 2 of")
	u.presses("down right").sees("[A1: triangles]").presses("up").sees("▸ pos ← KeyPosition").presses("up").sees("step 2 of")
}

func TestTheTopicsAreAMenu(t *testing.T) {
	u := sit(t, mississippi).presses("e T").sees("keypos", "How often do patterns occur in the window?")
	u.types("exists").presses("enter").sees("Does any pattern occur in “")
}

func TestARemoteTurnsStepsAndLeavesTheWindow(t *testing.T) {
	u := sit(t, mississippi).commands("explain count 2 8")
	u.presses("right pgdown .").sees("step 4 of").presses("left pgup").sees("step 2 of").hasWindow(2, 8)
}

func TestOnASmallScreenACaptionIsContinued(t *testing.T) {
	u := sit(t, mississippi)
	u.resize(60, 18)
	u.presses("e").sees("step 1 of", "more →").misses("without either")
	u.presses("right").sees("step 1 of", "without either").presses("right").sees("step 2 of")
}

// A key that changes the text, the patterns or a file must do the same wherever it is pressed.
func TestNoPaneGivesAnEditingKeyAnotherMeaning(t *testing.T) {
	u := sit(t, console.Setup{})
	var editing []string
	for _, b := range u.editKeys() {
		editing = append(editing, b.Keys()...)
	}
	for _, section := range u.sections() {
		if !slices.Contains([]string{"Grid", "Steps", "Trees", "Profile", "LCS", "In a lesson"}, section.Title) {
			continue
		}
		for _, b := range section.Bindings {
			if slices.ContainsFunc(b.Keys(), func(key string) bool { return slices.Contains(editing, key) }) {
				t.Errorf("%s gives %s another meaning", section.Title, b.Help().Key)
			}
		}
	}
}
