// Finding the blocks that a figure of the grid shows.

package figure

import "bass/engine"

// A block is the visible part of one occurrence of a class: the cells (left+i, r)
// with bottoms[i] ≤ r ≤ top. The bottoms never decrease.
type block struct {
	class, left, top int
	bottoms          []int
	cutLeft, cutTop  bool // the block goes on beyond the region
}

// bottomAfter returns the bottom of the column after the i-th, taking the one
// after the last as empty. The rows below it end in column i.
func (b block) bottomAfter(i int) int {
	if i+1 < len(b.bottoms) {
		return b.bottoms[i+1]
	}
	return b.top + 1
}

// blocksIn returns the blocks that have a cell inside region. It steps down each
// column a PreTree node at a time.
func blocksIn(ix *engine.Index, region engine.Range) []block {
	var blocks []block
	byExt := map[engine.Range]int{} // the index in blocks
	for l := region.L; l <= region.R; l++ {
		for r := region.R; r >= l; {
			cell := ix.Locate(engine.Range{L: l, R: r})
			i, seen := byExt[cell.Ext]
			if !seen {
				i = len(blocks)
				byExt[cell.Ext] = i
				blocks = append(blocks, block{
					class: cell.Class, left: l, top: r,
					cutLeft: cell.Ext.L < l, cutTop: cell.Ext.R > r,
				})
			}
			bottom := l + ix.PreTree().Node(cell.Column).Shortest - 1
			blocks[i].bottoms = append(blocks[i].bottoms, bottom)
			r = bottom - 1
		}
	}
	return blocks
}
