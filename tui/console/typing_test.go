package console

import (
	"strings"
	"testing"

	"bass/tui/console/internal/commands"
)

func TestAWordThatCanOnlyBeAStringNeedsNoQuotes(t *testing.T) {
	for line, want := range map[string]string{
		"add an ana":                 "an ana",
		"Add(an, nan)":               "an nan",
		"add an,nan # two":           "an nan",
		"add 1 2 na weight 3":        "ba na",
		"add nan exact":              "nan",
		"add C# don't":               "C# don't",
		"add exact":                  "exact",
		"add name":                   "name",
		"add 2nd":                    "2nd",
		"add n-1 n":                  "nd",
		"add n/2 n/2":                "t",
		`add "an" name name`:         "an",
		"add name x":                 "ana", // the window, as before
		"add an ana\nremove an":      "ana",
		"add name\nremove name":      "",
		"find nan\nadd":              "nan",
		"find 2\nadd":                "2",
		"find n\nadd":                "n",
		"locate nana\nadd":           "nana",
		"settext Name\nadd 1 n":      "Name",
		"other ana\nlcs 1 6\nadd an": "an",
	} {
		d := newDesk(t, `settext "banana C# don't exact name 2nd"`, "clear", "window 2 4")
		d.do(strings.Split(line, "\n")...)
		if got := d.patterns(); got != want {
			t.Errorf("%s: the patterns are %q, want %q", line, got, want)
		}
	}
}

func TestAWordThatMayBeASlipIsRefused(t *testing.T) {
	d := newDesk(t)
	for line, words := range map[string]string{
		"add 2":                  "R is missing",
		"add ab n":               "R is missing",
		"add 2...4":              "R",
		"add n/0":                "in quotes",
		"add ab name":            "missing",
		"add ab name x name y":   "in quotes",
		"remove ab weight 2":     "in quotes",
		`add a"b"`:               "wholly in quotes",
		"find":                   "missing",
		"locate ab ba":           "unexpected",
		"locate 1.5":             "unexpected",
		"settext the sea":        "quote a text",
		"add x:1-2":              "record",
		"count n/0 n":            "unexpected",
		"count 1 n+1":            "1..5",
		"count n/99999999999 n":  "1..5",
		"a2 3 2":                 "1..5",
		"edges both":             "pretree or suftree",
		"export pretree tree.md": ".tex",
	} {
		d.refuse(line, words)
	}
}

func TestABareWordWithASecondReadingGetsANotice(t *testing.T) {
	d := newDesk(t, `settext "he saw the sea"`)
	d.write("genome.fa", ">a\nACGT\n")
	for _, line := range []string{"add the sea", "find the sea", "remove the sea"} {
		d.do(line)
		d.noticed("pattern of its own", `"the sea"`)
	}
	d.do("other genome.fa")
	d.noticed("not as the file")
	for _, line := range []string{"add sea the", `add "the" "sea"`, `other "genome.fa"`, "other another.fa", `ask "?" window 1,002`} {
		if _, r, _ := d.ws.Run(t.Context(), line, d.env); len(r.Notices) > 0 {
			t.Errorf("%s: %q", line, r.Notices)
		}
	}
}

func TestAFractionOfTheLengthIsAPosition(t *testing.T) {
	d := newDesk(t, "sample mississippi", `other "ssissi"`)
	d.expect("window 1 n/2", "1 5")
	d.expect("window N/2+1 n", "6 11")
	d.expect("window n/4..n/2-1", "2 4")
	d.expect("window n/4-n/2", "2 5")
	d.expect("Window(n/3,n/1)", "3 11")
	d.expect("affixlcs prefix m/2 prefix n/2", "length 3|other 1 3|text 3 5")
}

func TestHelpFitsOneScreenAndLeadsOn(t *testing.T) {
	d := newDesk(t, "help")
	page := d.last.Lines()
	if len(page) > 18 {
		t.Errorf("help has %d lines", len(page))
	}
	for _, line := range page {
		if len([]rune(line)) > 76 {
			t.Errorf("too long: %s", line)
		}
	}
	for _, group := range commands.Table.Groups {
		listed := d.do("help " + group.Title + " # a comment")
		for _, cmd := range group.Commands {
			says(t, strings.Join(page, " ")+" ", " "+cmd.Name()+" ")
			says(t, listed, cmd.Usage, cmd.Summary)
		}
	}
	d.do("add ab ba", "count 2 n", "explain countdistinct", "help count", "help queries", "help ext")
}
