package steps

import (
	"fmt"
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

type keyStory struct {
	*narrator
	engine.KeyTrace
	paint *painting
}

func tellKeyPosition(n *narrator) {
	k := keyStory{narrator: n, KeyTrace: n.ix.TraceKeyPosition(n.w), paint: n.paintingE()}
	n.story.Title = "Key position of " + at(n.w)
	n.means(canvas.Accent, "suffix")
	k.paint.chooseInks(n.w.R)
	n.pathMeaning = "path to " + at(span(1, n.w.R))
	k.goal()
	k.path()
	k.events()
	for i := range k.Probes {
		k.probe(i)
	}
	k.nodeY()
	k.firstArm()
	k.secondArm()
	k.result()
	n.endOn(cost{
		answer: fmt.Sprint("pos = ", k.Pos),
		why: fmt.Sprintf("No suffix was searched for in the text. "+
			"%s was stored in advance, so a binary search among its %s was enough.",
			k.paint.name(n.w.R), few(len(k.Events), "event", "events")),
		lookups: []lookup{
			{what: "probe of the events", times: int64(len(k.Probes)), bound: constant},
			{what: "read the event that holds y", times: 1, bound: constant},
		},
		scanned: n.w.Len(),
		growth:  n.atScale(1, true),
	})
}

// row draws the events on row r of the grid, and points at the suffix of a given length.
func (k keyStory) row(length int) picture.Picture {
	g := k.paint.onGrid(span(k.w.R, k.w.R), k.w.R)
	if length > 0 {
		g.Pointed, g.Keys = k.suffix(length), append([]int{k.suffix(length).L}, g.Keys...)
	}
	return k.upToRow(g)
}

// upToRow draws a grid without the rows above r.
func (k keyStory) upToRow(g picture.Grid) picture.Picture {
	g.Shown.R = k.w.R
	return g.Picture()
}

// onRow draws lanes under the text and row r, in which a suffix has the column of its start.
func (k keyStory) onRow(lanes ...picture.Lane) picture.Picture {
	row := picture.Lane{Label: fmt.Sprint("row ", k.w.R), Note: fmt.Sprintf("%-15s", k.paint.name(k.w.R)), Pinned: true}
	for _, e := range k.Events {
		starts := span(k.suffix(e.Longest).L, k.suffix(e.Shortest).L)
		row.Bars = append(row.Bars, picture.Bar{Range: starts, Ink: k.paint.ink(e.Previous), Blank: true})
	}
	return k.lanes(append([]picture.Lane{row}, lanes...)...)
}

// tree draws the painted tree, with a note on the node of the suffix of a given length.
func (k keyStory) tree(length int, note string) picture.Picture {
	return k.paint.painted(k.w.R, false, treeMark{s: k.suffix(length), note: note})
}

func (k keyStory) goal() {
	var lanes []picture.Lane
	for length := 1; length <= min(k.w.Len(), trieLimit); length++ {
		lanes = append(lanes,
			aside(fmt.Sprint("from ", k.suffix(length).L), "only once?", bar(k.suffix(length), canvas.Accent)))
	}
	if k.w.Len() > len(lanes) {
		lanes = append(lanes,
			picture.Lane{Remark: "and " + few(k.w.Len()-len(lanes), "longer suffix", "longer suffixes")})
	}
	row := k.wider(func(cell engine.Range) picture.Cell {
		return picture.Cell{Ink: choose(cell.R == k.w.R && cell.L >= k.w.L, canvas.Accent, 0)}
	})
	k.step("goal",
		fmt.Sprintf("Which is the shortest suffix of the window %s that occurs only once in it? "+
			"Its start is the key position.", k.quote(k.w)),
		fmt.Sprintf("«pos» = the last i for which T[i,%d] occurs once in %s", k.w.R, at(k.w)),
		k.lanes(lanes...), k.upToRow(row))
}

func (k keyStory) path() {
	t, whole := k.sufTree(), span(1, k.w.R)
	var marks []treeMark
	var keys []int
	for _, s := range k.paint.ends(k.w.R) {
		marks, keys = append(marks, treeMark{s: s}), append(keys, s.L)
	}
	marks = append(marks, treeMark{s: whole, note: fmt.Sprint("x_", k.w.R)})
	row := k.wider(func(cell engine.Range) picture.Cell {
		if cell.R != k.w.R {
			return picture.Cell{}
		}
		return picture.Cell{Ink: canvas.Accent, Edge: cell.L > 1 && t.Node(t.holder(cell)).Longest.Len() == cell.Len()}
	}, keys...)
	k.step("path",
		fmt.Sprintf("The strings that end at r = %d are row %[1]d of the grid, and one path of SufTree. "+
			"Each node is a stretch of that row.", k.w.R),
		fmt.Sprintf("«root → … → x_%d», the node of %s", k.w.R, at(whole)),
		t.marked(whole, marks...), k.upToRow(row), k.lanes(aside(fmt.Sprint("x_", k.w.R), "", bar(whole, canvas.Accent))))
}

func (k keyStory) events() {
	k.step("events",
		fmt.Sprintf("For each node the index knows where its strings last ended before %d. "+
			"Neighbours that agree form an event, so the path is %s.",
			k.w.R, few(len(k.Events), "event", "events")),
		k.paint.written(k.w.R, 0, len(k.Events)-1),
		k.paint.painted(k.w.R, false), k.row(0), k.onRow(k.paint.copies(k.w.R)...), k.search(0, len(k.Events)-1, -1, 0))
}

// search lists the events, with those from lo to hi still in the running, one of them stressed, and
// the verdicts of the first probes.
func (k keyStory) search(lo, hi, current, probes int) picture.Picture {
	var rows []picture.Row
	for i, e := range k.Events {
		state := choose(i < lo, "again", choose(i > hi, "once", ""))
		for _, p := range k.Probes[:probes] {
			if p.Event == i {
				state = choose(p.Once, "once", "again")
			}
		}
		state += choose(i == current, " ◀", "")
		rows = append(rows, picture.Row{
			Cells: []string{"@" + strconv.Itoa(e.Previous), strconv.Itoa(i + 1), stretch(e.Shortest, e.Longest), state},
			Ink:   k.paint.ink(e.Previous), Current: i == current, Faint: i < lo || i > hi,
		})
	}
	return picture.Table([]string{"last", "event", "lengths", "longest is there"}, rows...)
}

// compared draws a suffix of event e above its previous occurrence.
func (k keyStory) compared(e engine.Event, length int) []picture.Lane {
	earlier := lane("earlier", "there is none")
	if e.Previous > 0 {
		before := k.paint.piece(e.Previous, length)
		earlier = lane("earlier", choose(before.L < k.w.L, "starts before l", "in the window"),
			bar(before, k.paint.ink(e.Previous)))
	}
	return []picture.Lane{lane("suffix", fmt.Sprint("length ", length), bar(k.suffix(length), canvas.Accent)), earlier}
}

func (k keyStory) probe(i int) {
	p := k.Probes[i]
	e := k.Events[p.Event]
	before := k.paint.piece(e.Previous, e.Longest)
	verdict := "inside the window. Go on with " + named("event", p.Event+2, p.Hi+1)
	if p.Once {
		verdict = "which starts before l. Go on with " + named("event", p.Lo+1, p.Event+1)
	}
	k.step("probe",
		fmt.Sprintf("Binary search, probe %d. The longest string of event %d, %s, was last at %s, %s.",
			i+1, p.Event+1, k.quote(k.suffix(e.Longest)), at(before), verdict),
		fmt.Sprintf("last − len + 1 < l ?   «%d − %d + 1 = %d» < %d   %s",
			e.Previous, e.Longest, before.L, k.w.L, choose(p.Once, "yes", "no")),
		k.onRow(k.compared(e, e.Longest)...), k.search(p.Lo, p.Hi, p.Event, i+1),
		k.tree(e.Longest, "probe"), k.row(e.Longest))
}

func (k keyStory) nodeY() {
	e, t := k.Events[k.Found], k.sufTree()
	y := t.Node(t.holder(span(k.Pos, k.w.R)))
	length := y.Longest.Len()
	k.step("y",
		fmt.Sprintf("Event %d is left. It holds y, "+
			"the highest node whose longest string has no earlier copy in the window: %s.",
			k.Found+1, k.quote(k.suffix(length))),
		fmt.Sprintf("«y» = the highest node with last − len + 1 < l:  %d − %d + 1 < %d", e.Previous, length, k.w.L),
		k.tree(length, "y"), k.row(length), k.onRow(k.compared(e, length)...),
		k.search(k.Found, k.Found, k.Found, len(k.Probes)))
}

func (k keyStory) firstArm() {
	e := k.Events[k.Found]
	length := k.w.R - k.ByPrevious + 1
	caption := fmt.Sprintf("First, the earlier copy, which ends at %d, must stick out of the window. "+
		"That takes %s, so the suffix starts at %d or before.",
		e.Previous, k.symbols(length), k.ByPrevious)
	if e.Previous < k.w.L {
		length = e.Shortest
		caption = fmt.Sprintf("First, an earlier copy must stick out of the window. "+
			"Here %s. So the event's shortest string will do, and this bound, %d, rules nothing out.",
			choose(e.Previous == 0, "there is none", "it even ends before l"), k.ByPrevious)
	}
	working := fmt.Sprintf("r + l − last − 1 = %d + %d − %d − 1 = %d", k.w.R, k.w.L, e.Previous, k.ByPrevious)
	k.step("firstarm", caption,
		fmt.Sprintf("pos = min(«r + l − last − 1», r − len(parent)) = min(«%d», …)", k.ByPrevious),
		picture.Stack(k.onRow(k.compared(e, length)...), picture.Remark(working)),
		k.tree(length, "suffix"), k.row(length))
}

func (k keyStory) secondArm() {
	e := k.Events[k.Found]
	caption := fmt.Sprintf("Second, the suffix must reach this event. "+
		"It is right under the root, so %s is enough: the suffix starts at %d or before.",
		k.symbols(1), k.ByParent)
	lanes := []picture.Lane{lane("longer", fmt.Sprint("in event ", k.Found+1), bar(k.suffix(e.Shortest), canvas.Accent))}
	tree := k.tree(e.Shortest, "top")
	if k.Found > 0 {
		above := k.Events[k.Found-1]
		caption = fmt.Sprintf("Second, it must be longer than %s, the parent of the event's top, "+
			"which repeats in the window. So it starts at %d or before.",
			k.quote(k.suffix(above.Longest)), k.ByParent)
		lanes = append(k.compared(above, above.Longest), lanes...)
		lanes[0].Label, tree = "parent", k.tree(above.Longest, "parent")
	}
	working := fmt.Sprintf("r − len(parent) = %d − %d = %d", k.w.R, e.Shortest-1, k.ByParent)
	k.step("secondarm", caption,
		fmt.Sprintf("pos = min(r + l − last − 1, «r − len(parent)») = min(%d, «%d»)", k.ByPrevious, k.ByParent),
		picture.Stack(k.onRow(lanes...), picture.Remark(working)), tree, k.row(e.Shortest))
}

func (k keyStory) result() {
	found := span(k.Pos, k.w.R)
	lanes := []picture.Lane{lane("from pos", "only once", bar(found, canvas.Accent))}
	caption := fmt.Sprintf("Both must hold, so the key position is %d: %s occurs once in the window",
		k.Pos, k.quote(found))
	if shorter := found.Len() - 1; shorter > 0 {
		caption += fmt.Sprintf(", and the shorter %s occurs again", k.quote(k.suffix(shorter)))
		lanes = append(lanes, k.compared(k.Events[holding(k.Events, shorter)], shorter)...)
		lanes[1].Label = "shorter"
	}
	k.step("result", caption+".", fmt.Sprintf("pos = min(%d, %d) = «%d»", k.ByPrevious, k.ByParent, k.Pos),
		k.onRow(lanes...), k.tree(found.Len(), "pos"), k.row(found.Len()))
}
