package tui

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"bass/samples"
	"bass/tui/internal/glossary"
	"bass/tui/internal/lesson"
)

func (u *user) stage() (question, answer string, captions []string, errs []error) {
	s := u.panes.lesson.Stage
	return s.Question, s.Answer, s.Captions, s.Errors
}

// readsAll clicks through the parts of a page, and must meet the words of a text in their order.
func (u *user) readsAll(text string) {
	u.Helper()
	unread := strings.Fields(text)
	for {
		for _, word := range strings.Fields(ansi.Strip(u.View())) {
			if len(unread) > 0 && word == unread[0] {
				unread = unread[1:]
			}
		}
		if len(unread) == 0 {
			return
		}
		if !u.shows("→ more") && !u.shows("more →") {
			u.Fatalf("the text is cut before %q:\n%s", strings.Join(unread, " "), u.View())
		}
		u.presses("pgdown")
	}
}

func TestEveryLessonPlaysForwardAndBack(t *testing.T) {
	if len(samples.Lessons()) < 5 {
		t.Fatal("lessons are missing")
	}
	for _, l := range samples.Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			u := attend(t, lesson.Shipped(l))
			course := u.panes.lesson.Course
			var screens []string
			for page := range course.Len() {
				u.sees(fmt.Sprintf("Lesson page %d of %d", page+1, course.Len()))
				question, answer, captions, errs := u.stage()
				if errs != nil {
					t.Errorf("page %d: %v", page+1, errs)
				}
				if heading := course.Heading(page); heading == "" || !strings.Contains(l.Script, "## "+heading) {
					t.Errorf("page %d has no heading", page+1)
				}
				screen := u.View()
				u.readsAll(strings.Join(captions, " ") + " " + question)
				if question != "" {
					screen = u.types(strings.Trim(answer, "[]")).presses("enter").sees("✓ Right").View()
				}
				screens = append(screens, screen)
				u.presses("l j ]")
			}
			for page := len(screens) - 2; page >= 0; page-- {
				u.presses("[")
				if u.View() != screens[page] {
					t.Fatalf("page %d differs on the way back:\n%s\nand was\n%s", page+1, u.View(), screens[page])
				}
			}
		})
	}
}

// ending returns the last word, which is on the screen only if nothing was cut off.
func ending(caption string) string { return caption[strings.LastIndex(caption, " ")+1:] }

func TestTheNumbersInCaptionsComeFromTheEngine(t *testing.T) {
	caption := regexp.MustCompile(`(?m)^(?:say|ask) "(.*)"`)
	// A caption may point at places, and give a formula or the form of an answer. It may not state a result.
	allowed := regexp.MustCompile(strings.Join([]string{
		`\{[^}]*\}`,
		`(?i)\b(rows?|column|positions?|from|by|lengths|r =|pass|window starts at) \d+((, | to | and )\d+)*`,
		`T\[\d+,\d+\]|\b[AaS][12]\b|E_\d+|2n|2 log|n²/2|10¹³|− 1\b|0s and 1s|\([01 ]+\)`,
		`with 0 for no copy.*`,
	}, "|"))
	for _, l := range samples.Lessons() {
		for _, found := range caption.FindAllStringSubmatch(l.Script, -1) {
			if strings.ContainsAny(allowed.ReplaceAllString(found[1], ""), "0123456789") {
				t.Errorf("%s has a typed number: %s", l.Name, found[1])
			}
		}
	}
}

func TestALessonStartsFromTheFirstViewAndGivesTheWorkspaceBack(t *testing.T) {
	u := sit(t, mississippi).commands("zoom overview").presses("t 1 enter").sees("Lesson page 1 of", "Grid strings", "[abbab]")
	u.presses("X").sees("mississippi", "Grid overview")
}

func TestAQuestionCanBeSkippedAndIsNotGivenAway(t *testing.T) {
	const script = `sample mississippi
say "First."
pause
ask "How many?" count 3 5
say "Third."
pause
window 3 8
view steps count
step 3
ask "And here?" count
`
	u := attend(t, lesson.Parse("Counting", script, "")).presses("]").sees("page 2 of", "Your guess")
	u.presses("]").sees("page 3 of").presses("[").sees("page 2 of", "Your guess")
	u.presses("esc e").sees("Guess first", "enter to guess")
	u.presses("enter ] ]").sees("page 4 of", "And here?", "Your guess").isAtStep(3)
	u.presses("esc l").sees("Guess first").presses("enter").types("9").presses("enter").sees("Not 9")
}

func TestTheLessonsOfTheFirstReleaseStillPlay(t *testing.T) {
	scripts, err := filepath.Glob("testdata/released-*.bass")
	if err != nil || scripts == nil {
		t.Fatal(scripts, err)
	}
	for _, script := range scripts {
		l, err := lesson.Find(t.Context(), script)
		if err != nil {
			t.Fatal(err)
		}
		u := attend(t, l)
		for page := range l.Len() {
			if _, _, _, errs := u.stage(); errs != nil {
				t.Errorf("%s: %v", script, errs)
			}
			u.sees(fmt.Sprintf("page %d of", page+1)).presses("]")
		}
	}
}

func TestTheGlossaryPointsAtLessonsThatExist(t *testing.T) {
	for _, term := range glossary.Terms {
		if !slices.ContainsFunc(samples.Lessons(), func(l samples.Lesson) bool { return l.Name == term.Lesson }) {
			t.Errorf("%s is taught in %q, which is no lesson", term.Name, term.Lesson)
		}
	}
}

func TestTheListOfLessonsSaysWhatEachNeedsAndHowLongItTakes(t *testing.T) {
	u := sit(t, mississippi).presses("t")
	for _, entry := range lesson.Syllabus(nil) {
		time, _, _ := entry.Facts.Phrases()
		u.sees(entry.Facts.String(), strings.TrimSpace(time+" "+strings.Fields(entry.Title)[0])).presses("down")
	}
}

func TestAStepHasTheWholeScreenAndOneCaption(t *testing.T) {
	u := sit(t, mississippi).presses("e").misses("Console").misses("Dictionary")
	if got, want := u.placed[0].inside(), (rect{y: 1, w: 80, h: 22}); got != want {
		t.Errorf("the steps have %v", got)
	}
	ownCaption := strings.Join(strings.Fields(strings.Split(u.View(), "\n")[2]), " ")
	u = attend(t, lesson.Parse("One", "sample mississippi\nview steps countdistinct\nsay \"Look here.\"\n", ""))
	u.sees("Look here.", "Lesson page 1 of 1", "X leave").misses(ownCaption).presses("right").misses("Look here.")
}

func TestTheLectureFitsAClassAndNamesNoKey(t *testing.T) {
	l := samples.Lessons()[0]
	if pages := lesson.Shipped(l).Len(); l.Name != "lecture" || pages > 30 {
		t.Errorf("%s has %d pages", l.Name, pages)
	}
	if key := regexp.MustCompile(`(?i)\b(press|arrows?|type)\b`).FindString(l.Script); key != "" {
		t.Errorf("the lecture says %q", key)
	}
}
