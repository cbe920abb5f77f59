package steps

import (
	"fmt"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/canvas"
)

// walked is how many additions or rows get a step each.
const walked = 6

type distinctTeller struct {
	*teller
	engine.DistinctTrace
	trie trie // empty for a long window
}

func (t *teller) countDistinct() {
	d := distinctTeller{teller: t, DistinctTrace: t.Dict.TraceCountDistinct(t.w, walked)}
	t.story.Title, t.ahead = t.call("CountDistinct")+" = A1 − A2", d.Corrections
	t.story.Terms = []Term{{"pos", int64(d.Pos)}, {"a1", d.A1}, {"a2", d.A2}}
	total := t.Dict.Count(t.w)
	t.step(fmt.Sprintf("How many different patterns occur in the window %s? It holds %s%s.", t.quote(t.w), count(total, "occurrence", "occurrences"),
		choose(total > 1, ", but a pattern that repeats must count only once", "; the steps are the same for any number")),
		"«"+t.call("CountDistinct")+"» = A1 − A2", t.occurrences(some(t.Dict.Report(t.w)), total))
	if t.w.Len() <= trieLimit {
		d.trie = t.newTrie()
		d.onTheTrie()
	} else {
		d.inWords()
	}
	d.leaves()
	d.twoCounts()
	d.additions()
	t.corrections(d.Corrections, d.Whole-d.Tail-d.StoredA2, byPattern)
	d.result()
}

func (d distinctTeller) onTheTrie() {
	d.step("Write all the window's suffixes into a trie, where each different substring is one node: the answer is the number of pattern nodes ●, and each node shows f′, the number of ● on the way to it.",
		"«f′(u)» = the patterns that are prefixes of u",
		d.drawTrie(d.trie, func(n *trieNode) (canvas.Style, string) {
			if n.pattern {
				return fill(green), d.spell(n.cell)
			}
			return canvas.Plain, ""
		}))
	var leaves, forks []string
	for _, n := range d.trie.leaves {
		leaves = append(leaves, strconv.Itoa(n.f))
	}
	d.step(fmt.Sprintf("Adding up f′ over the %s gives A1 = %s, which counts every pattern, but once for each leaf that it leads to.", choose(len(leaves) == 1, "only leaf", strconv.Itoa(len(leaves))+" leaves"), num(d.A1)),
		fmt.Sprintf("«A1» = Σ f′(leaf) = %s", totalled(leaves, d.A1)),
		d.drawTrie(d.trie, func(n *trieNode) (canvas.Style, string) {
			if len(n.children) == 0 {
				return fill(blue), fmt.Sprintf("+%d", n.f)
			}
			return canvas.Plain, ""
		}))
	for _, n := range d.trie.forks {
		forks = append(forks, fmt.Sprintf("%d×%d", len(n.children)-1, n.f))
	}
	caption := fmt.Sprintf("At a fork, each branch after the first counts the f′ patterns before it again, so A2 = %s is taken back; the next steps find A1 and A2 without the trie.", num(d.A2))
	if d.A2 == 0 {
		caption = "At a fork, each further branch would count the patterns before it again; here no fork comes after a pattern, so A2 = 0. The next steps find A1 and A2 without the trie."
	}
	d.step(caption, fmt.Sprintf("«A2» = Σ (branches − 1)×f′(fork) = %s", totalled(forks, d.A2)),
		d.drawTrie(d.trie, func(n *trieNode) (canvas.Style, string) {
			if len(n.children) > 1 {
				return fill(orange), fmt.Sprintf("−%d×%d", len(n.children)-1, n.f)
			}
			return canvas.Plain, ""
		}))
}

// starting returns f′ of the suffix from l: the occurrences that start there.
func (d distinctTeller) starting(l int) int64 {
	if l == d.w.R {
		return d.Dict.Count(span(l, l))
	}
	return d.Dict.Count(span(l, d.w.R)) - d.Dict.Count(span(l+1, d.w.R))
}

