// A small query with its own L R depends on no other line, so the cores can share a run of
// them. Nothing is classified beforehand: each core takes a portion of the lines and stops
// at the first that is not such a query, and what later cores did is then dropped.

package console

import (
	"runtime"
	"sync"

	"bass/engine"
	"bass/tui/console/internal/syntax"
)

// minShare is the number of lines that is worth a goroutine.
const minShare = 128

// A portion is what one core made of its lines.
type portion struct {
	lines  []string
	done   int
	output []byte
	window engine.Range // after the last line that was done
}

// share answers the leading lines that depend on no other, and returns their number.
func (p *pass) share(lines []string) (done int) {
	if len(lines) < 2*minShare || p.call.ctx.Err() != nil || !p.call.independent(lines[0]) {
		return 0
	}
	if p.portions == nil {
		p.portions = make([]portion, runtime.GOMAXPROCS(0))
	}
	portions := p.portions[:min(len(p.portions), len(lines)/minShare)]
	var group sync.WaitGroup
	for i := range portions {
		own := lines[i*len(lines)/len(portions) : (i+1)*len(lines)/len(portions)]
		group.Go(func() { portions[i] = p.answer(own, portions[i].output[:0]) })
	}
	group.Wait()
	for _, part := range portions {
		p.buf, done = append(p.buf, part.output...), done+part.done
		if part.done > 0 {
			p.call.ws.Window = part.window
		}
		if part.done < len(part.lines) {
			break
		}
	}
	p.Workspace, p.line = p.call.ws, p.line+done
	return done
}

func (p *pass) answer(lines []string, buf []byte) portion {
	c := &call{ctx: p.call.ctx, ws: p.call.ws, built: p.call.built}
	out, part := printer{json: p.json, buf: buf}, portion{lines: lines}
	for _, line := range lines {
		if !c.independent(line) || c.run(line) != nil {
			break
		}
		out.result(&c.result)
		part.done, part.window = part.done+1, c.ws.Window
	}
	part.output = out.buf
	return part
}

// independent reports whether line is a small query with its own window, whose tables are built.
func (c *call) independent(line string) bool {
	name, args := syntax.Start(line)
	cmd := lookup(name)
	return cmd != nil && cmd.traits&scalar != 0 && !args.Done() && c.has(cmd.tables)
}
