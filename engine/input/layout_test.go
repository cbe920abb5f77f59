package input

import (
	"fmt"
	"strings"
	"testing"
)

var (
	bases   = mustRead(">s\nACGT", "")
	protein = mustRead(">s\nMKVLE", "")
	story   = mustRead("A story", "")
)

func spellPatterns(t *testing.T, file string, text *Text) (spelled string, notices []string, err error) {
	list, said, err := LoadPatterns(t.Context(), strings.NewReader(file), text, "")
	if err != nil {
		return "", nil, err
	}
	var patterns []string
	for i := range list.Len() {
		patterns = append(patterns, spell(text.Rules.String(list.Symbols(i)), list.Label(i)))
	}
	return strings.Join(patterns, "|"), worded(said), nil
}

const forward, reverse = "ACGTTGCATGCAAGTC", "TTGACCGATAGGCATC"

var layoutCases = []struct {
	name, file   string
	text         *Text
	want, notice string
}{
	{"spaces", "left GAATTC\nright  ggatcc\n", bases, "left=GAATTC|right=GGATCC", "white space"},
	{"codons", "GAA TTC\ngga tcc\nGTY RAC\nG AATTC\n", bases, "GAATTC|GGATCC|GTYRAC|GAATTC", ""},
	{"a name and codons", "my site GAA TTC\nGGA TCC\n", bases, "my site=GAATTC|GGATCC", "white space"},
	{"names in codes", "left GAATTC\nTATA TATAAA\ngag ACGT\np2 CC\n", bases, "left=GAATTC|TATA=TATAAA|gag=ACGT|p2=CC", "white space"},
	{"one name in codes", "tRNA GAATTC\n", bases, "tRNA=GAATTC", "white space"},
	{"a name or a tail", "cat GAATTC\n", bases, "CATGAATTC", "one pattern"},
	{"an overhang", "Enzyme,Recognition,Overhang\nEcoRI,GAATTC,AATT\n", bases, "EcoRI=GAATTC", "left out"},
	{"to be decided", "Name,Fwd,Rev\na,GAATTC,GGATCC\nc,TBD,GTCGAC\n", bases, "a=GAATTC|a=GGATCC|c=GTCGAC", "without a pattern"},
	{"a name or a part", "TATA TATAAA\n", bases, "TATATATAAA", "one pattern"},
	{"genes in codes", "MYC GAATTC\nACTB_R GGATCC\n", bases, "MYC=GAATTC|ACTB_R=GGATCC", "white space"},
	{"a name that ends in a code", "EcoR V GAT^ATC\n", bases, "EcoR V=GATATC", "white space"},
	{"names behind", "GAATTC a site\nGGATCC # cut here\n", bases, "a site=GAATTC|GGATCC", "white space"},
	{"numbers behind", "GAATTC 5\n", bases, "GAATTC", "not weights"},
	{"a name and a number", "left\u00a0GAATTC 5\n", bases, "left=GAATTC", "not weights"},
	{"a site twice", "EcoRI GAATTC G^AATTC\n", bases, "EcoRI=GAATTCGAATTC", "one pattern"},
	{"colons", "F: 5'- ACG TAC -3'\nR=3'-AAC GG-5'\n", bases, "F=ACGTAC|R=GGCAA", "white space"},
	{"titles", "REBASE version 1, of May\nSites that we cut\nAatII (ZraI)  GACGT^C\nAccI  GT^MKAC\n", bases,
		"AatII (ZraI)=GACGTC|AccI=GTMKAC", "skipped 2 lines"},
	{"a header over spaces", "Enzyme Recognition site\nleft GAATTC\n", bases, "left=GAATTC", "line"},
	{"columns of spaces", "name pattern weight\nleft GAATTC -2\n", bases, "left=GAATTC*-2", "weights"},
	{"two primers", "g1 " + forward + " " + reverse + " ", bases, "g1=" + forward + "|g1=" + reverse, "columns 2, 3"},
	{"two primers or one", forward + " " + reverse, bases, forward + reverse, "one pattern"},
	{"a regular expression", "GA[AT]TC\nGG\n", bases, "GA[AT]TC|GG", "letter by letter"},

	{"tabs", "left\tGAATTC\nright\tGGATCC\n", bases, "left=GAATTC|right=GGATCC", "column 2, with the names in 1"},
	{"commas in names", "a, b;GAATTC\nc, d;GG\n", bases, "a, b=GAATTC|c, d=GG", "table"},
	{"a row of sites", "GAATTC, GGATCC\n", bases, "GAATTC|GGATCC", "table"},
	{"ends in the heading", "Name,Sequence (5'-3')\nleft,GAATTC\n", bases, "left=GAATTC", "table"},
	{"cuts", "Enzyme;Recognition site\nleft;G^AATTC\nBsaI;GGTCTC(1/5)\n", bases, "left=GAATTC|BsaI=GGTCTC", "table"},
	{"a heading over names", "Motif,Consensus\nleft,GAATTC\n", bases, "left=GAATTC", `"Consensus"`},
	{"motifs named in codes", "Motif,Consensus\nTATA,TATAAA\n", bases, "TATA=TATAAA", `"Consensus"`},
	{"a heading wins", "overhang,sequence,enzyme\nAATT,GAATTC,E1\n", bases, "E1=GAATTC", "left out"},
	{"pairs", "Gene,Forward primer,Reverse primer\nCAT,GAATTC,GGATCC\nMYC,GG,N/A\n", bases, "CAT=GAATTC|CAT=GGATCC|MYC=GG", "1 cell"},
	{"genes and directions", "ACTB,F," + forward + "\nACTB,R," + reverse, bases, "ACTB=" + forward + "|ACTB=" + reverse, "column 3"},
	{"directions in cells", "Gene,Primer\nACTB,\"F: 5'-GAATTC-3'\nR: GG\"\n", bases, "ACTB=GAATTC|ACTB=GG", "table"},
	{"a gene is no pattern", "Gene,Primer\nACTB,(GA)6\n", bases, "ACTB=(GA)6", "letter by letter"},
	{"suppliers", "AatII,GACGT^C,BKMNV\n", bases, "AatII=GACGTC", "left out"},
	{"from 3' to 5'", "Name,Sequence (3'-5')\np1,CTTAAC\n", bases, "p1=CTTAAC", "as it is written"},
	{"alternatives", "GAATTC|GG\n" + forward + "/" + reverse, bases, "GAATTC|GG|" + forward + "/" + reverse, "2 patterns with more"},
	{"another language", "Liste;;\nAmorce;Séquence;GC\np1;GAATTC;33,3\n", bases, "p1=GAATTC", `"Séquence"`},
	{"a heading in codes", "name,tag\np1,GAATTC\n", bases, "p1=GAATTC", `"tag"`},
	{"a name like a heading", "site,GAATTC\nprimer,gg\n", bases, "site=GAATTC|primer=GG", "table"},
	{"a column headed name", "Well,Name,Sequence\nA1,7,GAATTC\n", bases, "7=GAATTC", "table"},
	{"a comment as header", "#site\tweight\nGAATTC\t3\n", bases, "GAATTC*3", "weights"},
	{"Markdown", "| Gene | Site |\n|---|:--|\n| g1 | GAATTC |\n", bases, "g1=GAATTC", "table"},
	{"joined files", "name,seq\na1,AC\nname,seq\na2,GT\n", bases, "a1=AC|a2=GT", "table"},
	{"line breaks", "name,seq\n\"my\nsite\",\"GAA\nTTC\"\n", bases, "my site=GAATTC", "line break"},
	{"weights", "pattern,weight\nG,1\nC,−1\nA,\nT,+2.0\n", bases, "G*1|C*-1|A|T*2", "weights"},
	{"weights without a header", "G,1\nC,-1\n", bases, "G|C", "not weights"},
	{"a molecule's weight", "sequence,Weight (g/mol)\nGG,596.4\n", bases, "GG", "table"},
	{"one headed column", "Sequence (5'-3')\ngaattc\n", bases, "GAATTC", "header"},
	{"only a header", "Enzyme,Recognition site,weight\n", bases, "", "empty"},
	{"a frame", "# sites, two\nga attc;\n;;\n\"left ggatcc\";\n", bases, "GAATTC|left=GGATCC", "white space"},

	{"FASTA", ">EcoRI cuts\nG^AA\nTTC\n>b\ntt\n", bases, "EcoRI=GAATTC|b=TT", "FASTA"},
	{"FASTA with one first word", ">primer 1\nAC\n>primer 2\nGT\n", bases, "primer 1=AC|primer 2=GT", "FASTA"},
	{"plain nucleotides", "left g^aattc\n", mustRead("acgt", ""), "left=gaattc", "white space"},
	{"not yet nucleotides", "a a\n#a\n", mustRead("aaaa", ""), "a a|#a", ""},

	{"protein", "group,peptide\nA,MKV LE\n", protein, "A=MKVLE", "table"},
	{"protein with a name", "p53 MKVLE\n", protein, "P53MKVLE", "one pattern"},
	{"prose with weights", "word,kind,weight\ngood,adj,2\nnot good,,-3\n", story, "good*2|not good*-3", "weights"},
	{"a row without its weight", "word\tweight\ngood\t2\nbad\n", story, "good*2|bad", "weights"},
	{"a total", "word,weight\ngood,2\nTotal,2\n", story, "good*2|Total*2", "if it is a sum"},
	{"a torn phrase", "id,phrase\n1,Off, with\n", story, "Off", "more cells"},
	{"prose with names", "name\tphrase\nhero\tMock Turtle\n", story, "hero=Mock Turtle", "names"},
	{"prose under spaces", "word weight\ngood 2\n", story, "good*2", "weights"},
	{"phrases under spaces", "word weight\nnot good 2\n", story, "word weight|not good 2", "if it is a header"},
}

