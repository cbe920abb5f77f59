// What a page shows of the results of its commands, besides their effect on the workspace.

package lesson

import (
	"fmt"
	"slices"
	"strings"

	"bass/tui/console"
	"bass/tui/internal/display"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// briefItems is the most items of a short result that are written out.
const briefItems = 20

// setUpCommands prepare a page, so what they answer, such as the dictionary's new size, is not shown.
var setUpCommands = strings.Fields(`add remove generate dict ranges clear threshold window find
	open record sample settext words encoding other example tables workspace origin say ask`)

// An Exhibit is a result that takes the place of the picture, or stands beside it: a plot or a list.
type Exhibit struct {
	console.Result
	line line
}

// Listing returns the command and the lines of its result.
func (e Exhibit) Listing() []string {
	lines := e.Lines()
	if cut := e.Total - int64(len(lines)); cut > 0 {
		lines = append(lines, "and "+glyph.Number(cut)+" more")
	}
	return slices.Insert(lines, 0, "› "+e.line.text)
}

// show keeps what the console would show of a line's result.
func (s *Stage) show(line line, result console.Result) {
	if result.Compared != nil {
		s.Compared = result.Compared
		s.Workspace.Window = result.Compared.Text
		s.Workspace.View.Tab = workspace.LCSTab
		return
	}
	switch result.Display().Kind {
	case display.Value:
		if !slices.Contains(setUpCommands, line.command) {
			s.showBriefly(line, result.Lines())
		}
	case display.Occurrences, display.Distinct, display.Patterns:
		if s.Workspace.View.Tab == workspace.StepsTab { // The other views light the cells.
			s.showBriefly(line, result.Lines())
		}
	case display.Page, display.Classes, display.Nodes, display.Sweep, display.Extremes:
		if s.Exhibit != nil {
			s.Captions = append(s.Captions, fmt.Sprintf(
				"(Line %d is not shown: a page has room for one plot or list. Put pause after it.)", s.Exhibit.line.number))
		}
		s.Exhibit = &Exhibit{Result: result, line: line}
	}
}

// showBriefly writes the first items of a line's result after the line.
func (s *Stage) showBriefly(line line, items []string) {
	if len(items) > briefItems {
		items = append(items[:briefItems], "…")
	}
	if len(items) > 0 {
		s.Results = append(s.Results, "› "+line.text+": "+strings.Join(items, ", "))
	}
}
