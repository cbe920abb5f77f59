// This file lists the classes and the trees' nodes, as the paper's tables do.

package experiment

import "bass/engine"

// Bottoms returns the lowest row of each column in the first block of a class, from the
// left. These are the paper's b_i. A column is a PreTree node, and its lowest cell holds
// that node's shortest string.
func Bottoms(ix *engine.Index, class engine.Class) []int {
	bottoms := make([]int, class.Width)
	for i := range bottoms {
		column := ix.PreTree().Node(class.Column - i)
		bottoms[i] = class.Rep.L + i + column.Shortest - 1
	}
	return bottoms
}
