package console

import (
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/input"
)

func TestAScriptCountsDistinctSubstringsWithoutTheIndex(t *testing.T) {
	r, out := runnerFor(t, Setup{Text: new("banana"), Generate: []string{"all"}})
	run := func(script, want string) {
		t.Helper()
		out.Reset()
		if err := r.Script(t.Context(), "script", strings.NewReader(script)); err != nil || out.String() != want {
			t.Fatalf("%.40q printed %.80q, %v", script, out, err)
		}
	}
	run(strings.Repeat("countdistinct 1 n\ncountdistinct 2 4\n", 500), strings.Repeat("15\n5\n", 500))
	if r.Workspace.Index != nil {
		t.Error("the index was built")
	}
	run("count\n", "6\n")
	if !r.Workspace.Dict.Ready(engine.ForCountDistinct) {
		t.Error("the index has not taken over the tables")
	}
	run("countdistinct 1 n\n", "15\n")
}

func TestOtherDictionariesAndNoticesNeedTheIndex(t *testing.T) {
	all := []string{"all"}
	for name, setup := range map[string]Setup{
		"another kind": {Text: new("banana"), Generate: []string{"squares"}},
		"a pattern":    {Text: new("banana"), Generate: all, Patterns: []string{"z"}},
		"a rule":       {Text: new("banana"), Generate: all, Strand: "both"},
		"two records":  {Text: new(">a\nACGT\n>b\nACCA\n"), Generate: all, Options: input.Options{Format: "fasta", Record: "all"}},
	} {
		if r, _ := runnerFor(t, setup); r.Workspace.Index == nil {
			t.Errorf("with %s, the index is put off", name)
		}
	}
}
