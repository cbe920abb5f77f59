// The kinds of dictionary that can be generated, by name.

package workspace

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/internal/notice"
)

// A Kind is a generated dictionary.
type Kind struct {
	name      string
	k         int  // of kmers
	basesOnly bool // kmers of A, C, G and T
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
	for _, s := range names {
		name, size, sized := strings.Cut(strings.ToLower(s), ":")
		kind := Kind{name: name}
		if _, known := generators[name]; name == kmers {
			size, kind.basesOnly = strings.CutSuffix(size, basesOnly)
			if kind.k, err = strconv.Atoi(size); err != nil || kind.k < 1 || kind.k > input.MaxSymbols {
				return nil, fmt.Errorf("%s: write kmers:K or kmers:K:acgt, with K from 1 to %d", notice.Excerpt(s), input.MaxSymbols)
			}
		} else if sized || !known && kind != allSubstrings {
			all := strings.Replace(notice.Alternatives(KindNames()), ":", ":K", 1)
			return nil, fmt.Errorf("unknown kind %s: choose %s", notice.Excerpt(s), all)
		}
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, nil
}

func (k Kind) String() string {
	switch {
	case k.basesOnly:
		return kmers + ":" + strconv.Itoa(k.k) + basesOnly
	case k.name == kmers:
		return kmers + ":" + strconv.Itoa(k.k)
	}
	return k.name
}
