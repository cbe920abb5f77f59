package tui

import (
	"fmt"
	"regexp"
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
		pair, _ := u.scene.Workspace.Pair(t.Context(), nil)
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

func TestTheStepsFollowTheWindowAndTheDictionary(t *testing.T) {
	u := sit(t, mississippi).commands("explain countdistinct 2 8").presses("end left").sees("A1 − A2 = 6 − 1 = «5»")
	u.presses("L L end left").sees("CountDistinct(4,8)", "«5»").commands(`remove "issi"`).presses("end left").sees("«4»")
	u.presses("down").sees("step 1 of", "Key position of T[4,8]")
}

func TestPlayAndPause(t *testing.T) {
	u := sit(t, console.Setup{}).presses("E p").sees("step 2 of", "playing")
	u.send(u.beats[0](time.Time{}))
	u.sees("step 3 of").presses("p").misses("playing")
	u.send(u.beats[1](time.Time{}))
	u.sees("step 3 of")
}

func TestAClickerTurnsTheSteps(t *testing.T) {
	u := sit(t, mississippi).presses("e pgdown").sees("step 2 of").presses("space").sees("step 3 of").misses("playing")
	u.presses("pgup").sees("step 2 of").presses("end pgdown").sees("a scan reads 11 symbols")
}

func TestAStepPastTheEndSaysSo(t *testing.T) {
	sit(t, mississippi).commands("explain count 3 8").presses(":").types("step 99").presses("enter").sees("step 7 of 7",
		"past the end")
}

func TestALongWindowIsExplainedOffTheUIThread(t *testing.T) {
	u := sit(t, console.Setup{Sample: "fibonacci:120000"}).presses("w")
	u.holding = true
	u.presses("e").misses("step 1").presses("L right")
	u.release()
	u.sees("CountDistinct(2,120000)", "more leaves, summing to")
}

func TestALessonHidesItsAnswerAndLetsTheLearnerWander(t *testing.T) {
	stolen := write(t, "unused", "") + ".bass"
	script := "sample abbab\nwindow 2 5\nsay \"There are {count}.\"\npause\n" +
		"ask \"And in all?\" count 1 5\nsave " + console.Quote(stolen) + "\n"
	u := sitAt(t, cli.Launch{Setup: mississippi, Lesson: new(lesson.Parse("Counting", script, ""))},
		termenv.Ascii, store.Dir(t.TempDir()))
	u.sees("1 of 3 · Counting", "There are 2.").presses("down right").sees("come back").presses(`\`).hasWindow(2, 5)
	u.presses("]").sees("And in all?", "count ?").types("3").presses("enter").sees("✓ Right: 3.", "count 2")
	u.presses("[ ]").sees("✓ Right").presses(`\`).types("4").presses("enter").sees("Not 4: it is 3.",
		"step 1 of", "Count(1,5)").presses("right").sees("step 2 of")
	u.presses("]").sees("Line 6").presses("X").sees("mississippi").misses("Lesson")
	if console.IsSaved(stolen) {
		t.Error("the lesson wrote a file")
	}
}

func TestATallScreenKeepsTheEarlierFormulas(t *testing.T) {
	u := sit(t, console.Setup{})
	u.resize(140, 45)
	u.presses("e end").sees("so far", "3 A1 = Σ f′(leaf) = 1 + 0 + 1 = 2")
}

// TestManualSteps runs the command in each marker. The numbers after a colon are
// the steps whose pictures are shown.
func TestManualSteps(t *testing.T) {
	fillParts(t, "steps.md", func(what string) (example string) {
		line, pictured, _ := strings.Cut(what, ":")
		s := sit(t, mississippi).commands(line).scene
		handout := string(steps.Tell(s.Topic(), steps.Subject{Dict: s.Dict, Window: s.Window}).Markdown())
		for i, step := range regexp.MustCompile(`\n## Step.*\n\n`).Split(handout, -1)[1:] {
			caption, figure, _ := strings.Cut(step, "\n")
			example += fmt.Sprintf("\n**%d.** %s\n", i+1, caption)
			if strings.Contains(pictured+" ", fmt.Sprintf(" %d ", i+1)) {
				example += figure
			}
		}
		return example
	})
}
