// The kinds of question in a practice. Each says all that its answer depends on. It turns down a
// draw whose answer is 0, or could be found without the idea that the question is about.

package lesson

import (
	"fmt"
	"slices"

	"bass/engine"
)

// A question is a text with patterns and a window, and what is asked about them.
type question struct {
	solver
	kind     questionKind
	dice     dice
	patterns []engine.Range

	wording  string // a caption, so {text} stands for the window's string
	command  string // the console line that gives the answer
	solution solution
}

type questionKind struct {
	topic   Topic
	heading string
	// pose words the question, and may move its window. It reports whether the draw suits the kind.
	pose           func(*question) bool
	writtenOut     bool // the answer is a whole set, which is too much for an easy practice
	noPatterns     bool // they play no part, and their counts could give an answer away
	fewestPatterns int  // with fewer, nearly every answer would be 1
}

// poseAs makes a draw a question of a kind, with its solution, and reports whether it suits the kind.
func (q *question) poseAs(kind questionKind) bool {
	q.kind = kind
	if kind.noPatterns {
		q.patterns = nil
	} else {
		q.dict = built(q.index.Dictionary(q.patterns))
	}
	if !kind.pose(q) {
		return false
	}
	if q.solution.working == nil {
		q.solution = q.solve(q.command)
	}
	return true
}

// A seed's questions depend on the order of the kinds, so a new kind goes at the end, in a new topic.
var questionKinds = []questionKind{
	{topic: GridTopic, heading: "ext", pose: (*question).askExt, noPatterns: true},
	{topic: GridTopic, heading: "The blocks of a class", pose: (*question).askBlocks, noPatterns: true},
	{topic: GridTopic, heading: "The width of a block", pose: (*question).askWidth, noPatterns: true},
	{topic: CountTopic, heading: "Count", pose: (*question).askCount},
	{topic: CountTopic, heading: "Right of the block", pose: (*question).askRight, fewestPatterns: 3},
	{topic: CountTopic, heading: "Below the block", pose: (*question).askBelow},
	{topic: CountTopic, heading: "Inside the block", pose: (*question).askInside, fewestPatterns: 3},
	{topic: CountTopic, heading: "Exists", pose: (*question).askExists},
	{topic: DistinctTopic, heading: "CountDistinct", pose: (*question).askCountDistinct, fewestPatterns: 3},
	{topic: DistinctTopic, heading: "The key position", pose: (*question).askKeyPosition, noPatterns: true},
	{topic: DistinctTopic, heading: "A1", pose: (*question).askA1},
	{topic: EventsTopic, heading: "Where a suffix last ended", pose: (*question).askLastEnd, noPatterns: true},
	{topic: EventsTopic, heading: "The size of E_r", pose: (*question).askEventCount, noPatterns: true},
	{topic: EventsTopic, heading: "E_r", pose: (*question).askEventsEnding, noPatterns: true, writtenOut: true},
	{topic: A2Topic, heading: "A2", pose: (*question).askA2},
	{topic: A2Topic, heading: "F_l", pose: (*question).askEventsStarting, noPatterns: true, writtenOut: true},
	{topic: A2Topic, heading: "A rectangle of A2", pose: (*question).askAddition},
	{topic: ReportTopic, heading: "The rows of Report", pose: (*question).askReportRows},
	{topic: ReportTopic, heading: "One row of Report", pose: (*question).askReportRow},
	{topic: ReportTopic, heading: "S1", pose: (*question).askS1},
	{topic: ReportTopic, heading: "S2", pose: (*question).askS2},
	{topic: ProbesTopic, heading: "The probes of the binary search", pose: (*question).askProbes, noPatterns: true},
	{topic: ProbesTopic, heading: "Where the binary search ends", pose: (*question).askEventLeft, noPatterns: true},
}

