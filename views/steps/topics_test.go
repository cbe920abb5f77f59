package steps

// These tests check what each topic shows, on worked examples and against the engine.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
)

func TestTheTrieGrowsOneSuffixAStep(t *testing.T) {
	story := Tell("countdistinct", mississippi(t, 2, 8))
	var totals []string
	for _, i := range story.named("suffix", len(story.Steps)) {
		totals = append(totals, fmt.Sprint(story.Steps[i].Terms))
	}
	want := []string{
		"[{start 8} {a1 1} {a2 0}]", "[{start 7} {a1 3} {a2 0}]", "[{start 6} {a1 5} {a2 1}]", "[{start 5} {a1 6} {a2 1}]",
		"[{start 4} {a1 6} {a2 1}]", "[{start 3} {a1 6} {a2 1}]", "[{start 2} {a1 6} {a2 1}]",
	}
	if !slices.Equal(totals, want) {
		t.Errorf("the totals are %v", totals)
	}
	shows(t, story, "suffix", 3, "“ssi” shares “s”", "~s●~", "‹s›━━━‹i●›", "A1 5", "A2 1", "different 4")
	shows(t, story, "suffix", 4, "runs through the leaf “i”", "A1 grows by 1")
	shows(t, story, "tail", 1, "Count(2,8) − Count(5,8) = 13 − 7 = «6»")
	shows(t, story, "result", 1, "A1 − A2 = 6 − 1 = «5»")
	if screen := drawn(story, find(t, story, "suffix", 2), smallPane, plain).String(); strings.Count(screen, "A2") > 1 { // One is a chapter's name.
		t.Errorf("A2 is shown before the step that introduces it:\n%s", screen)
	}
}

func TestTheTrieAgreesWithTheEngine(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+shortWindow-1)
		root := newNarrator(s).newTrie(s.Window)
		for start := s.Window.R; start >= s.Window.L; start-- {
			var a1, a2 int64
			for _, node := range root.descendants() {
				switch branches := node.branches(start); {
				case node.cell.L < start:
				case branches == 0:
					a1 += int64(node.patterns)
				default:
					a2 += int64((branches - 1) * node.patterns)
				}
			}
			if w := span(start, s.Window.R); a1 != s.Dict.A1(w) || a2 != s.Dict.A2(w) {
				t.Fatalf("%q, %v: the trie has A1 = %d and A2 = %d", string(s.Dict.Index().Text()), w, a1, a2)
			}
		}
	}
}

func TestAForkIsSlidIntoARectangle(t *testing.T) {
	story := Tell("countdistinct", mississippi(t, 2, 8))
	shows(t, story, "slide", 1, "in [2,8]", "«yes»", "s from 6", "i from 7")
	shows(t, story, "slide", 2, "in [7,8]", "«no»")
	shows(t, story, "slide", 3, "in [2,7]", "«no»")
	shows(t, story, "slide", 6, "in [2,8], does the suffix from 4", "«no»", "i from 7")
	shows(t, story, "addition", 1, "l ≤ 6 and r = 8…11", "▂A", "A +1 after “s”")
}

func TestNestedRectanglesEachHaveALetterAForkAndAWeight(t *testing.T) {
	story := Tell("countdistinct", mississippi(t, 1, 11))
	shows(t, story, "sum", 1, "E▂", "D▂", "C▂", "▂A", "A +1 after “s”", "B +1 after “i”", "E +2 after “issi”", "A2 = 1 + 1 + 2 + 2 + 2 = «8»")
}

