// The kinds of dictionary that can be generated, by name.

package patterns

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/internal/notice"
)

// A Kind is a family of strings that is generated from the text, such as its palindromes.
type Kind struct {
	name      string
	k         int  // the length of the k-mers
	basesOnly bool // only the k-mers of A, C, G and T
}

const (
	kmers     = "kmers"
	basesOnly = ":acgt"
)

var allSubstrings = Kind{name: "all"}

var generators = map[string]generate.Kind{
	"palindromes": generate.KindPalindromes,
	"squares":     generate.KindSquares,
	"powers":      generate.KindPowers,
	"repeats":     generate.KindRepeats,
	kmers:         generate.KindKMers,
	"words":       generate.KindWords,
}

// KindNames returns what ParseKinds takes. "kmers:" wants its K appended.
func KindNames() []string {
	return []string{"palindromes", "squares", "powers", "repeats", kmers + ":", "words", allSubstrings.name}
}

// ParseKinds returns the named kinds, each once.
func ParseKinds(names ...string) (kinds []Kind, err error) {
	for _, name := range names {
		kind, err := parseKind(name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, nil
}

func parseKind(written string) (Kind, error) {
	name, size, hasSize := strings.Cut(strings.ToLower(written), ":")
	if name == kmers {
		digits, onlyBases := strings.CutSuffix(size, basesOnly)
		k, err := strconv.Atoi(digits)
		if err != nil || k < 1 || k > input.MaxSymbols {
			return Kind{}, fmt.Errorf("%s: write kmers:K or kmers:K:acgt, with K from 1 to %d", notice.Excerpt(written), input.MaxSymbols)
		}
		return Kind{name: kmers, k: k, basesOnly: onlyBases}, nil
	}
	if hasSize || !slices.Contains(KindNames(), name) {
		choices := strings.Replace(notice.Alternatives(KindNames()), ":", ":K", 1)
		return Kind{}, fmt.Errorf("unknown kind %s: choose %s", notice.Excerpt(written), choices)
	}
	return Kind{name: name}, nil
}

// mayHold reports whether a string is of this kind in some text that has it.
func (k Kind) mayHold(s []rune) bool {
	n := len(s)
	hasPeriod := func(p int) bool { return n%p == 0 && slices.Equal(s[p:], s[:n-p]) }
	switch generators[k.name] {
	case generate.KindKMers:
		return n == k.k
	case generate.KindSquares:
		return n%2 == 0 && hasPeriod(n/2)
	case generate.KindPowers:
		for p := 1; p <= n/2; p++ {
			if hasPeriod(p) {
				return true
			}
		}
		return false
	case generate.KindPalindromes:
		for i := range n / 2 {
			if s[i] != s[n-1-i] {
				return false
			}
		}
	}
	return true
}

// String returns the name that ParseKinds takes.
func (k Kind) String() string {
	switch {
	case k.basesOnly:
		return kmers + ":" + strconv.Itoa(k.k) + basesOnly
	case k.name == kmers:
		return kmers + ":" + strconv.Itoa(k.k)
	}
	return k.name
}
