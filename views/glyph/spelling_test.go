package glyph

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

type wordList []string

func (l wordList) Word(symbol rune) string { return l[symbol] }

func TestWordsAreCutBetweenWords(t *testing.T) {
	s, phrase := Spelling{Words: wordList{"said", "the", "Mock", "Turtle"}}, []rune{0, 1, 2, 3}
	for width, want := range map[int]string{
		20: "said the Mock Turtle", 19: "said the … Turtle", 13: "said … Turtle", 12: "said …", 5: "said…", 3: "sa…", 0: "…",
	} {
		if got := s.Short(phrase, width); got != want {
			t.Errorf("in %d cells: got %q, want %q", width, got, want)
		}
	}
	if got := s.Pitch(phrase); got != 6 {
		t.Errorf("the pitch is %d, want 6", got)
	}
}

func TestARunIsShownAsItIsRead(t *testing.T) {
	for _, run := range []string{"हिन्दी", "বাংলা", "தமிழ்", "ทำ", "🇩🇪🇫🇷", "👨\u200d👩\u200d👧", "👍🏽", "❤\ufe0f", "1\ufe0f\u20e3", "می\u200cروم", "q\u0301"} {
		if got := Text([]rune(run), false); got != run {
			t.Errorf("%q is shown as %q", run, got)
		}
	}
}

func TestASymbolWithNothingToJoinIsVisible(t *testing.T) {
	for run, want := range map[string]string{
		"िन्": "◌िन्", " ा": "␣◌ा", "🇩🇪🇫": "🇩🇪Ⓕ", "👨\u200d": "👨‿", "a\u200cb": "a¦b", "a\ufe0f": "a▿", "🏽": "✋🏽", "\x1b\u0301": "␛◌\u0301",
	} {
		if got := Text([]rune(run), false); got != want {
			t.Errorf("%q is shown as %q, not %q", run, got, want)
		}
	}
}

type hexCodes struct{}

func (hexCodes) Code(letter rune) string {
	if letter < 0x80 {
		return ""
	}
	return fmt.Sprintf("<%X>", letter)
}

func TestCutsFallBetweenCharacters(t *testing.T) {
	words := Spelling{Words: wordList{"said", "thé"}}
	for got, want := range map[string]string{
		Spelling{}.Short([]rune(strings.Repeat("🇩🇪🇫🇷", 20)), 7):            "🇩🇪🇫🇷…🇫🇷",
		Spelling{}.Short([]rune("किताबेंकिताबें"), 6):                      "किता…बें",
		Spelling{}.Start([]rune("किताबें"), 4):                             "कि…",
		Spelling{Spaces: true}.Start([]rune(" the Mock Turtle"), 10):       "␣the Mock…",
		Spelling{Spaces: true}.Text([]rune("the Mock ")):                   "the Mock␣",
		words.Start([]rune{0, 1, 0}, 10):                                   "said thé…",
		Spelling{Codes: hexCodes{}}.Text([]rune("q\u0301 ")):               "q<301>␣",
		Spelling{Words: words.Words, Codes: hexCodes{}}.Text([]rune{0, 1}): "said th<E9>",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestACutRunFitsItsWidth(t *testing.T) {
	pieces := []string{"a", " ", "漢", "कि", "ा", "🇩", "\u200d", "👨\u200d👩\u200d👧", "\ufe0f", "\u0301", "🏽", "\x1b"}
	rapid.Check(t, func(t *rapid.T) {
		run := []rune(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 30).Draw(t, "pieces"), ""))
		width := rapid.IntRange(1, 20).Draw(t, "width")
		for _, cut := range []string{Spelling{}.Short(run, width), Spelling{}.Start(run, width)} {
			whole := Text(run, false)
			if Width(cut) > width || Clean(cut) != cut || Width(whole) <= width && cut != whole {
				t.Fatalf("%q is cut to %q", whole, cut)
			}
		}
	})
}
