package console

import (
	"fmt"
	"strings"
	"testing"

	"bass/tui/console/internal/saved"
	"bass/tui/internal/files"
)

const gutenbergBook = "The Project Gutenberg eBook of Work\n\n*** START OF THE PROJECT GUTENBERG EBOOK WORK ***\n" +
	"All work and no play.\n*** END OF THE PROJECT GUTENBERG EBOOK WORK ***\nYou may copy this work."

func TestTheFirstAnswerThatIncludesALicenceSaysSo(t *testing.T) {
	book := strings.Index(gutenbergBook, "All work") + 1
	inBook := fmt.Sprintf(" %d %d", book, book+20)
	for line, want := range map[string]bool{
		"count": true, "tally": true, "explain countdistinct": true, "stats": true, "heat count 2 2": true, "lcs": true,
		"export matches m.bed": true, "export profile p.tsv": true,
		"count" + inBook: false, "lcs" + inBook: false, "export matches m.bed" + inBook: false, "text": false, "suggest": false,
		"remove work\nadd play\ncount": false,
		"count\ncount":                 false,
		"count\nsettext " + Quote(gutenbergBook+"!") + "\ncount": true,
	} {
		d := newDesk(t, "clear", "settext "+Quote(gutenbergBook), "add work", "other copy")
		d.do(strings.Split(line, "\n")...)
		if got := strings.Contains(strings.Join(d.last.Notices, "\n"), "Gutenberg"); got != want {
			t.Errorf("%.40q: notices %q", line, d.last.Notices)
		}
	}
}

func TestLocateSaysWhenALigatureHidesAnOccurrence(t *testing.T) {
	d := newDesk(t, `settext "a ﬁne day, a fine day"`, "locate fine")
	d.noticed("ligature")
}

func TestOnlyTheTextOfAnOldWorkspaceHasVerbatimWords(t *testing.T) {
	const typeset = "Fahr\u00adrad "
	d := emptyDesk(t)
	d.write("long.txt", strings.Repeat(typeset, saved.MaxHeldSymbols))
	d.do("open long.txt words verbatim")
	checksum := files.Checksum(d.ws.Text.Symbols, d.ws.Text.Rules)
	for script, words := range map[string]int{
		"settext " + Quote(typeset) + " words\norigin text file long.txt words": 2,
		"open long.txt words checksum " + checksum:                              2 * saved.MaxHeldSymbols,
	} {
		// A lesson replays a workspace line by line.
		d.do(strings.Split("workspace 2\n"+script, "\n")...)
		for range 2 {
			if d.ws.Index.Len() != words || strings.Contains(strings.Join(d.last.Notices, "\n"), "changed") {
				t.Errorf("%s: %d words, with notices %q", script, d.ws.Index.Len(), d.last.Notices)
			}
			d.do("save w.bass overwrite", "open w.bass")
		}
		d.do("words off", "words on")
		length := d.ws.Index.Len()
		if d.do("save w.bass overwrite", "open w.bass"); d.ws.Index.Len() != length {
			t.Errorf("%s: %d words were saved, and %d opened", script, length, d.ws.Index.Len())
		}
		d.expect("open long.txt words", "long.txt: 100,000 symbols")
	}
}

func TestSuggestListsWhatCrowdsIntoOnePart(t *testing.T) {
	filler := strings.Repeat("and so it went on. ", 200)
	d := newDesk(t, "settext "+Quote(filler+strings.Repeat("and so Turtle went on. ", 40)+filler))
	patterns := d.patterns()
	d.expect("suggest limit 1", `40 "Turtle"`)
	if got := d.json("suggest limit 1"); got != `[{"pattern":"Turtle","count":40}]` || d.patterns() != patterns {
		t.Errorf("got %s, and the patterns %s", got, d.patterns())
	}
	d.expect("suggest limit 0", "")
	d.do("settext abc", "suggest")
	d.noticed("no string")
}
