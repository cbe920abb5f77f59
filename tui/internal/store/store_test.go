package store

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
)

func TestHistoryGivesTheLatestLines(t *testing.T) {
	d := Dir(t.TempDir() + "/not/made/yet")
	for i := range historyLines + 5 {
		if err := d.Remember(fmt.Sprint("count ", i)); err != nil {
			t.Fatal(err)
		}
	}
	if lines := d.History(); len(lines) != historyLines || lines[0] != "count 5" {
		t.Errorf("%d lines from %q", len(lines), lines[0])
	}
}

func TestTheNewestUnsavedWorkIsKeptAndOfferedOnce(t *testing.T) {
	d, start := Dir(t.TempDir()), time.Date(2030, 1, 1, 0, 0, 0, 0, time.Local)
	for i := range keptUnsaved + 3 {
		if _, err := d.Keep(strings.NewReader(fmt.Sprint("# head\n", i)), "about", start.Add(time.Duration(i)*time.Minute)); err != nil {
			t.Fatal(err)
		}
	}
	newest, offered := d.Offer()
	if content, _ := os.ReadFile(newest.Path); !offered || newest.About() != "about" || string(content) != fmt.Sprint("# head\n# about\n", keptUnsaved+2) {
		t.Errorf("offered %v: %q", offered, content)
	}
	if _, again := d.Offer(); again || len(d.Unsaved()) != keptUnsaved {
		t.Errorf("offered again: %v; kept %d", again, len(d.Unsaved()))
	}
}

func TestWithoutAHomeNothingIsWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	_, err := Dir("").Keep(strings.NewReader("x\n"), "", time.Now())
	if files, _ := os.ReadDir("."); err == nil || Dir("").Remember("x") == nil || len(files) > 0 {
		t.Errorf("error %v, files %v", err, files)
	}
}
