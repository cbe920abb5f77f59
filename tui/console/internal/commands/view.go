// The commands behind the explorer's keys. Without a screen they only set what save and export write.

package commands

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/grid"
	"bass/views/steps"
)

// auto leaves a setting to the explorer. A View stores that as "".
const auto = "auto"

var (
	zooms        = language.Strings([]workspace.Zoom{auto, workspace.StringsZoom, workspace.CellsZoom, workspace.PixelsZoom, workspace.OverviewZoom})
	projections  = []workspace.Projection{auto, workspace.Triangle, workspace.Skyline}
	treeNames    = []string{"pretree", "suftree"}
	edgeChoices  = []string{"on", "off", "pretree", "suftree"}
	tableChoices = []string{auto, "all"}
)

var viewCommands = []language.Command{
	{Usage: "view grid|lcs | trees [pretree|suftree] | steps [TOPIC] | profile [count|countdistinct [WIDTH]]", Example: "view trees",
		Summary: "Chooses what the explorer's main pane shows.",
		Run:     setView, Traits: language.Instant,
		Complete: language.Branch(language.Strings(workspace.Tabs), map[string]language.Completer{
			"trees":   language.OneOf(treeNames...),
			"steps":   language.OneOf(steps.Topics...),
			"profile": language.OneOf(profileQueries...),
		})},
	{Usage: "zoom " + strings.Join(zooms, "|") + "|1:N", Example: "zoom 1:16",
		Summary: "Sets the grid's zoom; 1:N is N symbols a pixel, for N a power of two.",
		Run:     setZoom, Traits: language.Instant, Complete: language.OneOf(zooms...)},
	{Usage: "projection auto|triangle|skyline", Example: "projection skyline",
		Summary: "Draws the grid as l against r, or as position against length.",
		Run:     setProjection, Traits: language.Instant, Complete: language.OneOf(projections...)},
	{Usage: "colour " + strings.Join(colouring.SchemeNames(), "|"), Example: "colour count",
		Summary: "Colours the grid's cells by their class, their string's occurrences, or their window's answer.",
		Run:     setColouring, Traits: language.Instant, Complete: language.OneOf(colouring.SchemeNames()...)},
	{Usage: "edges on|off|pretree|suftree", Example: "edges pretree",
		Summary: "Draws the parent edges of both trees on the grid, of neither, or of one.",
		Run:     setEdges, Traits: language.Instant, Complete: language.OneOf(edgeChoices...)},
	{Usage: "tables auto|all", Example: "tables all",
		Summary: "Has the explorer build the distinct tables of a very long text only when they are needed, or now.",
		Run:     setTables, Traits: language.Instant, Complete: language.OneOf(tableChoices...)},
}

func setView(c *language.Call) (answer.Value, error) {
	view := &c.Workspace.View
	view.Tab = language.Choice(&c.Args, workspace.Tabs...)
	view.SufTree = false
	if c.Args.More() {
		switch view.Tab {
		case workspace.TreesTab:
			view.SufTree = language.Choice(&c.Args, treeNames...) == "suftree"
		case workspace.StepsTab:
			view.Topic = workspace.Topic(language.Choice(&c.Args, steps.Topics...))
			view.Step = 1
		case workspace.ProfileTab:
			view.Profile = parseProfile(c)
		}
	}
	return answer.Setting(view.Tab), nil
}

// stored returns a choice as a View holds it.
func stored[T ~string](choice T) T {
	if choice == auto {
		return ""
	}
	return choice
}

func setZoom(c *language.Call) (answer.Value, error) {
	level := strings.ToLower(c.Args.Word())
	if scale, ok := parseScale(level); ok {
		level = "1:" + strconv.Itoa(scale)
	} else if !slices.Contains(zooms, level) {
		return nil, fmt.Errorf("the zoom is %s, or 1:N with N a power of two", strings.Join(zooms, ", "))
	}
	c.Workspace.View.Zoom = workspace.Zoom(stored(level))
	return answer.Setting(level), nil
}

// parseScale returns the N of 1:N, if that is a power of two.
func parseScale(level string) (scale int, ok bool) {
	const maxScale = 1 << 30
	digits, scaled := strings.CutPrefix(level, "1:")
	scale, err := strconv.Atoi(digits)
	if !scaled || err != nil || scale < 1 || scale > maxScale {
		return 0, false
	}
	return scale, bits.OnesCount(uint(scale)) == 1
}

func setProjection(c *language.Call) (answer.Value, error) {
	choice := language.Choice(&c.Args, projections...)
	c.Workspace.View.Projection = stored(choice)
	return answer.Setting(choice), nil
}

func setColouring(c *language.Call) (answer.Value, error) {
	choice := language.Choice(&c.Args, colouring.SchemeNames()...)
	c.Workspace.View.Colouring, _ = colouring.ParseScheme(choice)
	return answer.Setting(choice), nil
}

func setEdges(c *language.Call) (answer.Value, error) {
	view := &c.Workspace.View
	choice := language.Choice(&c.Args, edgeChoices...)
	view.Edges = choice != "off"
	switch choice {
	case "pretree":
		view.EdgesOf = grid.PreTreeOnly
	case "suftree":
		view.EdgesOf = grid.SufTreeOnly
	default:
		view.EdgesOf = grid.BothTrees
	}
	return answer.Setting(choice), nil
}

func setTables(c *language.Call) (answer.Value, error) {
	choice := language.Choice(&c.Args, tableChoices...)
	c.Workspace.View.AllTables = choice != auto
	return answer.Setting(choice), nil
}
