// The dictionaries that are generated from the text.

package workspace

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/internal/notice"
)

// A Kind is a generated dictionary.
type Kind struct {
	name string
	k    int // of kmers
}

const kmers = "kmers"

var allSubstrings = Kind{name: "all"}

var generators = map[string]func(*engine.Index) []engine.Range{
	"palindromes": generate.Palindromes,
	"squares":     generate.Squares,
	"powers":      generate.Powers,
	"repeats":     generate.Repeats,
	"words":       generate.Words,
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
		if name == kmers {
			if kind.k, err = strconv.Atoi(size); err != nil || kind.k < 1 || kind.k > input.MaxSymbols {
				return nil, fmt.Errorf("%s: write kmers:K with K from 1 to %d", notice.Excerpt(s), input.MaxSymbols)
			}
		} else if sized || generators[name] == nil && kind != allSubstrings {
			known := strings.Replace(notice.Alternatives(KindNames()), ":", ":K", 1)
			return nil, fmt.Errorf("unknown kind %s: choose %s", notice.Excerpt(s), known)
		}
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, nil
}

func (k Kind) String() string {
	if k.name == kmers {
		return kmers + ":" + strconv.Itoa(k.k)
	}
	return k.name
}

// members generates a kind other than all.
func (k Kind) members(ctx context.Context, ix *engine.Index, r *notice.Reporter) (ranges []engine.Range, err error) {
	const symbolCost = 80
	if err := budget.Ask(ctx, "generating "+k.String(), symbolCost*int64(ix.Len())); err != nil {
		return nil, err
	}
	r.Begin("generating " + k.String())
	if k.name == kmers {
		ranges = generate.KMers(ix, k.k)
	} else {
		ranges = generators[k.name](ix)
	}
	if len(ranges) == 0 {
		r.Tell("the text has no " + k.String())
	}
	return ranges, ctx.Err()
}
