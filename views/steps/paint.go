package steps

// This file shows event sets as paint. A stroke at position p paints the path to T[1,p] in SufTree,
// or to T[p,n] in PreTree. So a node's paint says where its strings last ended, or next start, and
// the events of p are the stretches of one paint that its stroke covers.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/steps/internal/picture"
)

var unpainted = canvas.Block(colouring.Neutral)

// A painting is E on SufTree, or F on PreTree.
type painting struct {
	tree
	set     string // "E" or "F"
	value   string // what an event's position is called
	events  func(p int) []engine.Event
	markers map[int]int // by stroke
}

func (n *narrator) paintingE() *painting {
	return &painting{tree: n.sufTree(), set: "E", value: "last", events: n.ix.EventsEnding}
}

func (n *narrator) paintingF() *painting {
	return &painting{tree: n.preTree(), set: "F", value: "next", events: n.ix.EventsStarting}
}

// name returns the name of a position's set.
func (p *painting) name(position int) string { return fmt.Sprintf("%s_%d", p.set, position) }

// path returns the string whose path a stroke paints.
func (p *painting) path(position int) engine.Range {
	return choose(p.prefixes, span(position, p.n.ix.Len()), span(1, position))
}

// piece returns the string of a given length that ends, or starts, at a position.
func (p *painting) piece(position, length int) engine.Range { return p.affix(p.path(position), length) }

// chooseInks gives a colour to each paint that these strokes meet, and explains them in the legend.
// Paints take the colours in turn, but those of one set differ as far as there are colours.
func (p *painting) chooseInks(positions ...int) {
	p.markers = map[int]int{}
	for _, position := range slices.Backward(positions) {
		events, taken := p.events(position), map[int]bool{}
		for _, e := range events {
			if marker, known := p.markers[e.Previous]; known {
				taken[marker] = true
			}
		}
		for _, e := range events[:len(events)-1] {
			if _, known := p.markers[e.Previous]; !known {
				marker := (e.Previous - 1) % canvas.Markers
				for taken[marker] && len(taken) < canvas.Markers {
					marker = (marker + 1) % canvas.Markers
				}
				p.markers[e.Previous], taken[marker] = marker, true
			}
		}
	}
	key := picture.Key{Meaning: choose(p.prefixes, "@ next start", "@ last end")}
	for i := range canvas.Markers {
		key.Inks = append(key.Inks, canvas.Marker(i))
	}
	p.n.legend = append(p.n.legend, key, picture.Fill(unpainted, "@0 never"))
}

// ink returns the colour of a stroke's paint. Position 0 stands for no paint.
func (p *painting) ink(stroke int) canvas.Ink {
	if stroke == 0 {
		return unpainted
	}
	if marker, chosen := p.markers[stroke]; chosen {
		return canvas.Marker(marker)
	}
	return canvas.Marker((stroke - 1) % canvas.Markers)
}

// holding returns the index of the event that holds a length.
func holding(events []engine.Event, length int) int {
	i, _ := slices.BinarySearchFunc(events, length, func(e engine.Event, length int) int { return e.Longest - length })
	return i
}

// before returns the paint of a string's node just before a stroke.
func (p *painting) before(stroke int, s engine.Range) int {
	if p.prefixes {
		return p.n.occurrenceFrom(s, stroke+1).L
	}
	return p.n.occurrenceBy(s, stroke-1).R
}

// ends returns strings of the top and the bottom node of each event, for a tree to keep.
func (p *painting) ends(stroke int) (wanted []engine.Range) {
	events := p.events(stroke)
	for i, e := range events {
		if i < listed/2 || i >= len(events)-listed/2 {
			wanted = append(wanted, p.piece(stroke, e.Shortest), p.piece(stroke, e.Longest))
		}
	}
	return wanted
}

