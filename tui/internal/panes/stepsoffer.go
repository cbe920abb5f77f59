// With no patterns, the steps would count nothing. So the Steps pane first offers an example.

package panes

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/tui/internal/explanation"
	"bass/tui/internal/ui"
	"bass/views/canvas"
	"bass/views/steps"
)

// An offer is the example that stands in place of the first step.
type offer struct {
	open     bool
	example  explanation.Example
	madeFor  *engine.Dictionary
	madeAt   engine.Range
	declined *engine.Dictionary // the user went on to the steps with this one
}

func (p *Steps) updateOffer() {
	o := &p.offer
	noPatterns := p.Dict.Len() == 0 && !p.Dict.Implicit()
	o.open = noPatterns && steps.UsesPatterns(p.Topic()) && p.Step() == 1 && !p.Uncounted && o.declined != p.Dict
	if o.open && (o.madeFor != p.Dict || o.madeAt != p.Window) {
		o.example = explanation.ChooseExample(&p.State)
		o.madeFor = p.Dict
		o.madeAt = p.Window
	}
}

// takeOffer adds the patterns that the offer names.
func (p *Steps) takeOffer() ui.Action {
	if !p.offer.example.NoFork {
		return ui.Show("example")
	}
	action := ui.Action{Echo: true}
	for _, w := range p.offer.example.Endings {
		action.Lines = append(action.Lines, fmt.Sprintf("add %d %d", w.L, w.R))
	}
	return action
}

// An offerKey is a line of the offer.
type offerKey struct{ key, effect string }

func (p *Steps) drawOffer(c canvas.Canvas) {
	const width, keyWidth = 72, 8
	c = c.Sub(max((c.W-width)/2, 1), c.H/6, min(width, c.W-2), c.H)
	c.Line(0, 0, steps.Answers(p.Topic()), canvas.Lit)
	y := c.Paragraph(2, "A pattern is a string to look for. There is none yet, so every step would count 0.", canvas.Plain) + 1
	if example := p.offer.example; example.NoFork {
		y = c.Paragraph(y, "The best examples have a fork: two equal beginnings that go on differently. But "+example.Lacks+".", canvas.Plain) + 1
	}
	for _, line := range p.offerKeys() {
		c.Put(1, y, line.key, canvas.Lit)
		y = c.From(keyWidth, 0).Paragraph(y, line.effect, canvas.Plain)
	}
}

func (p *Steps) offerKeys() []offerKey {
	var keys []offerKey
	example := p.offer.example
	if example.Endings != nil {
		keys = append(keys, offerKey{"enter", "Add " + p.quote(example.Endings...) + ", and see the steps without a fork."})
	}
	if example.NoFork {
		keys = append(keys, offerKey{"i", "Type another text, such as mississippi."})
	} else {
		keys = append(keys, offerKey{"enter", "Take an example: add " + p.quote(example.Patterns...) + ", and look in " + p.quote(example.Window) + "."})
	}
	return append(keys, offerKey{"A", "Type a pattern of your own."}, offerKey{"→", "See the steps with no pattern."})
}

func (p *Steps) quote(ranges ...engine.Range) string {
	var quoted []string
	for _, w := range ranges {
		quoted = append(quoted, "“"+p.Spelling().Short(p.Index.Substring(w), 24)+"”")
	}
	return strings.Join(quoted, ", ")
}
