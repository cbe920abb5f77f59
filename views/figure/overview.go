package figure

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

// An Overview is a figure of a stretch of any length, as the explorer shows it from afar: a
// heat map if the colouring asks a query, and otherwise the skyline.
type Overview struct {
	Dict      *engine.Dictionary
	Name      string           // of the text, for the heading; may be empty
	Region    engine.Range     // zero for the whole text
	Window    engine.Range     // marked if it is in view; zero for none
	Colouring colouring.Scheme // Auto is the patterns if they lie unevenly, and otherwise the occurrences
	Triangle  bool             // l against r instead
	Spelling  glyph.Spelling
	// Locus, if set, gives the record that holds a position and the position within it.
	Locus func(position int) (record string, at int)
}

// SVG returns the figure as an SVG document. It fails if the region is outside the text, if a
// sum overflows, or if ctx or its budget says so.
func (o Overview) SVG(ctx context.Context) ([]byte, error) { return o.draw(ctx, &svg{}, false) }

// TikZ returns the figure as [Grid.TikZ] does, and fails as SVG does.
func (o Overview) TikZ(ctx context.Context) ([]byte, error) { return o.draw(ctx, &tikz{}, true) }

const (
	overviewWidth              = 640
	overviewPixel              = 4
	overviewRows, triangleSide = 60, 120
)

func (o Overview) draw(ctx context.Context, c canvas, tex bool) ([]byte, error) {
	r, err := o.sample(ctx)
	if err != nil {
		return nil, err
	}
	sp := spelling{bytes: o.Spelling.Bytes, words: o.Spelling.Words, tex: tex}
	heading := label{text: o.heading(r.Plan, sp), at: point{x: r.origin.x, y: margin + 6}, size: 11, anchor: start}
	c.text(heading)
	r.paint(c)
	extent := o.axes(c, r, sp)
	extent.x = max(extent.x, heading.at.x+heading.width())

	i, j := r.Place(o.Window)
	marked := o.Window.L > 0 && r.Has(i, j)
	if !marked {
		j = r.Y.Count / 2
	}
	keys := []key{{meaning: words("the blocks of a class share a colour")}}
	if r.Scheme != colouring.ByClass {
		keys = scaleKeys(c, r.Plot, j, o.Spelling.Noun())
	}
	if r.Projection == plot.Dome && r.Scheme == colouring.ByCountDistinct {
		keys = append(keys, key{meaning: words("(each row has its own scale)")})
	}
	if marked {
		mark := func(at point) {
			c.line(rectangle(at.plus(-3, -3), 6, 6), pen{ink: white, width: 3.2})
			c.line(rectangle(at.plus(-3, -3), 6, 6), pen{ink: black, width: 1.4})
		}
		mark(r.cornerOf(i, j).plus(r.w/2, r.h/2))
		keys = append(keys, key{sign: mark, meaning: words(fmt.Sprintf("window [%d,%d]", o.Window.L, o.Window.R))})
	}
	return c.document(fmt.Sprintf("An overview of T[%d,%d]", r.X.Origin, r.X.Last()), legend(c, keys, extent)), nil
}

func (o Overview) sample(ctx context.Context) (r raster, err error) {
	ix := o.Dict.Index()
	region := cmp.Or(o.Region, engine.Range{L: 1, R: ix.Len()})
	if err := ix.Check(region); err != nil {
		return r, fmt.Errorf("the figure's region: %w", err)
	}
	if o.Colouring == colouring.Auto {
		o.Colouring = plot.Telling(o.Dict)
	}
	x := plot.Axis{Origin: region.L, Span: region.Len(), Count: min(region.Len(), overviewWidth/overviewPixel)}
	plan := plot.Scaled(o.Dict, o.Colouring, x, overviewRows)
	r = raster{origin: point{x: 60, y: 32}, w: float64(overviewWidth / x.Count), h: overviewPixel}
	if o.Triangle {
		x.Count = min(x.Count, triangleSide)
		plan.Projection, plan.X, plan.Y, r.w = plot.Triangle, x, x, overviewPixel
	}
	var towers *plot.Towers
	if plan.Projection == plot.Skyline {
		if towers, err = plot.NewTowers(ctx, ix, region); err != nil {
			return r, err
		}
	}
	if o.Colouring == colouring.ByClass {
		if r.colours, err = colouring.Build(ctx, ix); err != nil {
			return r, err
		}
	}
	r.Plot, err = plan.Sample(ctx, towers)
	return r, err
}

// named spells what a user has named, such as a file or a record.
func named(name string, sp spelling) string {
	return strings.ReplaceAll(spelling{tex: sp.tex}.spell([]rune(name)), "␣", " ")
}

func (o Overview) heading(plan plot.Plan, sp spelling) string {
	heading := "the longest repeat that starts in each column"
	switch {
	case plan.Scheme.Queries():
		heading = plot.Subject(o.Dict, plan.Scheme, func(w engine.Range) string { return sp.elide(o.Dict.Index().Substring(w), 20) })
	case o.Triangle:
		heading = "every substring"
	}
	if o.Name == "" {
		return heading
	}
	return named(o.Name, sp) + ": " + heading
}

// axes numbers and names both axes, and returns the bottom-right corner of all that is drawn.
func (o Overview) axes(c canvas, r raster, sp spelling) point {
	const tick, digitWidth = 3, 6.5
	names := map[plot.Projection][2]string{
		plot.Triangle: {"l", "r"}, plot.Skyline: {"start of the repeat", "length"},
		plot.Dome: {"centre of the window", "length of the window"},
	}[r.Projection]
	zero, right := r.cornerOf(0, -1), r.cornerOf(r.X.Count, -1)
	c.line([]point{r.origin, zero, right}, axisPen)
	number := label{size: numberSize, face: roman, ink: slate}
	for _, t := range plot.Positions(r.X, r.X.Last(), r.w/digitWidth, o.Locus) {
		at := r.cornerOf(t.Cell, -1).plus(r.w/2, 0)
		c.line([]point{at, at.plus(0, tick)}, axisPen)
		if number.text, number.at, number.anchor = t.Label, at.plus(0, tick+numberSize*0.8), middle; t.Record {
			c.text(label{text: named(t.Label, sp), at: number.at, size: numberSize - 1, anchor: start})
			continue
		}
		c.text(number)
	}
	heights := plot.RoundLengths(r.Y, 5)
	if o.Triangle {
		heights = slices.DeleteFunc(plot.Positions(r.Y, r.Y.Last(), r.h/digitWidth, o.Locus), func(t plot.Tick) bool { return t.Record })
	}
	for _, t := range heights {
		at := r.cornerOf(0, t.Cell).plus(0, r.h/2)
		c.line([]point{at, at.plus(-tick, 0)}, axisPen)
		number.text, number.at, number.anchor = t.Label, at.plus(-2*tick, 0), end
		c.text(number)
	}
	below := point{x: (zero.x + right.x) / 2, y: zero.y + 25}
	c.text(label{text: names[0], at: below, size: 10, face: roman})
	c.text(label{text: names[1], at: point{x: margin + 5, y: (r.origin.y + zero.y) / 2}, size: 10, face: roman, turned: true})
	return point{x: right.x + 2*margin, y: below.y}
}
