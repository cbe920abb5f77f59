package steps

import (
	"fmt"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

type keyTeller struct {
	*teller
	engine.KeyTrace
}

func (t *teller) keyPosition() {
	k := keyTeller{t, t.ix.TraceKeyPosition(t.w)}
	t.story.Title = "Key position of " + at(t.w)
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
}

func (k keyTeller) goal() {
	var lanes []lane
	for length := 1; length <= min(k.w.Len(), 8); length++ {
		lanes = append(lanes, lane{label: fmt.Sprint("from ", k.suffix(length).L), bars: []bar{{k.suffix(length), fill(blue)}}, note: "only once?"})
	}
	if k.w.Len() > len(lanes) {
		lanes = append(lanes, lane{remark: "and " + few(k.w.Len()-len(lanes), "longer suffix", "longer suffixes")})
	}
	k.step(fmt.Sprintf("We want the shortest suffix of the window %s that occurs only once inside it; its start is the key position, and we will find it without trying the suffixes one by one.", k.quote(k.w)),
		fmt.Sprintf("«pos» = the last i for which T[i,%d] occurs once in %s", k.w.R, at(k.w)), k.tape(k.w, lanes...))
}

// growth draws the suffix of length longest, lit where it exceeds shortest − 1.
func (k keyTeller) growth(shortest, longest, colour int) []bar {
	return []bar{{k.suffix(shortest - 1), canvas.Faint}, {span(k.w.R-longest+1, k.w.R-shortest+1), fill(colour)}}
}

func (k keyTeller) path() {
	tree := k.ix.SufTree()
	lanes := []lane{{label: "root"}}
	length := 1
	for ; length <= k.w.R; length++ {
		if len(lanes) == listed {
			length = max(length, tree.Node(k.ix.Locate(span(1, k.w.R)).Row).Shortest)
			lanes = append(lanes, lane{remark: "┆ more nodes"})
		}
		node := tree.Node(k.ix.Locate(k.suffix(length)).Row)
		length = node.Longest.Len()
		lanes = append(lanes, lane{label: "└ len " + lengths(node.Shortest, length), bars: k.growth(node.Shortest, length, blue),
			note: k.ends(node)})
	}
	lanes[len(lanes)-1].note += fmt.Sprintf(": x_%d", k.w.R)
	k.step(fmt.Sprintf("Every string that ends at r = %d lies on one path of SufTree, from the root down to x_%d; each line is a node, whose strings end at exactly the same places and start at the marked symbols.", k.w.R, k.w.R),
		fmt.Sprintf("«root → … → x_%d», where x_%d holds %s", k.w.R, k.w.R, at(span(1, k.w.R))), k.tape(k.w, lanes...))
}

// ends says where a node's strings end.
func (k keyTeller) ends(node engine.Node) string {
	if node.Occurrences > 4 || node.Occurrences > 1 && k.ix.Len() > 999 {
		return "ends at " + few(node.Occurrences, "place", "places")
	}
	var ends []string
	for i := range node.Occurrences {
		ends = append(ends, strconv.Itoa(k.ix.Occurrence(node.Longest, i).R))
	}
	return "ends at " + strings.Join(ends, ", ")
}

// earlier returns the previous occurrence of a suffix in event e. It is empty if
// there is none.
func earlier(e engine.Event, length int) engine.Range {
	if e.Previous == 0 {
		return span(1, 0)
	}
	return span(e.Previous-length+1, e.Previous)
}

func (k keyTeller) events() {
	var lanes []lane
	for i, e := range k.Events {
		l := lane{label: fmt.Sprintf("event %d", i+1), bars: k.growth(e.Shortest, e.Longest, blue), note: fmt.Sprintf("a = %d", e.Previous)}
		switch before := (bar{earlier(e, e.Longest), fill(orange)}); {
		case before.Len() == 0:
			l.note += ", never before"
		case before.R < k.suffix(e.Longest).L:
			l.bars = append(l.bars, before)
		default: // the two overlap
			lanes, l = append(lanes, lane{label: l.label, bars: l.bars}), lane{bars: []bar{before}, note: l.note}
		}
		lanes = append(lanes, l)
	}
	k.step(fmt.Sprintf("For each node the index knows a, where its strings last ended before %d (the bar further left); neighbours with the same a form an event, so the whole path is stored as the %s of E_%d.", k.w.R, few(len(k.Events), "event", "events"), k.w.R),
		fmt.Sprintf("«E_%d»: the longer the suffix, the further back its a", k.w.R), k.segments(0, len(k.Events)-1, none, 0), k.tape(k.w, lanes...))
}

// segments draws the events side by side, with those from lo to hi still in the
// running, one of them lit, and the verdicts of the first probes.
func (k keyTeller) segments(lo, hi, lit, probes int) picture {
	return picture{4, 4, func(c canvas.Canvas) {
		const left = 8
		width := 5
		for _, e := range k.Events {
			width = max(width, len(strconv.Itoa(e.Previous)), len(strconv.Itoa(e.Shortest))+1)
		}
		width = max(width, min((c.W-left)/len(k.Events)-1, 12))
		verdicts := map[int]string{}
		for _, p := range k.Probes[:probes] {
			verdicts[p.Event] = choose(p.Once, "once", "again")
		}
		for y, name := range []string{"event", "lengths", "a"} {
			c.Put(0, y, name, canvas.Faint)
		}
		for n, s := range tape.Fold(span(0, len(k.Events)-1), (c.W-left)/(width+1), lit, lo, hi) {
			box, e, style := c.Sub(left+n*(width+1), 0, width, 4), k.Events[s.L], canvas.Style{Fg: canvas.Dim, Bg: canvas.Wash}
			if s.Gap() {
				box.Centre(1, "…", canvas.Faint)
				continue
			}
			number, rule := strconv.Itoa(s.L+1), ""
			if s.L == lit {
				number, rule, style = "▼ "+number, "━", canvas.Chosen
			} else if lo <= s.L && s.L <= hi {
				rule, style = "─", fill(blue)
			}
			if c.Theme.Plain() {
				box.Run(0, width, 0, rule, style)
			}
			box.Centre(0, number, canvas.Faint)
			box.Run(0, width, 1, "", style)
			box.Run(0, width, 2, "", style)
			if label := lengths(e.Shortest, e.Longest); canvas.Width(label) <= width {
				box.Centre(1, label, style)
			} else {
				box.Centre(1, strconv.Itoa(e.Shortest)+"…", style)
			}
			box.Centre(2, strconv.Itoa(e.Previous), style)
			box.Centre(3, verdicts[s.L], canvas.Strong)
		}
	}}
}

// compared draws a suffix of event e above its previous occurrence.
func (k keyTeller) compared(e engine.Event, length int) []lane {
	before, note, colour := earlier(e, length), "inside the window", orange
	if before.Len() == 0 {
		note = "there is none"
	} else if before.L < k.w.L {
		note, colour = "starts before l", green
	}
	return []lane{
		{label: "suffix", bars: []bar{{k.suffix(length), fill(blue)}}, note: "length " + strconv.Itoa(length), current: true},
		{label: "earlier", bars: []bar{{before, fill(colour)}}, note: note, current: true},
	}
}

func (k keyTeller) probe(i int) {
	p := k.Probes[i]
	e := k.Events[p.Event]
	start := e.Previous - e.Longest + 1
	verdict := fmt.Sprintf("inside the window, so it occurs there again, as do all shorter suffixes: go on with %s", events(p.Event+1, p.Hi))
	if p.Once {
		verdict = fmt.Sprintf("before l = %d, so no longer suffix is needed: go on with %s", k.w.L, events(p.Lo, p.Event))
	}
	k.step(fmt.Sprintf("Binary search, probe %d: the longest string of event %d, %s, last occurred at %s, which starts %s.",
		i+1, p.Event+1, k.quote(k.suffix(e.Longest)), at(earlier(e, e.Longest)), verdict),
		fmt.Sprintf("a − len + 1 < l ?   «%d − %d + 1 = %d» < %d   %s", e.Previous, e.Longest, start, k.w.L, choose(p.Once, "yes", "no")),
		k.segments(p.Lo, p.Hi, p.Event, i+1), k.tape(k.w, k.compared(e, e.Longest)...))
}

func events(lo, hi int) string {
	if lo == hi {
		return fmt.Sprintf("event %d", lo+1)
	}
	return fmt.Sprintf("events %d to %d", lo+1, hi+1)
}

func (k keyTeller) nodeY() {
	e := k.Events[k.Found]
	y := k.ix.SufTree().Node(k.ix.Locate(span(k.Pos, k.w.R)).Row)
	why := "is the first whose longest string has no earlier occurrence inside the window"
	if e.Previous == 0 {
		why = "is the one left, and its strings have never occurred before"
	}
	k.step(fmt.Sprintf("Event %d %s, so it holds y, the highest such node (%s); two conditions now pick the exact suffix.", k.Found+1, why, named("length", y.Shortest, y.Longest.Len())),
		fmt.Sprintf("«y» = the highest node with a(y) − len(y) + 1 < l:  %d − %d + 1 < %d", e.Previous, y.Longest.Len(), k.w.L),
		k.segments(k.Found, k.Found, k.Found, len(k.Probes)),
		k.tape(k.w, lane{label: "node y", bars: []bar{{k.suffix(y.Longest.Len()), fill(blue)}}, note: "its longest string", current: true},
			k.compared(e, y.Longest.Len())[1]))
}

func (k keyTeller) firstArm() {
	e := k.Events[k.Found]
	length := max(k.w.R-k.ByPrevious+1, 1)
	caption := fmt.Sprintf("First, the earlier occurrence, which ends at a = %d, must stick out of the window: that takes %s, so the suffix starts at %d or before.", e.Previous, few(length, "symbol", "symbols"), k.ByPrevious)
	if e.Previous < k.w.L {
		length = e.Shortest
		caption = fmt.Sprintf("First, an earlier occurrence must stick out of the window; here %s, so this bound, %d, rules nothing out.",
			choose(e.Previous == 0, "there is none (a = 0)", fmt.Sprintf("it even ends before the window (a = %d)", e.Previous)), k.ByPrevious)
	}
	k.step(caption, fmt.Sprintf("pos = min(«r + l − a − 1», r − len(parent)) = min(«%d», …)", k.ByPrevious),
		k.tape(k.w, k.compared(e, length)...), working(fmt.Sprintf("r + l − a − 1 = %d + %d − %d − 1 = %d", k.w.R, k.w.L, e.Previous, k.ByPrevious)))
}

func (k keyTeller) secondArm() {
	e := k.Events[k.Found]
	caption := fmt.Sprintf("Second, the suffix must belong to this event; it is the first, right under the root, so one symbol is enough and the suffix starts at %d or before.", k.ByParent)
	lanes := []lane{{label: "shortest", bars: k.growth(e.Shortest, e.Shortest, green), note: fmt.Sprintf("in event %d", k.Found+1), current: true}}
	if k.Found > 0 {
		above := k.Events[k.Found-1]
		caption = fmt.Sprintf("Second, the suffix must be longer than %s, the longest string of the node above the event, which does occur again in the window: so it starts at %d or before.", k.quote(k.suffix(above.Longest)), k.ByParent)
		lanes = append(k.compared(above, above.Longest), lanes...)
		lanes[0].label = "parent"
	}
	k.step(caption, fmt.Sprintf("pos = min(r + l − a − 1, «r − len(parent)») = min(%d, «%d»)", k.ByPrevious, k.ByParent),
		k.tape(k.w, lanes...), working(fmt.Sprintf("r − len(parent) = %d − %d = %d", k.w.R, e.Shortest-1, k.ByParent)))
}

// working is a line of arithmetic under a picture.
func working(line string) picture {
	return picture{1, 1, func(c canvas.Canvas) { c.Line(0, 0, line, canvas.Plain) }}
}

func (k keyTeller) result() {
	found := span(k.Pos, k.w.R)
	lanes := []lane{{label: "from pos", bars: []bar{{found, fill(green)}}, note: "once", current: true}}
	caption := fmt.Sprintf("Both conditions must hold, so the key position is %d: %s occurs once in the window", k.Pos, k.quote(found))
	if shorter := span(k.Pos+1, k.w.R); shorter.Len() > 0 {
		caption += fmt.Sprintf(", while %s, one symbol shorter, occurs again", k.quote(shorter))
		lanes = append(lanes, lane{label: "shorter", bars: []bar{{shorter, fill(blue)}}, current: true},
			lane{label: "again", bars: []bar{{k.occurrenceFrom(shorter, k.w.L), fill(orange)}}, note: "inside the window", current: true})
	}
	k.step(caption+".", fmt.Sprintf("pos = min(%d, %d) = «%d»", k.ByPrevious, k.ByParent, k.Pos), k.tape(k.w, lanes...))
}
