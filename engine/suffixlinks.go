package engine

// This file links each row and each pattern to the longest pattern that is a suffix
// of it. Report and ReportDistinct follow those links.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

const noMark = -1

// suffixLinks are kept as the numbers of marks.
type suffixLinks struct {
	above   []int32 // by SufTree node, z_u: the longest mark in a proper ancestor, or noMark
	shorter []int32 // by mark: the longest pattern that is a proper suffix of it, or noMark
}

func (s *static) linkSuffixes(ctx context.Context) (*suffixLinks, error) {
	suf := &s.ix.suf
	if err := budget.Ask(ctx, theReports, flat.Size[int32](len(suf.edges)+len(s.keys)+int(suf.leaves))); err != nil {
		return nil, err
	}
	links := &suffixLinks{above: flat.Make[int32](len(suf.edges)), shorter: flat.Make[int32](len(s.keys))}
	longest := flat.Make[int32](int(suf.leaves)) // like above, but the node itself counts
	defer flat.Discard(longest)
	links.above[0] = noMark
	longest[0] = noMark
	for u := int32(1); int(u) < len(suf.edges); u++ {
		last := longest[suf.edges[u].parent]
		links.above[u] = last
		for m := s.rows.end(u - 1); m < s.rows.end(u); m++ {
			links.shorter[m] = last
			last = m
		}
		if u < suf.leaves {
			longest[u] = last
		}
	}
	return links, nil
}

// longestSuffix returns the longest pattern that is a suffix of a cell. Each mark
// that it passes is such a suffix too, and will be reported, so the loop adds
// only O(1) time to each result.
func (s *static) longestSuffix(links *suffixLinks, at cell) int32 {
	found := links.above[at.row]
	for m := s.rows.end(at.row - 1); m < s.rows.end(at.row) && s.lengths[m] <= at.len; m++ {
		found = m
	}
	return found
}

// markEnding returns the occurrence of mark m that ends at end.
func (s *static) markEnding(m int32, end int) Range {
	return Range{L: end - int(s.lengths[m]) + 1, R: end}
}
