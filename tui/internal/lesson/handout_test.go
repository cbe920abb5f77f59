package lesson

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bass/samples"
	"bass/tui/internal/explanation"
	"bass/tui/internal/handout"
)

var (
	picture = regexp.MustCompile(`(?s)<svg.*?</svg>`)
	tag     = regexp.MustCompile(`<[^>]*>`)
)

// textOf returns what a browser shows of some HTML, with one space between its pieces.
func textOf(markup string) string {
	markup = strings.NewReplacer(`<span class="whole">`, "", "</span>", "").Replace(markup)
	return strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(markup, " "))), " ")
}

func sections(page string) []string { return strings.Split(page, "<section")[1:] }

// handoutOf returns the pages and the answers of a script whose lines are parted by |.
func handoutOf(t *testing.T, script string) (pages []string, answers string) {
	t.Helper()
	page, mistakes, err := Parse("Title", strings.ReplaceAll(script, "|", "\n"), "").Handout(t.Context(), nil)
	if err != nil || mistakes != nil {
		t.Fatal(script, err, mistakes)
	}
	body, answers, _ := strings.Cut(string(page), "<h1>Answers</h1>")
	return sections(body), answers
}

func TestTheLectureOnPaperHasEveryPageAndEachListingOnce(t *testing.T) {
	l := Shipped(samples.Lessons()[0])
	page, mistakes, err := l.Handout(t.Context(), nil)
	body, answers, _ := strings.Cut(string(page), "<h1>Answers</h1>")
	if err != nil || mistakes != nil || strings.Count(body, "<h2>") != l.Len() {
		t.Fatal(l.Name, err, mistakes, strings.Count(body, "<h2>"))
	}
	for _, signature := range []string{"Count(l, r)", "CountDistinct(l, r)", "KeyPosition(l, r)"} {
		if n := strings.Count(body, `<pre class="listing">`+signature); n != 1 {
			t.Errorf("%s is listed %d times", signature, n)
		}
	}
	if asked := strings.Count(body, `class="question"`); asked == 0 || strings.Count(answers, `class="working"`) != asked {
		t.Errorf("not all of %d questions are worked at the end: %s", asked, textOf(answers))
	}
}

func TestAHandoutLeavesOutWordsAboutKeysAndRepeatedFigures(t *testing.T) {
	pages, _ := handoutOf(t, `say "Look. Press h, j or . to move. Press releases repeat."|say "Press space."|pause|say "Again."`)
	if text := textOf(picture.ReplaceAllString(pages[0], "")); !strings.HasSuffix(text, "Look. Press releases repeat.") {
		t.Errorf("the first page says %s", text)
	}
	if !picture.MatchString(pages[0]) || picture.MatchString(pages[1]) {
		t.Error("the figure should be on the first page alone")
	}
}

func TestAHandoutShowsWhatEachPageShows(t *testing.T) {
	for script, want := range map[string]string{
		`window 2 5`:                   "The grid of T[1,5]",
		`view trees`:                   "SufTree",
		`count 1 2`:                    "› count 1 2: 1",
		`classes`:                      "› classes",
		`sweep fibonacci 8 32 classes`: "fibonacci",
		`other "bbaa"|affixlcs prefix 2 suffix 2`: "A longest common substring",
		`view profile countdistinct 2`:            "The profile",
		`view profile count 2`:                    "The profile",
		`other "bbaa"|view lcs`:                   "A longest common substring",
		`sample dna:3000`:                         "An overview of T[1,3000]",
		`sample dna:99|window 7 9|zoom cells`:     "The grid of T[7,56]",
		`window 1 2|say "There is {count}."`:      "There is 1.",
		`view steps count|step 2|say "My own"`:    "My own",
	} {
		if pages, _ := handoutOf(t, script); len(pages) != 1 || !strings.Contains(textOf(pages[0]), want) {
			t.Errorf("%s: %d pages, without %q", script, len(pages), want)
		}
	}
}

