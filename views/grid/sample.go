package grid

import "bass/engine"

// A spot is what is known about one visible cell or pixel.
type spot struct {
	cell    engine.Range // zero outside the triangle
	colour  int
	pattern bool
	inside  bool // in the window's quadrant
	kin     bool // in the cursor's class, or on its node if the focus is a tree's
	copy    bool // in another block of the cursor's class
	bottom  bool // the last cell of its column in its block
}

// sample returns the spots by column, each from the bottom. It locates once for
// each block that a column crosses, not for each cell.
func (v View) sample(f frame) [][]spot {
	ix := v.Dict.Index()
	tree, cursor := ix.PreTree(), ix.Locate(v.Cursor)
	heights := make([]int, f.y.count)
	for j := range heights {
		if heights[j] = f.y.at(j); !v.Skyline { // a scaled pixel on the diagonal must hold a cell
			heights[j] = min(max(f.y.at(j+1)-1, heights[j]), ix.Len())
		}
	}
	exact := f.exact()
	spots, all := make([][]spot, f.x.count), make([]spot, f.x.count*f.y.count)
	for i := range spots {
		column, l := all[i*f.y.count:][:f.y.count], v.position(f, i)
		spots[i] = column
		var at engine.Cell
		var top engine.Range
		shortest := ix.Len() + 1
		for j := len(column) - 1; j >= 0; j-- {
			w := v.cell(l, heights[j])
			if w.R > ix.Len() || w.R < w.L {
				continue
			}
			if w.Len() < shortest || v.Focus == OnRow {
				at = ix.Locate(w)
				shortest = tree.Node(at.Column).Shortest
			}
			if top.L == 0 {
				top = w
			}
			column[j] = spot{cell: w, colour: v.Colours.Of(at.Class), inside: v.Cursor.Contains(w), kin: v.kin(at, cursor),
				copy: at.Class == cursor.Class && at.Ext != cursor.Ext, bottom: w.Len() == shortest}
		}
		if exact && top.L != 0 {
			for w := range v.Dict.Prefixes(top, v.cell(l, heights[0]).Len()) {
				column[v.height(w)-heights[0]].pattern = true
			}
		}
	}
	if !exact {
		v.markScaled(f, spots)
	}
	return spots
}

func (v View) kin(at, cursor engine.Cell) bool {
	switch v.Focus {
	case OnColumn:
		return at.Column == cursor.Column
	case OnRow:
		return at.Row == cursor.Row
	}
	return at.Class == cursor.Class && cursor.Occurrences > 1
}

// position returns the l that column i shows. In a scaled skyline it is the one
// with the longest repeat among a fixed number of samples, so that peaks survive.
func (v View) position(f frame, i int) int {
	const samples = 24
	ix := v.Dict.Index()
	best, end := f.x.at(i), min(f.x.at(i+1), ix.Len()+1)
	if !v.Skyline || end-best < 2 {
		return best
	}
	for l, stride, longest := best, (end-best+samples-1)/samples, 0; l < end; l += stride {
		if unique := ix.PreTree().Node(ix.Locate(engine.Range{L: l, R: ix.Len()}).Column).Shortest; unique > longest {
			best, longest = l, unique
		}
	}
	return best
}

func (f frame) shows(i, j int) bool { return i >= 0 && i < f.x.count && j >= 0 && j < f.y.count }

// exact reports whether the frame shows every cell in its range.
func (f frame) exact() bool { return f.x.step == 1 && f.y.step == 1 }
