package figure

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

// The longest stretch of text that a grid shows, without and with the parent
// edges. Beyond it the letters cannot be read on a page or a slide, and the most
// repetitive texts would exhaust pdflatex's memory.
const (
	maxRegion          = 100
	maxRegionWithEdges = 60
)

// A Grid is a figure of the grid in the paper's orientation: l grows to the
// right and r upward.
type Grid struct {
	Dict   *engine.Dictionary // gives the text, and the patterns to mark
	Window engine.Range       // outlined with its quadrant; zero for none
	Region engine.Range       // the cells inside it are drawn; zero for the whole text
	Edges  bool               // draw the parent edges of both trees
	Bytes  bool               // the symbols are bytes
	Words  glyph.Words        // if not nil, they are words
	// Colouring is the classes unless it names another. The cells then hold their numbers, in a
	// region of up to 40 symbols.
	Colouring colouring.Scheme
}

// Fits reports whether a stretch of text is short enough for a Grid. An [Overview] takes any.
func Fits(region engine.Range) bool { return region.Len() <= maxRegion }

// SVG returns the figure as an SVG document. It fails if the window or the
// region is outside the text, or the region is longer than 100 symbols (60 with
// Edges).
func (g Grid) SVG() ([]byte, error) { return g.draw(&svg{}, spelling{bytes: g.Bytes, words: g.Words}) }

// TikZ returns the figure as a document for pdflatex, whose tikzpicture can also
// be pasted into another. It fails as SVG does.
func (g Grid) TikZ() ([]byte, error) {
	return g.draw(&tikz{}, spelling{bytes: g.Bytes, words: g.Words, tex: true})
}

var (
	cellPen     = pen{ink: white, width: 0.4}
	blockPen    = pen{ink: black, width: 0.9}
	quadrantPen = pen{ink: crimson, width: 1.6, dash: 3.5}
	windowPen   = pen{ink: crimson, width: 2.4}
	edgePen     = pen{ink: black, width: 0.8}
)

// A sheet is a Grid laid out on a canvas.
type sheet struct {
	Grid
	frame
	spelling
	c       canvas
	ix      *engine.Index
	colours colouring.Colours
	numbers *plot.Plot // nil if the colours are the classes'
}

func (g Grid) draw(c canvas, sp spelling) ([]byte, error) {
	ix := g.Dict.Index()
	region, err := g.check(ix)
	if err != nil {
		return nil, err
	}
	s := sheet{Grid: g, frame: newFrame(sp, ix, region, g.Edges), spelling: sp, c: c, ix: ix}
	blocks := blocksIn(ix, region)
	if err := s.fill(blocks); err != nil {
		return nil, err
	}
	s.rules()
	for _, b := range blocks {
		s.stroke(b)
	}
	s.window()
	if g.Edges {
		s.edges(blocks)
	}
	marked := s.cells()
	size := legend(c, s.keys(marked), s.axes(c, sp, ix))
	return c.document(fmt.Sprintf("The grid of T[%d,%d]", region.L, region.R), size), nil
}

// check returns the region to draw.
func (g Grid) check(ix *engine.Index) (engine.Range, error) {
	region := g.Region
	if region == (engine.Range{}) {
		region = engine.Range{L: 1, R: ix.Len()}
	}
	if err := ix.Check(region); err != nil {
		return region, fmt.Errorf("the figure's region: %w", err)
	}
	if g.Window != (engine.Range{}) {
		if err := ix.Check(g.Window); err != nil {
			return region, fmt.Errorf("the figure's window: %w", err)
		}
	}
	limit, with := maxRegion, ""
	if g.Edges {
		limit, with = maxRegionWithEdges, " with edges"
	}
	if region.Len() > limit {
		return region, fmt.Errorf("a grid of %s symbols is too large to read%s; give a region of at most %d: export grid FILE %d %d",
			glyph.Number(int64(region.Len())), with, limit, region.L, region.L+limit-1)
	}
	return region, nil
}

// fill colours the blocks, or else each cell.
func (s *sheet) fill(blocks []block) (err error) {
	if s.Colouring <= colouring.ByClass {
		s.colours = colouring.New(s.ix)
		for _, b := range blocks {
			s.c.polygon(s.outline(b), fillOf(s.colours.Of(b.class)))
		}
		return nil
	}
	side := plot.Axis{Origin: s.region.L, Span: s.region.Len(), Count: s.region.Len()}
	plan := plot.Plan{Dict: s.Dict, Scheme: s.Colouring, Projection: plot.Triangle, X: side, Y: side}
	if s.numbers, err = plan.Sample(context.Background(), nil); err == nil {
		raster{Plot: s.numbers, origin: s.origin, w: s.w, h: s.h}.paint(s.c)
	}
	return err
}

