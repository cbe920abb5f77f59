// The export of matches and profiles, for genome browsers and spreadsheets. Rows are in
// the coordinates of their record: from 0 and half-open in BED and bedGraph, and in TSV
// from 1 and inclusive, as everywhere else in bass.

package console

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode"

	"bass/engine"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var tracks = []exportable{
	{name: "matches", takesSpan: true, stream: exportMatches},
	{name: "profile", stream: exportProfile},
}

// A track writes rows that begin with a record, a start and an end.
type track struct {
	ws  *workspace.Workspace
	out io.Writer
	tsv bool
}

func newTrack(c *call, e export, out io.Writer, columns string, extensions ...string) (track, error) {
	t := track{ws: &c.ws, out: out, tsv: e.extension() == ".tsv"}
	if t.tsv {
		_, err := fmt.Fprintln(out, "record\tstart\tend\t"+columns)
		return t, err
	}
	for _, extension := range extensions {
		if e.extension() == extension {
			return t, nil
		}
	}
	return t, e.wrongFormat(extensions[0] + " or .tsv")
}

// field keeps a user's text in one cell.
func (t track) field(s string) string {
	if s = glyph.Clean(s); t.tsv && strings.Contains(s, `"`) {
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	return s
}

func (t track) row(w engine.Range, rest string) error {
	record, start := t.ws.Name, w.L
	if t.ws.Records.Len() > 0 {
		record, start = t.ws.Records.Locus(w.L)
	}
	end := start + w.Len() - 1
	if !t.tsv {
		start--
	}
	record = strings.Join(strings.FieldsFunc(t.field(record), unicode.IsSpace), "_")
	_, err := fmt.Fprintf(t.out, "%s\t%d\t%d\t%s\n", cmp.Or(record, "unnamed"), start, end, rest)
	return err
}

func exportMatches(c *call, e export, out io.Writer) error {
	t, err := newTrack(c, e, out, "name\tweight\tstrand", ".bed")
	if err != nil {
		return err
	}
	ws := c.ws
	ws.Window = cmp.Or(e.span, ws.Window)
	list, err := ws.Report(c.ctx, workspace.Limits{Asked: int(ws.Dict.Count(ws.Window))}, c.env.Progress)
	spanning := 0
	for _, w := range list.Cells {
		if ws.Records.Spans(w) {
			spanning++
			continue
		}
		score := 0 // BED's runs from 0 to 1000, so it cannot be the weight
		if t.tsv {
			score, _ = ws.Dict.Weight(w)
		}
		for _, m := range ws.Matches(w) {
			name, strand := cmp.Or(m.Name, m.Given), "+"
			if name == "" {
				name = forJSON(ws.Index.Substring(w), ws.Text.Rules)
			}
			if m.Reverse {
				strand = "-"
			}
			if err := cmp.Or(c.ctx.Err(), t.row(w, fmt.Sprintf("%s\t%d\t%s", t.field(name), score, strand))); err != nil {
				return err
			}
		}
	}
	if spanning > 0 {
		c.reporter.Tell("left out " + notice.Count(spanning, "occurrence") + " that no one record holds")
	}
	if ws.Window != ws.Whole() && e.span == (engine.Range{}) {
		c.reporter.Tell(fmt.Sprintf("these are the matches in the window %d..%d; add 1 n for all", ws.Window.L, ws.Window.R))
	}
	return err
}

// exportProfile cuts each record into windows of the profile's width, since those of a bedGraph must not overlap.
func exportProfile(c *call, e export, out io.Writer) error {
	ws, profile := &c.ws, c.ws.View.Profile
	t, err := newTrack(c, e, out, profile.Query(), ".bedgraph", ".bg")
	measure := ws.Dict.Count
	if err == nil && profile.Distinct {
		measure, err = ws.Dict.CountDistinct, c.prepare(engine.ForCountDistinct)
	}
	width, missed := profileWidth(ws), ws.Dict.Count(ws.Whole())
	for i := 0; i < max(ws.Records.Len(), 1) && err == nil; i++ {
		record := ws.Whole()
		if ws.Joined() {
			record = ws.Records.Bounds(i)
		}
		for l := record.L; l <= record.R && err == nil; l += width {
			w := engine.Range{L: l, R: min(l+width-1, record.R)}
			missed, err = missed-ws.Dict.Count(w), cmp.Or(c.ctx.Err(), t.row(w, fmt.Sprint(measure(w))))
		}
	}
	fact := "the rows are windows of " + notice.Count(width, ws.Spelling().Noun()) + " that do not overlap"
	if missed > 0 {
		fact += ", and their edges cut " + notice.Count(missed, "occurrence") + ", which no row counts"
	}
	c.reporter.Tell(fact)
	return err
}
