package console

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bass/engine"
)

func TestTheNumbersBehindThePictures(t *testing.T) {
	ws, _, err := Load(t.Context(), Setup{Sample: "mississippi"}, Env{})
	if err != nil {
		t.Fatal(err)
	}
	ws.Dict, _ = ws.Dict.Apply(t.Context(), engine.Edit{Weigh: []engine.Weighted{{Pattern: engine.Range{L: 3, R: 3}, Weight: -3}}})
	for line, want := range map[string]string{
		"heat count 3 2":             "1 11 14|1 4 3|5 8 7|8 11 2",
		"heat countdistinct 3 2":     "1 11 5|1 4 2|5 8 5|8 11 1",
		"heat sum 3 2":               "1 11 -2|1 4 -5|5 8 -1|8 11 2",
		"skyline 3 1 n":              "2 5|5 8|9 9",
		"skyline 4 1 2":              "none|none|2 5|none",
		"repeats":                    "2 5 2 issi|2 2 4 i|3 3 4 s|9 9 2 p",
		"repeats limit 1":            "2 5 2 issi",
		"repeats limit 0":            "",
		"heat count 0 3":             "COLUMNS is 0, but must be at least 1",
		"heat count 1000000 1000000": "that picture is too large: the most is 4,000,000 pixels",
		"skyline 3 4 12":             "1..11",
		"colour cuont":               "did you mean count?",
	} {
		_, r, err := ws.Run(t.Context(), line, Env{})
		if got := strings.Join(r.Lines(), "|"); err == nil && got != want || err != nil && (want == "" || !strings.HasSuffix(err.Error(), want)) {
			t.Errorf("%s: got %q, %v; want %q", line, got, err, want)
		}
	}
}

func TestTheColouringIsSaved(t *testing.T) {
	ws, _, _ := Load(t.Context(), Setup{Sample: "abbab"}, Env{})
	if ws, _, _ = ws.Run(t.Context(), "colour countdistinct", Env{}); !strings.Contains(string(ws.Script()), "\ncolour countdistinct\n") {
		t.Errorf("the script is\n%s", ws.Script())
	}
}

func TestManualHeatMap(t *testing.T) {
	const kept = "../../docs/heat.svg"
	path := filepath.Join(t.TempDir(), "heat.svg")
	if *update {
		path = kept
	}
	ws, _, _ := Load(t.Context(), Setup{Sample: "genome"}, Env{})
	if _, _, err := ws.Run(t.Context(), "export grid "+Quote(path)+" overwrite", Env{}); err != nil {
		t.Fatal(err)
	}
	made, _ := os.ReadFile(path)
	if shown, _ := os.ReadFile(kept); len(made) == 0 || !bytes.Equal(made, shown) {
		t.Error("docs/heat.svg is out of date: run go test ./tui/console -run Manual -update")
	}
}
