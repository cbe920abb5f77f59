package panes

import (
	"bass/views"
	"bass/views/canvas"
)

// Inspector is the pane of the window's answers and its cell.
type Inspector struct{ box }

// NewInspector returns the pane.
func NewInspector(s *Scene) *Inspector { return &Inspector{box{Scene: s}} }

func (p *Inspector) Title() string {
	s := p.Subject()
	if room := p.w - len(s.Name()) - 6; room >= 3 {
		return s.Name() + " = " + s.Spell(p.Window, room)
	}
	return s.Name()
}

// DistinctWaits reports whether the text is so long that the tables of the distinct queries,
// by far the largest, are built only when something needs them.
func (s *Scene) DistinctWaits() bool {
	const eagerLength = 1 << 20
	return s.Index.Len()+len(s.Other.Symbols) > eagerLength && !s.View.AllTables
}

func (p *Inspector) Draw(c canvas.Canvas) {
	v := views.Inspector{Subject: p.Subject()}
	if p.DistinctWaits() {
		v.Unbuilt = "press " + tablesKey
	}
	v.Draw(c)
}

// Neighbours is the pane of the classes that touch the cursor's.
type Neighbours struct{ box }

// NewNeighbours returns the pane.
func NewNeighbours(s *Scene) *Neighbours { return &Neighbours{box{Scene: s}} }

func (*Neighbours) Title() string { return "Neighbours" }

func (p *Neighbours) Labels() (detail, note string) {
	return "of " + p.Subject().Spell(p.Index.Locate(p.Window).Ext, 14), "edges of the CDAWG"
}

func (p *Neighbours) Draw(c canvas.Canvas) {
	if !p.TreesReady {
		say(c, p.Waiting)
		return
	}
	views.Neighbours{Subject: p.Subject()}.Draw(c)
}