// asks sets the wording, and the answer to a query on the window. The selectors may be empty.
func (q *question) asks(wording, query, selectors string) {
	q.wording = wording
	q.command = fmt.Sprintf("%s %d %d %s", query, q.window.L, q.window.R, selectors)
}

// grows reports whether the window's string is repeated, and is not its own ext.
func (q *question) grows() bool {
	cell := q.index.Locate(q.window)
	return cell.Occurrences > 1 && cell.Ext != q.window
}

func (q *question) askExt() bool {
	q.asks("Grow “{text}” on both sides as far as all its occurrences agree. Which string is its ext?",
		"locate", ".ext .strings")
	return q.grows()
}

func (q *question) askBlocks() bool {
	q.window.R = q.dice.between(q.window.L, q.window.R)
	q.asks("How many blocks of the grid belong to the class of “{text}”?", "locate", ".occurrences")
	return q.index.Locate(q.window).Occurrences > 1
}

func (q *question) askWidth() bool {
	q.asks("How many columns wide is the block of “{text}”, at its top?", "locate", ".width")
	return q.index.Locate(q.window).Width > 1 && q.grows()
}

// isPart reports whether the window is long enough to be worth a query, and leaves an occurrence out.
func (q *question) isPart() bool {
	return q.window.Len() >= 4 && q.dict.Count(q.window) < q.dict.Count(engine.Range{L: 1, R: q.index.Len()})
}

func (q *question) askCount() bool {
	q.asks("How many occurrences of patterns lie wholly inside the window “{text}”? Overlapping ones all count.",
		"count", "")
	return q.isPart() && q.dict.Count(q.window) > 1
}

// askRegion asks for one term of the SubCount lemma, which must be neither 0 nor the whole count.
func (q *question) askRegion(name, wording string, term int64) bool {
	q.asks(wording, "explain count", "."+name)
	return term > 0 && term < q.dict.Count(q.window)
}

const alongTheRow = "From the cell of “{text}”, follow its row to the right until it leaves the cell's block. "

func (q *question) askRight() bool {
	return q.askRegion("right", alongTheRow+"How many ● of the window's triangle lie in the columns from there on?",
		q.dict.TraceCount(q.window).Terms.Right)
}

func (q *question) askBelow() bool {
	return q.askRegion("below", alongTheRow+"How many ● lie below that block, in the window's columns before it leaves?",
		q.dict.TraceCount(q.window).Terms.Below)
}

func (q *question) askInside() bool {
	return q.askRegion("inside", "How many ● of the triangle of “{text}” lie inside the block that the window's own cell is in?",
		q.dict.TraceCount(q.window).Terms.Inside)
}

// askExists takes only a window that is hard to judge: it has one occurrence, or it has none but
// would have one if it grew by a letter at each end.
func (q *question) askExists() bool {
	w := q.window
	q.asks("Does any pattern occur wholly inside the window “{text}”? Answer yes or no.", "exists", "")
	if q.dice.between(0, 3) == 0 { // This evens out yes and no, since a draw suits yes more often.
		return w.Len() >= 3 && q.dict.Count(w) == 1
	}
	wider := engine.Range{L: max(w.L-1, 1), R: min(w.R+1, q.index.Len())}
	return w.Len() >= 3 && !q.dict.Exists(w) && q.dict.Exists(wider)
}

func (q *question) askCountDistinct() bool {
	q.asks("How many different patterns occur wholly inside the window “{text}”?", "countdistinct", "")
	distinct := q.dict.CountDistinct(q.window)
	return q.isPart() && distinct < q.dict.Count(q.window) && distinct < q.dict.Len()
}

// hasInnerKey reports whether the key position is at neither end of the window.
func (q *question) hasInnerKey() bool {
	pos := q.index.KeyPosition(q.window)
	return q.window.L < pos && pos < q.window.R
}

func (q *question) askKeyPosition() bool {
	q.asks("Take the shortest suffix of the window “{text}” that occurs only once in the window. "+
		"At which position of T does it start?", "keypos", "")
	return q.window.L > 1 && q.hasInnerKey()
}