func (d distinctTeller) inWords() {
	var lanes []lane
	rest, l := d.A1, d.w.L
	for ; l <= min(d.Pos, d.w.L+6); l++ {
		lanes = append(lanes, lane{label: "leaf", bars: []bar{{span(l, d.w.R), fill(blue)}}, note: "f′ = " + num(d.starting(l))})
		rest -= d.starting(l)
	}
	if l <= d.Pos {
		lanes = append(lanes, lane{remark: fmt.Sprintf("and %s, summing to %s", few(d.Pos-l+1, "more leaf", "more leaves"), num(rest))})
	}
	d.step("Picture the window's suffixes in a trie, too large to draw here: A1 adds up, leaf by leaf, the f′ patterns that begin that suffix, and A2 takes back those counted again where suffixes share a beginning and then fork.",
		"«A1» = Σ f′(leaf)    A2 = Σ (branches − 1)×f′(fork)", d.tape(d.w, lanes...))
}

func (d distinctTeller) leaves() {
	var lanes []lane
	add := func(l int) {
		s := lane{label: "from " + strconv.Itoa(l), bars: []bar{{span(l, d.w.R), fill(blue)}}, note: "a leaf"}
		if l == d.Pos {
			s.note, s.current = "the last leaf: pos", true
		} else if l > d.Pos {
			s.bars[0].style, s.note, s.pinned = fill(orange), "occurs earlier too", l == d.Pos+1
		}
		lanes = append(lanes, s)
	}
	for l := d.w.L; l <= d.w.R; l++ {
		if skip := d.Pos - 2 - l; l == d.w.L+2 && skip > 8 {
			lanes, l = append(lanes, lane{remark: "┆ " + few(skip, "more leaf", "more leaves")}), l+skip
		} else if skip = d.w.R - l; l == d.Pos+3 && skip > 8 {
			lanes, l = append(lanes, lane{remark: "┆ " + few(skip, "more suffix", "more suffixes")}), l+skip
		}
		add(l)
	}
	d.step(fmt.Sprintf("A suffix ends in a leaf if it occurs only once in the window, and those are the ones that start from l = %d up to the key position, %d, which has a binary search of its own.", d.w.L, d.Pos),
		fmt.Sprintf("leaves = T[i,%d] for %d ≤ i ≤ «pos = %d»", d.w.R, d.w.L, d.Pos), d.tape(d.w, lanes...))
}

func (d distinctTeller) twoCounts() {
	tail := fmt.Sprintf("Count(%d,%d)", d.Pos+1, d.w.R)
	whole := region{colour: blue, label: d.call("Count") + " = " + num(d.Whole)}
	ch := chart{shown: d.w, keys: []int{d.Pos, d.Pos + 1}, colour: func(engine.Range) int { return blue }, legend: []region{whole}}
	d.step(fmt.Sprintf("On the grid, f′ of the suffix from i is the number of ● in column i, so A1 is the ● in %s; one Count query gives the %s in the whole triangle%s.", named("column", d.w.L, d.Pos), num(d.Whole), d.storedOnly()),
		fmt.Sprintf("A1 = «Count(l,r)» − Count(pos+1,r) = «%s» − …", num(d.Whole)), d.grid(ch))
	ch.colour = func(cell engine.Range) int {
		if cell.L > d.Pos {
			return orange
		}
		return blue
	}
	ch.legend = []region{{colour: blue, label: "A1 = " + num(d.Whole-d.Tail)}, {colour: orange, label: tail + " = " + num(d.Tail)}}
	caption := fmt.Sprintf("The columns after pos are the triangle of a smaller window, so a second Count query takes away their %s and leaves A1 = %s.", num(d.Tail), num(d.Whole-d.Tail))
	if d.Pos == d.w.R {
		caption = fmt.Sprintf("No column comes after pos = r, so there is nothing to take away, and A1 = %s.", num(d.Whole))
	}
	d.step(caption, fmt.Sprintf("A1 = Count(l,r) − «Count(pos+1,r)» = %s − «%s» = %s", num(d.Whole), num(d.Tail), num(d.Whole-d.Tail)), d.grid(ch))
}

func (d distinctTeller) storedOnly() string {
	return choose(len(d.Corrections) > 0, ", before the pending changes", "")
}

// addition draws the values of r that an addition covers.
func addition(a engine.Addition, current bool) lane {
	return lane{label: fmt.Sprintf("F_%d", a.Fork.L), line: bar{a.Ends, canvas.Style{Fg: canvas.Bad, Bold: current}},
		note: fmt.Sprintf("+%d", a.Weight), current: current, atR: true}
}

