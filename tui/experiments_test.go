package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bass/engine"
	"bass/tui/console"
)

func (u *user) enters(line string) *user { return u.presses(":").types(line).presses("enter") }

func TestClassesAndNodesAreListsToPickFrom(t *testing.T) {
	u := sit(t, console.Setup{}).enters("classes").sees("Classes", "1 3×3 abbab", "2 1×2 ab", "3 1×1 b", "3 in all")
	u.clicks("1×2").hasWindow(1, 2).presses("enter").misses("Classes").presses("up").hasWindow(1, 3)

	u.enters("nodes suftree").sees("SufTree nodes", "1 3–5 abbab").clicks("3–5").hasWindow(1, 5)
	u.presses("esc").enters("nodes pretree").sees("PreTree nodes", "1 3–5 abbab", "1 2–4 bbab").clicks("2–4").hasWindow(2, 5)
	u.pastes("other").misses("PreTree nodes")
}

func TestASweepIsPlottedAndOpensTheTextOfALength(t *testing.T) {
	u := sit(t, console.Setup{}).enters("sweep thue-morse 16 256 events").sees("Sweep thue-morse", "n log n", "events")
	u.presses("esc").sees("[abbab]").presses("esc").enters("sweep thue-morse 16 256 events").presses("left enter").sees("n 128")
}

func TestThePlotOpensTheTextOfThePickedCurve(t *testing.T) {
	u := sit(t, console.Setup{}).enters("sweep text fibonacci 2 4 events/n").sees("› ● text").misses("n log")
	u.presses("enter").sees("bass abbab").hasWindow(1, 4)
	u.enters("sweep text fibonacci 2 4 events/n").presses("down").sees("› ■ fibonacci").presses("enter").sees("fibonacci:4")
}

func TestTheExtremesOfARangeArePlotted(t *testing.T) {
	u := sit(t, console.Setup{}).enters("extremes max squares 1..10").sees("max squares at n = 10: 6")
	u.presses("left").sees("first reached by aabaababa").presses("enter").sees("bass aabaababa")
}

func TestOneKeyOpensACounterexample(t *testing.T) {
	u := sit(t, console.Setup{}).commands("view trees").enters(`check "palindromes = n" 9`)
	u.sees("bass abbab", "fails on aababbaa", "palindromes is 7").presses("enter").sees("bass aababbaa")
	if !u.hasFocus(u.panes.grid) || u.scene.Edited {
		t.Errorf("want the grid of a text that needs no saving:\n%s", u.View())
	}
	u.presses("u").sees("bass abbab").enters(`check "squares < n" 4`).sees("holds on 30 strings")
}

func TestASearchKeepsTheTextAndCanBeCancelled(t *testing.T) {
	u := sit(t, console.Setup{}).enters("extremes max classes 7").sees("first aaaaaaa")
	u.presses("esc").sees("bass abbab").presses("esc")

	u.holding = true
	u.enters("extremes max classes 22").reportsProgress().presses("esc").release()
	u.sees("cancelled", "n 5")
}

func TestAColouringsTablesAreBuiltOffTheUIThread(t *testing.T) {
	for _, scheme := range []string{"keypos", "a1", "a2"} {
		u := sit(t, console.Setup{})
		u.holding = true
		u.enters("sample dna:30000").finishesTask().types("colour " + scheme).presses("enter").sees("Working…")
		if u.scene.Dict.Ready(engine.ForKeyPosition) {
			t.Errorf("colour %s built its tables on the UI thread", scheme)
		}
		u.release()
		u.misses("Working…").sees("Grid overview · ")
	}
}

func TestTheEdgesOfOneTree(t *testing.T) {
	u := sit(t, console.Setup{})
	arrows := func(tree string) string {
		gridPane := u.commands("edges " + tree).View()
		gridPane = gridPane[:strings.Index(gridPane, "Console")]
		return fmt.Sprint(strings.Count(gridPane, "↓") > 1, strings.Count(gridPane, "→") > 1)
	}
	if pre, suf := arrows("pretree"), arrows("suftree"); pre != "true false" || suf != "false true" {
		t.Errorf("the arrows down and right are %s for PreTree, and %s for SufTree", pre, suf)
	}
}

func TestAnEditKeepsColoursAndMarksWhatChangedUntilTheNextMove(t *testing.T) {
	u := sit(t, mississippi)
	colours := func() (of []int) {
		for _, ext := range []string{"i", "s", "p", "issi"} {
			w, _ := u.scene.Index.Find([]rune(ext))
			of = append(of, u.scene.Colours.Of(u.scene.Index.Locate(w).Class))
		}
		return of
	}
	want := fmt.Sprint(colours())
	for _, edit := range []func(){
		func() { u.presses("i").types("m").presses("enter") },
		func() { u.commands(`settext "mississippimi"`) },
		func() { u.presses("u") },
	} {
		edit()
		if got := fmt.Sprint(colours()); got != want {
			t.Errorf("the colours were %s, and are %s", want, got)
		}
		u.sees("✱").presses("right").misses("✱")
	}
	u.commands("sample banana").misses("✱")
}

func TestHelpAloneIsSeenWhole(t *testing.T) {
	u := sit(t, console.Setup{})
	r, err := console.Do(t.Context(), new(u.scene.Workspace()), "help", console.Env{})
	if err != nil {
		t.Fatal(err)
	}
	u.enters("help")
	for _, line := range r.Lines() {
		u.sees(strings.Join(strings.Fields(line), " "))
	}
	u.types("count").presses("enter").sees("Grid", "› count 3")
	u.types("help").presses("enter esc").sees("Grid").presses(":").sees("Grid")
}

func TestACommandCanBeTypedOverThePlot(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plot.svg")
	u := sit(t, console.Setup{}).presses(":").types("sweep fibonacci 16 64 events").presses("enter").sees(":export plot FILE")
	u.presses(":").types("export plot " + console.Quote(path)).presses("enter").sees("bass abbab")
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
	u.presses(":").types("help squares").presses("enter").sees("the number of distinct squares")
}
