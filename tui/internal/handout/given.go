// The text, the patterns and the window that a part is about.

package handout

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

// Given names the text, the patterns and the window of a workspace. What is long is cut.
func Given(ws *workspace.Workspace) []string {
	const textWidth, patternWidth, mostPatterns = 60, 60, 8
	spelling := ws.Spelling()
	given := []string{"T = " + spelling.Short(ws.Index.Text(), textWidth)}
	var patterns []string
	for pattern := range ws.Dict.Patterns(0) {
		if len(patterns) == mostPatterns {
			patterns = append(patterns, "…")
			break
		}
		patterns = append(patterns, spelling.Short(ws.Index.Substring(pattern), patternWidth))
	}
	if ws.Dict.Implicit() {
		patterns = []string{"all substrings"}
	}
	if patterns != nil {
		given = append(given, "patterns: "+strings.Join(patterns, ", "))
	}
	w := ws.Window
	return append(given, fmt.Sprintf("window: T[%d,%d] = %s", w.L, w.R, spelling.Short(ws.Index.Substring(w), textWidth)))
}

// A Symbol is one place of a ruler.
type Symbol struct {
	Position int
	Spelled  string
	InWindow bool
}

// Ruler returns the symbols of a short text, each under its position.
func Ruler(ws *workspace.Workspace) []Symbol {
	var symbols []Symbol
	for i := 1; i <= ws.Len(); i++ {
		at := engine.Range{L: i, R: i}
		symbols = append(symbols, Symbol{Position: i, Spelled: ws.Spell(at), InWindow: ws.Window.Contains(at)})
	}
	return symbols
}
