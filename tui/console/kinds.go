// The dictionaries that are generated from the text.

package console

import (
	"fmt"
	"strconv"
	"strings"

	"bass/engine"
	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
)

// A kind is a generated dictionary.
type kind struct {
	name string
	k    int // of kmers
}

const kmers = "kmers"

var allSubstrings = kind{name: "all"}

var generators = map[string]func(*engine.Index) []engine.Range{
	"palindromes": generate.Palindromes,
	"squares":     generate.Squares,
	"powers":      generate.Powers,
	"repeats":     generate.Repeats,
	"words":       generate.Words,
}

// Kinds returns what generate takes. "kmers:" wants its K appended.
func Kinds() []string {
	return []string{"palindromes", "squares", "powers", "repeats", kmers + ":", "words", allSubstrings.name}
}

func parseKind(s string) (kind, error) {
	name, size, sized := strings.Cut(strings.ToLower(s), ":")
	if name == kmers {
		k, err := strconv.Atoi(size)
		if err != nil || k < 1 || k > input.MaxSymbols {
			return kind{}, fmt.Errorf("%s: write kmers:K with K from 1 to %d", syntax.Excerpt(s), input.MaxSymbols)
		}
		return kind{name, k}, nil
	}
	if sized || generators[name] == nil && name != allSubstrings.name {
		return kind{}, fmt.Errorf("unknown kind %s: choose %s", syntax.Excerpt(s), strings.Replace(alternatives(Kinds()), ":", ":K", 1))
	}
	return kind{name: name}, nil
}

func (k kind) String() string {
	if k.name == kmers {
		return kmers + ":" + strconv.Itoa(k.k)
	}
	return k.name
}

// members generates a kind other than all.
func (c *call) members(k kind) ([]engine.Range, error) {
	ix := c.ws.Index
	if err := afford("generating "+k.String(), generateCost*int64(ix.Len())); err != nil {
		return nil, err
	}
	if c.env.Progress != nil {
		c.env.Progress("generating "+k.String(), 0)
	}
	var ranges []engine.Range
	if k.name != kmers {
		ranges = generators[k.name](ix)
	} else if k.k <= ix.Len() {
		ranges = generate.KMers(ix, k.k)
	}
	if len(ranges) == 0 {
		c.note("the text has no %s", k)
	}
	return ranges, c.ctx.Err()
}
