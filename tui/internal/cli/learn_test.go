package cli

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/adrg/xdg"

	"bass/tui/internal/lesson"
	"bass/tui/internal/store"
)

func TestALessonKeepsItsNameAndNumber(t *testing.T) {
	t.Chdir(t.TempDir())
	for i, name := range []string{"grid", "trees", "count", "distinct", "dictionaries", "lcs"} {
		for _, typed := range []string{name, strconv.Itoa(i + 1)} {
			if err := os.WriteFile(typed, []byte("# Mine\npause\n"), 0o666); err != nil {
				t.Fatal(err)
			}
			if l := bass("", "lesson", typed).launch; l == nil || l.Lesson.Name != name {
				t.Errorf("%s: %+v", typed, l)
			}
		}
	}
}

func TestEveryReleasedLessonStillPlays(t *testing.T) {
	for number, name := range map[string]string{
		"0": "problem", "1": "grid", "2": "trees", "3": "count", "4": "distinct", "4a": "events", "4b": "a2",
		"5": "dictionaries", "6": "lcs", "7": "words", "8": "long",
	} {
		for _, typed := range []string{number, name} {
			if l := bass("", "lesson", typed).launch; l == nil || l.Lesson.Name != name {
				t.Errorf("%s: %+v", typed, l)
			}
		}
	}
}

func TestALessonFromAFile(t *testing.T) {
	path := file(t, "mine.bass", "\ufeff# My title\r\npause\r\n")
	want := lesson.Parse("My title", "# My title\npause\n", filepath.Dir(path))
	if l := bass("", "lesson", path).launch; l == nil || !reflect.DeepEqual(*l.Lesson, want) {
		t.Errorf("a file: %+v", l)
	}
	for _, name := range []string{"nothing", file(t, "empty", "\n")} {
		if o := bass("", "lesson", name); o.status != 1 || !strings.Contains(o.stderr, name) {
			t.Errorf("%s: %+v", name, o)
		}
	}
}

func TestTheListMarksWhatIsDoneAndNext(t *testing.T) {
	t.Cleanup(xdg.Reload)
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	xdg.Reload()
	if err := store.Default().FinishLesson("grid"); err != nil {
		t.Fatal(err)
	}
	list := bass("", "lesson").stdout
	if !regexp.MustCompile(`(?m)^1 +grid .* done\n.* next\n`).MatchString(list) {
		t.Errorf("got\n%s", list)
	}
	lines := strings.Split(list, "\n")
	for i, entry := range lesson.Syllabus(nil) {
		time, needs, paper := entry.Facts.Phrases()
		for _, want := range []string{entry.Name, entry.Title, time, needs, paper} {
			if !strings.Contains(lines[i], want) {
				t.Errorf("%q lacks %q", lines[i], want)
			}
		}
	}
}

func TestPageAndPracticeFlags(t *testing.T) {
	if l := bass("", "lesson", file(t, "three.bass", strings.Repeat("count\npause\n", 3)), "--page", "3").launch; l == nil || l.Lesson.Opening != 2 {
		t.Errorf("--page 3: %+v", l)
	}
	want := lesson.Practice{Topic: lesson.CountTopic, Difficulty: lesson.Hard, Seed: 0}.Lesson()
	l := bass("", "practice", "--topic", "count", "--difficulty", "hard", "--seed", "0").launch
	if l == nil || !reflect.DeepEqual(*l.Lesson, want) {
		t.Errorf("practice: %+v", l)
	}
	for line, cause := range map[string]string{
		"lesson --page 2":            "needs a lesson",
		"lesson grid --page 0":       "the pages are 1..",
		"practice --page 25":         "1..24",
		"practice --topic trie":      "choose all, grid",
		"practice --difficulty mild": "easy, normal or hard",
		"practice --seed -1":         "--seed",
	} {
		if o := bass("", strings.Fields(line)...); o.status != 2 || !strings.Contains(o.stderr, cause) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestALaterLessonGivesWayToAFileOfItsName(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("events", []byte("# Mine\npause\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for typed, name := range map[string]string{"events": "", "4A": "events"} {
		if l := bass("", "lesson", typed).launch; l == nil || l.Lesson.Name != name {
			t.Errorf("%s: %+v", typed, l)
		}
	}
}
