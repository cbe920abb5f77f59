// This file goes through all strings of a length, on every core and in constant memory.
//
// Renaming the letters changes no measure. So only the standard strings are indexed, those in which
// the letters first appear in the order a, b, c, …: aab stands for bba, aac and the rest. On three
// letters they are about a sixth of all, and each is alphabetically first among its renamings.
//
// If every measure in use has a mirror, one index also serves a string and its reverse.

package experiment

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/internal/notice"
)

const (
	alphabet = "abcdefghijklmnopqrstuvwxyz"
	// batchSize is about how many strings a worker takes at a time: some milliseconds of work.
	batchSize = 512
	// workerBytes is more than a worker ever holds.
	workerBytes = 1 << 20
)

// Strings are all strings of the lengths From to To over the first so many Letters.
type Strings struct{ From, To, Letters int }

// Alphabet names the letters, as in "a and b" or "a to d".
func (s Strings) Alphabet() string {
	switch s.Letters {
	case 1:
		return "a"
	case 2:
		return "a and b"
	}
	return "a to " + alphabet[s.Letters-1:s.Letters]
}

// Count returns how many strings there are, for a set that a search has accepted.
func (s Strings) Count() (all int64) {
	ofLength := int64(1)
	for length := 1; length <= s.To; length++ {
		ofLength *= int64(s.Letters)
		if length >= s.From {
			all += ofLength
		}
	}
	return all
}

// A trial is a standard string with its measures.
type trial struct {
	text     string
	measured counts
	strings  int64 // that it stands for, itself included
}

// A search measures strings for some formulas.
type search struct {
	Strings
	rows     []int // the measures that are taken
	mirrors  []int // for each of the rows, that of its mirror; nil if one has none
	progress engine.Progress
	padding  []byte // see heapPadding
}

// newSearch refuses a search that is out of range, or would take too long.
func newSearch(ctx context.Context, set Strings, formulas []Formula, progress engine.Progress) (*search, error) {
	switch {
	case set.Letters < 1 || set.Letters > len(alphabet):
		return nil, fmt.Errorf("letters %d is out of range: give from 1 to %d", set.Letters, len(alphabet))
	case set.From < 1 || set.From > set.To:
		return nil, fmt.Errorf("the lengths %d..%d are out of range: give A..B with 1 ≤ A ≤ B", set.From, set.To)
	}
	s := &search{Strings: set, rows: rowsUsed(formulas), progress: progress}
	s.addMirrors()
	if err := s.checkSize(); err != nil {
		return nil, err
	}
	if err := budget.Ask(ctx, "the search", int64(runtime.GOMAXPROCS(0))*workerBytes); err != nil {
		return nil, err
	}
	s.padding = heapPadding(ctx, set.Count())
	return s, nil
}

// addMirrors makes the search take each measure's mirror as well, if they all have one.
func (s *search) addMirrors() {
	if slices.ContainsFunc(s.rows, func(row int) bool { return table[row].mirror == "" }) {
		return
	}
	s.mirrors = []int{}
	for i := 0; i < len(s.rows); i++ {
		mirror := rowOf(table[s.rows[i]].mirror)
		s.mirrors = append(s.mirrors, mirror)
		if !slices.Contains(s.rows, mirror) {
			s.rows = append(s.rows, mirror)
		}
	}
}

// heapPadding returns an array that is never used, but makes a search up to four times as
// fast. The collector runs whenever the heap has grown by a set share, and with only tiny
// indexes on the heap that would be every few dozen strings. Where memory is short, the
// search goes without.
func heapPadding(ctx context.Context, strings int64) []byte {
	const bytesPerString, most = 1 << 10, 64 << 20
	size := min(strings, most/bytesPerString) * bytesPerString
	if budget.Ask(ctx, "the search", 2*size) != nil { // the garbage may grow as large again
		return nil
	}
	return make([]byte, size)
}

