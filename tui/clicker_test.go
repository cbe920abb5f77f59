package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/lesson"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

func attend(t *testing.T, l lesson.Lesson) *user {
	return sitAt(t, cli.Launch{Lesson: &l}, termenv.Ascii, store.Dir(t.TempDir()))
}

const lecture = `sample mississippi
window 3 8
## The window
say "One."
pause
ask "How many?" count
view steps count
say "Three."
pause
step 3
say "Four."
pause
view steps exists
say "Five."
pause
view trees
## The trees
say "Six."
`

func (u *user) isAtStep(step int) *user {
	u.Helper()
	if got := u.panes.steps.Step(); got != step || u.scene.View.Tab != workspace.StepsTab {
		u.Fatalf("the step is %d, not %d:\n%s", got, step, u.View())
	}
	return u
}

func TestAClickerShowsAnswersAndStepsOnItsWayThroughThePages(t *testing.T) {
	for on, back := range map[string]string{"pgdown": "pgup", "space": "pgup", "right": "left", ".": "left"} {
		u := attend(t, lesson.Parse("Lecture", lecture, ""))
		u.resize(120, 36)
		u.presses(back).sees("first page")
		u.presses(on).sees("page 2 of", "The answers are hidden").presses(back).sees("One.").presses(on)
		u.presses(on).sees("page 2 of", "It is 11.").hasWindow(3, 8)
		u.presses(on).sees("Three.").isAtStep(1).presses(on).sees("page 3 of").isAtStep(2).misses("Three.").misses("come back")
		u.presses(on).sees("Four.").isAtStep(3).presses(on).sees("Five.").isAtStep(1)
		steps := 0
		for ; u.shows("page 5 of"); steps++ {
			u.presses(on)
		}
		u.sees("Six.", "the end ← back").presses(on).sees("last page")
		for step := steps; step > 0; step-- {
			u.presses(back).sees("page 5 of").isAtStep(step)
		}
		u.presses(back).sees("Four.").isAtStep(3).presses(back).sees("page 3 of").isAtStep(2)
		u.presses(back).presses(back).sees("It is 11.").presses(back).sees("One.").hasWindow(3, 8)
	}
}

func TestInALessonOnlyTheLettersMoveTheWindow(t *testing.T) {
	u := attend(t, lesson.Parse("Lecture", lecture, "")).misses("←↓↑→")
	u.presses("left").hasWindow(3, 8).presses("h").hasWindow(2, 8).sees("come back")
}

func TestAPageHeadsItsOwnSteps(t *testing.T) {
	u := attendScript(t, `## My heading|window 2 4|view steps count|say "Look."`).sees("My heading").misses("How often")
	u.presses("right").isAtStep(2).sees("My heading").presses("L").sees("How often").misses("My heading")
}

func TestALessonHasOneCounter(t *testing.T) {
	u := attend(t, lesson.Parse("Lecture", lecture, "")).presses("] ]").sees("page 3 of 6").misses("step 1 of")
	u.presses("X e").sees("step 1 of")
}

func TestAClickerChecksWhatWasTyped(t *testing.T) {
	u := attend(t, lesson.Parse("Lecture", lecture, ""))
	u.presses("pgdown 1 space 2").sees("guess: 1 2").presses("backspace backspace pgdown").sees("page 2 of", "Not 1: it is 11.")
}

func TestJumpingToAPage(t *testing.T) {
	u := attend(t, lesson.Parse("Lecture", lecture, "")).presses("#").sees("› 1 The window", "2 How many?", "6 The trees")
	u.presses("4 enter").sees("Four.").isAtStep(3).presses("# up up enter").sees("Your guess").presses("# 6 enter").sees("Six.")

	l := lesson.Parse("Lecture", lecture, "")
	l.Opening = 3
	attend(t, l).sees("page 4 of", "Four.").presses("[").sees("Three.")
}

func TestTheListRemembersWhichLessonsAreDone(t *testing.T) {
	state := store.Dir(t.TempDir())
	u := sitAt(t, cli.Launch{}, termenv.Ascii, state).presses("t").types("grid").presses("enter #")
	u.types(fmt.Sprint(u.panes.lesson.Course.Len())).presses("enter").sees("the end").presses("t").misses("done")
	u.presses("esc [ ]").sees("t next: trees")
	u = sitAt(t, cli.Launch{}, termenv.Ascii, state).presses("t").sees("1 grid done", "› 2 trees next")
	u.presses("enter").sees("page 1 of", "The two trees")
}

func TestHelpLeadsToTheGlossaryAndTheCosts(t *testing.T) {
	u := sit(t, console.Setup{}).presses("?").sees("[Keys] Glossary Costs").presses("right").sees("[Glossary]", "Window", "(Paper §")
	u.presses("end").sees("Heat map").presses("right").sees("Count O(log n) O(log n/log log n)", "to prepare O(n + d log n) O(n + d √log n)")
	u.presses("esc t").types("gloss").presses("enter").sees("[Glossary]").presses("esc").sees("Grid")
	u = attend(t, lesson.Parse("Lecture", lecture, "")).presses("] ?").sees("[Glossary]").presses("esc 1 1 enter").sees("✓ Right")
	u.presses("]").sees("Three.")
}

func TestOneButtonDrivesEachShippedLessonAndShowsEveryAnswer(t *testing.T) {
	t.Parallel()
	for _, l := range samples.Lessons() {
		u := attend(t, lesson.Shipped(l))
		for before := ""; !strings.HasPrefix(u.notice, "That was the last page"); u.presses("pgdown") {
			screen := u.View()
			if screen == before {
				t.Fatalf("%s is stuck:\n%s", l.Name, before)
			}
			before = screen
		}
		if shown, asked := len(u.panes.lesson.Course.Verdicts), strings.Count(l.Script, "\nask "); shown != asked {
			t.Errorf("%s showed %d answers of %d", l.Name, shown, asked)
		}
		if done := u.panes.lesson.Store.LessonsDone(); !slices.Equal(done, []string{l.Name}) {
			t.Errorf("after %s, done are %v", l.Name, done)
		}
	}
}