func TestTheRectanglesAndTheirCornersAddUpToA2(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for range 200 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+30)
		n := newNarrator(s)
		var corners int64
		var want []engine.Addition
		for l := n.w.R; l >= n.w.L; l-- {
			for r := l; r <= n.w.R; r++ {
				corners += a2Story{narrator: n}.corner(span(l, r))
			}
			for _, add := range n.additionsOf(l) {
				if add.Weight > 0 && covers(add, n.w) {
					want = append(want, add)
				}
			}
		}
		_, sum := n.weights(want)
		a2 := s.Dict.A2(n.w)
		if sum != a2 || corners != a2 || !slices.Equal(n.covering(), want[:min(len(want), walked)]) {
			t.Fatalf("%q, %v: A2 is %d, the rectangles give %d and the corners %d", string(n.ix.Text()), n.w, a2, sum, corners)
		}
	}
}

func TestPendingEditsLeadFromTheStoredA2ToTheAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 12))
	for range 300 {
		s := someSubject(t, rng)
		if trace := s.Dict.TraceCountDistinct(s.Window, 0); len(trace.Corrections) > 0 {
			story := Tell("a2", s)
			formula := story.Steps[find(t, story, "pending", 1)].Formula()
			if !strings.HasPrefix(formula, "stored "+num(trace.StoredA2)+" +") {
				t.Fatalf("%s, but the stored A2 is %d", formula, trace.StoredA2)
			}
		}
	}
}

func TestAMovingEndShowsTheRangeOfARectangle(t *testing.T) {
	story := Tell("a2", mississippi(t, 2, 8))
	shows(t, story, "set", 2, "“s” starts again at 6, but “si” only at 7")
	shows(t, story, "before", 2, "in [2,6]", "«no»")
	shows(t, story, "start", 2, "in [2,7]", "«yes»", "i from 4", "s from 6")
	shows(t, story, "after", 1, "in [2,8]", "«no»", "i from 7")
	shows(t, story, "corner", 1, "· · · −1", "░+1", "a minus cancels it")
	shows(t, story, "corners", 1, "A2 = +1 +1 −1 +1 −1 = «1»")
}

func TestTheKeyPositionGoesFromTheTableToTheFormula(t *testing.T) {
	story := Tell("keypos", mississippi(t, 3, 7))
	shows(t, story, "hand", 1, "s at 6 yes", "ss at 4 yes", "‹iss› at 4 sticks out", "key position = «5»")
	shows(t, story, "events", 1, "lengths 2 to 3 all end at 4", "«3 events»")
	shows(t, story, "probe", 1, "“iss”, starts at 2", "«events 1 to 2»")
	shows(t, story, "probe", 2, "“s”, starts at 6", "«event 2»")
	shows(t, story, "firstarm", 1, "up to 2 letters", "fit = 4 − 3 + 1 = «2»")
	shows(t, story, "secondarm", 1, "length = max(2 + 1, 2) = «3»")
	shows(t, story, "result", 1, "7 − 3 + 1 = «5»", "▸ return r − length + 1 5")
	shows(t, story, "cost", 1, "«3 lookups»; a scan reads 5 letters")
	shows(t, Tell("keypos", mississippi(t, 5, 7)), "secondarm", 1, "“ss”, has no copy inside, so the length is 2")
}

func TestAPassMeetsItsEvents(t *testing.T) {
	story := Tell("events", mississippi(t, 1, 8))
	shows(t, story, "stroke", 7, "the marks 6, 4 and none: 3 events", "(s 6 )", "(iss 4 )", "events so far 13", "n log₂ n 38")
	shows(t, story, "stroke", 8, "the marks 5 and none: 2 events", "one mark count as one")
	shows(t, Tell("fevents", mississippi(t, 2, 8)), "stroke", 10, "F_2 has «2 events»")
}

func TestLightEdgesAreFoundWithoutWalkingThePath(t *testing.T) {
	rng := rand.New(rand.NewPCG(13, 14))
	for range 200 {
		subject := someSubject(t, rng)
		n := newNarrator(subject)
		s := eventsStory{eventSet: n.eventSet(sideE, n.w.R), marked: n.treeOf(sideE)}
		light := 0
		for id := s.marked.holder(span(1, n.w.R)); id != 0; id = s.marked.Node(id).Parent {
			if s.isLight(s.marked.Node(id)) {
				light++
			}
		}
		shows(t, Tell("events", subject), "light", 1, lit(count(light, "light edge")))
	}
}

