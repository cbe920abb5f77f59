package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/panes"
)

// A course is a lesson being played. Each page starts from the stage that the page
// before it left, so the learner can wander off and come back.
type course struct {
	lesson.Lesson
	outside console.Workspace // what the learner had before
	stages  []lesson.Stage    // of the pages reached so far; only tasks touch it
	page    int
}

func (m *model) begin(l lesson.Lesson) {
	outside := m.scene.Workspace
	if m.course != nil {
		outside = m.course.outside
	} else if outside.Edited {
		m.keep(outside)
	}
	m.course = &course{Lesson: l, outside: outside}
	m.panes.lesson.Begin()
	m.turn(0)
}

func (m *model) turn(page int) {
	c := m.course
	c.page = page
	m.enqueue(task{
		run: func(ctx context.Context, _ console.Workspace, env console.Env) (console.Workspace, func() tea.Cmd, error) {
			for len(c.stages) <= page {
				ws := c.outside
				if len(c.stages) > 0 {
					ws = c.stages[len(c.stages)-1].Workspace
				}
				stage := c.Play(ctx, len(c.stages), ws, env)
				if ctx.Err() != nil {
					return ws, nil, ctx.Err()
				}
				c.stages = append(c.stages, stage)
			}
			stage := c.stages[page]
			return stage.Workspace, func() tea.Cmd {
				m.scene.Window, m.scene.View, m.scene.Results = stage.Workspace.Window, stage.Workspace.View, stage.Cells
				m.panes.lesson.Turn(c.Lesson, page, stage)
				if m.focus, m.enlarged = nil, false; m.panes.lesson.Asking() {
					m.focus = m.panes.lesson
				}
				return nil
			}, nil
		},
		replays: true,
	})
}

func (m *model) courseKeys() []panes.Binding {
	if m.course == nil {
		return nil
	}
	return m.lessonKeys()
}

func (m *model) lessonKeys() []panes.Binding {
	onward := "next page"
	if c := m.course; c != nil && c.page+1 == c.Len() {
		onward = ""
	}
	return []panes.Binding{
		panes.Bind("] enter", "]", "next page (or enter)", func(key string) panes.Action {
			switch c := m.course; {
			case key == "enter" && m.panes.lesson.Asking():
				m.focus = m.panes.lesson
			case c.page+1 < c.Len():
				m.turn(c.page + 1)
			default:
				return panes.Action{Notice: "That was the last page. Press t for another lesson, or X to leave."}
			}
			return panes.Action{}
		}).Hint(onward),
		do("[", "[", "previous page", func() { m.turn(max(m.course.page-1, 0)) }),
		do(`\`, `\`, "come back to this page", func() {
			m.panes.lesson.Reopen()
			m.turn(m.course.page)
		}),
		do("X", "X", "leave the lesson", func() {
			m.restore(m.course.outside)
			m.course = nil
		}),
	}
}
