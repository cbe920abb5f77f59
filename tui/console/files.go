// The commands that write files.

package console

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"

	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

var fileCommands = []command{
	{name: "save", arguments: "FILE [overwrite]", run: save, traits: writes, offer: fileThen("overwrite"),
		example: "save work.bass", summary: "Writes the workspace as a script that opens from any folder."},
	{name: "export", arguments: "grid|pretree|suftree|classes|step|steps|matches|profile [TOPIC] FILE [L R] [overwrite]", run: exportFile,
		traits: writes, offer: offerExport, example: "export grid grid.svg",
		summary: "Writes a figure: the grid or its region L R as .svg or .tex, a graph as .svg or .dot, " +
			"this step as .svg or .tex, all steps as .md, " +
			"the window's matches or those of L R as .bed or .tsv, the profile as .bedgraph or .tsv."},
	{name: "workspace", arguments: "VERSION", run: beginWorkspace, traits: textless,
		summary: "Begins a saved workspace: drops the current one, and refuses a version that is too new."},
	{name: "origin", arguments: `FORMAT [altered] [record "NAME" LENGTH [open]]... [file FILE] | sample`, run: origin,
		summary: "In a saved workspace, tells the text's records and its file, or that the dictionary is a sample's own."},
}

var exportables = slices.Concat(figures, stepsFigures, tracks)

func exportNames() (names []string) {
	for _, e := range exportables {
		names = append(names, e.name)
	}
	return names
}

func offerExport(before []string) ([]string, bool) {
	if len(before) == 0 {
		return exportNames(), false
	}
	if i := slices.Index(exportNames(), before[0]); i >= 0 && len(before) == 1 {
		return exportables[i].topics, true
	} else if i >= 0 && slices.Contains(exportables[i].topics, before[1]) {
		before = before[1:]
	}
	return fileThen("overwrite")(before[1:])
}

func exportFile(c *call) error {
	e := export{what: choice(&c.args, exportNames()...), topic: c.ws.View.Topic}
	if c.args.err != nil {
		return c.args.err
	}
	what := exportables[slices.Index(exportNames(), e.what)]
	if i := slices.IndexFunc(what.topics, c.args.Keyword); i >= 0 {
		e.topic = workspace.Topic(what.topics[i])
	}
	if e.file = c.args.file(); what.takesSpan {
		e.span, _ = c.args.span(&c.ws)
	}
	overwrite := c.args.Keyword("overwrite")
	if err := c.args.end(); err != nil {
		return err
	}
	if what.stream != nil {
		return write(c, e.file, overwrite, func(out io.Writer) error { return what.stream(c, e, out) })
	}
	content, err := what.draw(c, e)
	if err != nil {
		return err
	}
	return write(c, e.file, overwrite, func(out io.Writer) error {
		_, err := out.Write(content)
		return err
	})
}

func save(c *call) error {
	name, overwrite := c.args.file(), c.args.Keyword("overwrite")
	if err := c.args.end(); err != nil {
		return err
	}
	c.ws.Edited = false
	return write(c, name, overwrite, func(out io.Writer) error { return Save(c.ctx, out, &c.ws, "") })
}

// write puts content in a file, and answers with its path.
func write(c *call, name string, overwrite bool, content func(io.Writer) error) error {
	path := files.Resolve(c.env.Dir, name)
	switch {
	case name == files.Stdin:
		return errors.New("name a file to write; ./- is the file called -")
	case c.ws.Source.IsAt(path) || c.ws.Other.Source.IsAt(path):
		return fmt.Errorf("%s is a file that this workspace was read from; write under another name", name)
	case c.ctx.Err() != nil:
		return c.ctx.Err()
	}
	var contentErr error
	err := store.Write(path, overwrite, func(out io.Writer) error {
		contentErr = content(out)
		return contentErr
	})
	switch {
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("%s exists already; add overwrite to the command to replace it", name)
	case err != nil:
		return cmp.Or(contentErr, files.Error(name, err))
	}
	info, err := os.Stat(path)
	if err != nil {
		return files.Error(name, err)
	}
	return c.answer(answer.Phrase(path), saying(notice.Count(info.Size(), "byte")+" written"))
}

func origin(c *call) error {
	if c.args.Keyword("sample") {
		c.ws.MarkAsSample()
		return c.set("sample")
	}
	format, altered := choice(&c.args, Formats()[1:]...), c.args.Keyword("altered")
	var records []input.Record
	for c.args.more() && c.args.Keyword("record") {
		r := input.Record{Name: c.args.literal(), Length: c.args.number("LENGTH", 0)}
		if c.args.Keyword("open") {
			r.Start = 1
		}
		if r.Circular = c.args.Keyword("circular"); c.args.Keyword("accessions") {
			r.Accessions = c.args.literal()
		}
		records = append(records, r)
	}
	if c.ws.Source, c.ws.Altered = nil, altered; c.args.Keyword("file") {
		from, err := readRequest(&c.args, input.Options{})
		c.args.fail(err)
		c.ws.Source = &files.Source{Path: files.Resolve(c.env.Dir, from.file), Options: from.options}
	}
	if err := c.set(format); err != nil {
		return err
	}
	return c.ws.SetOrigin(c.ctx, format, records, &c.reporter)
}

func beginWorkspace(c *call) error {
	version := c.args.number("VERSION", 1)
	c.args.fail(checkVersion(version))
	c.ws = workspace.Workspace{}
	return c.set(strconv.Itoa(version))
}
