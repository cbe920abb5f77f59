// The command export, and the targets that draw an explanation. The other targets are in
// package export.

package commands

import (
	"cmp"
	"slices"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/export"
	"bass/tui/console/internal/language"
	"bass/tui/internal/handout"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

var exportCommands = []language.Command{
	{Usage: "export " + strings.Join(targetNames(), "|") + " [TOPIC] FILE [L R] [overwrite]", Example: "export grid grid.svg",
		Summary: "Writes the grid or its region L R as .svg or .tex, a graph as .svg, .tex or .dot, " +
			"the last plot or this step as .svg or .tex, all steps as .html or .md, " +
			"the window's matches or those of L R as .bed or .tsv, the profile as .bedgraph or .tsv.",
		Run: exportFile, Traits: language.WritesFile, Complete: completeExport},
}

var stepTargets = []export.Target{
	{Name: "step", Extensions: []string{".svg", ".tex"}, Write: export.Drawn(drawStep)},
	{Name: "steps", Extensions: []string{".html", ".md"}, Topics: steps.Topics, TakesSpan: true, Write: export.Drawn(drawAllSteps)},
}

var targets = slices.Concat(export.Figures, stepTargets, export.Tracks)

func targetNames() (names []string) {
	for _, target := range targets {
		names = append(names, target.Name)
	}
	return names
}

// targetNamed returns the zero Target if none has that name.
func targetNamed(name string) export.Target {
	for _, target := range targets {
		if target.Name == name {
			return target
		}
	}
	return export.Target{}
}

func completeExport(before []string) (words []string, file bool) {
	if len(before) == 0 {
		return targetNames(), false
	}
	topics := targetNamed(before[0]).Topics
	rest := before[1:]
	if len(rest) == 0 {
		return topics, true
	}
	if slices.Contains(topics, rest[0]) {
		rest = rest[1:]
	}
	return language.FileThen(language.Keywords("overwrite"))(rest)
}

func exportFile(c *language.Call) (answer.Value, error) {
	target := targetNamed(language.Choice(&c.Args, targetNames()...))
	r := export.Request{Topic: c.Workspace.View.Topic}
	if c.Args.AtKeyword(target.Topics...) {
		r.Topic = workspace.Topic(language.Choice(&c.Args, target.Topics...))
	}
	r.File = c.Args.File()
	if target.TakesSpan {
		r.Span, _ = c.Args.Span(&c.Workspace)
	}
	r.Overwrite = c.Args.Keyword("overwrite")
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	return target.Export(c, r)
}

func drawStep(c *language.Call, r export.Request) ([]byte, error) {
	story, err := storyOf(c, r.Topic)
	if err != nil {
		return nil, err
	}
	// A saved step may lie past the last.
	number := min(max(c.Workspace.View.Step, 1), len(story.Steps))
	if r.Extension() == ".tex" {
		return story.TikZ(number - 1), nil
	}
	return story.SVG(number - 1), nil
}

func drawAllSteps(c *language.Call, r export.Request) ([]byte, error) {
	c.Workspace.Window = cmp.Or(r.Span, c.Workspace.Window)
	story, err := storyOf(c, r.Topic)
	if err != nil {
		return nil, err
	}
	if r.Extension() == ".html" {
		return handout.Steps(story, &c.Workspace), nil
	}
	return story.Markdown(), nil
}
