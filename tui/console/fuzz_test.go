package console

import (
	"encoding/json"
	"io"
	"regexp"
	"strings"
	"testing"

	"bass/tui/console/internal/commands"
)

// reachesOut matches the commands that read files, or make a text as large as they like.
var reachesOut = regexp.MustCompile(`(?i)open|dict|ranges|file|sample|\\[0-7xu].*\{|\{.*\\[0-7xu]`)

// FuzzRun checks that no two lines panic, that each prints one line of JSON, and that the
// workspace they leave can be saved and opened.
func FuzzRun(f *testing.F) {
	for _, row := range Commands() {
		f.Add(commands.Table.Lookup(row.Name).Example, row.Name)
	}
	f.Add(`settext "\xff\r" bytes sequence`, "Count(1..n-1) # c")
	f.Add("add 'a' `b` 1..2", `ask("{text .x}", report(1,2))`)
	start, _, err := Load(f.Context(), Setup{OtherText: new("babba")}, Env{})
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		var out strings.Builder
		b := Batch{Workspace: start, Env: Env{ReadOnly: true}, Out: &out, Err: io.Discard, JSON: true}
		for _, line := range []string{first, second} {
			if len(line) > 300 || reachesOut.MatchString(line) {
				continue
			}
			out.Reset()
			if err := b.Command(t.Context(), line); err != nil {
				t.Fatal(err)
			}
			if printed := out.String(); printed != "" && (!json.Valid([]byte(printed)) || strings.Count(printed, "\n") != 1) {
				t.Fatalf("%q printed %q", line, printed)
			}
		}
		if b.Workspace.Index == nil {
			return
		}
		script := string(b.Workspace.Script())
		back, _, err := Load(t.Context(), Setup{File: "-"}, Env{Stdin: strings.NewReader(script)})
		if err != nil || string(back.Script()) != script {
			t.Fatalf("%s\nopened as\n%s\n%v", script, back.Script(), err)
		}
	})
}
