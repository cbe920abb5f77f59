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
