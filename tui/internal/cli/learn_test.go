package cli

import (
	"fmt"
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
	l := bass("", "lesson", path).launch
	if l == nil || !l.Lesson.HasFile() {
		t.Fatalf("a file: %+v", l)
	}
	for _, field := range []string{"Title", "dir", "pages"} {
		got := fmt.Sprint(reflect.ValueOf(*l.Lesson).FieldByName(field))
		if got != fmt.Sprint(reflect.ValueOf(want).FieldByName(field)) {
			t.Errorf("a file has the %s %s", field, got)
		}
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
		"lesson --page 2":                             "needs a lesson",
		"lesson grid --page 0":                        "the pages are 1..",
		"practice --page 31":                          "1..30",
		"practice --questions 0":                      "from 1 to 200",
		"practice --topic grid,":                      "unknown topic",
		"lesson --export a.html":                      "needs a lesson",
		"lesson grid --export a.pdf":                  "must end in .html",
		"lesson grid --export=":                       "must end in .html",
		"lesson grid --export a.html --page 2":        "--page is for playing",
		"practice --export a.html --answers ./A.html": "the same file",
		"practice --topic trie":                       "choose all, grid",
		"practice --difficulty mild":                  "easy, normal or hard",
		"lesson grid --pages 1":                       "needs --export",
		"lesson grid --export a.html --pages 3-1":     "rising ranges",
		"lesson grid --export a.html --pages=":        "rising ranges",
		"lesson grid --export a.html --pages 1,999":   "no --pages 999: the pages are 1..",
		"practice -p a":                               "give the text",
		"practice --text=":                            "give the text",
		"practice --text abc":                         "4 to 30 letters",
		"practice --text abab -p c":                   "does not occur",
		"practice --text abab --pattern=":             "cannot be empty",
		"practice --text abcd --topic a2":             "gives no question",
		"practice --seed -1":                          "--seed",
	} {
		if o := bass("", strings.Fields(line)...); o.status != 2 || !strings.Contains(o.stderr, cause) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestExportsReplaceNothingUnasked(t *testing.T) {
	t.Chdir(t.TempDir())
	read := func(name string) string {
		content, _ := os.ReadFile(name)
		return string(content)
	}
	practice := func(flags string) []string { return strings.Fields("practice --questions 2 " + flags) }
	if o := bass("", practice("--seed 7 --export sheet.html --answers key.html")...); o.status != 0 || o.stdout != "sheet.html\nkey.html\n" {
		t.Fatalf("%+v", o)
	}
	sheet := read("sheet.html")
	for flags, cause := range map[string]string{
		"--export sheet.html --answers new.html":                "sheet.html exists already; add --overwrite",
		"--export new.html --answers key.html":                  "key.html exists already",
		"--export sheet.html --answers no/key.html --overwrite": "no/key.html",
	} {
		o := bass("", practice("--seed 8 "+flags)...)
		left, _ := os.ReadDir(".")
		if o.status != 1 || !strings.Contains(o.stderr, cause) || len(left) != 2 || read("sheet.html") != sheet {
			t.Errorf("%s: %+v, leaving %v", flags, o, left)
		}
	}
	for _, seed := range []string{"8", "7"} {
		bass("", practice("--export sheet.html --overwrite --seed "+seed)...)
		if isSame := read("sheet.html") == sheet; isSame != (seed == "7") {
			t.Errorf("seed %s gives the first sheet: %t", seed, isSame)
		}
	}

	o := bass("", "lesson", file(t, "mine.bass", "say \"Hello\"\nnonsense\n"), "--export", "mine.html")
	if o.status != 1 || !strings.Contains(o.stderr, "line 2") || !strings.Contains(read("mine.html"), "Hello") || o.launch != nil {
		t.Errorf("a lesson with a mistake: %+v", o)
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

func TestPagesChoosesAPartOfAHandout(t *testing.T) {
	t.Chdir(t.TempDir())
	var script strings.Builder
	for range 5 {
		script.WriteString("## Part\nask \"How many?\" count\n")
	}
	o := bass("", "lesson", file(t, "mine.bass", script.String()), "--export", "mine.html", "--pages", "5, 2-3,2")
	page, _ := os.ReadFile("mine.html")
	var headings []string
	for _, found := range regexp.MustCompile(`<h2>(\d)\. Part`).FindAllStringSubmatch(string(page), -1) {
		headings = append(headings, found[1])
	}
	if got := strings.Join(headings, " "); o.status != 0 || got != "2 3 5 2 3 5" {
		t.Errorf("the pages and the answers are %s: %+v", got, o)
	}
}
