// Package prose finds the parts of a book that can spoil an answer: licences, ligatures and soft hyphens.
//
// Project Gutenberg puts a header before a book and a licence after it, and marks both
// borders with a line. Books are often joined into one file, so there may be many of each.
// This file finds them, and typeset.go finds the matches that ligatures and soft hyphens hide.
package prose

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
)

// Licences are the parts of a text that are Project Gutenberg's and not the book's: its
// headers and its licences, in order, as positions of the text's symbols.
type Licences []engine.Range

// Within returns the parts of the window w that lie in a licence.
func (l Licences) Within(w engine.Range) Licences {
	var parts Licences
	for _, part := range l {
		if part.L <= w.R && w.L <= part.R {
			parts = append(parts, engine.Range{L: max(part.L, w.L), R: min(part.R, w.R)})
		}
	}
	return parts
}

// Notice says that an answer on a text of n symbols includes a licence, and how to avoid that.
func (l Licences) Notice(n int) input.Notice {
	book := l.Book(n)
	return input.Notice{
		Kind:   input.NoticeDoubt,
		Fact:   "this includes Project Gutenberg's header or licence",
		Detail: fmt.Sprintf("the book itself is %d..%d", book.L, book.R),
	}
}

// Book returns the longest stretch without a licence of a text of n symbols. If the text is
// all licence, it returns the whole text.
func (l Licences) Book(n int) engine.Range {
	longest := engine.Range{L: 1, R: 0}
	start := 1
	for _, part := range append(slices.Clip(l), engine.Range{L: n + 1, R: n + 1}) {
		if part.L-start > longest.Len() {
			longest = engine.Range{L: start, R: part.L - 1}
		}
		start = part.R + 1
	}
	if longest.Len() == 0 {
		return engine.Range{L: 1, R: n}
	}
	return longest
}

// FindLicences looks through a text of letters, bytes or words, in O(n) time.
func FindLicences(text *input.Text) Licences {
	if text.Rules.Sequence {
		return nil
	}
	if text.Prose == nil {
		return licencesIn(text.Symbols)
	}
	licences := licencesIn(text.Prose.Letters())
	for i, letters := range licences {
		licences[i] = text.Prose.Words(letters)
	}
	return licences
}

var (
	// headerEnd matches "*** START OF THE PROJECT GUTENBERG EBOOK" and the older "*END*THE SMALL PRINT".
	headerEnd = regexp.MustCompile(`(?i)^\W*(\* ?START OF (THE|THIS) (\w+ )?PROJECT GUTENBERG|\*END\W+THE SMALL PRINT)`)
	// licenceStart matches "*** END OF THE PROJECT GUTENBERG EBOOK" and the older "End of Project Gutenberg's".
	licenceStart = regexp.MustCompile(`(?i)^\W*END OF ((THE|THIS) )?(\w+ )?PROJECT GUTENBERG`)
)

// longestSilence is the number of letters within which a header or a licence names Gutenberg
// again. It tells where one of them borders on a text that has no marks of its own.
const longestSilence = 5000

// licencesIn follows the lines that name Gutenberg. Such lines close together make a passage,
// which is a header if it ends with a header's mark, and a licence from a licence's mark on.
func licencesIn(letters []rune) Licences {
	if !slices.Contains(letters, ' ') { // Every mark has a space, and a bare sequence is quickly ruled out so.
		return nil
	}
	var found Licences
	passage := engine.Range{L: 1, R: 0} // It starts with the text, unless the first such line is far in.
	var inLicence, afterHeader bool
	for line := range markedLines(letters) {
		if afterHeader || line.L-passage.R > longestSilence {
			if inLicence {
				found = append(found, engine.Range{L: passage.L, R: paragraphEnd(letters, passage.R)})
			}
			passage.L = line.L
			inLicence = false
		}
		passage.R = line.R

		spelled := string(letters[line.L-1 : line.R])
		afterHeader = headerEnd.MatchString(spelled)
		if afterHeader {
			found = append(found, passage)
			inLicence = false
		} else if !inLicence && licenceStart.MatchString(spelled) {
			passage.L = line.L
			inLicence = true
		}
	}
	if inLicence {
		passage.R = paragraphEnd(letters, passage.R)
		if len(letters)-passage.R <= longestSilence {
			passage.R = len(letters)
		}
		found = append(found, passage)
	}
	return found
}

// markedLines yields the lines that name Gutenberg or its small print. A line that opens with
// *** goes on over the next, if only that one closes it.
func markedLines(letters []rune) iter.Seq[engine.Range] {
	return func(yield func(engine.Range) bool) {
		for i := 0; i < len(letters); i++ {
			if !spells(letters[i:], "gutenberg") && !spells(letters[i:], "the small print!") {
				continue
			}
			start := i
			for start > 0 && letters[start-1] != '\n' {
				start--
			}
			i = lineEnd(letters, i)
			next := lineEnd(letters, i+1)
			if spells(letters[start:], "***") && !endsInStars(letters[start:i]) && endsInStars(letters[i:next]) {
				i = next
			}
			if !yield(engine.Range{L: start + 1, R: i}) {
				return
			}
		}
	}
}

// spells reports whether letters begin with phrase, in either case. The phrase is lower-case ASCII.
func spells(letters []rune, phrase string) bool {
	const lowerCaseBit = 0x20
	for i := range len(phrase) {
		if i == len(letters) || letters[i]|lowerCaseBit != rune(phrase[i]) {
			return false
		}
	}
	return true
}

func endsInStars(line []rune) bool { return strings.HasSuffix(strings.TrimSpace(string(line)), "***") }

// lineEnd returns the index of the first line feed from i on, or else the number of letters.
func lineEnd(letters []rune, i int) int {
	for i < len(letters) && letters[i] != '\n' {
		i++
	}
	return min(i, len(letters))
}

// paragraphEnd goes from the end of a line to the end of the last before a blank one.
func paragraphEnd(letters []rune, end int) int {
	for {
		next := lineEnd(letters, end+1)
		if strings.TrimSpace(string(letters[end:next])) == "" {
			return end
		}
		end = next
	}
}
