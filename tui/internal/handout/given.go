// The text, the patterns and the window that a part is about.

package handout

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

// textWidth is the room for a text or a pattern. What is longer is cut.
const textWidth = 60

// Given names the text, the patterns and the window of a workspace.
func Given(ws *workspace.Workspace) []string {
	short := func(w engine.Range) string { return ws.Spelling().Short(ws.Index.Substring(w), textWidth) }
	w := ws.Window
	window := fmt.Sprintf("window: T[%d,%d] = %s", w.L, w.R, short(w))
	return slices.Concat([]string{"T = " + short(engine.Range{L: 1, R: ws.Index.Len()})}, Patterns(ws), []string{window})
}

// Patterns returns a phrase that names the first patterns of a workspace, or nil if it has none.
func Patterns(ws *workspace.Workspace) []string {
	const mostPatterns = 8
	var patterns []string
	for pattern := range ws.Dict.Patterns(0) {
		if len(patterns) == mostPatterns {
			patterns = append(patterns, "…")
			break
		}
		patterns = append(patterns, ws.Spelling().Short(ws.Index.Substring(pattern), textWidth))
	}
	if ws.Dict.Implicit() {
		patterns = []string{"all substrings"}
	}
	if patterns == nil {
		return nil
	}
	return []string{"patterns: " + strings.Join(patterns, ", ")}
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
