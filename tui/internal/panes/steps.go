// This file is the Steps pane.

package panes

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/steps"
)

const (
	// stepTime is how long a step stays when playing, which is time enough to read it.
	stepTime = 4 * time.Second
	// longWindow is the length from which a window is explained off the UI thread.
	longWindow = 100_000
)

// Steps is the pane that explains a query on the current window.
type Steps struct {
	ui.Base
	// After delivers a message later. Tests replace it.
	After func(time.Duration, func(time.Time) tea.Msg) tea.Cmd
	// Caption, if set, is a lesson's sentence. It stands in place of the step's own caption.
	Caption string

	wanted  storyKey
	story   work.Latest[storyKey, steps.Story]
	playing bool
	ticks   int // how many ticks have been asked for
}

// A storyKey holds all that an explanation depends on.
type storyKey struct {
	dict   *engine.Dictionary
	pair   *engine.Pair
	window engine.Range
	topic  string
}

// A Tick is the message that it is time for the next step. Only the last one asked for counts.
type Tick struct{ number int }

// NewSteps returns the pane.
func NewSteps(s *scene.Scene) *Steps { return &Steps{Base: ui.Base{Scene: s}, After: tea.Tick} }

func (*Steps) Title() string { return "Steps" }

// Count returns the number of steps, or 0 while the explanation is not there.
func (p *Steps) Count() int {
	if !p.story.Has(p.wanted) {
		return 0
	}
	return len(p.story.Value.Steps)
}

// Step returns the step that is shown, counted from 1.
func (p *Steps) Step() int { return ui.Clamp(p.View.Step, 1, p.lastStep()) }

// lastStep is far off while the explanation is not there, so that no key pressed meanwhile is lost.
func (p *Steps) lastStep() int { return cmp.Or(p.Count(), 1000) }

func (p *Steps) Labels() (detail, note string) {
	if p.Count() == 0 {
		return p.Topic(), ""
	}
	story := p.story.Value
	note = strings.Repeat("●", p.Step()) + strings.Repeat("○", p.Count()-p.Step())
	if p.playing {
		note = "playing " + note
	}
	note = story.Steps[p.Step()-1].Name + " " + note
	return fmt.Sprintf("step %d of %d · %s", p.Step(), p.Count(), story.Title), note
}

func (p *Steps) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	topic := p.Topic()
	p.wanted = storyKey{dict: p.Dict, pair: p.Pair, window: p.Window, topic: topic}
	if !p.Dict.Ready(steps.Needs(topic)) || p.View.Topic == workspace.LCSTopic && p.Pair == nil {
		p.story.Clear()
		return nil
	}
	spelling := p.Spelling()
	subject := steps.Subject{
		Dict:    p.Dict,
		Pair:    p.Pair,
		Window:  p.Window,
		Bytes:   spelling.Bytes,
		Words:   spelling.Words,
		Colours: new(p.Colours),
	}
	tell := func(ctx context.Context) (steps.Story, error) {
		if err := ctx.Err(); err != nil {
			return steps.Story{}, err
		}
		return steps.Tell(topic, subject), nil
	}
	if p.Window.Len() < longWindow {
		p.story.AskNow(p.wanted, tell)
		return nil
	}
	return p.story.Ask(p.wanted, tell)
}

func (p *Steps) Hide() {
	p.story.Clear()
	p.playing = false
}

// GoTo pauses, and returns the action that shows a step.
func (p *Steps) GoTo(step int) ui.Action {
	p.playing = false
	if p.Hidden && step > p.Step() {
		return ui.Notify("Guess first: the next step would give it away.")
	}
	return ui.Action{Step: ui.Clamp(step, 1, p.lastStep())}
}

// playFrom shows a step and, unless it is the last, asks for the tick that moves on from it.
func (p *Steps) playFrom(step int) ui.Action {
	action := p.GoTo(step)
	if step < p.Count() && !p.Hidden {
		p.playing = true
		p.ticks++
		tick := Tick{number: p.ticks}
		action.Cmd = p.After(stepTime, func(time.Time) tea.Msg { return tick })
	}
	return action
}

// Advance takes a tick.
func (p *Steps) Advance(tick Tick) ui.Action {
	if !p.playing || tick.number != p.ticks {
		return ui.Action{}
	}
	return p.playFrom(p.Step() + 1)
}

func (p *Steps) playOrPause() ui.Action {
	switch {
	case p.playing:
		return p.GoTo(p.Step())
	case p.Step() >= p.Count():
		return p.playFrom(1)
	}
	return p.playFrom(p.Step() + 1)
}

func (p *Steps) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind("left right h l", "←→", "back, next", func(key string) ui.Action {
			return p.GoTo(p.Step() + ui.Direction(key, "left", "h"))
		}).Hint("step"),
		ui.Bind("pgup pgdown space", "pgup pgdn", "back, next, for a clicker (next also space)", func(key string) ui.Action {
			return p.GoTo(p.Step() + ui.Direction(key, "pgup"))
		}),
		ui.Bind("home end g G", "home end", "first, last (or g G)", func(key string) ui.Action {
			return p.GoTo(ui.Direction(key, "home", "g") * p.lastStep())
		}),
		ui.BindFunc("p", "p", "play or pause", p.playOrPause).Hint("play"),
		ui.Bind("up down k j", "↑↓", "explain another query", func(key string) ui.Action {
			p.playing = false
			return ui.Run("view steps " + ui.Cycle(steps.Topics, p.Topic(), ui.Direction(key, "up", "k")))
		}).Hint("query"),
		ui.Bind("H J K L", "HL JK", "move l, move r", mover{p.Scene}.resize).Hint("window"),
	}
}

func (p *Steps) Mouse(m tea.MouseMsg) ui.Action {
	if turn := ui.Wheel(m); turn != 0 {
		return p.GoTo(p.Step() + turn)
	}
	return ui.Action{}
}

func (p *Steps) Draw(c canvas.Canvas) {
	switch {
	case p.StepsHidden:
		ui.DrawMessage(c, "Guess first: these steps could give it away.")
	case p.Count() > 0:
		detail, note := p.Labels()
		c.Right(c.W-1, 0, note, canvas.Faint)
		c.Line(1, 0, detail+" ", canvas.Strong)
		y := 1
		if p.Caption != "" {
			y = c.Sub(1, 0, c.W-2, c.H).Paragraph(y, p.Caption, canvas.Plain)
		}
		p.story.Value.Draw(c.From(0, y), p.Step()-1)
	case p.View.Topic == workspace.LCSTopic && p.Other.Symbols == nil:
		ui.DrawMessage(c, noOther)
	default:
		ui.DrawMessage(c, p.Waiting)
	}
}