// run gives visit the trial of every standard string of a length, one at a time and in any order.
// It ends early when enough reports that no string from some prefix onward is wanted.
func (s *search) run(ctx context.Context, length int, visit func(trial), enough func(prefix string) bool) error {
	tail := int(math.Ceil(math.Log2(batchSize) / math.Log2(float64(max(s.Letters, 2)))))
	prefixLength := max(length-tail, 0)
	phase := fmt.Sprintf("length %d: trying %s", length, notice.Count(Strings{length, length, s.Letters}.Count(), "string"))
	batches := standardCounts(prefixLength, s.Letters)[prefixLength]

	var turn sync.Mutex // for visit and enough
	group, groupCtx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	begun := 0.0
	for prefix := range s.standard(nil, prefixLength) {
		turn.Lock()
		stop := enough(string(prefix))
		turn.Unlock()
		if stop || groupCtx.Err() != nil {
			break
		}
		report(s.progress, phase, begun/batches)
		begun++
		prefix := slices.Clone(prefix)
		group.Go(func() error {
			trials, err := s.batch(prefix, length)
			turn.Lock()
			defer turn.Unlock()
			for _, t := range trials {
				visit(t)
			}
			return err
		})
	}
	return cmp.Or(group.Wait(), ctx.Err())
}

// standard yields the standard strings of a length that begin with a standard prefix, in
// alphabetical order. It uses one slice for them all.
func (s *search) standard(prefix []rune, length int) iter.Seq[[]rune] {
	return func(yield func([]rune) bool) {
		var extend func(text []rune, used int) bool
		extend = func(text []rune, used int) bool {
			if len(text) == length {
				return yield(text)
			}
			for letter := range min(used+1, s.Letters) {
				if !extend(append(text, 'a'+rune(letter)), max(used, letter+1)) {
					return false
				}
			}
			return true
		}
		extend(slices.Grow(prefix, length), lettersIn(prefix))
	}
}

// lettersIn returns how many different letters a standard string has.
func lettersIn(text []rune) (used int) {
	for _, letter := range text {
		used = max(used, int(letter-'a')+1)
	}
	return used
}

// batch measures the strings that begin with a prefix. With mirrors, the first of a string and its
// reverse gives the trials of both.
func (s *search) batch(prefix []rune, length int) (trials []trial, err error) {
	for text := range s.standard(prefix, length) {
		t := trial{text: string(text), strings: s.renamings(text)}
		reverse := t.text
		if s.mirrors != nil {
			reverse = standardReverse(text)
		}
		if reverse < t.text {
			continue
		}
		ix, err := engine.New(slices.Clone(text))
		if err != nil {
			return nil, err
		}
		// The memory was granted beforehand, and one string is too quick to need cancelling.
		t.measured = make(counts, len(table))
		if err := t.measured.take(context.Background(), ix, s.rows, nil); err != nil {
			return nil, err
		}
		trials = append(trials, t)
		if reverse != t.text {
			trials = append(trials, trial{text: reverse, measured: s.mirrored(t.measured), strings: t.strings})
		}
	}
	return trials, nil
}

// renamings returns in how many ways the letters of a standard string can be chosen.
func (s *search) renamings(text []rune) int64 {
	ways := int64(1)
	for taken := range lettersIn(text) {
		ways *= int64(s.Letters - taken)
	}
	return ways
}

// mirrored returns the measures of the reversed text.
func (s *search) mirrored(measured counts) counts {
	reversed := make(counts, len(table))
	for i, row := range s.rows {
		reversed[row] = measured[s.mirrors[i]]
	}
	return reversed
}

// standardReverse reverses a string, and renames its letters to make it standard.
func standardReverse(text []rune) string {
	var renamed [len(alphabet)]byte
	var reverse strings.Builder
	reverse.Grow(len(text))
	used := 0
	for _, letter := range slices.Backward(text) {
		if renamed[letter-'a'] == 0 {
			renamed[letter-'a'] = alphabet[used]
			used++
		}
		reverse.WriteByte(renamed[letter-'a'])
	}
	return reverse.String()
}
