package tui

import (
	"math/rand/v2"
	"strings"
	"testing"

	"bass/tui/console"
	"bass/tui/internal/memory"
)

// gutenbergBook is made-up prose between two licences. A Walrus appears only in its last quarter,
// and one long sentence comes twice.
func gutenbergBook() string {
	const (
		licence = "This eBook of Project Gutenberg is for the use of anyone anywhere, and this sentence is its longest repeat by far.\n\n"
		refrain = "so they sang the same old song again until the evening came down "
	)
	rng := rand.New(rand.NewPCG(3, 3))
	words := strings.Fields("the a and of girl cat garden walked said saw little very door key under over quite never then")
	var book strings.Builder
	book.WriteString(licence + "*** START OF THE PROJECT GUTENBERG EBOOK A TALE ***\n\nOnce upon a time ")
	for i := range 6000 {
		switch {
		case i == 1000 || i == 2000:
			book.WriteString(refrain)
		case i > 4500 && i%12 == 0:
			book.WriteString("Walrus ")
		}
		book.WriteString(words[rng.IntN(len(words))] + " ")
	}
	book.WriteString("\n\n*** END OF THE PROJECT GUTENBERG EBOOK A TALE ***\n\n" + licence)
	return book.String()
}

func openBook(t *testing.T) *user {
	return sit(t, console.Setup{File: write(t, "book.txt", gutenbergBook())})
}

func TestABookWithoutPatternsOffersSuggestionsAndAddsOneOnlyWhenAsked(t *testing.T) {
	u := openBook(t).sees("Text", "Dictionary", "Grid", "Console", "Places suggestions", "124 Walrus", "enter add").misses("Gutenberg")
	u.presses("down").sees("preview", "count of Walrus", "No patterns yet")
	if u.scene.Dict.Len() != 0 || u.scene.Edited || u.scene.Spell(u.scene.Window) != "Walrus" {
		t.Fatalf("the preview has changed the dictionary, or is elsewhere:\n%s", u.View())
	}
	u.presses("esc").sees("skyline of repeats").misses("count of Walrus")
	u.presses("P down enter").sees(`add "Walrus"`, "count of Walrus").lists("Walrus 124").misses("Places")
	u.presses("u").sees("No patterns yet").misses("Places")
}

func TestTheSuggestionsTakeOnlyTheirOwnKeys(t *testing.T) {
	openBook(t).presses("A").types("garden").presses("enter").lists("garden").misses("Places")
	openBook(t).presses("2").sees("PreTree").presses("1").misses("Places")
	if !openBook(t).presses("q").quit {
		t.Error("q did not quit")
	}
	sit(t, console.Setup{File: write(t, "book.txt", gutenbergBook()), Patterns: []string{"cat"}}).misses("Places")
}

func TestAPreviewIsOfTheSelectedSuggestion(t *testing.T) {
	u := openBook(t)
	u.holding = true
	first := u.presses("down").computed()
	second := u.presses("down").computed()
	u.receives(second).receives(first).release()
	u.sees("count of " + u.scene.Spell(u.scene.Window)).misses("count of Walrus")
}

func TestARepeatGetsThePanesWidth(t *testing.T) {
	u := openBook(t).presses("right").sees("so they sang the")
	u.resize(180, 30)
	u.sees("2 ␣so they sang the same old song again").presses("f").sees("until the evening came down").misses("anyone")
}

func TestPlacesGoesThroughTheMemoryGuard(t *testing.T) {
	u := sit(t, console.Setup{Text: new(strings.Repeat(gutenbergBook(), 20)), Patterns: []string{"cat"}})
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	memory.Available = func() int64 { return 0 }
	u.presses("P left").sees("not enough memory")
}

func TestAKeyPressedBeforeTheSuggestionsAreThereIsNotLost(t *testing.T) {
	u := openBook(t).presses("esc")
	u.holding = true
	u.presses("P down").sees("Looking through the text…").release()
	u.sees("preview", "count of Walrus")
}
