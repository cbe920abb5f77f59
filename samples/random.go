// This file makes random words, and has the source of chance that the made-up DNA uses too.

package samples

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
)

// A generator gives the same numbers for a seed in every Go release. That is why it
// reads the PCG's own output, and not that of a rand.Rand.
type generator struct{ source *rand.PCG }

func newGenerator(seed, stream uint64) generator { return generator{rand.NewPCG(seed, stream)} }

// below returns a number from 0 to n−1.
func (g generator) below(n int) int { return int(g.source.Uint64() % uint64(n)) }

// The settings of the sample random, unless others are given.
const (
	defaultSeed    = 1
	defaultLetters = "ab"
)

// randomEntry returns the family in which each letter is drawn from letters. A letter
// that is listed twice is twice as likely.
func randomEntry(seed uint64, letters string) entry {
	choices := []rune(letters)
	draw := func(n int) string {
		g := newGenerator(seed, 0)
		var text strings.Builder
		text.Grow(n)
		for range n {
			text.WriteRune(choices[g.below(len(choices))])
		}
		return text.String()
	}
	return entry{family: draw, Sample: Sample{
		Name:          "random",
		About:         "random letters; random,seed=7,letters=acgt gives others",
		DefaultLength: 32,
		Generate:      "squares",
	}}
}

// randomWithSettings reads settings such as seed=7,letters=acgt.
func randomWithSettings(settings string) (entry, error) {
	seed := uint64(defaultSeed)
	letters := defaultLetters
	for setting := range strings.SplitSeq(settings, ",") {
		name, value, _ := strings.Cut(strings.TrimSpace(setting), "=")
		var err error
		switch {
		case strings.EqualFold(name, "seed"):
			seed, err = strconv.ParseUint(value, 10, 64)
			if err != nil {
				err = fmt.Errorf("the seed %q is not a whole number from 0 to 2^64 − 1", value)
			}
		case strings.EqualFold(name, "letters") && value != "":
			letters = value
			err = checkLetters(letters)
		default:
			err = fmt.Errorf("%q is no setting; write them as in random,seed=7,letters=acgt:1000", setting)
		}
		if err != nil {
			return entry{}, fmt.Errorf("sample random: %w", err)
		}
	}
	return randomEntry(seed, letters), nil
}
