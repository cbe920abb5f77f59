package console

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/tui/console/internal/saved"
)

// portrait holds all that a saved workspace promises to keep.
func portrait(ws Workspace) []any {
	return []any{ws.Name, ws.Text.Symbols, ws.Text.Rules, slices.Collect(ws.Dict.Patterns(0)), ws.Dict.Implicit(),
		strings.Join(ws.Absent, "\x00"), ws.wrapped.Threshold(), ws.Other, ws.OtherName, ws.Window, ws.View}
}

// reopen saves, and opens the file from another folder.
func (d *desk) reopen() *desk {
	d.t.Helper()
	d.do("save saved.bass overwrite")
	elsewhere := emptyDesk(d.t)
	elsewhere.do("open " + Quote(filepath.Join(d.env.Dir, "saved.bass")))
	if got, want := portrait(elsewhere.ws), portrait(d.ws); !reflect.DeepEqual(got, want) {
		d.t.Errorf("reopened as\n%.300v\nwant\n%.300v", got, want)
	}
	return elsewhere
}

func TestAnySessionIsSavedWhole(t *testing.T) {
	lines := []string{
		`settext "abaababa"`, `settext "a\"\\\n#\x1b é漢b\n"`, `settext "a\xff\r\nb\x00" plain bytes`, `settext "AbBa" plain ignore-case`,
		`settext "ac gt\nab" plain sequence`, `settext "J\u030cab" plain ignore-case`, `settext "abab" plain name "x y"`, "sample mississippi", "sample unary:70",
		"add 1 1", "add 2 n", "add 1 n", `add "ab" "zz"`, `add "\xfe"`, `remove "ab"`, "remove 1 1", `remove "zz"`, "clear",
		"generate palindromes", "generate kmers:2", "generate all", "threshold 3", `other "b\"a"`, "other none",
		"window 2 3", "zoom 1:4", "projection skyline", "edges on", "view trees", "explain count", "step 2", "profile countdistinct 2",
	}
	start := newDesk(t).ws
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		ws := start
		for range rng.IntN(15) {
			ws, _, _ = ws.Run(t.Context(), lines[rng.IntN(len(lines))], Env{})
		}
		script := ws.Script()
		back, _, err := Load(t.Context(), Setup{File: "-"}, Env{Stdin: strings.NewReader(string(script))})
		if err != nil {
			t.Fatalf("%v in\n%s", err, script)
		}
		if got, want := portrait(back), portrait(ws); !reflect.DeepEqual(got, want) {
			t.Fatalf("got\n%v\nwant\n%v\nfrom\n%s", got, want, script)
		}
	}
}

func TestVersionOneStillOpens(t *testing.T) {
	d := &desk{t: t}
	d.load(Setup{File: "testdata/version1.bass"})
	d.holds("m mis issi s ss sis x i\tp \t p", "zebra")
	d.expect("threshold", "5")
	view := View{Tab: "trees", Zoom: "1:8", Projection: "skyline", Edges: true, Topic: "keypos", Step: 3}
	view.Profile.Distinct, view.Profile.Width = true, 4
	ws := d.ws
	if ws.Name != "a river" || string(ws.Text.Symbols) != "missisxi\tp" || !ws.Text.Rules.IgnoreCase ||
		string(ws.Other) != "sip" || ws.OtherName != "a drink" || ws.Window != (engine.Range{L: 2, R: 9}) || ws.View != view || ws.Edited {
		t.Errorf("opened as %q", ws.Script())
	}
}

func TestALargeFileIsNamedAndWatched(t *testing.T) {
	d := newDesk(t)
	genome := ">a\nAC\n>b\n" + strings.Repeat("acggt", saved.MaxHeldSymbols/5+1)
	path := d.write("genome.fa", genome)
	d.do("open genome.fa record b", "other file genome.fa record b", `add "GGT" 1 n`)
	if notices := strings.Join(d.reopen().last.Notices, "\n"); strings.Contains(notices, "changed") {
		t.Errorf("a false alarm: %s", notices)
	}
	script := d.read("saved.bass")
	if says(t, script, Quote(path)); len(script) > 1000 {
		t.Errorf("the script has %d bytes", len(script))
	}
	d.refuse("save genome.fa overwrite", "another name")

	d.write("genome.fa", genome+"T")
	d.do("open saved.bass")
	d.noticed("genome.fa has changed")
	os.Remove(path)
	d.refuse("open saved.bass", "saved.bass: line 3", "genome.fa")
}

func TestALargeSampleIsNamed(t *testing.T) {
	d := newDesk(t, "sample dna:100001", "clear", "add 1 5")
	if d.reopen(); len(d.read("saved.bass")) > 1000 {
		t.Error("the script holds the sample")
	}
}

func TestFlagsAddToASavedWorkspace(t *testing.T) {
	d := newDesk(t, "window 2 4", "save w.bass")
	d.load(Setup{File: "w.bass", Patterns: []string{"b"}, Generate: []string{"kmers:4"}})
	d.holds("ab abba b bb bbab", "")
	d.expect("window", "2 4")
}

func TestNothingIsOverwrittenUnasked(t *testing.T) {
	d := newDesk(t)
	for command, file := range map[string]string{"save ": "w.bass", "export grid ": "g.svg"} {
		d.write(file, "mine")
		if d.refuse(command+file, "exists", "overwrite"); d.read(file) != "mine" {
			t.Errorf("%s replaced the file", command)
		}
		if d.do(command + file + " overwrite"); d.read(file) == "mine" {
			t.Errorf("%s did not replace the file", command)
		}
	}
}

func TestAWorkspaceFromSomeoneElse(t *testing.T) {
	const head = "# bass workspace 1\nworkspace 1\nsample abbab\n"
	d := newDesk(t, `add "b"`)
	d.write("inner", head+"export grid g.svg\n")
	for script, words := range map[string]string{
		head + "save out overwrite\n":       "line 4: save is refused",
		head + "open inner\n":               "export is refused",
		head + "open theirs\n":              "deep",
		"# bass workspace 5\nnew syntax\n":  "newer bass",
		"# bass workspace 1\nworkspace 1\n": "holds no text",
	} {
		d.write("theirs", script)
		d.refuse("open theirs", words)
	}
	if got := d.files(); !slices.Equal(got, []string{"inner", "theirs"}) {
		t.Errorf("the folder holds %v", got)
	}
	d.do("open theirs format text")
	d.expect("text 1 6", "# bass")
}

func TestExportPicksTheFormatByExtension(t *testing.T) {
	d := newDesk(t, "explain keypos 1 5")
	for _, c := range []struct{ before, file, after, mark string }{
		{"grid", "g.SVG", "", "<svg"},
		{"grid", "g.tex", "2 4", "tikzpicture"},
		{"pretree", "p.dot", "", "digraph"},
		{"suftree", "s.gv", "", "digraph"},
		{"pretree", "p.tex", "", "tikzpicture"},
		{"suftree", "s.tikz", "", "tikzpicture"},
		{"steps a2", "a.html", "", "<svg"},
		{"classes", "c.svg", "", "<svg"},
		{"steps", "k.md", "", d.last.Lines()[0][:3]},
		{"steps count", "c.md", "2 4", "Count(2,4)"},
	} {
		d.expect(strings.Join([]string{"export", c.before, c.file, c.after}, " "), filepath.Join(d.env.Dir, c.file))
		says(t, d.read(c.file), c.mark)
	}
	d.refuse("export grid g.png", ".svg or .tex")
	d.refuse("export classes c.md", ".dot")
	d.refuse("export grid no/g.svg", "no/g.svg")
}
