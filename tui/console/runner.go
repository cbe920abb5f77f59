// Scripts without a screen.
//
// A script is answered block by block, and all output is flushed before the next block is waited
// for. So another program can drive bass through pipes.

package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/commands"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/saved"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// A Runner runs commands one after another. A command that fails is reported, and the later
// ones still run.
type Runner struct {
	Workspace workspace.Workspace // as the last line that succeeded left it
	Env       Env
	Out       io.Writer // for results
	Err       io.Writer // for notices, and for errors unless JSON is set
	JSON      bool      // one object a command
	Terminal  bool      // Out is one: each result shows at once, with its escapes made visible
	Failed    bool      // some command has failed
	Quit      bool      // a command has asked to leave, so no later one runs
}

// Command runs one line. An error means that no more can be run: Out or the index has failed,
// or ctx is cancelled.
func (r *Runner) Command(ctx context.Context, line string) error {
	return r.start(ctx, "").runBlock([]string{line})
}

// Script runs the lines of in, which messages call name. If it is a saved workspace, it
// cannot write files. The error is that of reading, or one that Command could return.
func (r *Runner) Script(ctx context.Context, name string, in io.Reader) error {
	run := r.start(ctx, name)
	script := syntax.NewScript(run.call.Ctx, in)
	for !r.Quit {
		lines, err := script.Next()
		if err == io.EOF {
			break
		}
		if err == nil && run.line == 0 {
			err = run.checkHeader(lines[0])
		}
		if err != nil {
			return cmp.Or(ctx.Err(), files.Error(name, err))
		}
		if err := run.runBlock(lines); err != nil {
			return err
		}
	}
	return nil
}

// A scriptRun is a Runner at work on one script.
type scriptRun struct {
	runner   *Runner
	call     *language.Call
	printer  answer.Printer
	portions []portion // one for each core, kept from block to block for their buffers
	name     string    // of the script; "" for a lone command
	line     int       // the number of the last line that was run
	fatal    error     // what has ended the run early
}

func (r *Runner) start(ctx context.Context, name string) *scriptRun {
	s := &scriptRun{
		runner:  r,
		call:    commands.Table.NewCall(ctx, r.Workspace, language.Env(r.Env)),
		printer: answer.Printer{Ctx: ctx, JSON: r.JSON, Clean: r.Terminal, Out: r.Out},
		name:    name,
	}
	s.call.FlushAnswers = s.printer.Flush
	return s
}

// checkHeader makes the run read-only if its first line is that of a saved workspace.
func (s *scriptRun) checkHeader(firstLine string) error {
	version, isHeader := saved.HeaderVersion(firstLine)
	if !isHeader {
		return nil
	}
	s.call.Env.ReadOnly = true
	s.call.Replaying = true
	return saved.CheckVersion(version)
}

func (s *scriptRun) canGoOn() bool {
	return !s.runner.Quit && s.fatal == nil && s.printer.Err == nil && s.call.Ctx.Err() == nil
}

// runBlock runs some lines, and flushes their output.
//
// It tries to share the rest among the cores after the first line, which may have built the tables
// for them. Since a try may be wasted, it tries again only when the lines that ran alone have doubled.
func (s *scriptRun) runBlock(lines []string) error {
	ranAlone, nextTry := 0, 1
	for len(lines) > 0 && s.canGoOn() {
		s.runLine(lines[0])
		lines = lines[1:]
		ranAlone++
		if ranAlone == nextTry && s.canGoOn() {
			shared := s.runOnAllCores(lines)
			lines = lines[shared:]
			nextTry = 2*nextTry + 1
		}
	}
	s.printer.Flush()
	return cmp.Or(s.printer.Err, s.call.Ctx.Err(), s.fatal)
}

func (s *scriptRun) runLine(line string) {
	c := s.call
	s.line++
	if err := c.Run(line); err != nil {
		c.Workspace = s.runner.Workspace
		s.fail(err)
		return
	}
	s.runner.Workspace = c.Workspace
	s.runner.Quit = c.Result.Quit
	for _, notice := range c.Reporter.Notices {
		s.tell(notice.String())
	}
	s.printer.Print(c.Result.Command, c.Result.Value)
	if s.runner.Terminal {
		s.printer.Flush()
	}
}

func (s *scriptRun) fail(err error) {
	s.runner.Failed = true
	_, lacksIndex := errors.AsType[language.IndexError](err)
	switch {
	case lacksIndex || s.call.Ctx.Err() != nil:
		s.fatal = err
	case s.printer.JSON:
		s.printer.PrintError(s.call.Result.Command, err)
	case s.name == "":
		s.tell(err.Error())
	default:
		s.tell(fmt.Sprintf("%s, line %d: %v", s.name, s.line, err))
	}
}

// tell writes to Err, in order with the results.
func (s *scriptRun) tell(message string) {
	s.printer.Flush()
	if s.printer.Err == nil {
		fmt.Fprintln(s.runner.Err, "bass:", glyph.Clean(message))
	}
}
