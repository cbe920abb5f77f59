// The commands that rebuild a workspace: its text, S, its dictionary and its view.

package saved

import (
	"context"
	"fmt"
	"io"
	"strconv"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/patterns"
	"bass/tui/internal/workspace"
	"bass/views/grid"
)

// A script holds the text of a file or a sample up to these sizes. It only names a larger one.
const (
	MaxHeldSymbols = 100_000
	maxHeldRecords = 1000
)

// Write writes the script of a workspace, with a comment unless that is "". It takes no memory
// for the patterns, however many there are.
func Write(ctx context.Context, out io.Writer, ws *workspace.Workspace, comment string) error {
	w := writer{out: out}
	version := versionWithoutExclude
	if ws.HasExclusions() {
		version = Version
	}
	w.line(header + strconv.Itoa(version))
	w.lineIf(comment != "", "# "+comment)
	w.line("workspace " + strconv.Itoa(version))
	if ws.Index == nil {
		return w.err
	}
	if err := w.text(ctx, ws); err != nil {
		return err
	}
	w.lineIf(ws.Encoding != "", "encoding "+syntax.Quote(ws.Encoding))
	w.lineIf(ws.Matching.BothStrands, "strand both")
	w.lineIf(ws.Matching.IUPAC, "iupac on")
	w.other(ws)
	w.dictionary(ws)
	w.line(fmt.Sprintf("window %d %d", ws.Window.L, ws.Window.R))
	w.lineIf(ws.Order != workspace.ByPosition, "sort "+ws.Order.String())
	w.view(ws.View)
	return w.err
}

func (w *writer) text(ctx context.Context, ws *workspace.Workspace) error {
	large := ws.Index.Len() > MaxHeldSymbols || len(ws.Text.Records) > maxHeldRecords
	switch {
	case !large || ws.Source == nil || ws.Altered:
		return w.heldText(ctx, ws)
	case ws.Source.Sample != "":
		w.line("sample " + syntax.Quote(ws.Source.Sample))
		w.line("clear")
	default:
		w.write("open " + spellSource(ws.Source) + keywordIf(IsVerbatim(ws.Text.Rules), "verbatim"))
		w.line(" checksum " + files.Checksum(ws.Text.Symbols, ws.Text.Rules))
	}
	return nil
}

// heldText writes the text itself, and then where it came from.
func (w *writer) heldText(ctx context.Context, ws *workspace.Workspace) error {
	const symbolBytes = 16 // spelled, quoted and in its line
	text, openRecord, err := ws.WithOtherRecords(ctx)
	if err != nil {
		return err
	}
	if err := budget.Ask(ctx, "the script", symbolBytes*int64(len(text.Symbols)+len(ws.Other.Symbols))); err != nil {
		return err
	}
	w.write("settext " + syntax.Quote(text.Written()))
	w.write(keywordIf(text.Rules.Bytes, "bytes"))
	w.write(keywordIf(text.Rules.IgnoreCase, "ignore-case"))
	w.write(keywordIf(text.Rules.Sequence, "sequence"))
	w.write(keywordIf(text.Rules.Words != nil, "words"))
	w.write(keywordIf(IsVerbatim(text.Rules), "verbatim"))
	w.write(" name " + syntax.Quote(ws.Name))
	w.endLine()
	if len(text.Records) > 0 || ws.Path() != "" {
		w.origin(ws, text)
	}
	if openRecord > 0 {
		w.line("record " + syntax.Quote(recordKey(text, openRecord)))
	}
	return nil
}

// origin writes the records of a held text, and its file.
func (w *writer) origin(ws *workspace.Workspace, text *input.Text) {
	w.write("origin " + text.Format + keywordIf(ws.Altered, "altered"))
	for _, record := range text.Records {
		w.write(fmt.Sprintf(" record %s %d", syntax.Quote(record.Name), record.Length))
		w.write(keywordIf(record.Start > 0, "open"))
		w.write(keywordIf(record.Circular, "circular"))
		w.write(option("accessions", record.Accessions))
	}
	if ws.Path() != "" {
		w.write(" file " + spellSource(ws.Source))
	}
	w.endLine()
}

