// This file is the side list of the classes, or of a tree's nodes.

package panes

import (
	"fmt"

	"bass/tui/console"
	"bass/tui/internal/display"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views/glyph"
	"bass/views/grid"
)

// Structure lists the result of the command classes or nodes, to pick from.
type Structure struct {
	placeTable
	title string
	focus grid.Focus // what the grid lights of a node: its column or its row
	total int64      // of rows, listed or not
}

// NewStructure returns the list for a result of the kind display.Classes or display.Nodes.
func NewStructure(s *scene.Scene, r console.Result) *Structure {
	p := &Structure{placeTable: newPlaceTable(s), total: r.Total}
	shown := r.Display()
	if shown.Kind == display.Classes {
		p.title = "Classes"
		p.headings = []string{"times", "block", "longest string"}
		for _, ext := range shown.Places {
			cell := s.Index.Locate(ext)
			shape := fmt.Sprintf("%d×%d", cell.Width, cell.Height)
			p.rows = append(p.rows, placeRow{numbers: []string{glyph.Number(cell.Occurrences), shape}, place: ext})
		}
		return p
	}
	p.title, p.focus = "PreTree nodes", grid.OnColumn
	if shown.SufTree {
		p.title, p.focus = "SufTree nodes", grid.OnRow
	}
	p.headings = []string{"times", "lengths", "longest string"}
	for _, longest := range shown.Places {
		cell := s.Index.Locate(longest)
		node := s.Index.PreTree().Node(cell.Column)
		if shown.SufTree {
			node = s.Index.SufTree().Node(cell.Row)
		}
		lengths := fmt.Sprint(node.Shortest)
		if node.Shortest < longest.Len() {
			lengths += fmt.Sprintf("–%d", longest.Len())
		}
		p.rows = append(p.rows, placeRow{numbers: []string{glyph.Number(node.Occurrences), lengths}, place: longest})
	}
	return p
}

func (p *Structure) Title() string { return p.title }

func (p *Structure) Labels() (detail, note string) {
	if p.total > int64(len(p.rows)) {
		return "", "first " + glyph.Number(len(p.rows)) + " of " + glyph.Number(p.total)
	}
	return "", glyph.Number(len(p.rows)) + " in all"
}

func (p *Structure) GridMode() GridMode {
	if p.Selected < 0 {
		return GridMode{}
	}
	return GridMode{Focus: p.focus}
}

func (p *Structure) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "go to a class or a node", p.move).Hint("pick"),
		ui.BindFunc("enter", "enter", "close the list", p.accept).Hint("close"),
		ui.BindAction("esc", "esc", "close the list", ui.Action{Leave: true}),
	}
}
