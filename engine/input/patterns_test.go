package input

import (
	"slices"
	"strings"
	"testing"
)

var dna = Rules{Sequence: true}

var patternCases = []struct {
	name, file string
	rules      Rules
	want       []string
	notice     string
}{
	{"lines", " ab \n\n\tthe Queen\ne\u0301\nab", Rules{}, []string{"ab", "the Queen", "é", "ab"}, ""},
	{"punctuation", "a, b\n#c\n;\nsaid \"no\"\n", Rules{}, []string{"a, b", "#c", ";", `said "no"`}, ""},
	{"only separators", ",\n,,\n", Rules{}, []string{",", ",,"}, "taken whole"},
	{"operators", ">=\n>\n", Rules{}, []string{">=", ">"}, "each line"},
	{"folded", "ÀB\n", Rules{IgnoreCase: true}, []string{"àb"}, ""},
	{"bytes", "é\n", Rules{Bytes: true}, []string{"é"}, ""},
	{"nothing", "\n", Rules{}, nil, "empty"},
	{"quoted where needed", "ab\n\"a, b\"\n\"x \"\"y\"\"\"\n", Rules{}, []string{"ab", "a, b", `x "y"`}, "quotes"},
	{"all quoted", "\"ab\"\n\"c\"\n", Rules{}, []string{"ab", "c"}, "quotes"},
	{"trailing separators", "ab;;\n;;\nc;;\n", Rules{}, []string{"ab", "c"}, "table"},
	{"declared separator", "sep=;\nab;\nc, d\n", Rules{}, []string{"ab", "c, d"}, ""},
	{"header", "Our list,\nid,Pattern\n1,ab\n,\n2,\"c,d\"\n", Rules{}, []string{"ab", "c,d"}, `"Pattern"`},
	{"columns without a header", "a,1\nb,2\n", Rules{}, []string{"a,1", "b,2"}, "taken whole"},
	{"a word like a header", "word\nab\n", Rules{}, []string{"word", "ab"}, "header"},
	{"FASTA keeps the text's case", ">p\nab\nba\n>q\nb\n", Rules{}, []string{"abba", "b"}, "FASTA"},
	{"sequences", "# sites, two\nga attc \n;;\n\"ggatcc\";\n", dna, []string{"GAATTC", "GGATCC"}, ""},
	{"one headed column", "Motif\nacgt\n", dna, []string{"ACGT"}, "table"},
	{"named sequences", "Enzymes\nsite\tsequence\nEcoRI\tgaattc\n", dna, []string{"GAATTC"}, `"sequence"`},
	{"FASTA", "> a\nac\ngt\n>empty\n>b\ntt\n", dna, []string{"ACGT", "TT"}, "FASTA"},
	{"FASTQ", twoReads, dna, []string{"ACGTAC", "GG"}, "FASTQ"},
	{"a line break in a cell", "word,note\nab,\"x\ny\"\n\"c\nd\",z\n", Rules{}, []string{"ab", "c\nd"}, "line 2 goes on"},
	{"a line break in one column", "\"a, b\"\n\"c\nd\"\ne\n", Rules{}, []string{"a, b", "c\nd", "e"}, "quotes"},
	{"speech over two lines", "\"Off\nwith it\"\n", Rules{}, []string{`"Off`, `with it"`}, "each line is a pattern"},
	{"a name is prose", "left GAATTC\n5'-A^C-3'\n", Rules{}, []string{"left GAATTC", "5'-A^C-3'"}, ""},
	{"long line", strings.Repeat("é", 70_000) + "\nb", Rules{}, []string{strings.Repeat("é", 70_000), "b"}, ""},
}

func TestReadPatterns(t *testing.T) {
	for _, c := range patternCases {
		for form, save := range savedForms {
			t.Run(c.name+"/"+form, func(t *testing.T) {
				patterns, notices, err := ReadPatterns(strings.NewReader(save(c.file)), c.rules, "")
				var got []string
				for _, pattern := range patterns {
					got = append(got, c.rules.String(pattern))
				}
				if err != nil || !slices.Equal(got, c.want) {
					t.Errorf("got %.40q, %v; want %.40q", got, err, c.want)
				}
				wantNotice(t, notices, c.notice)
			})
		}
	}
}

func TestPatternEncodings(t *testing.T) {
	for _, file := range []string{"caf\xe9\n", "café\n", bom + "café"} {
		if got, _, err := ReadPatterns(strings.NewReader(file), Rules{}, "windows-1252"); err != nil || string(got[0]) != "café" {
			t.Errorf("%q: got %q, %v", file, got, err)
		}
	}
	if got, _, err := ReadPatterns(strings.NewReader("\xe9\xff\n"), Rules{Bytes: true}, ""); err != nil || !slices.Equal(got[0], []rune{0xe9, 0xff}) {
		t.Errorf("bytes: got %v, %v", got, err)
	}
}

func TestPatternRefusals(t *testing.T) {
	for _, c := range []struct{ name, file, want string }{
		{"unnamed columns", "EcoRI,GAATTC\n", "several cells"},
		{"mixed separators", "AC;\nGG,TT\n", "line 2"},
		{"short row", "name,motif\nGAATTC\n", "no column 2"},
		{"open quote", "AC\n\"GG\nTT\n", "line 2: a quoted cell"},
		{"invalid byte", "AC\n\xff", "--encoding"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, _, err := ReadPatterns(strings.NewReader(c.file), dna, "")
			wantError(t, err, c.want)
		})
	}
}
