package store

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/adrg/xdg"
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
		if _, err := d.Keep(text(fmt.Sprint("# head\n# about\n", i)), start.Add(time.Duration(i)*time.Minute)); err != nil {
			t.Fatal(err)
		}
	}
	newest, offered := d.Offer(everything)
	if content, _ := os.ReadFile(newest.Path); !offered || newest.About() != "about" || string(content) != fmt.Sprint("# head\n# about\n", keptUnsaved+2) {
		t.Errorf("offered %v: %q", offered, content)
	}
	if _, again := d.Offer(everything); again || len(d.Unsaved()) != keptUnsaved {
		t.Errorf("offered again: %v; kept %d", again, len(d.Unsaved()))
	}
}

func TestWithoutAHomeNothingIsWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	_, err := Dir("").Keep(text("x"), time.Now())
	if files, _ := os.ReadDir("."); err == nil || Dir("").Remember("x") == nil || len(files) > 0 {
		t.Errorf("error %v, files %v", err, files)
	}
}

func TestExplorersThatEndTogetherAllKeepTheirWork(t *testing.T) {
	d := Dir(t.TempDir())
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range keptUnsaved {
				if _, err := d.Keep(text("# head\n"), time.Now()); err != nil {
					t.Error(err)
				}
			}
		})
	}
	if group.Wait(); len(d.Unsaved()) != keptUnsaved {
		t.Errorf("%d are kept", len(d.Unsaved()))
	}
}

func TestOnlyAnAbsoluteStateHomeCounts(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Cleanup(xdg.Reload)
	for value, want := range map[string]string{"relative/state": home, filepath.Join(home, "chosen"): filepath.Join(home, "chosen")} {
		t.Setenv("XDG_STATE_HOME", value)
		if xdg.Reload(); !strings.HasPrefix(string(Default()), want) {
			t.Errorf("%s gives %s", value, Default())
		}
	}
}

func everything(Unsaved) bool { return true }