func TestTheFormulaOfCountHasTheEnginesTerms(t *testing.T) {
	s := subject(t, "mississippi", span(3, 8), "i", "s", "ssi", "siss")
	story := Tell("count", s)
	shows(t, story, "right", 1, "right = «5»")
	shows(t, story, "below", 1, "below = 4 − 1 = «3»")
	shows(t, story, "inside", 1, "inside = «1»")
	shows(t, story, "result", 1, "Count(3,8) = right + below + inside = 5 + 3 + 1 = «9»")
}

func TestExistsAsksTheBlocksLowestPattern(t *testing.T) {
	shows(t, Tell("exists", subject(t, "mississippi", span(3, 8), "ssissip")), "lowest", 1, "is row 9 ≤ row 8? «no»")
	shows(t, Tell("exists", subject(t, "mississippi", span(3, 8), "siss")), "lowest", 1, "is row 7 ≤ row 8? «yes»")
}

func TestTheStoredNumbersAgreeWithTheRowsThatAreFound(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+shortWindow-1)
		w := &walk{narrator: newNarrator(s)}
		found := func(trace engine.ReportTrace, set engine.RowSet, end int) bool {
			return slices.ContainsFunc(trace.Rows, func(row engine.FoundRow) bool { return row.Set == set && row.End == end })
		}
		w.beforeEdits(func() {
			for end := w.w.L; end <= w.w.R; end++ {
				passes := lastStart(w.Dict, end) >= w.w.L
				if passes != found(s.Dict.TraceReport(w.w, traced), engine.FromR, end) {
					t.Fatalf("Report%v on %q: row %d", w.w, string(w.ix.Text()), end)
				}
				passes = w.earlierCopyLine(end).Keep
				if !s.Dict.Implicit() && passes != found(s.Dict.TraceReportDistinct(w.w, traced), engine.FromS2, end) {
					t.Fatalf("ReportDistinct%v on %q: row %d", w.w, string(w.ix.Text()), end)
				}
			}
		})
	}
}

func TestALiftStopsAtAPatternThatIsListed(t *testing.T) {
	story := Tell("reportdistinct", mississippi(t, 3, 8))
	shows(t, story, "s1", 1, "“ssi” lies inside the block", "add “si” and “i”", "listed 3")
	shows(t, story, "s2", 1, "In row 8 that is “issi”", "“ssi” is listed already", "listed 5")
}

func TestTheBordersAreTheNodesOfTheTrees(t *testing.T) {
	story := Tell("construction", subject(t, "abbab", span(2, 3)))
	shows(t, story, "borders", 1, "top borders: 5 cells; left borders: 6")
	screen := drawn(story, find(t, story, "borders", 1), largePane, plain).String()
	_, picture, _ := strings.Cut(screen, "\n T ")
	if got := strings.Count(picture, "(") - 1; got != 5+6-3 { // The legend has one more. Three corners are in both borders.
		t.Errorf("%d cells are lit:\n%s", got, screen)
	}
}

func TestLCSShowsOneCopyFailingAndSaysWhenAnswersTie(t *testing.T) {
	s := subject(t, "abxab", span(1, 5))
	story := Tell("lcs", s)
	shows(t, story, "once", 1, "a b □ a b x a b", "cannot be marked")
	shows(t, story, "joined", 1, "S ◇ S □ T")
	s.Answer = s.Pair.LCS(s.Window)
	if caption := Tell("lcs", s).Steps[find(t, story, "result", 1)].Caption; strings.Contains(caption, "tie") {
		t.Errorf("equal answers tie: %s", caption)
	}
	s.Answer.Text = span(5-s.Answer.Text.L, 7-s.Answer.Text.R+1)
	shows(t, Tell("lcs", s), "result", 1, "The two tie")
}
