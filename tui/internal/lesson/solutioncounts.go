// The solutions of the queries that count patterns, and of their terms.

package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
)

// occurrences returns the occurrences of patterns inside a range, from the left.
func (v solver) occurrences(w engine.Range) []engine.Range {
	return slices.SortedFunc(v.dict.Report(w), engine.Range.Compare)
}

// listed words some occurrences, pattern by pattern, and counts those of each pattern.
func (v solver) listed(occurrences []engine.Range) (list string, counts []int) {
	var patterns []engine.Range
	starts := map[engine.Range][]int{}
	for _, w := range occurrences {
		pattern := v.index.First(w)
		if starts[pattern] == nil {
			patterns = append(patterns, pattern)
		}
		starts[pattern] = append(starts[pattern], w.L)
	}
	var phrases []string
	for _, pattern := range patterns {
		phrases = append(phrases, v.quote(pattern)+" at "+joined(starts[pattern], ", "))
		counts = append(counts, len(starts[pattern]))
	}
	return cmp.Or(strings.Join(phrases, "; "), "none"), counts
}

// sayOccurrences lists the window's occurrences, and returns how many each pattern has.
func (v solver) sayOccurrences(s *solution) (counts []int) {
	list, counts := v.listed(v.occurrences(v.window))
	s.say("The patterns wholly inside %s, with their starts in T: %s.", v.quote(v.window), list)
	return counts
}

// stickingOut returns the occurrences that start in the window and end after it.
func (v solver) stickingOut() (occurrences []engine.Range) {
	for l := v.window.L; l <= v.window.R; l++ {
		rest := engine.Range{L: l, R: v.index.Len()}
		occurrences = slices.AppendSeq(occurrences, v.dict.Prefixes(rest, v.window.R-l+2))
	}
	return occurrences
}

func (v solver) exists() solution {
	s := solution{answer: strconv.FormatBool(v.dict.Exists(v.window))}
	if inside := v.occurrences(v.window); inside != nil {
		w := inside[0]
		s.say("The pattern %s is T[%d,%d], which lies wholly inside %s.", v.quote(w), w.L, w.R, v.quote(v.window))
		return s
	}
	s.say("No pattern lies wholly inside %s.", v.quote(v.window))
	if out := v.stickingOut(); out != nil {
		s.say("%s starts in it, at %d, but sticks out.", v.quote(out[0]), out[0].L)
	}
	return s
}

func (v solver) count() solution {
	count := int(v.dict.Count(v.window))
	s := numberSolution(count)
	counts := v.sayOccurrences(&s)
	s.say("Count is %s.", summed(counts))
	s.warn(len(counts), "is the number of different patterns; Count takes every occurrence")
	s.warn(count+len(v.stickingOut()), "would also count what starts in the window and sticks out")
	s.warn(int(v.dict.Count(engine.Range{L: 1, R: v.index.Len()})), "is the Count of the whole text")
	return s
}

// The regions of a window's triangle.
const (
	rightRegion  = "right of the block"
	belowRegion  = "below the block"
	insideRegion = "inside the block"
)

func (v solver) right() solution  { return v.region(rightRegion) }
func (v solver) below() solution  { return v.region(belowRegion) }
func (v solver) inside() solution { return v.region(insideRegion) }

func (v solver) region(asked string) solution {
	w := v.window
	split := v.dict.TraceCount(w).Split
	dots := map[string][]string{}
	for _, cell := range v.occurrences(w) {
		region := belowRegion
		if cell.L >= split {
			region = rightRegion
		} else if v.copies(cell) == v.copies(w) {
			region = insideRegion
		}
		dots[region] = append(dots[region], fmt.Sprintf("%s at (%d,%d)", v.quote(cell), cell.L, cell.R))
	}
	s := numberSolution(len(dots[asked]))
	s.say("%s occurs %s in T, like every string of its block.", v.quote(w), times(v.copies(w)))
	if tail := (engine.Range{L: split, R: w.R}); split <= w.R {
		s.say("Row %d leaves the block at column %d, where %s occurs %s.", w.R, split, v.quote(tail), times(v.copies(tail)))
	} else {
		s.say("Row %d never leaves the block.", w.R)
	}
	s.say("The ● %s are %s, which makes %d.", asked, cmp.Or(strings.Join(dots[asked], ", "), "none"), len(dots[asked]))
	for _, region := range []string{rightRegion, belowRegion, insideRegion} {
		s.warn(len(dots[region]), "is the number of ● "+region)
	}
	s.warn(int(v.dict.Count(w)), "is the Count of the whole triangle")
	return s
}

func (v solver) countDistinct() solution {
	s := numberSolution(int(v.dict.CountDistinct(v.window)))
	counts := v.sayOccurrences(&s)
	s.say("Each pattern counts once, which makes %d.", len(counts))
	s.warn(int(v.dict.Count(v.window)), "is the Count; the question asks for different patterns")
	s.warn(int(v.dict.Len()), "is the size of the dictionary, but not every pattern is inside the window")
	s.warn(int(v.dict.A1(v.window)), "is A1, from which A2 must still be taken")
	return s
}

func (v solver) a1() solution {
	w := v.window
	trace := v.dict.TraceCountDistinct(w, 0)
	s := numberSolution(int(trace.A1))
	s.say("The key position is %d, since %s is the shortest suffix that occurs only once in %s.",
		trace.Pos, v.quote(engine.Range{L: trace.Pos, R: w.R}), v.quote(w))
	list, counts := v.listed(slices.DeleteFunc(v.occurrences(w), func(cell engine.Range) bool { return cell.L > trace.Pos }))
	s.say("The patterns that start there or before: %s. A1 is %s.", list, summed(counts))
	s.warn(int(trace.Whole), "is the Count, which also has what starts after the key position")
	s.warn(int(trace.Tail), "is what starts after the key position, which A1 leaves out")
	s.warn(int(trace.A1-trace.A2), "is the number of different patterns; A1 may count one several times")
	return s
}

// onTheWay words the patterns that are prefixes of a string.
func (v solver) onTheWay(w engine.Range) string {
	var patterns []string
	for _, pattern := range slices.SortedFunc(v.dict.Prefixes(w, 1), engine.Range.Compare) {
		patterns = append(patterns, v.quote(pattern))
	}
	return cmp.Or(strings.Join(patterns, ", "), "no pattern")
}

func (v solver) a2() solution {
	trace := v.dict.TraceCountDistinct(v.window, allCells)
	s := numberSolution(int(trace.A2))
	var forks []engine.Addition // the first addition at each fork that has a pattern on the way
	extra := map[engine.Range]int{}
	for _, add := range trace.Additions {
		fork := v.index.First(add.Fork)
		if extra[fork] == 0 && add.Weight > 0 {
			forks = append(forks, add)
		}
		extra[fork]++
	}
	var terms []int
	allBranches := 0
	for _, add := range forks {
		k := extra[v.index.First(add.Fork)]
		s.say("The fork after %s has %d branches, so %d extra, and %s on the way: %[3]d × %[5]d.",
			v.quote(add.Fork), k+1, k, v.onTheWay(add.Fork), add.Weight)
		terms = append(terms, k*add.Weight)
		allBranches += (k + 1) * add.Weight
	}
	s.say("A2 adds up extra branches × patterns on the way, over the forks of %s that have any: %s.", v.quote(v.window), summed(terms))
	s.warn(allBranches, "counts every branch, but the first at each fork is not extra")
	s.warn(int(trace.A1), "is A1, which adds up the leaves and not the forks")
	s.warn(int(trace.A1-trace.A2), "is A1 − A2, the number of different patterns")
	return s
}
