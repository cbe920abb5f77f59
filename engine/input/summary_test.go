package input

import (
	"strings"
	"testing"
)

func TestSummaryRowsAmongRangesAreNamed(t *testing.T) {
	const above = "name,start,end\na,1,2\nb,3,4\n"
	for file, want := range map[string]string{
		above + "Total,4,6\n":                       `"Total,4,6" on line 4 is taken as a range`,
		above + "\nGRAND TOTAL:,5,9\n":              "line 5",
		above + "Average,2,3\nMax,3,4\n":            "and 1 row like it",
		above + "Subtotal,4,7\nc,8,9\n":             "Subtotal",
		above + "Gesamt,4,6\n":                      "Gesamt",
		above + ",4,6\n":                            `",4,6"`,
		"start;end;note\n1;2;\n3;4;\n5;6;Sum\n":     "5;6;Sum",
		"Total (2 rows)\tstart\tend\nTotal\t1\t2\n": "line 2",
		above + "c,4,7\n":                           "",
		above + "totality,5,6\nMax Born,7,8\n":      "",
		"1 2\n3 4\n4 6\n":                           "",
	} {
		list, notices, err := LoadRanges(t.Context(), strings.NewReader(file), longText, RangeOptions{})
		if err != nil || len(list.Ranges) == 0 {
			t.Fatalf("%q: %v", file, err)
		}
		wantNotice(t, worded(notices), want)
	}
	_, notices, _ := LoadRanges(t.Context(), strings.NewReader("one\t0\t2\tMAX\n"), joined, RangeOptions{Format: "bed"})
	wantNotice(t, worded(notices), "")
}

func TestSummaryRowsAmongPatternsAreNamed(t *testing.T) {
	for file, want := range map[string]bool{
		"word,weight\nab,1\nTotal,1\n":            true,
		"word,count\nab,1\nGrand Total,1\n":       true,
		"word,weight\nab,1\nTotal,1\nAverage,1\n": true,
		"word,weight\ntotal,1\nab,1\n":            false,
		"word,name\nab,x\ntotal,y\n":              false,
	} {
		_, notices, err := spellPatterns(t, file, story)
		if got := strings.Contains(strings.Join(notices, "\n"), "if it is a sum"); err != nil || got != want {
			t.Errorf("%q: notices %q, %v", file, notices, err)
		}
	}
}
