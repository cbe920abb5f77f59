package steps

// This file draws Trie(T[l,r]), the trie of a short window's suffixes. The engine
// never builds it: it is the picture behind A1 and A2.

import (
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// trieLimit is the longest window whose trie fits 80 columns.
const trieLimit = 14

type trieNode struct {
	cell     engine.Range // its last occurrence in the window
	pattern  bool
	f        int // f′: the patterns on the way from the root
	row      int
	children []*trieNode
}

// A trie has one row for each leaf.
type trie struct {
	root   *trieNode
	leaves []*trieNode
	forks  []*trieNode
}

func (t *teller) newTrie() trie {
	tr, text := trie{root: &trieNode{cell: span(t.w.R+1, t.w.R)}}, t.ix.Text()
	for l := t.w.R; l >= t.w.L; l-- {
		node := tr.root
		for r := l; r <= t.w.R; r++ {
			i, found := slices.BinarySearchFunc(node.children, text[r-1], func(n *trieNode, c rune) int { return int(text[n.cell.R-1] - c) })
			if !found {
				child := &trieNode{cell: span(l, r), pattern: t.Dict.Has(span(l, r)), f: node.f}
				if child.pattern {
					child.f++
				}
				node.children = slices.Insert(node.children, i, child)
			}
			node = node.children[i]
		}
	}
	tr.place(tr.root)
	return tr
}

func (tr *trie) place(n *trieNode) {
	n.row = len(tr.leaves)
	if len(n.children) == 0 {
		tr.leaves = append(tr.leaves, n)
	} else if len(n.children) > 1 && n != tr.root {
		tr.forks = append(tr.forks, n)
	}
	for _, child := range n.children {
		tr.place(child)
	}
}

// A trieLook says how to draw a node, and what to note at the end of its row.
type trieLook func(n *trieNode) (style canvas.Style, note string)

func (t *teller) drawTrie(tr trie, look trieLook) picture {
	rows := len(tr.leaves)
	return picture{rows, 2*rows + 1, func(c canvas.Canvas) {
		pitch := glyph.Pitch(t.ix.Substring(t.w), t.Bytes)
		digits := len(strconv.Itoa(slices.MaxFunc(tr.leaves, func(a, b *trieNode) int { return a.f - b.f }).f))
		d := trieDrawing{t, c, look, pitch + digits + 3, 1, false, make([][]string, rows), tape.Fold(span(0, rows-1), c.H)}
		if d.width*t.w.Len()+12 > c.W {
			d.width, d.tight = d.width-1, true
		} else if (d.width+2)*t.w.Len()+16 <= c.W {
			d.width += 2
		}
		if c.H > 2*rows {
			d.spacing = 2
		}
		d.node(tr.root)
		for i, s := range d.slots {
			if y := i * d.spacing; s.Gap() {
				c.Run(0, c.W, y, "", canvas.Plain)
				c.Put(1, y, "┆ "+few(s.Len(), "leaf", "leaves")+" folded", canvas.Faint)
			} else {
				c.Line(min(2+d.width*t.w.Len()+1, max(c.W-16, 2+d.width*tr.leaves[s.L].cell.Len())), y, strings.Join(d.notes[s.L], " "), canvas.Strong)
			}
		}
		c.Line(0, (rows-1)*d.spacing+2, choose(d.tight, "each node: symbol, then f′", "each node: symbol:f′")+"    ● a pattern ends here", canvas.Faint)
	}}
}

type trieDrawing struct {
	*teller
	c       canvas.Canvas
	look    trieLook
	width   int  // of a node
	spacing int  // of the rows
	tight   bool // f′ is a superscript
	notes   [][]string
	slots   []tape.Slot
}

var raised = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func (d trieDrawing) node(n *trieNode) {
	y, joint := d.spacing*tape.Find(d.slots, n.row), 1+n.cell.Len()*d.width
	if n.cell.Len() == 0 {
		d.c.Set(0, 0, "○", canvas.Faint)
	} else {
		style, note := d.look(n)
		if note != "" {
			d.notes[n.row] = append(d.notes[n.row], note)
		}
		x, f := joint-d.width+1, ":"+strconv.Itoa(n.f)
		if d.tight {
			f = raised.Replace(f[1:])
		}
		if len(n.children) > 0 {
			d.c.Run(x, joint-1, y, "─", canvas.Faint)
		}
		if d.c.Set(x, y, "─", canvas.Faint); n.pattern {
			d.c.Set(x, y, "●", canvas.Style{Fg: canvas.Good})
		}
		d.c.Put(x+1, y, glyph.Symbol(d.ix.Text()[n.cell.R-1], d.Bytes)+f, style)
	}
	for i, child := range n.children {
		below, mark := d.spacing*tape.Find(d.slots, child.row), "├"
		switch last := i == len(n.children)-1; {
		case i == 0:
			mark = choose(last, "─", "┬")
		case last:
			mark = "└"
		}
		for y++; y < below; y++ {
			d.c.Set(joint, y, "│", canvas.Faint)
		}
		y = below
		d.c.Set(joint, y, mark, canvas.Faint)
		d.node(child)
	}
}
