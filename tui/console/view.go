// The commands behind the explorer's keys. Without a screen they only set what save writes.

package console

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/steps"
)

const (
	automatic = "auto"
	preTree   = "pretree"
	sufTree   = "suftree"
)

var (
	zooms = spelled([]workspace.Zoom{
		automatic, workspace.StringsZoom, workspace.CellsZoom, workspace.PixelsZoom, workspace.OverviewZoom,
	})
	projections  = spelled([]workspace.Projection{automatic, workspace.Triangle, workspace.Skyline})
	tableChoices = []string{automatic, "all"}
	switches     = []string{"on", "off"}
)

var viewCommands = []command{
	{name: "window", arguments: "[L R]", run: moveWindow, traits: instant, example: "window 2 4",
		summary: "Shows or moves the window."},
	{name: "view", arguments: "grid|lcs | trees [pretree|suftree] | steps [TOPIC] | profile [count|countdistinct [WIDTH]]",
		run: view, traits: instant,
		offer: branch(spelled(workspace.Tabs), map[string]offer{
			"trees": first(preTree, sufTree), "steps": first(steps.Topics...), "profile": first(measures...),
		}),
		example: "view trees", summary: "Chooses what the explorer's main pane shows."},
	{name: "zoom", arguments: strings.Join(zooms, "|") + "|1:N", run: zoom, traits: instant, offer: first(zooms...),
		example: "zoom 1:16", summary: "Sets the grid's zoom; 1:N is N symbols a pixel, for N a power of two."},
	{name: "projection", arguments: strings.Join(projections, "|"), run: projection, traits: instant, offer: first(projections...),
		example: "projection skyline", summary: "Draws the grid as l against r, or as position against length."},
	{name: "colour", arguments: strings.Join(colouring.SchemeNames(), "|"), run: colour, traits: instant,
		offer: first(colouring.SchemeNames()...), example: "colour count",
		summary: "Colours the grid's cells by their class, their string's occurrences, or their window's answer."},
	{name: "tables", arguments: strings.Join(tableChoices, "|"), run: tables, traits: instant, offer: first(tableChoices...),
		example: "tables all",
		summary: "Has the explorer build the distinct tables of a very long text now, or only when they are needed."},
	{name: "edges", arguments: "on|off", run: edges, traits: instant, offer: first(switches...), example: "edges on",
		summary: "Shows or hides the trees' parent edges on the grid."},
}

// viewLines returns the commands that set a view, for a saved workspace.
func viewLines(v workspace.View) (lines []string) {
	first := workspace.FirstView()
	add := func(differs bool, line string) {
		if differs {
			lines = append(lines, line)
		}
	}
	add(v.Zoom != first.Zoom, "zoom "+string(v.Zoom))
	add(v.Projection != first.Projection, "projection "+string(v.Projection))
	add(v.Colouring != first.Colouring, "colour "+v.Colouring.String())
	add(v.Edges, "edges on")
	add(v.Profile != first.Profile, strings.TrimSuffix(fmt.Sprint("view profile ", v.Profile.Query(), " ", v.Profile.Width), " 0"))
	add(v.Topic != "" && v.Topic != first.Topic, "view steps "+string(v.Topic))
	add(v.Step > 1, fmt.Sprint("step ", v.Step))
	add(v.Tab != "", "view "+string(v.Tab))
	add(v.Tab == workspace.TreesTab && v.SufTree, "view trees "+sufTree)
	return lines
}

func moveWindow(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	c.ws.Aimed = true
	noun := c.ws.Spelling().Noun()
	return c.answer(answer.CellOf(w), func(r Result) string { return notice.Count(r.window.Len(), noun) })
}

// manual spells a choice as a View does.
func manual(choice string) string {
	if choice == automatic {
		return ""
	}
	return choice
}

func view(c *call) error {
	v := &c.ws.View
	switch v.Tab, v.SufTree = choice(&c.args, workspace.Tabs...), false; {
	case !c.args.more():
	case v.Tab == workspace.TreesTab:
		v.SufTree = choice(&c.args, preTree, sufTree) == sufTree
	case v.Tab == workspace.StepsTab:
		v.Topic, v.Step = workspace.Topic(choice(&c.args, steps.Topics...)), 1
	case v.Tab == workspace.ProfileTab:
		chooseProfile(c)
	}
	return c.set(string(v.Tab))
}

func zoom(c *call) error {
	const maxScale = 1 << 30
	level := strings.ToLower(c.args.Word())
	digits, scaled := strings.CutPrefix(level, "1:")
	if n, err := strconv.Atoi(digits); scaled && err == nil && n > 0 && n <= maxScale && n&(n-1) == 0 {
		level = "1:" + strconv.Itoa(n)
	} else if !slices.Contains(zooms, level) {
		return fmt.Errorf("the zoom is %s, or 1:N with N a power of two", strings.Join(zooms, ", "))
	}
	c.ws.View.Zoom = workspace.Zoom(manual(level))
	return c.set(level)
}

func projection(c *call) error {
	name := choice(&c.args, projections...)
	c.ws.View.Projection = workspace.Projection(manual(name))
	return c.set(name)
}

func colour(c *call) error {
	name := choice(&c.args, colouring.SchemeNames()...)
	c.ws.View.Colouring, _ = colouring.ParseScheme(name)
	return c.set(name)
}

func tables(c *call) error {
	which := choice(&c.args, tableChoices...)
	c.ws.View.AllTables = which != automatic
	return c.set(which)
}

func edges(c *call) error {
	state := choice(&c.args, switches...)
	c.ws.View.Edges = state == "on"
	return c.set(state)
}