func (q *question) askA1() bool {
	q.asks("What is A1 for “{text}”: how many occurrences lie inside the window, and start at its key position or before?",
		"explain countdistinct", ".a1")
	trace := q.dict.TraceCountDistinct(q.window, 0)
	return q.hasInnerKey() && trace.A1 > 0 && trace.Tail > 0
}

func (q *question) askA2() bool {
	q.asks("In the trie of the suffixes of “{text}”, each extra branch of a fork adds the number of patterns "+
		"on the way from the root to that fork, the fork included. What is the sum, A2?", "explain countdistinct", ".a2")
	return q.window.Len() >= 4 && q.dict.TraceCountDistinct(q.window, 0).A2 > 0
}

// askLastEnd asks for the value of one event.
func (q *question) askLastEnd() bool {
	w := q.window
	events := q.index.EventsEnding(w.R)
	k := slices.IndexFunc(events, func(e engine.Event) bool { return w.Len() <= e.Longest })
	q.wording = fmt.Sprintf("“{text}” ends at r = %d. At which position does its latest earlier copy end? "+
		"That is what its event in E_%[1]d stores.", w.R)
	q.command = fmt.Sprintf("events end %d .%d .3", w.R, k+1)
	return q.index.CountIn(w, engine.Range{L: 1, R: w.R - 1}) > 0 && len(events) > 2
}

// setOfR makes the window T[1,r], and returns the opening of a question on E_r.
func (q *question) setOfR() (opening string, events int) {
	q.window.L = 1
	q.command = fmt.Sprint("events end ", q.window.R)
	opening = fmt.Sprintf("Each suffix of “{text}” has a latest copy that ends before r = %d, or none. ", q.window.R)
	return opening, len(q.index.EventsEnding(q.window.R))
}

func (q *question) askEventCount() bool {
	opening, events := q.setOfR()
	q.wording = fmt.Sprintf("%sLengths whose copies end at the same position form one event. "+
		"How many events has E_%d, counting the one for no copy?",
		opening, q.window.R)
	q.command += " .size"
	return events >= q.dice.between(2, 4) && events < q.window.R
}

// answerForm follows a question that asks for a whole set of events.
const answerForm = "as lengths@position, shortest first, with 0 for no copy: like 1@14 2-3@9 4-15@0"

func (q *question) askEventsEnding() bool {
	opening, events := q.setOfR()
	q.wording = fmt.Sprintf("%sWrite out E_%d, the ends of those copies, %s", opening, q.window.R, answerForm)
	return events > 2 && events < q.window.R
}

func (q *question) askEventsStarting() bool {
	l := q.window.L
	q.window.R = q.index.Len()
	q.wording = fmt.Sprintf("Each prefix of “{text}” has a next copy that starts after l = %d, or none. "+
		"Write out F_%[1]d, the starts of those copies, %s", l, answerForm)
	q.command = fmt.Sprint("events start ", l)
	events := len(q.index.EventsStarting(l))
	return events > 2 && events < q.window.Len()
}

func (q *question) askAddition() bool {
	n := q.index.Len()
	additions := q.dict.Additions(q.window.L)
	if len(additions) == 0 {
		return false
	}
	k := q.dice.between(1, len(additions))
	add := additions[k-1]
	q.window.R = n
	q.wording = fmt.Sprintf("In the trie of T[%d,r], the longest suffix adds a branch after “{text %[1]d %d}” for some r. "+
		"Give three numbers: the first such r, the last, and the weight, which is the number of patterns on the way to that fork.", add.Fork.L, add.Fork.R)
	q.command = fmt.Sprintf("additions %d .%d", add.Fork.L, k)
	// Most additions run to n, which takes no thought, so three in four of those are turned down.
	return add.Weight > 0 && (add.Ends.R < n || q.dice.between(0, 3) == 0)
}