const sumOfAdditions = "A2 = Σ (additions of F_r … F_l that cover r) = "

func (d distinctTeller) additions() {
	sets := fmt.Sprintf("F_%d … F_%d", d.w.R, d.w.L)
	if len(d.Additions) == 0 {
		d.step(fmt.Sprintf("For A2 the index has stored, as F_i, what the suffix from i adds at a fork and for which ends r; none of those range additions in %s has a weight and covers r = %d, so A2 = 0%s.", sets, d.w.R, d.storedOnly()),
			sumOfAdditions+"«0»", d.tape(d.w, lane{atR: true, note: "no addition covers it"}))
		return
	}
	var lanes []lane
	var terms []string
	var total int64
	for i, a := range d.Additions {
		again, weight := span(a.Next, a.Next+a.Fork.Len()-1), strconv.Itoa(a.Weight)
		forked := func(w engine.Range, note string) lane {
			return lane{label: "from " + strconv.Itoa(w.L), bars: []bar{{w, fill(orange)}, {span(w.R+1, w.R+1), canvas.Strong}}, note: note, current: true}
		}
		pictures := []picture{d.tape(d.w, slices.Concat([]lane{forked(a.Fork, "f = "+weight), forked(again, "")}, lanes, []lane{addition(a, true)})...)}
		if d.trie.root != nil && len(d.Corrections) == 0 {
			pictures = append(pictures, d.grown(a))
		}
		total += int64(a.Weight)
		d.step(fmt.Sprintf("%s suffix from %d shares %s with the one from %d, then forks after f = %s; so its set F_%d adds %d to A2 of every window with l ≤ %d and r in %s, like ours.",
			choose(i == 0, "For A2, go from r back to l: the", "The"), a.Fork.L, d.quote(a.Fork), a.Next, few(a.Weight, "pattern", "patterns"), a.Fork.L, a.Weight, a.Fork.L, lengths(a.Ends.L, a.Ends.R)),
			sumOfAdditions+sum(append(slices.Clip(terms), "«"+weight+"»"))+choose(i > 0, " = "+num(total), "")+" so far", pictures...)
		lanes, terms = append(lanes, addition(a, false)), append(terms, weight)
	}
	if d.Unlisted > 0 {
		lanes = append(lanes, lane{remark: fmt.Sprintf("and %s more, summing to %s", num(int64(d.Unlisted)), num(d.StoredA2-total))})
		terms = append(terms, num(d.StoredA2-total))
	}
	d.step(fmt.Sprintf("In all, %s of %s %s r = %d; the index keeps running sums of them, so it reads A2 = %s in O(log n) time without visiting any%s.",
		few(len(d.Additions)+d.Unlisted, "range addition", "range additions"), sets, choose(len(terms) == 1, "covers", "cover"), d.w.R, num(d.StoredA2), d.storedOnly()),
		sumOfAdditions+totalled(terms, d.StoredA2), d.tape(d.w, lanes...))
}

// grown draws the trie as it is once the suffix of an addition has gone in.
func (d distinctTeller) grown(a engine.Addition) picture {
	return d.drawTrie(d.trie, func(n *trieNode) (canvas.Style, string) {
		switch {
		case n.cell.L == a.Next && n.cell.Len() == a.Fork.Len():
			return fill(orange), "the fork"
		case n.cell.L == a.Fork.L:
			return fill(blue), choose(len(n.children) == 0, "from "+strconv.Itoa(a.Fork.L), "")
		case n.cell.L < a.Fork.L:
			return canvas.Faint, ""
		}
		return canvas.Plain, ""
	})
}

func (d distinctTeller) result() {
	value := d.A1 - d.A2
	d.step(fmt.Sprintf("So the window holds %s; ReportDistinct, by another route, lists %s.", count(value, "different pattern", "different patterns"),
		choose(value == 0, "none", choose(value == 1, "it", "them"))),
		fmt.Sprintf("CountDistinct = A1 − A2 = %s − %s = «%s»", num(d.A1), num(d.A2), num(value)),
		d.occurrences(some(d.Dict.ReportDistinct(d.w)), value))
}
