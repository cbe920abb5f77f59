// The commands that write files.

package console

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

var fileCommands = []command{
	{name: "save", arguments: "FILE [overwrite]", run: save, traits: writes, offer: fileThen("overwrite"),
		example: "save work.bass", summary: "Writes the workspace as a script that opens from any folder."},
	{name: "export", arguments: "grid|pretree|suftree|classes|step|steps [TOPIC] FILE [L R] [overwrite]", run: exportFile,
		traits: writes, offer: offerExport, example: "export grid grid.svg",
		summary: "Writes a figure: the grid or its region L R as .svg or .tex, a graph as .svg or .dot, this step as .svg or .tex, all steps as .md."},
	{name: "workspace", arguments: "VERSION", run: beginWorkspace, traits: textless,
		summary: "Begins a saved workspace: drops the current one, and refuses a version that is too new."},
}

var exportables = append(slices.Clip(figures), stepsFigures...)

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
	content, err := what.draw(c, e)
	if err != nil {
		return err
	}
	return write(c, e.file, content, overwrite)
}

func save(c *call) error {
	name, overwrite := c.args.file(), c.args.Keyword("overwrite")
	if err := c.args.end(); err != nil {
		return err
	}
	if path := files.Resolve(c.env.Dir, name); c.ws.Source.IsAt(path) || c.ws.Other.Source.IsAt(path) {
		return fmt.Errorf("%s is a file that this workspace was read from; save under another name", name)
	}
	content := script(&c.ws)
	for line := range bytes.Lines(content) {
		if len(line) > syntax.MaxLine {
			return fmt.Errorf("a string is too long for a script, whose lines hold %d MiB; "+
				"open it from a file, which a script can name", syntax.MaxLine>>20)
		}
	}
	c.ws.Edited = false
	return write(c, name, content, overwrite)
}

// write puts content in a file, and answers with its path.
func write(c *call, name string, content []byte, overwrite bool) error {
	if name == files.Stdin {
		return errors.New("name a file to write; ./- is the file called -")
	}
	if err := c.ctx.Err(); err != nil {
		return err
	}
	path := files.Resolve(c.env.Dir, name)
	err := store.Write(path, bytes.NewReader(content), overwrite)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already; add overwrite to the command to replace it", name)
	}
	return cmp.Or(files.Error(name, err), c.answer(answer.Phrase(path), saying(notice.Count(len(content), "byte")+" written")))
}

func beginWorkspace(c *call) error {
	version := c.args.number("VERSION", 1)
	c.args.fail(checkVersion(version))
	c.ws = workspace.Workspace{}
	return c.set(strconv.Itoa(version))
}
