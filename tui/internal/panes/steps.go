package panes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps"
)

const (
	// stepTime is how long a step stays when playing: time enough to read it.
	stepTime = 4 * time.Second
	// longWindow is the length from which a story is told off the UI thread.
	longWindow = 100_000
)

// Steps is the pane that explains a query on the current window.
type Steps struct {
	box
	// After delivers a message later. Tests replace it.
	After   func(time.Duration, func(time.Time) tea.Msg) tea.Cmd
	told    storyKey
	story   steps.Story
	playing *bool // nil when paused; a tick of an earlier run finds another pointer
}

type storyKey struct {
	dict   *engine.Dictionary
	pair   *engine.Pair
	window engine.Range
	topic  string
}

// A Tick is the message that moves a playing story on.
type Tick func() Action

// NewSteps returns the pane.
func NewSteps(s *Scene) *Steps { return &Steps{box: box{Scene: s}, After: tea.Tick} }

// Topic returns what the steps explain.
func (s *Scene) Topic() string { return cmp.Or(string(s.View.Topic), steps.Topics[0]) }

func (*Steps) Title() string { return "Steps" }

func (p *Steps) step() int { return clamp(p.View.Step, 1, p.lastStep()) }

// lastStep is far off while the story is being told, so that no key pressed meanwhile is lost.
func (p *Steps) lastStep() int { return cmp.Or(len(p.story.Steps), 1000) }

func (p *Steps) Labels() (detail, note string) {
	count := len(p.story.Steps)
	if count == 0 {
		return p.Topic(), ""
	}
	note = strings.Repeat("●", p.step()) + strings.Repeat("○", count-p.step())
	if p.playing != nil {
		note = "playing " + note
	}
	note = p.story.Steps[p.step()-1].Name + " " + note
	return fmt.Sprintf("step %d of %d · %s", p.step(), count, p.story.Title), note
}

func (p *Steps) Sync(w, h int, focused bool) tea.Cmd {
	p.box.Sync(w, h, focused)
	key := storyKey{dict: p.Dict, pair: p.Pair, window: p.Window, topic: p.Topic()}
	if key == p.told {
		return nil
	}
	p.told, p.story = storyKey{}, steps.Story{}
	if !p.Dict.Ready(steps.Needs(key.topic)) || key.topic == "lcs" && p.Pair == nil {
		return nil
	}
	p.told = key
	spelling := p.Spelling()
	subject := steps.Subject{
		Dict: p.Dict, Pair: p.Pair, Window: p.Window, Bytes: spelling.Bytes,
		Words: spelling.Words, Colours: new(p.Colours),
	}
	if key.window.Len() < longWindow {
		p.story = steps.Tell(key.topic, subject)
		return nil
	}
	return func() tea.Msg {
		story := steps.Tell(key.topic, subject)
		return Arrived(func() {
			if p.told == key {
				p.story = story
			}
		})
	}
}

// goTo sets the step itself: the command step would tell the story anew to learn its length.
func (p *Steps) goTo(step int) Action {
	p.playing = nil
	if p.Hidden && step > p.step() {
		return Action{Notice: "Guess first: the next step would give it away."}
	}
	p.View.Step = clamp(step, 1, p.lastStep())
	return Action{}
}

// advance shows the next step and, unless it is the last, asks for another tick.
func (p *Steps) advance(to int) Action {
	a := p.goTo(to)
	if to < len(p.story.Steps) && !p.Hidden {
		run := new(bool)
		p.playing = run
		a.Cmd = p.After(stepTime, func(time.Time) tea.Msg {
			return Tick(func() Action {
				if p.playing != run {
					return Action{}
				}
				return p.advance(p.step() + 1)
			})
		})
	}
	return a
}

func (p *Steps) Bindings() []Binding {
	return []Binding{
		Bind("left right h l", "←→", "back, next", func(key string) Action {
			return p.goTo(p.step() + direction(key, "left", "h"))
		}).Hint("step"),
		Bind("pgup pgdown space", "pgup pgdn", "back, next, for a clicker (next also space)", func(key string) Action {
			return p.goTo(p.step() + direction(key, "pgup"))
		}),
		Bind("home end g G", "home end", "first, last (or g G)", func(key string) Action {
			return p.goTo(direction(key, "home", "g") * p.lastStep())
		}),
		Bind("p", "p", "play or pause", func(string) Action {
			if p.playing != nil {
				return p.goTo(p.step())
			}
			return p.advance(p.step()%max(len(p.story.Steps), 1) + 1)
		}).Hint("play"),
		Bind("up down k j", "↑↓", "explain another query", func(key string) Action {
			p.playing = nil
			next := slices.Index(steps.Topics, p.Topic()) + direction(key, "up", "k") + len(steps.Topics)
			return Run("view steps " + steps.Topics[next%len(steps.Topics)])
		}).Hint("query"),
		Bind("H J K L", "HL JK", "move l, move r", p.resize).Hint("window"),
	}
}

func (p *Steps) Mouse(m tea.MouseMsg) Action {
	if turn := wheel(m); turn != 0 {
		return p.goTo(p.step() + turn)
	}
	return Action{}
}

func (p *Steps) Draw(c canvas.Canvas) {
	switch {
	case p.Spoiler:
		say(c, "Guess first: these steps could give it away.")
	case len(p.story.Steps) > 0:
		p.story.Draw(c, p.step()-1)
	case p.Topic() == "lcs" && p.Other.Symbols == nil:
		say(c, noOther)
	default:
		say(c, p.Waiting)
	}
}
