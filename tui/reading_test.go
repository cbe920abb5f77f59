package tui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/ui"
)

// tale has three parts, with a Fox in the first, an Owl in the second, and both in the third.
func tale() console.Setup {
	var b strings.Builder
	for i := range 90 {
		who := []string{"The Fox", "The Owl", "The Fox and the Owl"}[i/30]
		fmt.Fprintf(&b, "%s came home on day %d, as the sun went down behind\nhill number %d.\n\n", who, i+1, i*i)
	}
	return console.Setup{Text: new(b.String()), Patterns: []string{"Fox", "Owl"}}
}

func (u *user) picks(want engine.Range) *user {
	u.Helper()
	if got := u.panes.text.Picked; got != want {
		u.Fatalf("%v is picked, not %v:\n%s", got, want, u.View())
	}
	return u
}

func TestAReportLeadsToThePassageAndBack(t *testing.T) {
	u := sit(t, tale()).commands("report 1 n").sees("Report in the whole text · 120 occurrences", "line 1 of 120")
	n := u.scene.Index.Len()
	u.presses("end").hasWindow(1, n).sees("line 120 of 120", "the [Owl] came home on day 90")
	golden(t, "concordance.txt", trimmed(ansi.Strip(u.View())))

	last := u.panes.text.Picked
	u.presses("enter").hasWindow(last.L, last.R).misses("Report in").sees("hill number 7921.")
	u.presses("pgup pgup").misses("hill number 7921.")
	u.presses("esc").hasWindow(1, n).sees("line 120 of 120").picks(last)
	u.presses("esc").hasWindow(1, n).misses("Report in").presses("esc").misses("Report in")
}

func TestTheConcordanceClosesWhenItsAnswerNoLongerHolds(t *testing.T) {
	u := sit(t, tale()).commands("reportdistinct 1 n").sees("ReportDistinct in the whole text · 2 patterns")
	u.presses("L").misses("ReportDistinct in")
	u.commands("report 1 n").presses("enter x esc").misses("Report in")
}

func TestALongReportIsFoundLineByLine(t *testing.T) {
	u := sit(t, console.Setup{Sample: "fibonacci:120"}).commands("generate all").commands("report 9 110")
	want := slices.SortedFunc(u.scene.Dict.Report(u.scene.Window), engine.Range.Compare)
	u.sees("line 1 of 5,253").presses("end").picks(want[len(want)-1]).presses("home")
	for k := 0; k < len(want); k += u.concordance.H {
		u.picks(want[k]).presses("pgdown")
	}

	u = sit(t, console.Setup{Sample: "dna:5000"}).commands("generate all").commands("report 1 n")
	u.sees("line 1 of 12,502,500").presses("end up").picks(engine.Range{L: 4999, R: 5000})
}

func TestALongReportDistinctIsListedWhole(t *testing.T) {
	u := sit(t, console.Setup{Sample: "dna:100"}).commands("generate all").commands("reportdistinct 1 n")
	want := slices.SortedFunc(u.scene.Dict.ReportDistinct(u.scene.Window), engine.Range.Compare)
	u.presses("end").picks(want[len(want)-1]).misses("listed")
}

func TestAnOccurrenceHasItsRecordStrandAndName(t *testing.T) {
	padding := strings.Repeat("A", 200)
	path := write(t, "two.fa", ">left\n"+padding+"GGTC\n>right\nGACC"+padding+"\n")
	u := sit(t, console.Setup{File: path, Options: input.Options{Record: "all"}})
	u.commands("strand both").commands("add GGTC name site").commands("report 1 n")
	u.sees("left 201 + site", "AAA[GGTC] ┃", "right 1 − site [GACC]AAA")
}

func TestTurningPagesSkipsNoLine(t *testing.T) {
	u := sit(t, tale()).commands("window 1 1").presses("tab")
	for day := 1; day <= 90; day++ {
		if line := fmt.Sprintf("day %d,", day); !u.shows(line) {
			u.presses("pgdown").sees(line)
		}
	}
}

func TestAPickedPatternIsShownAlone(t *testing.T) {
	u := sit(t, tale()).commands("colour count").sees("count of Fox, Owl")
	u.presses("tab tab down").sees("count of Owl").presses("up").sees("count of Fox").misses("Fox, Owl")
	u.presses("esc").sees("count of Fox, Owl")
}

func TestEachFrequentPatternHasALane(t *testing.T) {
	u := sit(t, tale()).presses("4")
	golden(t, "profile-lanes.txt", trimmed(ansi.Strip(u.View())))
}

// profile returns the Profile pane as it stands on the screen.
func (u *user) profile() string {
	box := u.placed[slices.IndexFunc(u.placed, func(b box) bool { return b.pane == u.panes.profile })]
	var lines []string
	for _, line := range strings.Split(u.View(), "\n")[box.y : box.y+box.h] {
		lines = append(lines, ansi.Cut(line, box.x, box.x+box.w))
	}
	return strings.Join(lines, "\n")
}

