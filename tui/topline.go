// This file draws the top line: what is open and the names of the views, or else a lesson's page.

package tui

import (
	"fmt"
	"strings"

	"bass/tui/internal/notice"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/glyph"
)

// tabNames are in the order of workspace.Tabs.
var tabNames = []string{"Grid", "Trees", "Steps", "Profile", "LCS"}

// tabLabel returns the name of a view, after its key if there is room.
func (s *screen) tabLabel(i int) string {
	if s.width < 110 {
		return tabNames[i]
	}
	return fmt.Sprintf("%d %s", i+1, tabNames[i])
}

// tabStart returns where the label of a view begins. The labels end at the right edge.
func (s *screen) tabStart(i int) int {
	x := s.width
	for ; i < len(tabNames); i++ {
		x -= len(" " + s.tabLabel(i) + " ")
	}
	return x
}

// tabAt returns the view whose label is in a column.
func (s *screen) tabAt(x int) (found workspace.Tab, ok bool) {
	for i, tab := range workspace.Tabs {
		if x >= s.tabStart(i) {
			found = tab
		}
	}
	return found, found != "" && !s.panes.lesson.Playing()
}

func (s *screen) drawTopLine(c canvas.Canvas) {
	x := c.Put(1, 0, "bass ", canvas.Lit)
	if s.panes.lesson.Playing() {
		x = c.Put(x, 0, s.panes.lesson.Title()+" ", canvas.Strong)
		c.Line(x, 0, s.panes.lesson.Heading(), canvas.Faint)
		return
	}
	left := c.Sub(0, 0, s.tabStart(0)-1, 1)
	name := s.scene.Name
	if s.scene.Edited {
		name += "*"
	}
	x = left.Line(x, 0, name, canvas.Strong)
	for _, fact := range s.facts() {
		if text := " · " + fact; x+canvas.Width(text) <= left.W {
			x = left.Put(x, 0, text, canvas.Plain)
		}
	}
	for i, tab := range workspace.Tabs {
		ui.DrawOption(c, s.tabStart(i), s.tabLabel(i), tab == s.scene.View.Tab, canvas.Faint)
	}
}

// facts returns what follows the text's name. Those that do not fit are left out, so the rules of
// matching come first: they change every answer.
func (s *screen) facts() (facts []string) {
	if !s.scene.Loaded() {
		return nil
	}
	ws := &s.scene.State
	var rules []string
	if ws.Matching.BothStrands {
		rules = append(rules, "2 strands")
	}
	if ws.Matching.IUPAC {
		rules = append(rules, "IUPAC")
	}
	if ws.Expands() && rules != nil {
		facts = append(facts, strings.Join(rules, ", "))
	}
	length := "n " + glyph.Number(ws.Index.Len())
	if ws.Spelling().Words != nil {
		length = notice.Count(ws.Index.Len(), "word")
	}
	facts = append(facts, length, glyph.Count(ws.Index.Stats().Classes, "class", "classes"), ws.Size())
	if pending := ws.Dict.Pending(); pending > 0 {
		facts = append(facts, notice.Count(pending, "edit")+" pending (:help threshold)")
	}
	return facts
}
