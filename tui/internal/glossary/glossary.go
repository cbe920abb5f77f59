// Package glossary is the one source of the paper's terms and of the queries' costs, for the
// help pane, the console and docs/glossary.md.
package glossary

import (
	"slices"
	"strings"
)

// A Term is defined by those before it.
type Term struct {
	Name, Meaning string
	Lesson        string   // that teaches it
	aliases       []string // other names to look it up by
}

// Terms are in the order of the course.
var Terms = []Term{
	{Name: "T, n", Lesson: "problem", aliases: []string{"t", "n"},
		Meaning: "The text and its length. T[l,r] is its symbols from position l to position r, counted from 1."},
	{Name: "Window", Lesson: "problem",
		Meaning: "The stretch T[l,r] that a query asks about."},
	{Name: "Pattern", Lesson: "problem", aliases: []string{"dictionary", "d"},
		Meaning: "A substring of T that queries look for. The dictionary is the set of the d patterns."},
	{Name: "Cell", Lesson: "grid", aliases: []string{"grid", "triangle"},
		Meaning: "The place (l,r) of T[l,r] on the grid. Its substrings are the triangle to its right and below it."},
	{Name: "ext", Lesson: "grid", aliases: []string{"extension"},
		Meaning: "The longest string around a string that is there wherever that string occurs."},
	{Name: "Class", Lesson: "grid", aliases: []string{"cdawg"},
		Meaning: "The substrings with one ext. Those that occur once form the class of T itself. " +
			"The CDAWG is the graph of the classes, whose edges add symbols on the right."},
	{Name: "Block", Lesson: "grid", aliases: []string{"staircase"},
		Meaning: "The cells of a class at one occurrence of its ext: a staircase whose top-left cell is ext."},
	{Name: "BASS", Lesson: "grid",
		Meaning: "The Basic Substring Structure: the outline of one block of each class, and the two trees that join them."},
	{Name: "PreTree", Lesson: "trees",
		Meaning: "The suffix tree of T, without an end marker. A node is a column of a block: strings that start at " +
			"the same places. Its ancestors hold their prefixes."},
	{Name: "SufTree", Lesson: "trees",
		Meaning: "The mirror of PreTree. A node is a row of a block: strings that end at the same places. " +
			"Its ancestors hold their suffixes."},
	{Name: "len", Lesson: "trees", aliases: []string{"maxstr"},
		Meaning: "The length of a node's longest string, which the paper calls maxstr."},
	{Name: "Locating", Lesson: "trees", aliases: []string{"locate"},
		Meaning: "Finding a cell's block and its two nodes from l and r alone, by a search among the ancestors of T[l,n]."},
	{Name: "SubCount", Lesson: "count",
		Meaning: "The number of pattern occurrences inside a string. For a window it is Count."},
	{Name: "PreCount", Lesson: "count", aliases: []string{"f", "f'", "f′"},
		Meaning: "The number of patterns that are prefixes of a string: the ● in its column, from its cell down. " +
			"It is written f on a node of PreTree, and f′ in a trie."},
	{Name: "Regions", Lesson: "count", aliases: []string{"right", "below", "inside"},
		Meaning: "The three parts of a window's triangle: right of its block, below its block, and inside it."},
	{Name: "Range count", Lesson: "count",
		Meaning: "The number of points in a corner of the plane, found without visiting them. It counts the ● inside a block."},
	{Name: "Range maximum", Lesson: "count", aliases: []string{"boundary", "range minimum"},
		Meaning: "The largest of a stretch of stored numbers, found in O(1) time. Each row stores one, its boundary, " +
			"so the reports skip any number of rows at once."},
	{Name: "Trie", Lesson: "distinct", aliases: []string{"leaf", "fork"},
		Meaning: "The tree of a window's suffixes, with a node for each different substring. " +
			"A leaf is a suffix that occurs once in the window, and a fork is a node with several children."},
	{Name: "Key position", Lesson: "distinct", aliases: []string{"pos", "keypos"},
		Meaning: "Where the shortest suffix of a window that occurs only once in it starts. It is written pos."},
	{Name: "A1", Lesson: "distinct",
		Meaning: "The sum of f′ over the trie's leaves, which is Count(l,r) − Count(pos+1,r)."},
	{Name: "A2", Lesson: "distinct",
		Meaning: "What A1 counts again: f′ for each child of a fork but the first. CountDistinct is A1 − A2."},
	{Name: "S1, S2", Lesson: "distinct", aliases: []string{"s1", "s2", "lift"},
		Meaning: "The rows from which ReportDistinct reports: those with a pattern in the block of column l, and those " +
			"whose longest pattern beyond that block is new to the window. A lift climbs SufTree from one to shorter patterns."},
	{Name: "E_r", Lesson: "events", aliases: []string{"event", "events", "e", "a", "last", "@"},
		Meaning: "The events of r. Each suffix of T[1,r] last ended before r at some position (the paper's a), or 0 for never. " +
			"An event is a run of lengths that agree, and a stretch of a SufTree path: " +
			"(2…3 @4) is the lengths 2 to 3, last at 4."},
	{Name: "x_r, y", Lesson: "events", aliases: []string{"x_r", "y"},
		Meaning: "The SufTree node of T[1,r], and the first node on the way to it whose longest string " +
			"has no earlier occurrence in the window."},
	{Name: "Light edge", Lesson: "events",
		Meaning: "An edge of a tree along which the number of occurrences at least halves. A path has at most log₂ n."},
	{Name: "F_l", Lesson: "a2", aliases: []string{"b", "next"},
		Meaning: "The mirror of E_r, on PreTree. Each prefix of T[l,n] next starts after l at some position (the paper's b), or 0 for never. " +
			"An event is a run of lengths that agree."},
	{Name: "Addition", Lesson: "a2", aliases: []string{"additions", "range addition"},
		Meaning: "What two neighbouring events of F_l add to A2. Let the first end at length k, and let their next starts be " +
			"j and j′. Then f of T[l,l+k−1] is added for r from j + k to j′ + k − 1, or to n if j′ is 0."},
	{Name: "LCS", Lesson: "lcs", aliases: []string{"s"},
		Meaning: "A longest string that occurs both in a second string S and in the window."},
	{Name: "Heat map", Lesson: "long", aliases: []string{"heat"},
		Meaning: "A picture in which each pixel is one window, coloured by its answer to a query."},
}

func (t Term) String() string { return t.Name + ": " + t.Meaning }

func (t Term) keywords() []string { return append([]string{strings.ToLower(t.Name)}, t.aliases...) }

// Find looks a term up by any of its names, in any case, quoted or not.
func Find(name string) (Term, bool) {
	name = strings.ToLower(strings.Join(strings.Fields(strings.Trim(name, ` "`)), " "))
	for _, term := range Terms {
		if slices.Contains(term.keywords(), name) {
			return term, true
		}
	}
	return Term{}, false
}

// Keywords returns the names of one word that Find knows.
func Keywords() (all []string) {
	for _, term := range Terms {
		all = append(all, term.keywords()...)
	}
	return slices.DeleteFunc(all, func(name string) bool { return strings.Contains(name, " ") })
}
