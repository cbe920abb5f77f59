package workspace

import (
	"errors"
	"testing"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

func withoutIndex(t *testing.T, text string, kinds ...string) (ws Workspace) {
	var contents patterns.Contents
	contents.Kinds, _ = patterns.ParseKinds(kinds...)
	if err := ws.InstallLater(t.Context(), files.Text{Text: input.Text{Symbols: []rune(text)}}, contents); err != nil {
		t.Fatal(err)
	}
	return ws
}

func TestLCSNeedsNoIndex(t *testing.T) {
	ws := withoutIndex(t, "abbab")
	if err := ws.TypeOther("cbba", ""); err != nil {
		t.Fatal(err)
	}
	lcs, err := ws.LCSIndex(t.Context(), nil)
	if err != nil || ws.Spell(lcs.LCS(ws.Whole()).Text) != "bba" || ws.Index != nil {
		t.Errorf("error %v, index %v", err, ws.Index)
	}
}

func TestCopiesShareTheIndexAndKeepTheirWindows(t *testing.T) {
	ws := withoutIndex(t, "abbab", "kmers:2")
	moved := ws
	moved.Window = engine.Range{L: 2, R: 3}
	previews := 0
	ctx := WithPreview(t.Context(), func(string, input.Text) { previews++ })
	r := &notice.Reporter{}
	if err := errors.Join(ws.Build(ctx, r), ws.Build(ctx, r), moved.Build(t.Context(), r)); err != nil {
		t.Fatal(err)
	}
	if ws.Index != moved.Index || moved.Window.Len() != 2 || moved.Dict.Len() != 3 || previews != 1 {
		t.Errorf("the window is %v, with %d patterns and %d previews", moved.Window, moved.Dict.Len(), previews)
	}
}

// Each list is made once, so that the tables stand and only the list itself is left to ask.
func TestEveryListAsksForItsMemory(t *testing.T) {
	whole := Limits{Asked: NoLimit}
	refusal := errors.New("refused")
	refusing := budget.With(t.Context(), func(string, int64) error { return refusal })
	for _, kind := range []string{"kmers:2", "all"} {
		ws := withoutIndex(t, "abbab", kind)
		if err := ws.Build(t.Context(), &notice.Reporter{}); err != nil {
			t.Fatal(err)
		}
		for ctx, want := t.Context(), error(nil); ; ctx, want = refusing, refusal {
			errs := map[string]error{}
			_, errs["report"] = ws.Report(ctx, whole, nil)
			_, errs["reportdistinct"] = ws.ReportDistinct(ctx, whole, nil)
			_, errs["patterns"] = ws.Patterns(ctx, whole)
			_, _, errs["tally"] = ws.Tally(ctx, whole, nil)
			for list, err := range errs {
				if !errors.Is(err, want) {
					t.Errorf("%s of %s: the error is %v, want %v", list, kind, err, want)
				}
			}
			if want != nil {
				break
			}
		}
	}
}
