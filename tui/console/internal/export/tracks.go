// Matches and profiles as tracks, for genome browsers and spreadsheets.

package export

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strconv"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// Tracks are the targets that list places in the text.
var Tracks = []Target{
	{Name: "matches", Extensions: []string{".bed", ".tsv"}, TakesSpan: true, Write: writeMatches},
	{Name: "profile", Extensions: []string{".bedgraph", ".tsv"}, Write: writeProfile},
}

// maxMatches bounds an export of matches, which are sorted in memory. It keeps their size in
// bytes within an int, and so matters only in a 32-bit build.
const maxMatches = math.MaxInt / 64

func writeMatches(c *language.Call, r Request, out io.Writer) error {
	ws := c.Workspace // a copy, since an export does not move the window
	ws.Window = cmp.Or(r.Span, ws.Window)
	count := ws.Dict.Count(ws.Window)
	if count > maxMatches {
		return fmt.Errorf("there are %s matches, and this build can export %s; give a shorter window",
			glyph.Number(count), glyph.Number(int64(maxMatches)))
	}
	list, err := ws.Report(c.Ctx, workspace.Limits{Asked: int(count)}, c.Env.Progress)
	if err != nil {
		return err
	}
	t := newTrackWriter(c, r, out, "name", "weight", "strand")
	acrossRecords := 0
	for _, cell := range list.Cells {
		if ws.Records.Spans(cell) {
			acrossRecords++
			continue
		}
		if err := writeMatch(t, &ws, cell); err != nil {
			return err
		}
	}
	t.tellChanges()
	c.TellOfLicence(language.PatternsInWindow, ws.Window)
	if acrossRecords > 0 {
		c.Reporter.Tell("left out " + notice.Count(acrossRecords, "occurrence") + " that no one record holds")
	}
	if ws.Window != ws.Whole() && r.Span == (engine.Range{}) {
		c.Reporter.Tell(fmt.Sprintf("these are the matches in the window %d..%d; add 1 n for all", ws.Window.L, ws.Window.R))
	}
	return t.err
}

// writeMatch writes a row for each pattern that an occurrence counts for.
func writeMatch(t *trackWriter, ws *workspace.Workspace, cell engine.Range) error {
	score := 0 // BED's score runs from 0 to 1000, so it cannot be the weight
	if t.tsv {
		score, _ = ws.Dict.Weight(cell)
	}
	for _, match := range ws.Matches(cell) {
		name := cmp.Or(match.Name, match.Given)
		if name == "" {
			name = answer.UTF8(ws.Index.Substring(cell), ws.Text.Rules)
		}
		strand := "+"
		if match.Reverse {
			strand = "-"
		}
		t.row(cell, t.name(name), strconv.Itoa(score), strand)
	}
	return t.err
}

// writeProfile cuts each record into windows of the profile's width, since the rows of a
// bedGraph must not overlap.
func writeProfile(c *language.Call, r Request, out io.Writer) error {
	ws := &c.Workspace
	query, err := ProfileQuery(c)
	if err != nil {
		return err
	}
	t := newTrackWriter(c, r, out, ws.View.Profile.Query())
	width := ProfileWidth(ws)
	uncounted := ws.Dict.Count(ws.Whole())
	for i := range max(ws.Records.Len(), 1) {
		record := ws.Whole()
		if ws.Joined() {
			record = ws.Records.Bounds(i)
		}
		for l := record.L; l <= record.R && t.err == nil; l += width {
			w := engine.Range{L: l, R: min(l+width-1, record.R)}
			t.row(w, strconv.FormatInt(query(w), 10))
			uncounted -= ws.Dict.Count(w)
		}
	}
	t.tellChanges()
	c.TellOfLicence(language.PatternsInText, ws.Whole())
	fact := "the rows are windows of " + notice.Count(width, ws.Spelling().Noun()) + " that do not overlap"
	if uncounted > 0 {
		fact += ", and their edges cut " + notice.Count(uncounted, "occurrence") + ", which no row counts"
	}
	c.Reporter.Tell(fact)
	return t.err
}

// ProfileQuery returns the query of the view's profile, with its tables built.
func ProfileQuery(c *language.Call) (func(engine.Range) int64, error) {
	if c.Workspace.View.Profile.Distinct {
		return c.Workspace.Dict.CountDistinct, c.Prepare(engine.ForCountDistinct)
	}
	return c.Workspace.Dict.Count, nil
}

// ProfileWidth returns the width that was chosen, or else a fiftieth of the text and at least 4.
func ProfileWidth(ws *workspace.Workspace) int {
	n := ws.Index.Len()
	return cmp.Or(ws.View.Profile.Width, max(n/50, min(n, 4)))
}
