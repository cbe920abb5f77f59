package figure

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bass/views/glyph"
)

func TestSpelling(t *testing.T) {
	letters, bytes := newSpelling(false, nil), newSpelling(true, nil)
	words := newSpelling(false, vocabulary{"學", "而", "cat", "שלום", strings.Repeat("x", 3000)})
	for _, c := range []struct {
		glyph.Spelling
		text, want string
	}{
		{letters, "a b\n漢", "a␣b↵漢"},
		{letters, "a\x1b\u202eb", "a<U+001B><U+202E>b"},
		{bytes, "aé", "a<0xE9>"},
		{letters, "של1ب", "ש\u200eל\u200e1ب\u200e"},
		{words, "\x00\x01\x02\x00", "學而 cat 學"},
		{words, "\x03\x03", "שלום\u200e שלום\u200e"},
		{words, "\x04", strings.Repeat("x", 15) + "…" + strings.Repeat("x", 14)},
	} {
		if got := c.Text([]rune(c.text)); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestElideCountsColumns(t *testing.T) {
	for text, want := range map[string]string{
		"abcdefg": "abcdefg", "abcdefgh": "abc…fgh", "學而時習之": "學而…之", "\x01": "<U+0001>",
		"אבגדהוז": "א\u200eב\u200eג\u200eד\u200eה\u200eו\u200eז\u200e",
	} {
		if got := elide(newSpelling(false, nil), []rune(text), 7); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestEscapeTeX(t *testing.T) {
	const latin = `\usefont{T1}{lmtt}{m}{n}`
	for text, want := range map[string]string{
		`\input{x}`: `\symbol{92}input\symbol{123}x\symbol{125}`,
		"%_^^5c":    `\symbol{37}\symbol{95}\symbol{94}\symbol{94}5c`,
		"!`␣’":      `\symbol{33}\symbol{18}\symbol{32}\symbol{39}`,
		"ïłį":       `{` + latin + `\"{\i}}{` + latin + `\l}{` + latin + `\k{i}}`,
		"אב":        `\bassletter{1}{05}{D1}{ב}\bassletter{1}{05}{D0}{א}`,
		"א\u200eב":  `\bassletter{1}{05}{D0}{א}\bassletter{1}{05}{D1}{ב}`,
		"ж漢\u200e":  `\bassletter{1}{04}{36}{ж}\bassletter{2}{6F}{22}{漢}`,
	} {
		if got := escapeTeX(text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestTheNoticeNamesTheLettersThatTeXMayLack(t *testing.T) {
	for text, want := range map[string]string{
		"it’s łódź":                 "",
		`\bassletter{1}{04}{36}{x}`: "",
		"жук ж":                     "lack ж к у.",
		"абвгдеж":                   "lack а б в г д and 2 more.",
	} {
		tex := must(Grid{Dict: dictionary(text)}.TikZ())
		notice := TeXNotice(tex)
		hasMacros := strings.Contains(string(tex), `\newcommand\bassletter`)
		if !strings.Contains(notice, want) || (notice == "") != (want == "") || hasMacros != (want != "") {
			t.Errorf("%s: macros %t, notice %q", text, hasMacros, notice)
		}
	}
}

var (
	texLabel      = regexp.MustCompile(`(?m)^\\node.*?\) \{(.*)\};$`)
	texCoordinate = regexp.MustCompile(`\((-?[\d.]+),(-?[\d.]+)\)`)
	fixedLength   = regexp.MustCompile(`(line width=|corners=|on |off )[\d.]+pt`)
)

// checkTeX fails if a label could act as TeX, if a point lies beyond TeX's reach, or if a line
// would not follow the picture's scale.
func checkTeX(t *testing.T, document []byte) {
	t.Helper()
	for _, label := range texLabel.FindAllStringSubmatch(string(document), -1) {
		if strings.ContainsAny(label[1], "%#&~\x01\x1b") || strings.Contains(label[1], `\N`) {
			t.Errorf("not escaped: %s", label[1])
		}
	}
	for _, point := range texCoordinate.FindAllStringSubmatch(string(document), -1) {
		if max(must(strconv.ParseFloat(point[1], 64)), must(strconv.ParseFloat(point[2], 64))) > maxTeXLength {
			t.Errorf("%s is too far for TeX", point[0])
		}
	}
	if length := fixedLength.Find(document); length != nil {
		t.Errorf("%s ignores the scale", length)
	}
}

func TestAWordOfThousandsOfLettersFitsTeX(t *testing.T) {
	d, words := dictionary("\x00\x01\x00"), vocabulary{strings.Repeat("x", 3000), "y"}
	checkTeX(t, must(Grid{Dict: d, Words: words}.TikZ()))
	checkTeX(t, must(must(Text{Index: d.Index(), Words: words}.SufTree()).TikZ()))
	checkTeX(t, must(Overview{Dict: d, Name: words[0]}.TikZ(t.Context())))
}

func TestAwkwardTextStaysText(t *testing.T) {
	g := Grid{Dict: dictionary(awkward), Region: span(1, 7), Window: span(2, 5)}
	parse(t, must(g.SVG())).find(t, `<&"\%_{`)
	g.Region = span(0, 0)
	parse(t, must(g.SVG())).find(t, "¤")
	checkTeX(t, must(g.TikZ()))

	tree := must(PreTree(index(`"\N&lt;`), false))
	parse(t, tree.SVG()).find(t, `"\N&lt;`)
	checkTeX(t, must(tree.TikZ()))
	if dot := string(tree.DOT()); !strings.Contains(dot, `[label="\"\\N&amp;lt;"`) {
		t.Errorf("not escaped:\n%s", dot)
	}
}