func TestLayouts(t *testing.T) {
	for _, c := range layoutCases {
		for form, save := range savedForms {
			t.Run(c.name+"/"+form, func(t *testing.T) {
				got, notices, err := spellPatterns(t, save(c.file), c.text)
				if err != nil || got != c.want {
					t.Errorf("got %q, %v; want %q", got, err, c.want)
				}
				wantNotice(t, notices, c.notice)
			})
		}
	}
}

func TestLayoutRefusals(t *testing.T) {
	for file, want := range map[string]string{
		"pattern,weight\nG,1.5\n":     `line 2: "1.5" is not a weight`,
		"pattern;weight\nG;1.000\n":   "not a weight",
		"pattern,weight\nG,1000001\n": "not a weight",
		"pattern,weight\nG,1,500\n":   "more cells than the header",
		"pattern,weight\nG,--1\n":     "not a weight",
		"name,motif\na1,GG\nGAATTC\n": "no column 2",
		"AC;\nGG,TT\n":                "line 2",
		"one,two\nthree,four\n":       "several cells",

		"MEME version 4\n\nMOTIF m\n":                    "motif matrices",
		">MA1.1 Arnt\nA [ 4 19 0 0 0 ]\n":                "motif matrices",
		">ATGACTCA\tAP-1\t8.0\n0.4\t0.2\t0.3\t0.1\n":     "motif matrices",
		"REBASE version 104\n\n<1>AatII\n<3>GACGT^C\n":   "REBASE",
		"CLUSTAL O(1.2.4)\n\none  ACGT\ntwo  ACGA\n":     "Clustal",
		"##fileformat=VCFv4.2\n1\t7\t.\tC\tG\t.\t.\t.\n": "VCF",
	} {
		_, _, err := spellPatterns(t, file, bases)
		wantError(t, err, want)
	}
}

