// A small query with its own L R depends on no other line, so the cores can share a run of
// them. Nothing is classified beforehand: each core takes a portion of the lines and stops
// at the first that is not such a query, and what later cores did is then dropped.

package console

import (
	"runtime"
	"sync"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
)

// minPortion is the number of lines that is worth a goroutine.
const minPortion = 128

// A portion is what one core made of its lines.
type portion struct {
	lines  []string
	done   int
	output []byte
	window engine.Range // after the last line that was done
}

// cores keep their buffers from one block of lines to the next.
type cores []portion

// answer prints the leading lines that depend on no other, and returns their number.
func (all *cores) answer(c *call, lines []string, printer *answer.Printer) (done int) {
	if len(lines) < 2*minPortion {
		return 0
	}
	if name, args := syntax.Start(lines[0]); !independent(c, c.language.lookup(name), args) {
		return 0
	}
	if *all == nil {
		*all = make(cores, runtime.GOMAXPROCS(0))
	}
	portions := (*all)[:min(len(*all), len(lines)/minPortion)]
	var group sync.WaitGroup
	for i := range portions {
		own := lines[i*len(lines)/len(portions) : (i+1)*len(lines)/len(portions)]
		group.Go(func() {
			portions[i] = answerAlone(*c, own, answer.Printer{JSON: printer.JSON, Buf: portions[i].output[:0]})
		})
	}
	group.Wait()
	for _, part := range portions {
		printer.Buf, done = append(printer.Buf, part.output...), done+part.done
		if part.done > 0 {
			c.ws.Window = part.window
		}
		if part.done < len(part.lines) {
			break
		}
	}
	return done
}

func answerAlone(c call, lines []string, printer answer.Printer) portion {
	part, view := portion{lines: lines}, c.ws.View
	for _, line := range lines {
		name, args := syntax.Start(line)
		cmd := c.language.lookup(name)
		if !independent(&c, cmd, args) || c.perform(name, cmd, args) != nil || c.reporter.Notices != nil || c.ws.View.Tab != view.Tab {
			break
		}
		printer.Print(c.result.Command, c.result.value)
		part.done, part.window = part.done+1, c.ws.Window
	}
	part.output = printer.Buf
	return part
}

// independent reports whether a line is a small query with its own window, whose tables are built.
func independent(c *call, cmd *command, args syntax.Scanner) bool {
	return cmd != nil && cmd.traits&scalar != 0 && !args.Done() && c.has(cmd.tables)
}
