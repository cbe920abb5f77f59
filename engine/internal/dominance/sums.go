package dominance

import (
	"context"
	"math/bits"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A Term is a weight at the coordinate Y.
type Term struct{ Y, Weight int32 }

// Sums stands in for a persistent segment tree. Terms arrive in groups, and a
// query adds up those of the first groups that lie below a bound.
//
// It is a wavelet tree of few, wide levels. Each level sorts the terms, stably,
// into buckets by the higher digits of Y, and keeps for each term its weight
// and its next digit. At regular checkpoints it keeps the running totals of the
// bucket for every digit. A query reads one checkpoint a level, and the bounded
// stretch of entries between that checkpoint and its own position.
type Sums struct {
	ends   []int // ends[g]: the number of entries in the first g groups
	levels []wideLevel
}

type wideLevel struct {
	shift, width uint    // this level's digit is Y >> shift, cut to width bits
	starts       []int   // where each bucket begins
	entries      []int32 // weight << maxWidth | digit
	lighter      []int64 // by checkpoint and digit: the weight of the smaller digits so far
	equal        []int32 // by checkpoint and digit: its count so far; nil on the last level
}

const (
	maxWidth  = 8
	digitMask = 1<<maxWidth - 1
	maxWeight = 1<<(31-maxWidth) - 1 // a heavier term takes several entries
	spacing   = 3                    // checkpoints are 1 << (width+spacing) entries apart
)

// A Source appends the terms of group g to buf. It is called twice for each
// group, from two goroutines.
type Source func(g int, buf []Term) []Term

// NewSums takes terms with Y in [0,limit), and O(groups + limit + terms × log
// limit) time. It asks the budget of ctx in the name of what.
func NewSums(ctx context.Context, what string, groups, limit int, source Source) (*Sums, error) {
	if err := budget.Ask(ctx, what, flat.Size[int](groups+1)); err != nil {
		return nil, err
	}

	s := &Sums{ends: flat.Make[int](groups + 1), levels: planLevels(limit)}
	counts := s.census(ctx, source)
	if err := budget.Ask(ctx, what, 11*int64(s.ends[groups]*len(s.levels))/2); err != nil {
		return nil, err
	}
	cursors := s.layOut(counts)
	s.scatter(ctx, source, cursors)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	for k := range s.levels {
		s.levels[k].checkpoint(k == len(s.levels)-1)
	}
	return s, nil
}

func planLevels(limit int) []wideLevel {
	total := uint(max(bits.Len(uint(limit)), 1))
	levels := make([]wideLevel, (total+maxWidth-1)/maxWidth)
	left := total
	for k := range levels {
		remaining := uint(len(levels) - k)
		width := (left + remaining - 1) / remaining
		levels[k] = wideLevel{shift: left - width, width: width, starts: make([]int, 1<<(total-left)+1)}
		left -= width
	}
	return levels
}

// eachGroup visits the groups in two halves, with every weight cut to fit an entry.
func (s *Sums) eachGroup(ctx context.Context, source Source, visit func(half, g int, terms []Term)) {
	flat.Halves(len(s.ends)-1, func(half, lo, hi int) {
		var terms []Term
		for g := lo; g < hi && (g%4096 != 0 || ctx.Err() == nil); g++ {
			terms = source(g, terms[:0])
			for i := 0; i < len(terms); i++ {
				if t := terms[i]; uint32(t.Weight+maxWeight) > 2*maxWeight {
					terms[i].Weight = max(-maxWeight, min(t.Weight, maxWeight))
					terms = append(terms, Term{t.Y, t.Weight - terms[i].Weight})
				}
			}
			visit(half, g, terms)
		}
	})
}

// census fills s.ends, and counts each half's terms by bucket of the last level.
func (s *Sums) census(ctx context.Context, source Source) [2][]int {
	last := &s.levels[len(s.levels)-1]
	counts := [2][]int{make([]int, len(last.starts)-1), make([]int, len(last.starts)-1)}
	s.eachGroup(ctx, source, func(half, g int, terms []Term) {
		s.ends[g+1] = len(terms)
		count, shift := counts[half], last.width%32
		for _, t := range terms {
			count[t.Y>>shift]++
		}
	})
	for g := range s.ends[1:] {
		s.ends[g+1] += s.ends[g]
	}
	return counts
}

// layOut sizes the buckets. It returns, by half, level and bucket, where the
// first entry goes.
func (s *Sums) layOut(counts [2][]int) (cursors [2][][]int) {
	for k := range s.levels {
		lv := &s.levels[k]
		lv.entries = flat.Make[int32](s.ends[len(s.ends)-1])
		buckets := len(lv.starts) - 1
		each, at := len(counts[0])/buckets, 0
		for half := range cursors {
			// The padding keeps the halves' cursors off each other's cache lines.
			cursors[half] = append(cursors[half], make([]int, buckets, buckets+16))
		}
		for b := range buckets {
			for half := range cursors {
				cursors[half][k][b] = at
				for _, count := range counts[half][b*each : (b+1)*each] {
					at += count
				}
			}
			lv.starts[b+1] = at
		}
	}
	return cursors
}

func (s *Sums) scatter(ctx context.Context, source Source, cursors [2][][]int) {
	s.eachGroup(ctx, source, func(half, _ int, terms []Term) {
		for k, cursor := range cursors[half] {
			lv := &s.levels[k]
			entries, shift, above, mask := lv.entries, lv.shift%32, (lv.shift+lv.width)%32, int32(1)<<lv.width-1
			for _, t := range terms {
				at := &cursor[t.Y>>above]
				entries[*at] = t.Weight<<maxWidth | t.Y>>shift&mask
				*at++
			}
		}
	})
}

// checkpoint records, at each checkpoint, the totals of the entries between the
// start of its bucket and it.
func (lv *wideLevel) checkpoint(last bool) {
	fan, step := 1<<lv.width, 1<<(lv.width+spacing)
	size := (len(lv.entries)/step + 1) * fan
	lv.lighter = flat.Make[int64](size)
	weigh := func() {
		var weight [1 << maxWidth]int64
		lv.eachStretch(func() { clear(weight[:]) }, func(stretch []int32, row int) {
			for _, e := range stretch {
				weight[e&digitMask] += int64(e >> maxWidth)
			}
			var sum int64
			for d, w := range weight[:fan] {
				lv.lighter[row+d] = sum
				sum += w
			}
		})
	}
	if last {
		weigh()
		return
	}
	lv.equal = flat.Make[int32](size)
	flat.Both(weigh, func() {
		var count [1 << maxWidth]int32
		lv.eachStretch(func() { clear(count[:]) }, func(stretch []int32, row int) {
			for _, e := range stretch {
				count[e&digitMask]++
			}
			copy(lv.equal[row:], count[:fan])
		})
	})
}

// eachStretch calls reset for each bucket that has checkpoints, then visit with
// the entries that lead up to each of them and the offset of its totals.
func (lv *wideLevel) eachStretch(reset func(), visit func(stretch []int32, row int)) {
	gap := lv.width + spacing
	for b, from := range lv.starts[:len(lv.starts)-1] {
		for c := from>>gap + 1; c<<gap <= lv.starts[b+1]; c++ {
			if from == lv.starts[b] {
				reset()
			}
			visit(lv.entries[from:c<<gap], c<<lv.width)
			from = c << gap
		}
	}
}

// Below returns the weight of the terms with Y < bound in the first groups, in
// O(log limit) time. The bound must be in [0,limit].
func (s *Sums) Below(groups, bound int) (sum int64) {
	count := s.ends[groups]
	for k := 0; k < len(s.levels) && count > 0; k++ {
		lv := &s.levels[k]
		var weight int64
		weight, count = lv.prefix(bound>>(lv.shift+lv.width), count, bound>>lv.shift&(1<<lv.width-1))
		sum += weight
	}
	return sum
}

// prefix takes the first count entries of a bucket, and returns the weight of
// those with a smaller digit and the number of those with the same.
func (lv *wideLevel) prefix(bucket, count, digit int) (lighter int64, equal int) {
	gap := lv.width + spacing
	start := lv.starts[bucket]
	end := start + count
	c := (end + 1<<(gap-1)) >> gap // the nearest checkpoint
	if c<<gap > lv.starts[bucket+1] {
		c--
	}
	if c<<gap <= start {
		return tally(lv.entries[start:end], int32(digit))
	}
	if lighter = lv.lighter[c<<lv.width+digit]; lv.equal != nil {
		equal = int(lv.equal[c<<lv.width+digit])
	}
	if c<<gap <= end {
		w, e := tally(lv.entries[c<<gap:end], int32(digit))
		return lighter + w, equal + e
	}
	w, e := tally(lv.entries[end:c<<gap], int32(digit))
	return lighter - w, equal - e
}

func tally(entries []int32, digit int32) (lighter int64, equal int) {
	for _, e := range entries {
		diff := e&digitMask - digit
		lighter += int64(e >> maxWidth & (diff >> 31))
		if diff == 0 {
			equal++
		}
	}
	return lighter, equal
}
