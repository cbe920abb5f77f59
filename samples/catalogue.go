// This file lists the samples that have a name. A new sample is one more entry.

package samples

import "strings"

// An entry is a sample with either its fixed text or its family.
type entry struct {
	Sample
	text   string
	family family
}

// A family returns its text of n letters.
type family func(n int) string

// catalogue makes the list anew, so that no caller can change another's patterns.
func catalogue() []entry {
	return []entry{
		{text: "abbab", Sample: Sample{
			Name:     "abbab",
			About:    "the paper's example: five letters, three classes",
			Patterns: []string{"ab", "bb"},
		}},
		{text: "mississippi", Sample: Sample{
			Name:     "mississippi",
			About:    "overlapping repeats, with patterns that make both A1 and A2 count",
			Patterns: []string{"i", "s", "si", "ssi", "issi"},
		}},
		{text: "banana", Sample: Sample{
			Name:     "banana",
			About:    "the textbook word, with its palindromes",
			Generate: "palindromes",
		}},
		{text: twister, Sample: Sample{
			Name:     "twister",
			About:    "a tongue-twister, with its words",
			Generate: "words",
		}},
		{text: "he saw the sea, and she saw\nthe sea he saw.", Sample: Sample{
			Name:     "phrases",
			About:    "a word is a symbol, so a block is a repeated phrase",
			Patterns: []string{"he", "saw the", "the sea"},
			Words:    true,
		}},
		{family: morphic("a=ab,b=a"), Sample: Sample{
			Name:          "fibonacci",
			About:         "the Fibonacci word: few classes, with its many squares",
			DefaultLength: 34,
			Generate:      "squares",
		}},
		{family: morphic("a=ab,b=ba"), Sample: Sample{
			Name:          "thue-morse",
			About:         "the Thue–Morse word: squares but no cube, with its palindromes",
			DefaultLength: 32,
			Generate:      "palindromes",
		}},
		{family: morphic("a=ab,b=aa"), Sample: Sample{
			Name:          "period-doubling",
			About:         "the period-doubling word, from a=ab,b=aa, with its palindromes",
			DefaultLength: 32,
			Generate:      "palindromes",
		}},
		{family: morphic("a=ab,b=ac,c=a"), Sample: Sample{
			Name:          "tribonacci",
			About:         "the Tribonacci word, from a=ab,b=ac,c=a, with its squares",
			DefaultLength: 44,
			Generate:      "squares",
		}},
		{family: deBruijn, Sample: Sample{
			Name:          "de-bruijn",
			About:         "a de Bruijn word: as few repeats as two letters allow",
			DefaultLength: 36,
			Patterns:      []string{"aab", "aba", "bbb"},
		}},
		randomEntry(defaultSeed, defaultLetters),
		{family: unary, Sample: Sample{
			Name:          "unary",
			About:         "one letter repeated: every length is a class of its own",
			DefaultLength: 12,
			Patterns:      []string{"a", "aaa"},
		}},
		{family: dna, Sample: Sample{
			Name:          "dna",
			About:         "made-up DNA with copied stretches, tandem repeats and restriction sites",
			DefaultLength: 600,
			Patterns:      []string{ecoRI, bamHI, hindIII, "CAGCAGCAG"},
		}},
		{family: genome, Sample: Sample{
			Name:          "genome",
			About:         "a made-up genome, with islands rich in G and C, for the heat map",
			DefaultLength: 200_000,
			Patterns:      []string{"G", "C"},
		}},
	}
}

func unary(n int) string { return strings.Repeat("a", n) }

const twister = "the bass's bassoon is a brass bassoon, " +
	"but the bassist's bass is a glass bass, " +
	"so the bass passes the brass to the bassist " +
	"and the bassist passes the glass to the bass"
