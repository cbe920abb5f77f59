package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/memory"
	"bass/views/colouring"
)

func (u *user) hasColouring(want colouring.Scheme) *user {
	u.Helper()
	if got := u.scene.View.Colouring; got != want {
		u.Fatalf("the colouring is %v, not %v", got, want)
	}
	return u
}

func TestALongTextOpensOnItsHeatMapAndZoomsInToAMatch(t *testing.T) {
	u := sit(t, genome(t)).hasWindow(1001, 1938).sees("overview · count of GAATTC", "◆", "╵10k", "per 100k symbols")
	u.presses("m").hasWindow(11007, 11012).sees("▼")
	u.presses("+").sees("Grid 1:512").presses("z").sees("overview", "┌").presses("z").sees("Grid 1:512")
	u.commands("zoom pixels").sees("pixels · skyline of repeats", "◆", "╵11010", "times")
	u.presses("+ +").sees("Grid strings", "[GAATTC]").presses("p").sees("[GAATTC]").misses("· skyline")
}

func TestTheWheelScrollsAlongTheText(t *testing.T) {
	u := sit(t, genome(t)).commands("window 1001 1006").commands("zoom pixels").sees("╵1000")
	for range 30 {
		u.mouse(tea.MouseActionPress, tea.MouseButtonWheelDown, 20, 12)
	}
	u.misses("╵1000").sees("╵1120").hasWindow(1001, 1006)
}

func TestOneKeyCyclesTheColourings(t *testing.T) {
	u := sit(t, mississippi).misses("colour C").presses("C").sees("count of 5 patterns", "14")
	u.presses("C").sees("occurrences", "[1]", "times").presses("C").sees("countdistinct of", "[5]")
	u.presses("C").hasColouring(colouring.Auto).sees("● pattern")

	sit(t, genome(t)).presses("C").sees("skyline of repeats", "times").presses("C").sees("in 870 symbols")
	sit(t, genome(t)).commands("clear").sees("skyline of repeats").presses("C C").hasColouring(colouring.Auto)
}

func TestTheHeatMapFollowsTheDictionaryOffTheUIThread(t *testing.T) {
	u := sit(t, genome(t)).commands(`add "GGATCC"`).sees("count of GGATCC, GAATTC")
	u.holding = true
	u.presses("+").sees("overview", "working…")
	u.presses("+ right")
	u.release()
	u.sees("Grid 1:256").misses("working")
}

func TestATextWithoutPatternsOpensOnAReadableRepeat(t *testing.T) {
	dna := randomDNA(3000)
	text := strings.Repeat(" ", 400) + dna[:1000] + strings.Repeat("N", 300) + dna[1000:] + "x" + dna[100:160]
	u := sit(t, console.Setup{Text: &text}).hasWindow(501, 560).presses("esc").sees("skyline of repeats", "P places")
	if strings.Count(u.View(), "△") != 2 {
		t.Errorf("want the other copy and the legend's mark:\n%s", u.View())
	}
	u.presses("w P right").sees("Places longest repeats", "60 2 "+dna[100:105], "Grid overview").misses("NNN…")
	u.presses("down").hasWindow(501, 560).presses("n").hasWindow(3702, 3761)
	u.presses("right").sees("commonest of 9+").presses("-").sees("commonest of 7+").presses("down enter").misses("Places")
	if w := u.scene.Window; w.Len() < 7 || u.scene.Index.Locate(w).Occurrences < 3 {
		t.Errorf("the commonest repeat is %v", w)
	}
}

func TestWithoutSpareMemoryTheDistinctTablesOfAVeryLongTextWaitForAKey(t *testing.T) {
	if testing.Short() {
		t.Skip("it indexes a million symbols")
	}
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	memory.Available = func() int64 { return 400 << 20 }
	u := sit(t, console.Setup{Sample: "unary:1100000"}).sees("Different patterns: press D")
	if u.scene.Dict.Ready(engine.ForKeyPosition) {
		t.Error("E was built unasked")
	}
	u.holding = true
	u.presses("D").sees("Different patterns: …")
	if !u.work.Tables.Running() {
		t.Error("D built nothing")
	}
}

func TestTreesCanOpenOnSufTree(t *testing.T) {
	u := sit(t, console.Setup{}).commands("view trees suftree")
	if u.main() != u.panes.suf || u.commands("view trees").main() != u.panes.pre {
		t.Errorf("the wrong tree has the focus:\n%s", u.View())
	}
}

func TestWeightsColourTheTwoArmsOfAGenomeApart(t *testing.T) {
	u := sit(t, console.Setup{Sample: "genome"}).commands(`add "C" weight -1`).sees("sum of G +1, C -1", "= ≤-", "# ≥")
	x, y := u.find("╵50k")
	rows := strings.Split(u.View(), "\n")
	if row := []rune(rows[y-4]); !strings.ContainsRune("+#", row[x]) || !strings.ContainsRune("-=", row[x+21]) {
		t.Errorf("the arms look alike:\n%s", u.View())
	}
}

func TestPhrasesAreNamedOnTheGrid(t *testing.T) {
	u := sit(t, console.Setup{Sample: "phrases"}).sees("11 words", "sea 9", "saw the sea ×2")
	u.presses("P").sees("Places longest", "3 2 saw the sea").presses("enter").hasWindow(2, 4).presses("+").sees("[saw the sea]")
}