// recordKey returns what opens the record of that number. If another record has the number as its
// name, the name wins; so the number gets leading zeros until it is no record's name.
func recordKey(text *input.Text, number int) string {
	for key := strconv.Itoa(number); ; key = "0" + key {
		if i, err := text.FindRecord(key); err == nil && i+1 == number {
			return key
		}
	}
}

// spellSource returns a file's name, and the options that read it again.
func spellSource(source *files.Source) string {
	o := source.Options
	return syntax.Quote(source.Path) +
		option("format", o.Format) + option("record", o.Record) + option("encoding", o.Encoding) +
		keywordIf(o.Bytes, "bytes") + keywordIf(o.IgnoreCase, "ignore-case") + keywordIf(o.Words, "words")
}

func (w *writer) other(ws *workspace.Workspace) {
	other, rules := ws.Other, ws.Text.Rules
	switch {
	case other.Source != nil && len(other.Symbols) > MaxHeldSymbols:
		w.line("other file " + spellSource(other.Source) + " checksum " + files.Checksum(other.Symbols, rules))
	case other.Symbols != nil:
		w.line("other " + syntax.Quote(other.Written(rules)) + option("name", other.Name))
	}
}

// dictionary writes the steps that make the patterns again. A run of adds or exclusions shares a line.
func (w *writer) dictionary(ws *workspace.Workspace) {
	w.lineIf(ws.Threshold() > 0, fmt.Sprint("threshold ", ws.Threshold()))
	var previous patterns.Action
	for step := range ws.Steps {
		if step.Action != previous {
			w.endLine()
			previous = step.Action
		}
		switch step.Action {
		case patterns.Generate:
			w.line("generate " + step.Kind.String())
		case patterns.Add:
			w.operand("add", spellPattern(step.Pattern))
		case patterns.Exclude:
			x := step.Exclusion
			removed := spellPattern(patterns.Pattern{Range: x.Range, Spelling: x.Spelling})
			w.operand("exclude", removed+option("from", x.From)+option("by", x.By))
		}
	}
	w.endLine()
	w.lineIf(ws.FromSample(), "origin sample")
}

func spellPattern(p patterns.Pattern) string {
	if p.Spelling == "" {
		return spellRange(p.Range) + spellLabel(p.Label)
	}
	return syntax.Quote(p.Spelling) + keywordIf(p.Exact, "exact") + spellLabel(p.Label)
}

func spellLabel(label input.Label) string {
	return option("name", label.Name) + keywordIf(label.Weighted, "weight "+strconv.Itoa(label.Weight))
}

func spellRange(r engine.Range) string { return strconv.Itoa(r.L) + ".." + strconv.Itoa(r.R) }

var edgeWords = map[grid.Trees]string{grid.BothTrees: "on", grid.PreTreeOnly: "pretree", grid.SufTreeOnly: "suftree"}

// view writes what differs from the first view. The tab comes last, since setting a profile or
// a topic also turns to its tab.
func (w *writer) view(v workspace.View) {
	first := workspace.DefaultView()
	w.lineIf(v.Zoom != first.Zoom, "zoom "+string(v.Zoom))
	w.lineIf(v.Projection != first.Projection, "projection "+string(v.Projection))
	w.lineIf(v.Colouring != first.Colouring, "colour "+v.Colouring.String())
	w.lineIf(v.Edges, "edges "+edgeWords[v.EdgesOf])
	width := keywordIf(v.Profile.Width > 0, strconv.Itoa(v.Profile.Width))
	w.lineIf(v.Profile != first.Profile, "view profile "+v.Profile.Query()+width)
	w.lineIf(v.Topic != "" && v.Topic != first.Topic, "view steps "+string(v.Topic))
	w.lineIf(v.Step > 1, fmt.Sprint("step ", v.Step))
	w.lineIf(v.Tab != "", "view "+string(v.Tab))
	w.lineIf(v.Tab == workspace.TreesTab && v.SufTree, "view trees suftree")
}