// rules draws the faint lines between cells.
func (s sheet) rules() {
	for i := s.region.L + 1; i <= s.region.R; i++ {
		s.c.line([]point{s.corner(i, s.region.R), s.corner(i, i-1)}, cellPen)
		s.c.line([]point{s.corner(s.region.L, i-1), s.corner(i, i-1)}, cellPen)
	}
}

// stroke outlines a block, except where the region cuts it off.
func (s sheet) stroke(b block) {
	corners := s.outline(b)
	if b.cutLeft {
		corners = corners[:len(corners)-1]
	}
	if b.cutTop {
		corners = corners[1:]
	}
	s.c.line(corners, blockPen)
}

// quadrant returns the part of the window that is in view, if any.
func (s sheet) quadrant() (engine.Range, bool) {
	q := engine.Range{L: max(s.Window.L, s.region.L), R: min(s.Window.R, s.region.R)}
	return q, q.Len() > 0
}

// window outlines the window's cell, and the square that holds its quadrant. The
// square is open at an end of the window that is out of view.
func (s sheet) window() {
	if q, ok := s.quadrant(); ok {
		topLeft, bottomRight := s.corner(q.L, q.R), s.corner(q.R+1, q.L-1)
		if q.L == s.Window.L {
			s.c.line([]point{topLeft, s.corner(q.L, q.L-1), bottomRight}, quadrantPen)
		}
		if q.R == s.Window.R {
			s.c.line([]point{topLeft, s.corner(q.R+1, q.R), bottomRight}, quadrantPen)
		}
	}
	if s.region.Contains(s.Window) {
		s.c.line(rectangle(s.corner(s.Window.L, s.Window.R), s.w, s.h), windowPen)
	}
}

// edges draws an arrow from each column of a block down to its PreTree parent,
// and from each row rightward to its SufTree parent. The root has no cell.
func (s sheet) edges(blocks []block) {
	const reach, head = 5.5, 4
	for _, b := range blocks {
		for i, bottom := range b.bottoms {
			l := b.left + i
			if bottom > l {
				at := s.corner(l, bottom).plus(s.w/2, s.h)
				arrow(s.c, at.plus(0, -reach), at.plus(0, reach+1), edgePen, head, black)
			}
			for r := max(bottom, l+1); r < b.bottomAfter(i); r++ {
				at := s.corner(l, r).plus(s.w, s.h/2)
				arrow(s.c, at.plus(-reach, 0), at.plus(reach+1, 0), edgePen, head, white)
			}
		}
	}
}

// cells writes the strings and marks the patterns, and reports whether it marked
// any. A dictionary of all substrings gets no marks, since they would say nothing.
func (s sheet) cells() (marked bool) {
	for l := s.region.L; l <= s.region.R; l++ {
		for r := l; r <= s.region.R; r++ {
			cell, corner := engine.Range{L: l, R: r}, s.corner(l, r)
			centre := corner.plus(s.w/2, s.h/2)
			pattern := !s.Dict.Implicit() && s.Dict.Has(cell)
			if marked = marked || pattern; s.numbers != nil {
				s.answer(cell, pattern)
				continue
			}
			switch {
			case pattern && s.roomy:
				s.c.disc(corner.plus(6.5, 6.5), dotRadius, black)
			case pattern:
				s.c.disc(centre, dotRadius, black)
			}
			if s.roomy || l == r && !pattern {
				if t := (label{text: s.spell(s.ix.Substring(cell)), at: centre, size: s.font}); t.width() < s.w {
					s.c.text(t)
				}
			}
		}
	}
	return marked
}

// answer writes a cell's number, under its string if there is room for both.
func (s sheet) answer(cell engine.Range, pattern bool) {
	const mostNumbered = 40
	i, j := s.numbers.Place(cell)
	corner, pen := s.corner(cell.L, cell.R), legibleOn(raster{Plot: s.numbers}.inkAt(i, j))
	number := label{at: corner.plus(s.w/2, s.h/2), size: min(s.font, s.w/2), ink: pen}
	number.text = plot.Brief(s.numbers.At(i, j).Value, int(s.w/(0.6*number.size)))
	switch {
	case s.region.Len() > mostNumbered && pattern:
		s.c.disc(number.at, dotRadius, pen)
	case pattern && s.roomy:
		s.c.disc(corner.plus(6.5, s.h-6.5), dotRadius, pen)
	case pattern:
		s.c.disc(corner.plus(3, 3), dotRadius*0.6, pen)
	}
	if s.roomy {
		s.c.text(label{text: s.spell(s.ix.Substring(cell)), at: number.at.plus(0, -6.5), size: 0.8 * s.font, ink: pen})
		number.at.y += 6
	}
	if s.region.Len() <= mostNumbered {
		s.c.text(number)
	}
}
