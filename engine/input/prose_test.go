package input

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"bass/engine"
)

func mustLoad(t testing.TB, file string, o Options) *Text {
	t.Helper()
	text, _, err := LoadText(t.Context(), strings.NewReader(file), o)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

const sentence = "“The Mock\nTurtle,” the cafe\u0301-owner said. Don’t! 学而"

func TestWords(t *testing.T) {
	text := mustLoad(t, sentence, Options{Words: true, IgnoreCase: true})
	if got := text.Rules.String(text.Symbols); got != "the mock turtle the café owner said don’t 学 而" {
		t.Errorf("words = %q", got)
	}
	if got := text.Written(); got != strings.Replace(sentence, "e\u0301", "é", 1) {
		t.Errorf("prose = %q", got)
	}
	for typed, want := range map[string][]rune{"mock, TURTLE the": {1, 2, 0}, "don't": {6}, "he he": {9, 9}, "--": {}} {
		if got, _, err := text.Pattern(typed); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %v, %v; want %v", typed, got, err, want)
		}
	}
	if got := text.Rules.String([]rune{9, 10, -1}); got != "he \ufffd \ufffd" {
		t.Errorf("got %q", got)
	}
}

func TestProseMapsPositions(t *testing.T) {
	prose := mustLoad(t, ", ab  cd e.", Options{Words: true}).Prose
	if got := prose.Span(engine.Range{L: 1, R: 2}); got != (engine.Range{L: 3, R: 8}) {
		t.Errorf("Span = %v", got)
	}
	for _, c := range [][4]int{{1, 1, 1, 1}, {4, 7, 1, 2}, {4, 6, 1, 1}, {5, 6, 2, 2}, {5, 10, 2, 3}, {11, 11, 3, 3}, {1, 11, 1, 3}} {
		if got := prose.Words(engine.Range{L: c[0], R: c[1]}); got != (engine.Range{L: c[2], R: c[3]}) {
			t.Errorf("Words(%v) = %v, want %v", c[:2], got, c[2:])
		}
	}
}

func TestSwitchBetweenLettersAndWords(t *testing.T) {
	letters, words := mustLoad(t, sentence, Options{}), mustLoad(t, sentence, Options{Words: true})
	if got, err := letters.AsWords(t.Context()); err != nil || !reflect.DeepEqual(got, words) {
		t.Errorf("AsWords = %v, %v", got, err)
	}
	if got, err := words.AsLetters(t.Context()); err != nil || !reflect.DeepEqual(got, letters) {
		t.Errorf("AsLetters = %v, %v", got, err)
	}
	_, err := mustLoad(t, threeRecords, Options{}).AsWords(t.Context())
	wantError(t, err, "a sequence has no words")
	_, err = mustLoad(t, "a", Options{Bytes: true}).AsWords(t.Context())
	wantError(t, err, "--bytes")
}

func TestTooManyWords(t *testing.T) {
	full := &Vocabulary{symbols: map[string]rune{"a": 0}, spellings: make([]string, maxWords)}
	if _, err := (Rules{Words: full}).Symbols("a"); err != nil {
		t.Error(err)
	}
	_, _, err := NewText(t.Context(), "a b", Rules{Words: full}, "", nil)
	wantError(t, err, "too many different words")
}

func TestVocabularyIsShared(t *testing.T) {
	rules := Rules{Words: new(Vocabulary)}
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for i := range 500 {
				s := "w" + strconv.Itoa(i)
				if got, err := rules.Symbols(s); err != nil || got[0] != rune(i) || rules.String(got) != s {
					t.Errorf("%s: got %v, %v", s, got, err)
				}
			}
		})
	}
	group.Wait()
}

func TestTypesetWordsReadAsTheyLook(t *testing.T) {
	for _, c := range []struct{ written, want, verbatim string }{
		{"Fahr\u00adrad", "Fahrrad", "Fahr rad"},
		{"a\u2060b\u200ec\ufeffd\u200f\u202ce", "abcde", "a b c d e"},
		{"\u00ada\u00ad \u00adb\u00ad", "a b", "a b"},
		{"don\u2060'\u2060t", "don't", "don t"},
		{"cafe\u00ad\u0301", "café", "cafe"},
		{"ﬁne oﬀer ĳs ﬁ\u0301", "fine offer ijs fí", "ﬁne oﬀer ĳs ﬁ\u0301"},
		{"œuvre x\u200by 学\u2060而", "œuvre x y 学 而", "œuvre x y 学 而"},
		{"می\u200cرود", "می\u200cرود", "می\u200cرود"},
	} {
		for verbatim, want := range map[bool]string{false: c.want, true: c.verbatim} {
			text := mustLoad(t, "("+c.written+")", Options{Words: true, Verbatim: verbatim})
			pattern, _ := text.Rules.Symbols(c.written)
			if got := text.Rules.String(text.Symbols); got != want || string(pattern) != string(text.Symbols) {
				t.Errorf("%+q, verbatim %v: got %+q, and the pattern %+q; want %+q", c.written, verbatim, got, text.Rules.String(pattern), want)
			}
		}
	}
	if text := mustLoad(t, "Ĳs ijs ﬁne FINE", Options{Words: true, IgnoreCase: true}); string(text.Symbols) != "\x00\x00\x01\x01" {
		t.Errorf("folded ligatures give %v", text.Symbols)
	}
}

func TestPatternsThatLoseSymbolsAreNamed(t *testing.T) {
	text := mustLoad(t, "plan C failed", Options{Words: true, IgnoreCase: true})
	for typed, want := range map[string]string{
		"C++": `"C++" is "c"`, ".NET": `".NET" is "net"`, "$5": `"$5"`, "A & B": `"a b"`,
		"plan  C": "", "don't": "", "ﬁne": "", "Fahr\u00adrad": "",
	} {
		_, notices, _ := text.Pattern(typed)
		wantNotice(t, worded(notices), want)
		_, listed, _ := spellPatterns(t, "plan\n"+typed+"\n", text)
		wantNotice(t, listed, want)
	}
	_, notices, _ := spellPatterns(t, "a+\nb+\nc+\nd+\ne+\nf+\ng+\n", text)
	wantNotice(t, notices, `"e+" is "e", and so on for 2 more`)
}