func TestPatternsOfWords(t *testing.T) {
	text := mustLoad(t, "The Mock\nTurtle", Options{Words: true, IgnoreCase: true})
	got, notices, err := spellPatterns(t, "Mock, Turtle!\n--\nGryphon\n", text)
	if err != nil || got != "mock turtle|gryphon" {
		t.Errorf("got %q, %v", got, err)
	}
	wantNotice(t, notices, "1 pattern without a word")
}

func TestTypedPatternsLoseTheirMarks(t *testing.T) {
	for typed, want := range map[string]string{
		"5'-GTY^RAC-3'": "GTYRAC", "5′ gaa ttc 3′": "GAATTC", "5´...G▼AATTC...3´": "GAATTC", "G/AATT/C": "GAATTC",
		"3'-CTTAAC-5'": "CAATTC", "GGTCTC(1/5)": "GGTCTC", "(10/12)CGANNTGC(12/10)": "CGANNTGC", "G^AATT_C": "GAATTC",
		"/5Phos/A*C*G/iSp18/T/3BHQ_1/": "ACGT", "5'-[6FAM]ACGT[BHQ1]-3'": "ACGT", "FAM-ACGT-TAMRA": "ACGT",
		"C/iMe-dC/GG": "CCGG", "G/ideoxyI/ATTC": "GNATTC", "AC/iFluorT/CG": "ACTCG", "/5TET/AC/ZEN/GT/3BiotinTEG/": "ACGT",
		"/5deoxyU/ACG": "UACG", "rGrArUrC": "GAUC", "mA*mC*mGTT": "ACGTT", "GrATC": "GRATC",
		"GA[AT]TC": "GA[AT]TC", "AC-GT": "AC-GT", "^": "^", "E/F": "E/F", "A\nC": "A\nC",
	} {
		if got, _, err := bases.Pattern(typed); err != nil || string(got) != want {
			t.Errorf("%q: got %q, %v; want %q", typed, string(got), err, want)
		}
	}
	for _, text := range []*Text{protein, story} {
		if got, _, err := text.Pattern("A*/C"); err != nil || string(got) != "A*/C" {
			t.Errorf("got %q, %v", string(got), err)
		}
	}
}

func TestMarksWithASecondReadingAreNamed(t *testing.T) {
	for cell, want := range map[string]string{
		"CCA/TGG": "slash", "G^GA/TCC": "slash", "AC/iSp18/GT": "/iSp18/ is taken as no base",
		"G/GATCC": "", "GGTCTC(1/5)": "", "/5Phos/ACGT/3Bio/": "", "C/iMe-dC/GG": "",
	} {
		_, typed, _ := bases.Pattern(cell)
		_, tabled, _ := spellPatterns(t, "name,site\nx,"+cell+"\n", bases)
		_, listed, _ := spellPatterns(t, "left "+cell+"\n", bases)
		for _, notices := range []any{typed, tabled, listed} {
			if got := fmt.Sprint(notices); !strings.Contains(got, want) || want == "" && strings.Contains(got, "is taken as") {
				t.Errorf("%s: notices %s, want %q", cell, got, want)
			}
		}
	}
}
