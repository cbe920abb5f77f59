package console

import (
	"strings"
	"testing"

	"bass/tui/console/internal/caption"
	"bass/tui/internal/glossary"
)

func TestSelectorsTakePartsOfAResult(t *testing.T) {
	d := newDesk(t, `other "xxbabx"`)
	for command, want := range map[string]string{
		"report .strings":                    "ab, bb, ab",
		"reportdistinct 2 5 .STRINGS":        "bb, ab",
		"report 3 4 .strings":                "none",
		"patterns .strings":                  "ab, bb",
		"window 2 4 .strings":                "bba",
		"locate 1 1 .ext .strings":           "ab",
		"locate 4 4 .ext .2":                 "5",
		"report .2":                          "[2,3]",
		"report .2 .strings":                 "bb",
		"report .size":                       "3",
		"lcs .other .strings":                "bab",
		"lcs .text .strings":                 "bab",
		"explain report 2 5 .value .strings": "bb, ab",
	} {
		d.expect(`say "{`+command+`}"`, want)
	}
	for command, cause := range map[string]string{
		"count .strings":  "is neither",
		"stats .strings":  "is neither",
		"report .commas":  "is none",
		"report .4":       "no item 4",
		"report .0":       "from 1",
		"report .width":   "has no keys",
		"locate .ext .up": "has no keys",
		"pause .strings":  "none",
	} {
		if _, r, err := d.ws.Run(t.Context(), `say "{`+command+`}"`, d.env); err == nil && r.Caption != cause ||
			err != nil && !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %q, %v", command, r.Caption, err)
		}
	}
}

func TestACaptionCutsWhatIsLongAndSaysSo(t *testing.T) {
	d := newDesk(t, "sample unary:300", "clear", `add "a"`)
	d.expect(`say "{report .size}"`, "300")
	d.refuse(`say "{explain report .value .size}"`, "size is not known")
	d.do("generate all")
	d.expect(`say "{count} {count .commas}"`, "45150 45,150")
	d.do("clear", `add "a"`)
	d.expect(`say "{report .strings}"`, strings.Repeat("a, ", caption.MaxItems)+"…")
	d.expect(`say "{window .strings}"`, strings.Repeat("a", caption.MaxSymbols)+"…")
}

func TestACaptionSpellsWords(t *testing.T) {
	d := newDesk(t, "sample phrases")
	d.expect(`say "{report 6 n .strings}; {locate 4 4 .ext .strings}"`, "saw the, the sea, he; saw the sea")
}

func TestTheConsoleDefinesTerms(t *testing.T) {
	d := emptyDesk(t)
	for _, term := range glossary.Terms {
		d.expect("glossary "+term.Name, term.String())
	}
	says(t, d.do("help key position"), "Key position: ")
	says(t, d.do("help a2"), "A2: ")
	says(t, d.do("help locate"), "locate [L R")
	says(t, d.do("glossary"), "staircase", "PreCount:")
	says(t, d.do("costs"), "A binary search in E_r")
	d.refuse("glossary pretre", "did you mean pretree?")
}