// painted returns the tree just before a stroke, with the stroke's path lit and in its old paint.
// The other nodes show theirs too, if everywhere is set.
func (p *painting) painted(stroke int, everywhere bool, notes ...treeMark) picture.Picture {
	events, wanted, noted := p.events(stroke), p.ends(stroke), map[int]string{}
	for _, m := range notes {
		wanted, noted[p.holder(m.s)] = append(wanted, m.s), m.note
	}
	t := p.draw(wanted, func(id int, node engine.Node, look *picture.Node) {
		var paint int
		if look.Lit = p.leadsTo(id, p.path(stroke)); look.Lit {
			paint = events[holding(events, node.Shortest)].Previous
		} else if everywhere {
			paint = p.before(stroke, node.Longest)
		}
		if look.Faint, look.Note = true, noted[id]; look.Lit || paint > 0 {
			look.Ink, look.Badge = p.ink(paint), " @"+strconv.Itoa(paint)
		}
	})
	if t.Brackets, t.Entire = false, everywhere; everywhere {
		t.Badges = len(" @" + strconv.Itoa(choose(p.prefixes, p.n.ix.Len(), p.n.w.R-1)))
	}
	return t.Picture()
}

// written writes a set with the events from one index to another lit.
func (p *painting) written(position, from, to int) string {
	events := p.events(position)
	var terms []string
	for i, e := range events {
		term := fmt.Sprintf("(%s @%d)", stretch(e.Shortest, e.Longest), e.Previous)
		term = choose(i == from, "«", "") + term + choose(i == to, "»", "")
		if most := choose(p.n.ix.Len() < 1000, 6, 3); len(events) <= most || i == from || i == to {
			terms = append(terms, term)
		} else if len(terms) == 0 || terms[len(terms)-1] != "…" {
			terms = append(terms, "…")
		}
	}
	return p.name(position) + " = " + strings.Join(terms, " ")
}

// table lists the events of a position.
func (p *painting) table(position int) picture.Picture {
	var rows []picture.Row
	for _, e := range p.events(position) {
		rows = append(rows, picture.Row{Ink: p.ink(e.Previous), Cells: []string{
			"@" + strconv.Itoa(e.Previous), stretch(e.Shortest, e.Longest), p.n.spell(p.piece(position, e.Longest)),
		}})
	}
	return picture.Table([]string{p.value, "lengths", "longest"}, rows...)
}

// onGrid draws the sets of some positions as stretches of their rows, or for F of their columns.
// The keys are those of the set of one position.
func (p *painting) onGrid(positions engine.Range, keyed int) picture.Grid {
	keys := []int{keyed}
	for _, s := range p.ends(keyed) {
		keys = append(keys, choose(p.prefixes, s.R, s.L))
	}
	g := p.n.wider(func(cell engine.Range) picture.Cell {
		position := choose(p.prefixes, cell.L, cell.R)
		if position < positions.L || position > positions.R {
			return picture.Cell{}
		}
		events := p.events(position)
		e := events[holding(events, cell.Len())]
		look := picture.Cell{Ink: p.ink(e.Previous)}
		if p.n.ix.Len() < 1000 && cell.Len() == e.Shortest {
			look.Sign, look.Label = "@", strconv.Itoa(e.Previous)
		}
		return look
	}, keys...)
	if g.Bare = true; p.n.ix.Len() < 1000 {
		g.Labels = len(strconv.Itoa(p.n.ix.Len()))
	}
	return g
}

// copies draws, for each event of a position, where its longest string last ended or next starts.
func (p *painting) copies(position int) (lanes []picture.Lane) {
	for _, e := range p.events(position) {
		lanes = append(lanes, p.otherCopy(position, e, e.Longest))
	}
	return lanes
}

// otherCopy is the lane of the other occurrence that an event names, for one of its lengths.
func (p *painting) otherCopy(position int, e engine.Event, length int) picture.Lane {
	l := aside(p.n.short(p.piece(position, length), 14), fmt.Sprintf("%s = %d", p.value, e.Previous))
	if e.Previous > 0 {
		l.Bars = []picture.Bar{bar(p.piece(e.Previous, length), p.ink(e.Previous))}
	}
	return l
}
