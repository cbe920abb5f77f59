// This file is the Steps pane.

package panes

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/dialogs"
	"bass/tui/internal/explanation"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/steps"
)

// stepTime is how long a step stays when playing, which is time enough to read it.
const stepTime = 8 * time.Second

// Steps is the pane that explains a query on the current window.
type Steps struct {
	ui.Base
	// After delivers a message later. Tests replace it.
	After func(time.Duration, func(time.Time) tea.Msg) tea.Cmd
	// Caption, if set, is a lesson's sentence. It stands in place of the step's own caption.
	Caption string
	// Heading, if set, is the title of a lesson's page. It stands in place of the story's title.
	Heading string
	// Uncounted is true in a lesson, which counts its own pages.
	Uncounted bool

	wanted     workspace.StoryKey
	story      work.Latest[workspace.StoryKey, steps.Story]
	part       captionPart
	offer      offer
	playing    bool
	ticks      int      // how many have been asked for
	openedFrom []origin // Esc returns to the last of these
}

// A captionPart is the part of one caption that is shown, counted from 0.
type captionPart struct {
	caption string
	index   int
}

// An origin is a step from which another explanation was opened.
type origin struct {
	topic string
	story steps.Story
	step  int
}

// opened returns the topic that the step opened.
func (o origin) opened() string { return o.story.Steps[o.step-1].Opens }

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

func (p *Steps) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	p.offer.open = false
	topic := p.Topic()
	if last := len(p.openedFrom) - 1; last >= 0 && p.openedFrom[last].opened() != topic {
		p.openedFrom = nil // The user has gone on to another topic.
	}
	p.wanted = workspace.StoryKey{Topic: workspace.Topic(topic), Dict: p.Dict, Pair: p.Pair, Window: p.Window}
	isLCS := p.View.Topic == workspace.LCSTopic
	if !p.Dict.Ready(steps.Needs(topic)) || isLCS && p.Pair == nil {
		p.story.Clear()
		return nil
	}
	ws := p.State
	tell := func(ctx context.Context) (steps.Story, error) {
		return explanation.Story(ctx, &ws, workspace.Topic(topic), nil)
	}
	if isLCS {
		// This story compares its answer with that of the command lcs, whose table may not be built yet.
		return p.story.Ask(p.wanted, tell)
	}
	// With its tables ready, a story takes no longer on a long window than on a short one.
	p.story.AskNow(p.wanted, tell)
	if p.Count() > 0 && p.part.caption != p.caption() {
		p.part = captionPart{}
	}
	p.updateOffer()
	return nil
}

func (p *Steps) Hide() {
	p.story.Clear()
	p.playing = false
	if p.View.Tab != workspace.StepsTab {
		p.openedFrom = nil
	}
}

// GoTo pauses, and returns the action that shows a step.
func (p *Steps) GoTo(step int) ui.Action {
	p.playing = false
	if p.Hidden && step > p.Step() {
		return ui.Notify("Guess first: the next step would give it away.")
	}
	return ui.Action{Step: ui.Clamp(step, 1, p.lastStep())}
}

// caption returns the one that is shown. The explanation must be there.
func (p *Steps) caption() string { return cmp.Or(p.Caption, p.story.Value.Steps[p.Step()-1].Caption) }

// Parts returns the number of parts in which the caption is shown.
func (p *Steps) Parts() int {
	if p.Count() == 0 || p.StepsHidden {
		return 1
	}
	return p.story.Value.Parts(p.W, p.H-1, p.Step()-1, steps.Notes{Caption: p.Caption})
}

// Part returns the part of the caption that is shown, counted from 0.
func (p *Steps) Part() int {
	if p.Count() == 0 || p.part.caption != p.caption() {
		return 0
	}
	return min(p.part.index, p.Parts()-1)
}

// ShowPart shows a part of the caption, or its last if there are fewer.
func (p *Steps) ShowPart(index int) {
	if p.Count() > 0 {
		p.part = captionPart{caption: p.caption(), index: index}
	}
}

// turn goes one part of the caption on or back, or else one step.
func (p *Steps) turn(direction int) ui.Action {
	part := p.Part() + direction
	switch {
	case p.offer.open && direction > 0:
		p.offer.declined = p.Dict
	case 0 <= part && part < p.Parts():
		p.ShowPart(part)
	default:
		return p.GoTo(p.Step() + direction)
	}
	return p.GoTo(p.Step())
}

// turnChapter goes to the start of the next chapter, or back to the last start before this step.
func (p *Steps) turnChapter(direction int) ui.Action {
	if p.Count() == 0 {
		return ui.Action{}
	}
	starts := p.story.Value.ChapterStarts()
	if direction < 0 {
		slices.Reverse(starts)
	}
	for _, start := range starts {
		if (start+1-p.Step())*direction > 0 {
			return p.GoTo(start + 1)
		}
	}
	return ui.Action{}
}