func TestTheProfileIsNeverStale(t *testing.T) {
	start := console.Setup{Text: new(">s\n" + strings.Repeat("GGTCAAAAT", 5) + strings.Repeat("GACCTTTTA", 5))}
	start.Options.Format = "fasta"
	changes := []string{
		"add GGTC AAAA", "strand both", "add TTAG", "add GGTC name site", "remove AAAA",
		`settext "GGTCTTAGGGTCAAAAAAAAAAAAAAAAAAAAGACC"`, "view profile count 6", "view profile countdistinct", "remove TTAG",
	}
	watching := sit(t, start).presses("4")
	for i, change := range changes {
		before := watching.commands("window 1 1").profile()
		after := watching.commands(change).commands("window 1 1").profile()
		fresh := sit(t, start)
		for _, earlier := range changes[:i+1] {
			fresh.commands(earlier).presses("1")
		}
		if want := fresh.commands("window 1 1").presses("4").profile(); after != want || after == before {
			t.Fatalf("%s changes the profile from\n%s\nto\n%s\nand a fresh one is\n%s", change, before, after, want)
		}
	}
}

// relatives returns a random sequence, and a copy of it that has an N at some positions.
func relatives(n int, changed ...int) console.Setup {
	rng := rand.New(rand.NewPCG(1, 2))
	text := make([]byte, n)
	for i := range text {
		text[i] = "ACGT"[rng.IntN(4)]
	}
	other := slices.Clone(text)
	for _, position := range changed {
		other[position-1] = 'N'
	}
	return console.Setup{Text: new(string(text)), OtherText: new(string(other))}
}

func TestTheMapLeadsToWhereTwoGenomesDiffer(t *testing.T) {
	u := sit(t, relatives(900, 200, 700)).commands("shared").hasWindow(1, 900)
	u.picks(engine.Range{L: 201, R: 699}).sees("but S[700] = N")
	golden(t, "shared-genomes.txt", trimmed(ansi.Strip(u.View())))
	u.presses("left").picks(engine.Range{L: 1, R: 199}).sees("but S[200] = N")
	u.presses("left right right").sees("it runs to the end of T").presses("enter").hasWindow(701, 900)
	u.commands(`other "NN"`).sees("0 passages").presses("down left enter").hasWindow(701, 900)
}

func TestTwoTextsAreComparedWholeUntilTheWindowIsPlaced(t *testing.T) {
	sit(t, relatives(900, 200)).presses("5").hasWindow(1, 900).commands("window 3 9").presses("1 5").hasWindow(3, 9)
}

func TestTheMapOfShortStringsSpellsThem(t *testing.T) {
	u := sit(t, console.Setup{Text: new("mississippi"), OtherText: new("sipping")}).presses("5")
	golden(t, "shared-mississippi.txt", trimmed(ansi.Strip(u.View())))
	u.clicks("T 4–5").picks(engine.Range{L: 4, R: 5})
}

func TestAPanesKeyShadowsAGlobalKeyOnlyWithTheSameMeaning(t *testing.T) {
	sameMeaning := map[string][]string{
		"Dictionary pane": {"/", "x"}, "LCS": {"e"}, "Places": {"esc", "P"}, "A report's list": {"esc"},
	}
	var global []string
	panes := map[string][]ui.Binding{}
	for _, section := range sit(t, console.Setup{}).sections() {
		switch section.Title {
		case "Anywhere", "Moving the window", "Text, patterns and files":
			for _, binding := range section.Bindings {
				global = append(global, binding.Keys()...)
			}
		case "Grid", "Text pane", "Dictionary pane", "Places", "A report's list", "Trees", "Profile", "LCS":
			panes[section.Title] = section.Bindings
		}
	}
	for title, bindings := range panes {
		for _, binding := range bindings {
			for _, key := range binding.Keys() {
				if slices.Contains(global, key) && !slices.Contains(sameMeaning[title], key) {
					t.Errorf("%s takes the global key %s", title, key)
				}
			}
		}
	}
}

func TestThePromptOfASaysThatItTakesOnePattern(t *testing.T) {
	sit(t, console.Setup{}).presses("A").types("ab a").sees("one pattern, spaces and all")
}

func TestTheHelpsColumnsStayApart(t *testing.T) {
	u := sit(t, console.Setup{})
	for _, width := range []int{60, 114, 120, 170} {
		u.resize(width, 200)
		screen := u.presses("?").View()
		for _, section := range u.sections() {
			for _, binding := range section.Bindings {
				words := strings.Fields(binding.Help().Desc)
				if last := words[len(words)-1]; !strings.Contains(screen, " "+last+" ") {
					t.Errorf("at %d columns, %q runs into something:\n%s", width, binding.Help().Desc, screen)
				}
			}
		}
		u.presses("esc")
	}
}

func BenchmarkFramesOfAMillionSymbols(b *testing.B) {
	var changed []int
	for position := 500; position < 1_000_000; position += 500 {
		changed = append(changed, position)
	}
	setup := relatives(1_000_000, changed...)
	setup.Patterns = []string{"GATC"}
	u := sit(b, setup)
	u.resize(160, 48)
	for _, c := range []struct{ name, command, keys string }{
		{"heat map", "colour count", "right left"}, {"shared map", "shared", "down up"}, {"concordance", "report 1 n", "pgdown pgdown"},
	} {
		b.Run(c.name, func(b *testing.B) {
			u.commands(c.command)
			keys := strings.Fields(c.keys)
			for i := 0; b.Loop(); i++ {
				u.presses(keys[i%2]).View()
			}
		})
	}
}

func TestABreakThatHoldsTwoDifferencesSaysHowFarItLasts(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	text := make([]byte, 600)
	for i := range text {
		text[i] = "abcd"[rng.IntN(4)]
	}
	other := string(text[:399]) + "x" + string(text[400:404]) + "x" + string(text[405:])
	u := sit(t, console.Setup{Text: new(string(text)), OtherText: &other})
	u.resize(120, 36)
	u.presses("5").sees("then T[400] =", "the break lasts to T[40")
}
