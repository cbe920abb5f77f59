package samples

// An entry has either a fixed text or a function that makes the first n letters.
type entry struct {
	Sample
	fixed  string
	prefix func(n int) []byte
}

// catalogue is a function so that no caller can change another's patterns.
func catalogue() []entry {
	return []entry{
		{fixed: "abbab", Sample: Sample{
			Name:     "abbab",
			About:    "the paper's example: five letters, three classes",
			Patterns: []string{"ab", "bb"},
		}},
		{fixed: "mississippi", Sample: Sample{
			Name:     "mississippi",
			About:    "overlapping repeats, with patterns that make both A1 and A2 count",
			Patterns: []string{"i", "s", "si", "ssi", "issi"},
		}},
		{fixed: "banana", Sample: Sample{
			Name:     "banana",
			About:    "the textbook word, with its palindromes",
			Generate: "palindromes",
		}},
		{fixed: twister, Sample: Sample{
			Name:     "twister",
			About:    "a tongue-twister, with its words",
			Generate: "words",
		}},
		{fixed: "he saw the sea, and she saw\nthe sea he saw.", Sample: Sample{
			Name:     "phrases",
			About:    "a word is a symbol, so a block is a repeated phrase",
			Patterns: []string{"he", "saw the", "the sea"},
			Words:    true,
		}},
		{prefix: fibonacci, Sample: Sample{
			Name:          "fibonacci",
			About:         "the Fibonacci word: few classes, with its many squares",
			DefaultLength: 34,
			Generate:      "squares",
		}},
		{prefix: thueMorse, Sample: Sample{
			Name:          "thue-morse",
			About:         "the Thue–Morse word: squares but no cube, with its palindromes",
			DefaultLength: 32,
			Generate:      "palindromes",
		}},
		{prefix: unary, Sample: Sample{
			Name:          "unary",
			About:         "one letter repeated: every length is a class of its own",
			DefaultLength: 12,
			Patterns:      []string{"a", "aaa"},
		}},
		{prefix: dna, Sample: Sample{
			Name:          "dna",
			About:         "made-up DNA with copied stretches, tandem repeats and restriction sites",
			DefaultLength: 600,
			Patterns:      []string{ecoRI, bamHI, hindIII, "CAGCAGCAG"},
		}},
		{prefix: genome, Sample: Sample{
			Name:          "genome",
			About:         "a made-up genome, with islands rich in G and C, for the heat map",
			DefaultLength: 200_000,
			Patterns:      []string{"G", "C"},
		}},
	}
}

const twister = "the bass's bassoon is a brass bassoon, " +
	"but the bassist's bass is a glass bass, " +
	"so the bass passes the brass to the bassist " +
	"and the bassist passes the glass to the bass"
