// Commands without a screen. A script is answered block by block, and all output is
// flushed before the next block is waited for.

package console

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// A Batch runs commands one after another and prints their results. A command that fails
// is reported, and the later ones still run.
type Batch struct {
	Workspace Workspace // the current one
	Env       Env
	Out       io.Writer // for results
	Err       io.Writer // for notices, and for errors unless JSON is set
	JSON      bool      // one object a command
	Terminal  bool      // Out is one: each result shows at once, with its escapes made visible
	Failed    bool      // some command has failed

	quit bool
}

// Command runs one line. The error is that of writing to Out, or the context's.
func (b *Batch) Command(ctx context.Context, line string) error {
	r := b.start(ctx, "")
	defer r.finish()
	return r.block([]string{line})
}

// Script runs the lines of in, which messages call name. If it is a saved workspace, it
// cannot write files. The error is that of reading, of writing to Out, or the context's.
func (b *Batch) Script(ctx context.Context, name string, in io.Reader) error {
	r, script := b.start(ctx, name), syntax.NewScript(in)
	defer r.finish()
	for !b.quit {
		lines, err := script.Next()
		if err == io.EOF {
			break
		}
		if err == nil && r.line == 0 {
			if version, saved := headerVersion(lines[0]); saved {
				r.call.env.ReadOnly, r.call.replaying, err = true, true, checkVersion(version)
			}
		}
		if err != nil {
			return files.Error(name, err)
		}
		if err := r.block(lines); err != nil {
			return err
		}
	}
	return nil
}

// A scriptRun is a Batch at work on one script.
type scriptRun struct {
	batch   *Batch
	call    *call
	good    workspace.Workspace // what the last line that succeeded left
	printer answer.Printer
	cores   cores
	name    string // of the script; "" for a lone command
	line    int    // the number of the last line that was run
}

func (b *Batch) start(ctx context.Context, name string) *scriptRun {
	ws := *b.Workspace.inner()
	return &scriptRun{
		batch: b, call: commands.newCall(ctx, ws, b.Env), good: ws, name: name,
		printer: answer.Printer{JSON: b.JSON, Clean: b.Terminal, Out: b.Out},
	}
}

func (r *scriptRun) finish() { r.batch.Workspace = r.batch.Workspace.after(r.good) }

func (r *scriptRun) goesOn() bool {
	return !r.batch.quit && r.printer.Err == nil && r.call.ctx.Err() == nil
}

func (r *scriptRun) block(lines []string) error {
	// The cores are tried after the first line, which may build the tables for the rest, and
	// again each time the lines that were run alone have doubled.
	for done, next := 0, 1; len(lines) > 0 && r.goesOn(); {
		r.one(lines[0])
		if lines, done = lines[1:], done+1; done == next && r.goesOn() {
			shared := r.cores.answer(r.call, lines, &r.printer)
			lines, r.line, r.good.Window, next = lines[shared:], r.line+shared, r.call.ws.Window, 2*next+1
		}
	}
	r.printer.Flush()
	return cmp.Or(r.printer.Err, r.call.ctx.Err())
}

func (r *scriptRun) one(line string) {
	c := r.call
	r.line++
	if err := c.run(line); err != nil {
		c.ws = r.good
		r.fail(err)
		return
	}
	r.good, r.batch.quit = c.ws, c.result.Quit
	for _, notice := range c.reporter.Notices {
		r.tell(notice.String())
	}
	if r.printer.Print(c.result.Command, c.result.value); r.batch.Terminal {
		r.printer.Flush()
	}
}

func (r *scriptRun) fail(err error) {
	r.batch.Failed = true
	switch {
	case r.printer.JSON:
		r.printer.PrintError(r.call.result.Command, err)
	case r.name == "":
		r.tell(err.Error())
	default:
		r.tell(fmt.Sprintf("%s, line %d: %v", r.name, r.line, err))
	}
}

// tell writes to Err, in order with the results.
func (r *scriptRun) tell(message string) {
	if r.printer.Flush(); r.printer.Err == nil {
		fmt.Fprintln(r.batch.Err, "bass:", glyph.Clean(message))
	}
}
