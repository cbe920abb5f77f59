// The rows of a track. Each begins with a record, and a start and an end in that record: from 0
// and half-open in BED and bedGraph, and in TSV from 1 and inclusive, as everywhere else in bass.
//
// Names are the user's text, and are made safe for the programs that read each format.

package export

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode"

	"bass/engine"
	"bass/tui/console/internal/language"
	"bass/views/glyph"
)

// maxBEDName is the length in bytes that the BED format allows a name.
const maxBEDName = 255

// A trackWriter writes rows. After its first error, which it keeps, it writes no more.
type trackWriter struct {
	call *language.Call
	out  io.Writer
	tsv  bool // otherwise it writes BED or bedGraph
	err  error

	// These tell what has been done to any name, for the notices.
	markedAsText, joined, shortened bool
}

// newTrackWriter begins a track. A TSV gets a header, with these columns after the first three.
func newTrackWriter(c *language.Call, r Request, out io.Writer, columns ...string) *trackWriter {
	t := &trackWriter{call: c, out: out, tsv: r.Extension() == ".tsv"}
	if t.tsv {
		_, t.err = fmt.Fprintln(out, "record\tstart\tend\t"+strings.Join(columns, "\t"))
	}
	return t
}

// row writes the place of w, and then the other fields.
func (t *trackWriter) row(w engine.Range, fields ...string) {
	t.err = cmp.Or(t.err, t.call.Ctx.Err())
	if t.err != nil {
		return
	}
	ws := &t.call.Workspace
	record, start := ws.Name, w.L
	if ws.Records.Len() > 0 {
		record, start = ws.Records.Locus(w.L)
	}
	end := start + w.Len() - 1
	if !t.tsv {
		start--
	}
	record = cmp.Or(strings.Join(strings.Fields(glyph.Clean(record)), "_"), "unnamed")
	_, t.err = fmt.Fprintf(t.out, "%s\t%d\t%d\t%s\n", t.name(record), start, end, strings.Join(fields, "\t"))
}

// name returns a user's text as one field.
func (t *trackWriter) name(s string) string {
	if t.tsv {
		return t.spreadsheetText(glyph.Clean(s))
	}
	return t.bedName(glyph.Clean(s))
}

// spreadsheetText puts an apostrophe before what a spreadsheet would take for a formula, and
// quotes a field that has quotes.
func (t *trackWriter) spreadsheetText(s string) string {
	if strings.IndexAny(strings.TrimSpace(s), "=+-@") == 0 {
		s = "'" + s
		t.markedAsText = true
	}
	if strings.Contains(s, `"`) {
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	return s
}

// bedName replaces white space, at which many readers part fields, and cuts a name that is too long.
func (t *trackWriter) bedName(s string) string {
	const cutMark = "..."
	if len(s) > maxBEDName {
		s = strings.ToValidUTF8(s[:maxBEDName-len(cutMark)], "") + cutMark
		t.shortened = true
	}
	return strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) {
			return r
		}
		t.joined = true
		return '_'
	}, s)
}

// tellChanges gives a notice for each way in which names were changed.
func (t *trackWriter) tellChanges() {
	reporter := &t.call.Reporter
	if t.markedAsText {
		reporter.Tell("a name that starts with =, +, - or @ has an apostrophe before it, so that no spreadsheet takes it for a formula")
	}
	if t.joined {
		reporter.Tell("a BED name cannot hold spaces, so each is written as _; a .tsv keeps them")
	}
	if t.shortened {
		reporter.Tell(fmt.Sprintf("a BED name holds %d bytes, so longer ones are cut and end in ...; a .tsv keeps them whole", maxBEDName))
	}
}
