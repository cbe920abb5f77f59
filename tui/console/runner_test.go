package console

import (
	"context"
	"errors"
	"strings"
	"testing"

	"bass/tui/console/internal/commands"
)

func runnerFor(t *testing.T, s Setup) (*Runner, *strings.Builder) {
	t.Helper()
	ws, _, err := s.OpenForScript(t.Context(), Env{})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	return &Runner{Workspace: ws, Out: &out, Err: &out}, &out
}

func TestAScriptBuildsTheIndexOnlyWhenACommandNeedsIt(t *testing.T) {
	r, out := runnerFor(t, Setup{Text: new("banana"), OtherText: new("nab"), Patterns: []string{"an", "z"}})
	if err := r.Script(t.Context(), "script", strings.NewReader(strings.Repeat("lcs 1 4\n", 1000)+"text\n")); err != nil {
		t.Fatal(err)
	}
	if want := strings.Repeat("length 2\nother 1 2\ntext 3 4\n", 1000) + "bana\n"; out.String() != want || r.Workspace.Index != nil {
		t.Errorf("printed %.80q, with the index %p", out, r.Workspace.Index)
	}
	out.Reset()
	if err := r.Script(t.Context(), "script", strings.NewReader("count 0 1\ncount\ncount 1 n\n")); err != nil {
		t.Fatal(err)
	}
	if got := out.String(); !strings.HasSuffix(got, "\n1\n2\n") || strings.Count(got, "does not occur") != 1 {
		t.Errorf("printed %q", got)
	}
}

func TestEveryCommandWorksBeforeTheIndexIsBuilt(t *testing.T) {
	for _, row := range Commands() {
		setup := Setup{OtherText: new("babba")}
		line := commands.Table.Lookup(row.Name).Example
		r, out := runnerFor(t, setup)
		d := emptyDesk(t)
		d.load(setup)
		r.Env = Env{ReadOnly: true}
		d.env = r.Env
		stdout, stderr, _ := d.batch(Batch{}, line)
		if err := r.Script(t.Context(), "script", strings.NewReader(line)); err != nil || out.String() != stderr+stdout {
			t.Errorf("%s: %v\n%s\nwant\n%s", line, err, out, stderr+stdout)
		}
	}
}

func TestAnIndexThatDoesNotFitEndsTheScript(t *testing.T) {
	r, out := runnerFor(t, Setup{Sample: "dna:400000"})
	withoutMemory(t)
	err := r.Script(t.Context(), "script", strings.NewReader("text 1 1\ncount\ntext 1 1\n"))
	if err == nil || !strings.Contains(err.Error(), "not enough memory") || len(out.String()) != 2 {
		t.Errorf("error %v after %q", err, out)
	}
}

// A cancellingWriter cancels its context when it is first written to.
type cancellingWriter struct {
	cancel context.CancelFunc
	writes int
}

func (w *cancellingWriter) Write(p []byte) (int, error) {
	w.cancel()
	w.writes++
	return len(p), nil
}

func TestCancellingBreaksOffALongList(t *testing.T) {
	r, _ := runnerFor(t, Setup{Sample: "unary:500", Generate: []string{"all"}})
	ctx, cancel := context.WithCancel(t.Context())
	out := &cancellingWriter{cancel: cancel}
	r.Out = out
	if err := r.Command(ctx, "report"); !errors.Is(err, context.Canceled) || out.writes != 1 {
		t.Errorf("error %v after %d writes", err, out.writes)
	}
}