func TestAHandoutHasTheStepsThatAClickerShows(t *testing.T) {
	pages, _ := handoutOf(t, `view steps count|say "Mine"|pause|step 3`)
	ws := staged(t, "view steps count").Workspace
	story, err := explanation.Story(t.Context(), &ws.State, ws.View.Topic, nil)
	if err != nil || len(pages) != 3 {
		t.Fatal(err, len(pages))
	}
	for i, want := range []string{"Mine", story.Steps[1].Caption, story.Steps[2].Caption} {
		if text := textOf(pages[i]); strings.Count(text, want) != 1 || i == 0 && strings.Contains(text, story.Steps[0].Caption) {
			t.Errorf("step %d should have the one caption %q: %s", i+1, want, text)
		}
	}
}

func TestAHandoutKeepsTheAnswersApart(t *testing.T) {
	for _, view := range []string{"view grid", "colour count", "view trees", "view profile count 37"} {
		const setting = `clear|settext "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"|generate palindromes|window 2 38|`
		pages, answers := handoutOf(t, setting+view+`|ask "How many?" count`)
		if strings.Contains(textOf(pages[0]), "703") || !strings.Contains(textOf(answers), "1. Answer: 703") {
			t.Errorf("%s: %s, then %s", view, textOf(pages[0]), textOf(answers))
		}
	}
	pages, answers := handoutOf(t, `view steps count|ask "How many?" count`)
	if len(pages) != 1 || !picture.MatchString(answers) {
		t.Errorf("a question is followed by %d steps, which belong with its answer", len(pages)-1)
	}
}

func TestAHandoutKeepsTextAsText(t *testing.T) {
	pages, answers := handoutOf(t, `## <i>|clear|settext "<i>&lt;"|add "<i>"|view trees|say "\x1b</svg>"|pause|view steps count|ask "<i>?" text 1 3`)
	all := strings.Join(pages, "") + answers
	if strings.Contains(all, "<i>") || strings.Contains(all, "\x1b") || !strings.Contains(textOf(answers), "Answer: <i>") {
		t.Errorf("got %s", picture.ReplaceAllString(all, ""))
	}
}

func TestTheSheetGivesNothingAwayAndTheKeyWorksEachAnswer(t *testing.T) {
	for _, difficulty := range []Difficulty{Easy, Hard} {
		p := Practice{Topic: AllTopics, Difficulty: difficulty, Seed: 98765}
		sheet, key, err := p.SheetAndKey(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, giveaway := range []string{"98765", `r="2.6"`, `class="answer"`, "occurs once<", `class="working"`} {
			if strings.Contains(string(sheet), giveaway) {
				t.Errorf("the sheet has %s", giveaway)
			}
		}
		stages, _ := p.Lesson().playAll(t.Context())
		asked, answered := sections(string(sheet)), sections(string(key))
		if len(asked) != len(stages) || len(answered) != len(stages) {
			t.Fatalf("%d questions and %d answers, want %d", len(asked), len(answered), len(stages))
		}
		for i, q := range p.questions() {
			stage, name := stages[i], strconv.Itoa(i+1)+". "+q.kind.heading
			for _, section := range []string{asked[i], answered[i]} {
				text := textOf(picture.ReplaceAllString(section, ""))
				if !strings.Contains(text, name+" "+strings.Join(handout.Given(&stage.Workspace), " ")) ||
					!strings.Contains(text, stage.Question) || picture.MatchString(section) != q.usesGrid() {
					t.Errorf("question %s is %s", name, text)
				}
			}
			if want := "Answer: " + stage.Spoken() + " " + strings.Join(q.solution.working, " "); !strings.Contains(textOf(answered[i]), want) {
				t.Errorf("the key to %s is %.300s", name, textOf(answered[i]))
			}
		}
		if !strings.Contains(string(sheet), "Name:") || difficulty != Easy && !strings.Contains(string(sheet), `<span class="whole">2-3@9</span>`) {
			t.Error("the sheet has no line for a name, or lets an event break")
		}
	}
}

func TestEveryDeeperLessonHasAllItsPagesOnPaper(t *testing.T) {
	t.Parallel()
	for _, shipped := range samples.Lessons()[1:] {
		l := Shipped(shipped)
		page, mistakes, err := l.Handout(t.Context(), nil)
		body, _, _ := strings.Cut(string(page), "<h1>Answers</h1>")
		if err != nil || mistakes != nil || strings.Count(body, "<h2>") != l.Len() || !picture.MatchString(body) {
			t.Error(l.Name, err, mistakes, strings.Count(body, "<h2>"))
		}
	}
}
