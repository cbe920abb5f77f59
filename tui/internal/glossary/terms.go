// The terms. Each meaning gives an example, mostly on the paper's text abbab, and then the rule.

package glossary

// Terms are in the order of the course.
var Terms = []Term{
	{Name: "T, n", Lesson: "problem", Section: "2", aliases: []string{"t", "n", "symbol"},
		Meaning: "For T = abbab, the length n is 5 and T[2,4] is bba. Positions count from 1. A symbol is a letter, or a whole " +
			"word under --words."},
	{Name: "Window", Lesson: "problem", Section: "1",
		Meaning: "In abbab, the window [2,5] is bbab. A window is the stretch T[l,r] that a query asks about."},
	{Name: "Pattern", Lesson: "problem", Section: "1", aliases: []string{"dictionary", "d"},
		Meaning: "With the patterns ab and b, the window bbab holds 4 occurrences of 2 different patterns. A pattern is a " +
			"substring of T that queries look for. The dictionary holds all d patterns."},
	{Name: "Cell", Lesson: "grid", Section: "3.1", aliases: []string{"grid", "triangle"},
		Meaning: "For abbab, the cell in column 2 and row 4 of the grid holds T[2,4] = bba. A cell's substrings are the " +
			"triangle to its right and below it."},
	{Name: "ext", Lesson: "grid", Section: "3.2", aliases: []string{"extension"},
		Meaning: "In abbab, every a is followed by b, but the two ab have different neighbours. So the ext of a is ab. The " +
			"ext of a string is the longest string around it that is there wherever it occurs."},
	{Name: "Class", Lesson: "grid", Section: "3.2", aliases: []string{"cdawg"},
		Meaning: "In abbab, a and ab both have the ext ab. A class is all the substrings with one ext. Those that occur once " +
			"form the class of T itself. The classes are the nodes of the CDAWG."},
	{Name: "Block", Lesson: "grid", Section: "3.2", aliases: []string{"staircase"},
		Meaning: "In abbab, the class of ab lies in column 1 and again in column 4. A block is a class's cells at one " +
			"occurrence of its ext: a staircase with the ext at its top left. All blocks of a class are alike."},
	{Name: "BASS", Lesson: "grid", Section: "3.3",
		Meaning: "The 15 cells of abbab form 6 blocks but only 3 classes. The Basic Substring Structure stores the outline of " +
			"one block of each class, and two trees that join the outlines."},
	{Name: "PreTree", Lesson: "trees", Section: "3.3",
		Meaning: "In abbab, bb, bba and bbab all start only at 2. They are one column of a block, and one node of PreTree, " +
			"under b. A node's strings start at the same places, and its ancestors hold their prefixes. This is T's " +
			"suffix tree, without an end marker."},
	{Name: "SufTree", Lesson: "trees", Section: "3.3",
		Meaning: "In abbab, bab, bbab and abbab all end only at 5. They are one row of a block, and one node of SufTree, under " +
			"ab. A node's strings end at the same places, and its ancestors hold their suffixes."},
	{Name: "len", Lesson: "trees", Section: "3.3", aliases: []string{"maxstr"},
		Meaning: "The node of bb, bba and bbab has len 4: the length of its longest string, the paper's maxstr."},
	{Name: "Locating", Lesson: "trees", Section: "3.3", aliases: []string{"locate"},
		Meaning: "In abbab, the cell (4,4) lies in a block of the class of ab. Locating finds a cell's block and its two nodes " +
			"by a search among the ancestors of T[l,n] in PreTree."},
	{Name: "SubCount", Lesson: "count", Section: "3.4",
		Meaning: "With the patterns ab and b, the SubCount of bab is 3: b, ab and b. It counts the occurrences of patterns " +
			"inside a string, as Count does."},
	{Name: "PreCount", Lesson: "count", Section: "3.4", aliases: []string{"f", "f'", "f′"},
		Meaning: "With the patterns ab and b, the PreCount of bab is 1, for b. It counts the patterns that are prefixes of a " +
			"string: the ● from its cell down. The paper writes f on PreTree, and f′ in a trie."},
	{Name: "Regions", Lesson: "count", Section: "3.4", aliases: []string{"right", "below", "inside"},
		Meaning: "In abbab, the window bbab has 5 cells inside its block, 2 below the block, and 3 to its right. Count looks " +
			"up each of these three regions."},
	{Name: "Range count", Lesson: "count", Section: "3.4",
		Meaning: "Of the points (1,4), (2,3) and (3,5), one has l ≥ 2 and r ≤ 4. A range count finds that number without " +
			"visiting the points. Count uses it inside a block."},
	{Name: "Range maximum", Lesson: "count", Section: "A.1", aliases: []string{"boundary", "range minimum"},
		Meaning: "In 3 1 4 1 5, the largest of the first three is 4. A range maximum finds that in O(1) time for any stretch. " +
			"Report uses it to skip rows, each of which stores one number, its boundary."},
	{Name: "Trie", Lesson: "distinct", Section: "4.1", aliases: []string{"leaf", "fork"},
		Meaning: "In the trie of abbab, the suffixes bab and bbab share b and then part, at a fork. A window's trie is the " +
			"tree of its suffixes, with a node for each different substring. A leaf is a suffix that occurs only once in " +
			"the window."},
	{Name: "Key position", Lesson: "distinct", Section: "4.1", aliases: []string{"pos", "keypos"},
		Meaning: "In the window abbab, the suffixes b and ab repeat, but bab does not, so the key position, pos, is 3. It is " +
			"where the shortest suffix that occurs only once in the window starts."},
	{Name: "A1", Lesson: "distinct", Section: "4.1",
		Meaning: "With the patterns ab and b, the leaves abbab, bbab and bab each have one pattern on the way to them, so A1 " +
			"is 3. That sum over the leaves equals Count(l,r) − Count(pos+1,r)."},
	{Name: "A2", Lesson: "distinct", Section: "4.1", aliases: []string{"cnt_u", "cnt"},
		Meaning: "In the window abbab, A1 counts the pattern b twice, so A2 is 1. A fork with k branches, the paper's cnt_u, makes the patterns on the way " +
			"to it count k − 1 more times. A2 sums those extras, and CountDistinct is A1 − A2."},
	{Name: "E_r", Lesson: "events", Section: "4.2", aliases: []string{"event", "events", "e", "a", "last", "@", "copy", "pass", "mark"},
		Meaning: "In abbab, the latest earlier copy of the suffix b ends at 3, that of ab at 2, and longer suffixes have none. " +
			"So E_5 has three events. An event is a run of suffix lengths whose copies end at one position, the paper's " +
			"a. A pass along one SufTree path finds E_r, and marks each node with r."},
	{Name: "x_r, y", Lesson: "events", Section: "4.2", aliases: []string{"x_r", "y"},
		Meaning: "For the window [2,5] of abbab, the SufTree path is b, ab, abbab, and y is ab. x_r is the node of T[1,r], and " +
			"y is the first node on the way to it whose longest string has no earlier copy in the window."},
	{Name: "Light edge", Lesson: "events", Section: "4.2",
		Meaning: "In the SufTree of abbab, b occurs 3 times and its child abb only once, so their edge is light: it at least " +
			"halves the occurrences. A path has at most log₂ n light edges."},
	{Name: "F_l", Lesson: "a2", Section: "4.3", aliases: []string{"b", "next"},
		Meaning: "In abbab, the next copies of the prefixes a and ab start at 4, and longer prefixes have none. So F_1 has two " +
			"events. F_l mirrors E_r, on PreTree. The paper calls the next start b."},
	{Name: "Rectangle", Lesson: "a2", Section: "4.3", aliases: []string{"rectangles", "addition", "additions", "range addition"},
		Meaning: "In abbab, the suffix from 2 adds a branch after b in every window that starts by 2 and reaches 4. Their " +
			"cells form a rectangle, the paper's range addition. Its weight counts the patterns on the way to the fork, " +
			"and A2 sums the weights around a window's cell. An event of F_l ends in a rectangle if its copy goes on with " +
			"another letter. F_1 gives none: its copy of ab ends the text."},
	{Name: "S1, S2", Lesson: "reportdistinct", Section: "A.2", aliases: []string{"s1", "s2", "lift"},
		Meaning: "Take the window [2,5] of abbab, with the patterns ab and b. Row 2 has b inside its block, and gives the " +
			"paper's S1 a pattern. Row 5 has ab beyond its block and new to the window, and gives S2 one. From each, " +
			"ReportDistinct lifts along SufTree to shorter patterns, until one is already reported."},
	{Name: "LCS", Lesson: "lcs", Section: "A.3", aliases: []string{"s"},
		Meaning: "For S = baba and the window bbab, it is bab. A longest common substring is a longest string that occurs " +
			"both in a second string S and in the window."},
	{Name: "Heat map", Lesson: "long", aliases: []string{"heat"},
		Meaning: "With the patterns G and C, a stretch of a genome that is rich in them is bright. Each pixel is one window, " +
			"coloured by its answer to a query."},
}
