// Commands without a screen. A script is answered block by block, and all output is
// flushed before the next block is waited for.

package console

import (
	"context"
	"fmt"
	"io"

	"bass/tui/console/internal/syntax"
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

// A pass is a Batch at work on one script.
type pass struct {
	*Batch
	printer
	call call
	name string // of the script; "" for a lone command
	line int    // the number of the last line that was run

	portions []portion
}

func (b *Batch) start(ctx context.Context, name string) *pass {
	return &pass{
		Batch:   b,
		printer: printer{json: b.JSON, clean: b.Terminal, out: b.Out},
		call:    call{ctx: ctx, env: b.Env, ws: b.Workspace},
		name:    name,
	}
}

// Command runs one line. The error is that of writing to Out, or the context's.
func (b *Batch) Command(ctx context.Context, line string) error {
	return b.start(ctx, "").block([]string{line})
}

// Script runs the lines of in, which messages call name. If it is a saved workspace, it
// cannot write files. The error is that of reading, of writing to Out, or the context's.
func (b *Batch) Script(ctx context.Context, name string, in io.Reader) error {
	p, script := b.start(ctx, name), syntax.NewScript(in)
	for !b.quit {
		lines, err := script.Next()
		if err == io.EOF {
			break
		}
		if err == nil && p.line == 0 {
			if version, saved := headerVersion(lines[0]); saved {
				p.call.env.ReadOnly, err = true, checkVersion(version)
			}
		}
		if err != nil {
			return fileError(name, err)
		}
		if err := p.block(lines); err != nil {
			return err
		}
	}
	return nil
}

func (p *pass) block(lines []string) error {
	// Sharing is tried after the first line, which may build the tables for the rest, and
	// again each time the lines that were run alone have doubled.
	for alone := 1; len(lines) > 0 && !p.quit && p.err == nil; alone *= 2 {
		for _, line := range lines[:min(alone, len(lines))] {
			if p.quit || p.err != nil || p.call.ctx.Err() != nil {
				break
			}
			p.one(line)
		}
		lines = lines[min(alone, len(lines)):]
		if !p.quit && p.err == nil {
			lines = lines[p.share(lines):]
		}
	}
	if p.flush(); p.err != nil {
		return p.err
	}
	return p.call.ctx.Err()
}

func (p *pass) one(line string) {
	c := &p.call
	p.line++
	if err := c.run(line); err != nil {
		c.ws = p.Workspace
		p.fail(err)
		return
	}
	p.Workspace, p.quit = c.ws, c.result.Quit
	for _, notice := range c.result.Notices {
		p.tell(notice)
	}
	if p.result(&c.result); p.Terminal {
		p.flush()
	}
}

func (p *pass) fail(err error) {
	p.Failed = true
	switch {
	case p.json:
		p.jsonError(p.call.result.Command, err)
	case p.name == "":
		p.tell(err.Error())
	default:
		p.tell(fmt.Sprintf("%s, line %d: %v", p.name, p.line, err))
	}
}

// tell writes to Err, in order with the results.
func (p *pass) tell(message string) {
	if p.flush(); p.err == nil {
		fmt.Fprintln(p.Err, "bass:", glyph.Clean(message))
	}
}
