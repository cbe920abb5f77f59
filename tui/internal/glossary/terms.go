// The terms. Each meaning gives an example, mostly on the paper's text abbab, and then the rule.

package glossary

// Terms are in the order of the course.
var Terms = []Term{
	{Name: "T, n", Lesson: "problem", Section: "2", aliases: []string{"t", "n", "symbol"},
		Meaning: "The text T = abbab has the length n = 5, and T[2,4] is bba. T[l,r] is the letters from position l to " +
			"position r, counted from 1. A symbol is a letter, or a whole word under --words."},
	{Name: "Window", Lesson: "problem", Section: "1",
		Meaning: "In abbab, the window [2,5] is bbab. A window is the stretch T[l,r] that a query asks about."},
	{Name: "Pattern", Lesson: "problem", Section: "1", aliases: []string{"dictionary", "d"},
		Meaning: "With the patterns ab and b, the window bbab holds 4 occurrences of 2 different patterns. A pattern is a " +
			"substring of T that queries look for. The dictionary is the set of all d patterns."},
	{Name: "Cell", Lesson: "grid", Section: "3.1", aliases: []string{"grid", "triangle"},
		Meaning: "For abbab, the cell in column 2 and row 4 of the grid holds bba. The cell (l,r) holds T[l,r]. The " +
			"substrings of T[l,r] are the triangle of cells to its right and below it."},
	{Name: "ext", Lesson: "grid", Section: "3.2", aliases: []string{"extension"},
		Meaning: "In abbab, every a is followed by b, but the two ab have different neighbours. So the ext of a is ab. The " +
			"ext of a string is the longest string around it that is there wherever it occurs."},
	{Name: "Class", Lesson: "grid", Section: "3.2", aliases: []string{"cdawg"},
		Meaning: "In abbab, a and ab both have the ext ab, so they form a class. A class is all the substrings with one " +
			"ext. Those that occur once form the class of T itself. The graph that joins the classes, by adding " +
			"symbols on the right, is known as the CDAWG."},
	{Name: "Block", Lesson: "grid", Section: "3.2", aliases: []string{"staircase"},
		Meaning: "In abbab, the class of a and ab lies on the grid twice: in column 1 and in column 4. A block is the " +
			"cells of a class at one occurrence of its ext. It is a staircase with the ext at its top left, and all " +
			"blocks of a class have the same shape."},
	{Name: "BASS", Lesson: "grid", Section: "3.3",
		Meaning: "The 15 cells of abbab form 6 blocks but only 3 classes, so 3 outlines describe them all. The Basic " +
			"Substring Structure stores the outline of one block of each class, and two trees that join the outlines."},
	{Name: "PreTree", Lesson: "trees", Section: "3.3",
		Meaning: "In abbab, the strings bb, bba and bbab all start only at 2. They are one column of a block, and one node " +
			"of PreTree. Its parent is b. A node holds strings that start at the same places, and its ancestors hold " +
			"their prefixes. PreTree is the suffix tree of T, without an end marker."},
	{Name: "SufTree", Lesson: "trees", Section: "3.3",
		Meaning: "In abbab, the strings bab, bbab and abbab all end only at 5. They are one row of a block, and one node " +
			"of SufTree. Its parent is ab. A node holds strings that end at the same places, and its ancestors hold " +
			"their suffixes."},
	{Name: "len", Lesson: "trees", Section: "3.3", aliases: []string{"maxstr"},
		Meaning: "The node that holds bb, bba and bbab has len 4. It is the length of a node's longest string, which the " +
			"paper calls maxstr."},
	{Name: "Locating", Lesson: "trees", Section: "3.3", aliases: []string{"locate"},
		Meaning: "In abbab, the cell (4,4) lies in the second block of the class of ab. Locating finds a cell's block and " +
			"its two nodes from l and r alone, by a search among the ancestors of T[l,n] in PreTree."},
	{Name: "SubCount", Lesson: "count", Section: "3.4",
		Meaning: "With the patterns ab and b, the SubCount of bab is 3: b, ab and b again. It is the number of occurrences " +
			"of patterns inside a string. For a window it is the answer to Count."},
	{Name: "PreCount", Lesson: "count", Section: "3.4", aliases: []string{"f", "f'", "f′"},
		Meaning: "With the patterns ab and b, the PreCount of bab is 1, since only b begins it. It is the number of " +
			"patterns that are prefixes of a string: the ● in its column, from its cell down. The paper writes it f " +
			"on a node of PreTree, and f′ in a trie."},
	{Name: "Regions", Lesson: "count", Section: "3.4", aliases: []string{"right", "below", "inside"},
		Meaning: "In abbab, the window bbab has 10 cells: 5 inside its block, 2 below the block, and 3 to its right. Count " +
			"cuts every window's triangle into these three regions, and looks each one up."},
	{Name: "Range count", Lesson: "count", Section: "3.4",
		Meaning: "Of the points (1,4), (2,3) and (3,5), one has l ≥ 2 and r ≤ 4. A range count gives the number of points " +
			"in such a corner without visiting them. Count uses it for the ● inside a block."},
	{Name: "Range maximum", Lesson: "count", Section: "A.1", aliases: []string{"boundary", "range minimum"},
		Meaning: "In the list 3 1 4 1 5, the largest of the second to the fourth is 4. A range maximum finds that in O(1) " +
			"time for any stretch. Each row stores one number, its boundary, so one such query lets Report skip any " +
			"number of rows."},
	{Name: "Trie", Lesson: "distinct", Section: "4.1", aliases: []string{"leaf", "fork"},
		Meaning: "In the trie of abbab, the suffixes bab and bbab share the node b and then part, so b is a fork. The trie " +
			"of a window is the tree of its suffixes, with a node for each different substring. A fork is a node " +
			"with several children. A leaf is a suffix that occurs only once in the window."},
	{Name: "Key position", Lesson: "distinct", Section: "4.1", aliases: []string{"pos", "keypos"},
		Meaning: "In the window abbab, the suffixes b and ab occur more than once, but bab does not. It starts at 3, so " +
			"the key position is 3. It is where the shortest suffix that occurs only once in the window starts, and " +
			"is written pos."},
	{Name: "A1", Lesson: "distinct", Section: "4.1",
		Meaning: "With the patterns ab and b, the leaves abbab, bbab and bab each have one pattern on the way to them, so " +
			"A1 is 3. A1 adds up those patterns for all leaves of the window's trie. It equals Count(l,r) − " +
			"Count(pos+1,r)."},
	{Name: "A2", Lesson: "distinct", Section: "4.1",
		Meaning: "In the window abbab, A1 counts the pattern b twice, for bbab and for bab. So A2 is 1. A2 is what A1 " +
			"counts again: for each extra branch of a fork, the patterns on the way to the fork. CountDistinct is A1 " +
			"− A2."},
	{Name: "E_r", Lesson: "events", Section: "4.2", aliases: []string{"event", "events", "e", "a", "last", "@", "copy", "pass", "mark"},
		Meaning: "Take the suffixes of abbab. The latest earlier copy of b ends at 3, that of ab ends at 2, and the three " +
			"longer ones have no copy. So E_5 has three events. An event is a run of suffix lengths whose copies end " +
			"at the same position, which the paper calls a. E_r is the events of T[1,r]. The index finds them by a " +
			"pass along one SufTree path, which marks each node with r."},
	{Name: "x_r, y", Lesson: "events", Section: "4.2", aliases: []string{"x_r", "y"},
		Meaning: "For the window [2,5] of abbab, the SufTree path is b, ab, abbab. Its end is x_5. The window has an " +
			"earlier b but no earlier ab, so y is the node of ab. x_r is the node of T[1,r], and y is the first node " +
			"on the way to it whose longest string has no earlier copy in the window."},
	{Name: "Light edge", Lesson: "events", Section: "4.2",
		Meaning: "In abbab, b occurs 3 times and its child bab only once, so the edge between them is light. Along a light " +
			"edge the number of occurrences at least halves. So a path has at most log₂ n of them."},
	{Name: "F_l", Lesson: "a2", Section: "4.3", aliases: []string{"b", "next"},
		Meaning: "Take the prefixes of abbab. The next copies of a and ab both start at 4, and the three longer ones have " +
			"no copy. So F_1 has two events. F_l is the mirror of E_r, on PreTree: the runs of prefix lengths of " +
			"T[l,n] whose next copies start at the same position, which the paper calls b."},
	{Name: "Rectangle", Lesson: "a2", Section: "4.3", aliases: []string{"rectangles", "addition", "additions", "range addition"},
		Meaning: "In abbab, the suffixes from 2 and from 3 part after b. Every window that starts by 2 and ends at 4 or " +
			"later has that fork, and the cells of those windows form a rectangle. Its weight is the number of " +
			"patterns on the way to the fork. A2 is the sum of the weights around a window's cell. Two neighbouring " +
			"events of F_l give one rectangle, which the paper calls a range addition."},
	{Name: "S1, S2", Lesson: "reportdistinct", Section: "A.2", aliases: []string{"s1", "s2", "lift"},
		Meaning: "Take the window [2,5] of abbab, with the patterns ab and b. In row 2, b lies in the block at column 2, " +
			"so that row is in S1. In row 5, ab lies beyond the block and is new to the window, so that row is in S2. " +
			"ReportDistinct starts from the rows of S1 and S2. From each, a lift climbs SufTree to shorter patterns, " +
			"until it meets one that it has reported."},
	{Name: "LCS", Lesson: "lcs", Section: "A.3", aliases: []string{"s"},
		Meaning: "For S = baba and the window bbab, it is bab. A longest common substring is a longest string that occurs " +
			"both in a second string S and in the window."},
	{Name: "Heat map", Lesson: "long", aliases: []string{"heat"},
		Meaning: "With the patterns G and C, a stretch of a genome that is rich in them is a bright patch. Each pixel of a " +
			"heat map is one window, coloured by its answer to a query."},
}
