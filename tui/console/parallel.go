// A small query with its own L R depends on no other line, so the cores can share a run of
// them. Nothing is classified beforehand: each core takes a portion of the lines and stops
// at the first that is not such a query. What later cores did is then dropped.

package console

import (
	"runtime"
	"sync"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/syntax"
)

// minPortion is the number of lines that is worth a goroutine.
const minPortion = 128

// A portion is what one core made of its lines.
type portion struct {
	lines  int // how many it was given
	done   int // how many of them it answered
	output []byte
	window engine.Range // after the last line that it answered
}

// runOnAllCores answers the leading lines that depend on no other, and returns their number.
func (s *scriptRun) runOnAllCores(lines []string) (done int) {
	if len(lines) < 2*minPortion {
		return 0
	}
	if cmd, _ := independentQuery(s.call, lines[0]); cmd == nil {
		return 0
	}
	if s.portions == nil {
		s.portions = make([]portion, runtime.GOMAXPROCS(0))
	}
	cores := min(len(s.portions), len(lines)/minPortion)
	var group sync.WaitGroup
	for i := range cores {
		own := lines[i*len(lines)/cores : (i+1)*len(lines)/cores]
		printer := answer.Printer{JSON: s.printer.JSON, Buf: s.portions[i].output[:0]}
		group.Go(func() { s.portions[i] = runPortion(*s.call, own, printer) })
	}
	group.Wait()
	for _, p := range s.portions[:cores] {
		s.printer.Buf = append(s.printer.Buf, p.output...)
		done += p.done
		if p.done > 0 {
			s.call.Workspace.Window = p.window
			s.runner.Workspace.Window = p.window
		}
		if p.done < p.lines {
			break
		}
	}
	s.line += done
	return done
}

// runPortion answers lines on its own copy of the call. It stops before a line that has more to
// do than print an answer: one that fails, gives a notice or changes the tab.
func runPortion(c language.Call, lines []string, printer answer.Printer) portion {
	p := portion{lines: len(lines)}
	tab := c.Workspace.View.Tab
	for _, line := range lines {
		cmd, args := independentQuery(&c, line)
		if cmd == nil {
			break
		}
		err := c.RunCommand(cmd, args)
		if err != nil || c.Reporter.Notices != nil || c.Workspace.View.Tab != tab {
			break
		}
		printer.Print(c.Result.Command, c.Result.Value)
		p.done++
		p.window = c.Workspace.Window
	}
	p.output = printer.Buf
	return p
}

// independentQuery returns the command of a line that is a small query with its own window, and
// whose tables are built. For any other line it returns nil.
func independentQuery(c *language.Call, line string) (*language.Command, syntax.Scanner) {
	name, args := syntax.Start(line)
	cmd := c.Command // most lines repeat the command before them, which saves looking it up
	if cmd == nil || cmd.Name() != name {
		cmd = c.Table.Lookup(name)
	}
	if cmd == nil || !cmd.Is(language.SmallQuery) || args.Done() || !c.Prepared(cmd.Tables) {
		return nil, args
	}
	return cmd, args
}
