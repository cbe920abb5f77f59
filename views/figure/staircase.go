package figure

import "bass/engine"

// A staircase is the shape of a block or a quadrant: the cells (left+i, r) with
// bottoms[i] ≤ r ≤ top. The bottoms never decrease.
type staircase struct {
	left, top       int
	bottoms         []int
	cutLeft, cutTop bool // the shape goes on beyond the region
}

// bottomAfter returns the bottom of the column after the i-th, taking the one
// after the last as empty. The rows below it end in column i.
func (s staircase) bottomAfter(i int) int {
	if i+1 < len(s.bottoms) {
		return s.bottoms[i+1]
	}
	return s.top + 1
}

// A block is the visible part of one occurrence of a class.
type block struct {
	staircase
	class int
}

// blocksIn returns the blocks that have a cell inside region. It steps down each
// column a PreTree node at a time.
func blocksIn(ix *engine.Index, region engine.Range) []block {
	var blocks []block
	byExt := map[engine.Range]int{}
	for l := region.L; l <= region.R; l++ {
		for r := region.R; r >= l; {
			cell := ix.Locate(engine.Range{L: l, R: r})
			i, seen := byExt[cell.Ext]
			if !seen {
				i, byExt[cell.Ext] = len(blocks), len(blocks)
				blocks = append(blocks, block{staircase{left: l, top: r, cutLeft: cell.Ext.L < l, cutTop: cell.Ext.R > r}, cell.Class})
			}
			bottom := l + ix.PreTree().Node(cell.Column).Shortest - 1
			blocks[i].bottoms = append(blocks[i].bottoms, bottom)
			r = bottom - 1
		}
	}
	return blocks
}

// quadrantIn returns the cells inside both window and region, if there are any.
func quadrantIn(window, region engine.Range) (staircase, bool) {
	s := staircase{
		left: max(window.L, region.L), cutLeft: window.L < region.L,
		top: min(window.R, region.R), cutTop: window.R > region.R,
	}
	for l := s.left; l <= s.top; l++ {
		s.bottoms = append(s.bottoms, l)
	}
	return s, len(s.bottoms) > 0
}
