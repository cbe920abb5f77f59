// The command save, and the commands that only a saved workspace uses.

package commands

import (
	"io"
	"strconv"

	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/export"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/console/internal/saved"
	"bass/tui/internal/display"
	"bass/tui/internal/files"
	"bass/tui/internal/memory"
	"bass/tui/internal/patterns"
	"bass/tui/internal/workspace"
)

var saveCommands = []language.Command{
	{Usage: "save FILE [overwrite]", Example: "save work.bass",
		Summary: "Writes the workspace as a script that opens from any folder.",
		Run:     save, Traits: language.WritesFile, Complete: language.FileThen(language.Keywords("overwrite")), Shows: display.Saved},
	{Usage: "workspace VERSION",
		Summary: "Begins a saved workspace: drops the current one, and refuses a version that is too new.",
		Run:     beginWorkspace, Traits: language.NeedsNoText | language.NeedsNoIndex},
	{Usage: `origin FORMAT [altered] [record "NAME" LENGTH [open]]... [file FILE] | sample`,
		Summary: "In a saved workspace, tells the text's records and its file, or that the dictionary is a sample's own.",
		Run:     origin},
	{Usage: `exclude (L R | "STRING") [from "P"] [by "P"]...`,
		Summary: "In a saved workspace, keeps a removed string out of the generated patterns, or else from the pattern P; by names the removal.",
		Run:     editing(exclude)},
}

func save(c *language.Call) (answer.Value, error) {
	name := c.Args.File()
	overwrite := c.Args.Keyword("overwrite")
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	c.Workspace.Edited = false
	return export.File(c, name, overwrite, func(out io.Writer) error {
		return saved.Write(c.Ctx, out, &c.Workspace, "")
	})
}

func beginWorkspace(c *language.Call) (answer.Value, error) {
	version := c.Args.AtLeast("VERSION", 1)
	c.Args.Fail(saved.CheckVersion(version))
	c.Workspace = workspace.Workspace{State: workspace.State{SavedVersion: version}}
	return answer.Setting(strconv.Itoa(version)), nil
}

func origin(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	if c.Args.Keyword("sample") {
		ws.MarkAsSample()
		return answer.Setting("sample"), nil
	}
	format := language.Choice(&c.Args, load.Formats[1:]...) // any but auto
	ws.Altered = c.Args.Keyword("altered")
	var records []input.Record
	for c.Args.More() && c.Args.Keyword("record") {
		records = append(records, parseRecord(c))
	}
	ws.Source = nil
	if c.Args.Keyword("file") {
		r, err := load.ParseRequest(c, input.Options{})
		if err != nil {
			return nil, err
		}
		ws.Source = &files.Source{Path: files.Resolve(c.Env.Dir, r.File), Options: r.Options}
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	return answer.Setting(format), ws.SetOrigin(c.Ctx, format, records, &c.Reporter)
}

func exclude(c *language.Call) error {
	var list []patterns.Exclusion
	for c.Args.More() {
		w, isRange := c.Args.Span(&c.Workspace)
		x := patterns.Exclusion{Range: w}
		if !isRange {
			x = patterns.Exclusion{Spelling: c.Pattern().Spelling}
		}
		if c.Args.Keyword("from") {
			x.From = c.Pattern().Spelling
		}
		if c.Args.Keyword("by") {
			x.By = c.Pattern().Spelling
		}
		c.Args.Fail(memory.Append(c.Ctx, "the list of patterns", &list, x))
	}
	if err := c.Args.End(); err != nil {
		return err
	}
	return c.Workspace.Exclude(c.Ctx, list)
}

// parseRecord reads "NAME" LENGTH [open] [circular] [accessions "A"].
func parseRecord(c *language.Call) (r input.Record) {
	r.Name = c.Literal()
	r.Length = c.Args.AtLeast("LENGTH", 0)
	if c.Args.Keyword("open") {
		r.Start = 1 // it is in the text; SetOrigin works out where
	}
	r.Circular = c.Args.Keyword("circular")
	if c.Args.Keyword("accessions") {
		r.Accessions = c.Literal()
	}
	return r
}