// chooseTopic opens the menu of topics.
func (p *Steps) chooseTopic() ui.Action {
	p.playing = false
	var choices []dialogs.Choice
	for _, topic := range steps.Topics {
		choices = append(choices, dialogs.Choice{Name: topic, About: steps.Answers(topic), Take: ui.Run("view steps " + topic).AndLeave})
	}
	return ui.Action{Open: dialogs.NewChooser("Topics", choices)}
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
	if next := p.Part() + 1; next < p.Parts() {
		p.ShowPart(next)
		return p.playFrom(p.Step())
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

// opens returns the topic whose result the step on the screen uses, or "".
func (p *Steps) opens() string {
	if p.Count() == 0 {
		return ""
	}
	return p.story.Value.Steps[p.Step()-1].Opens
}

// open plays the explanation that the step uses, and remembers the way back.
func (p *Steps) open() ui.Action {
	if p.offer.open {
		return p.takeOffer()
	}
	topic := p.opens()
	if topic == "" {
		return ui.Notify("This step uses no other explanation.")
	}
	p.playing = false
	p.openedFrom = append(p.openedFrom, origin{topic: p.Topic(), story: p.story.Value, step: p.Step()})
	return ui.Run("view steps " + topic)
}

// comeBack returns to the step from which this explanation was opened. The window may have moved since.
func (p *Steps) comeBack() ui.Action {
	last := len(p.openedFrom) - 1
	from := p.openedFrom[last]
	p.openedFrom = p.openedFrom[:last]
	p.playing = false
	action := ui.Run("view steps " + from.topic)
	action.Step = from.step
	if now, ready := explanation.ReadyStory(&p.State, workspace.Topic(from.topic)); ready {
		action.Step = 1 + now.Matching(from.story, from.step-1)
	}
	return action
}

func (p *Steps) Bindings() []ui.Binding {
	bindings := []ui.Binding{
		ui.Bind("left right h l pgup pgdown , . space", "←→", "back, next (or pgup pgdn, or , .)", func(key string) ui.Action {
			return p.turn(ui.Direction(key, "left", "h", "pgup", ","))
		}).Hint("step"),
		ui.Bind("up down k j", "↑↓", "previous, next chapter", func(key string) ui.Action {
			return p.turnChapter(ui.Direction(key, "up", "k"))
		}).Hint("chapter"),
		ui.BindFunc("T", "T", "choose another topic", p.chooseTopic).Hint("topic"),
		ui.Bind("home end g G", "home end", "first, last (or g G)", func(key string) ui.Action {
			return p.GoTo(ui.Direction(key, "home", "g") * p.lastStep())
		}),
		ui.Bind("H J K L", "HL JK", "move l, move r; the step stays", mover{p.Scene}.resize).Hint("window"),
		ui.BindAction("*", "*", "choose an example worth explaining", ui.Show("example")).Hint("example"),
		ui.BindFunc("!", "!", "play or pause", p.playOrPause).Hint("play"),
		ui.BindFunc("enter", "enter", "explain the result that the step uses; esc comes back", p.open),
	}
	if len(p.openedFrom) > 0 {
		bindings = append(bindings, ui.BindFunc("esc", "esc", "back to the step that opened this", p.comeBack))
	}
	return bindings
}

func (p *Steps) Mouse(m tea.MouseMsg) ui.Action {
	if turn := ui.Wheel(m); turn != 0 {
		return p.turn(turn)
	}
	return ui.Action{}
}

func (p *Steps) Draw(c canvas.Canvas) {
	switch {
	case p.StepsHidden:
		ui.DrawMessage(c, "Guess first: these steps could give it away.")
	case p.offer.open:
		p.drawOffer(c)
	case p.Count() > 0:
		p.drawHeading(c)
		p.story.Value.DrawWith(c.From(0, 1), p.Step()-1, steps.Notes{
			Caption:    p.Caption,
			Hint:       p.hint(),
			Part:       p.Part(),
			NoProgress: p.Uncounted,
			Colours:    new(p.Colours), // They are grey until the worker has them.
		})
	case p.story.Has(p.wanted) && p.story.Err != nil:
		ui.DrawMessage(c, p.story.Err.Error())
	case p.View.Topic == workspace.LCSTopic && p.Other.Symbols == nil:
		ui.DrawMessage(c, noOther)
	default:
		ui.DrawMessage(c, p.Waiting)
	}
}

// drawHeading writes the story's question, and on the right the step and the section of the paper.
func (p *Steps) drawHeading(c canvas.Canvas) {
	c = c.Sub((c.W-steps.Widest)/2, 0, steps.Widest, 1)
	place := fmt.Sprintf("step %d of %d · paper §%s", p.Step(), p.Count(), p.story.Value.Section)
	if p.Uncounted {
		place = "paper §" + p.story.Value.Section
	} else if p.playing {
		place = fmt.Sprintf("playing, %v each · step %d of %d", stepTime, p.Step(), p.Count())
	}
	c.Right(c.W-1, 0, place, canvas.Faint)
	c.Sub(0, 0, c.W-canvas.Width(place)-2, 1).Line(1, 0, cmp.Or(p.Heading, p.story.Value.Title), canvas.Lit)
}

// hint names the one key that matters most on this step.
func (p *Steps) hint() string {
	story := p.story.Value
	switch {
	case p.Hidden:
		return ""
	case story.Lacks != "" && !p.Uncounted:
		return story.Lacks + ". Press * for an example."
	case p.opens() != "" && len(p.openedFrom) > 0:
		return "esc: back · enter: " + steps.About(p.opens())
	case p.opens() != "":
		return "enter: " + steps.About(p.opens())
	case len(p.openedFrom) > 0:
		return "esc: back to " + steps.About(p.openedFrom[len(p.openedFrom)-1].topic)
	}
	return ""
}
