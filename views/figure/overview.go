// The figure of a long stretch of the grid: a heat map, a skyline, or the triangle in pixels.

package figure

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/grid"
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
	Colours   colouring.Colours // of the classes; they are built if they are needed and missing
	// Locus, if set, gives the record that holds a position and the position within it.
	Locus func(position int) (record string, at int)
}

// OverviewOf returns the overview of a region, as a view at the zoom Overview shows it.
func OverviewOf(v grid.View, name string, region engine.Range) Overview {
	return Overview{
		Dict: v.Dict, Name: name, Region: region, Window: v.Cursor, Colouring: v.Scheme(), Triangle: !v.Skyline,
		Spelling: glyph.Spelling{Bytes: v.Bytes, Words: v.Words}, Colours: v.Colours, Locus: v.Locus,
	}
}

// SVG returns the figure as an SVG document. It fails if the region is outside the text, if a
// sum overflows, if ctx is cancelled, or if its budget refuses the memory.
func (o Overview) SVG(ctx context.Context) ([]byte, error) { return o.draw(ctx, &svg{}) }

// TikZ returns the figure as [Screen.TikZ] does, and fails as SVG does.
func (o Overview) TikZ(ctx context.Context) ([]byte, error) { return o.draw(ctx, &tikz{}) }

const numberSize = 9 // of positions on the axes

var axisPen = pen{ink: black, width: 0.6}

// The size of an overview in pixels, and of a pixel in points.
const (
	overviewColumns = 160
	overviewRows    = 60
	triangleSide    = 120
	pixelSize       = 4
)

func (o Overview) draw(ctx context.Context, out surface) ([]byte, error) {
	r, err := o.sample(ctx)
	if err != nil {
		return nil, err
	}
	heading := label{text: o.heading(r.Plan), at: point{x: r.origin.x, y: margin + 6}, size: 11, anchor: start}
	out.text(heading)
	r.paint(out)
	extent := o.drawAxes(out, r)
	extent.x = max(extent.x, heading.at.x+heading.width())

	var window []legendEntry
	legendRow := r.Y.Count / 2
	if i, j := r.Place(o.Window); o.Window.L > 0 && r.Has(i, j) {
		mark := func(at point) {
			out.line(rectangle(at.plus(-3, -3), 6, 6), pen{ink: white, width: 3.2})
			out.line(rectangle(at.plus(-3, -3), 6, 6), pen{ink: black, width: 1.4})
		}
		mark(r.cornerOf(i, j).plus(r.w/2, r.h/2))
		window = []legendEntry{{sign: mark, meaning: fmt.Sprintf("window [%d,%d]", o.Window.L, o.Window.R)}}
		legendRow = j
	}
	size := drawLegend(out, append(o.fillEntries(out, r, legendRow), window...), extent)
	return out.document(fmt.Sprintf("An overview of T[%d,%d]", r.X.Origin, r.X.Last()), size), nil
}

// fillEntries explains the colours, as they are in one row of pixels.
func (o Overview) fillEntries(out surface, r raster, row int) []legendEntry {
	if r.Scheme == colouring.ByClass {
		return []legendEntry{
			{meaning: "the blocks of a class share a colour"},
			swatch(out, fillOf(colouring.Neutral), "occurs once"),
			swatch(out, tinyBlocks, "tiny blocks"),
		}
	}
	entries := scaleEntries(out, r.Plot, row, o.Spelling.Noun())
	if r.ByRow() {
		entries = append(entries, legendEntry{meaning: "(each row has its own scale)"})
	}
	return entries
}

// sample asks the engine about every pixel.
func (o Overview) sample(ctx context.Context) (raster, error) {
	ix := o.Dict.Index()
	region := cmp.Or(o.Region, engine.Range{L: 1, R: ix.Len()})
	err := ix.Check(region)
	if err != nil {
		return raster{}, fmt.Errorf("the figure's region: %w", err)
	}
	if o.Colouring == colouring.Auto {
		o.Colouring = plot.AutoScheme(o.Dict)
	}
	x := plot.Axis{Origin: region.L, Span: region.Len(), Count: min(region.Len(), overviewColumns)}
	plan := plot.Scaled(o.Dict, o.Colouring, x, overviewRows)
	r := raster{origin: point{x: 60, y: 32}, w: float64(overviewColumns * pixelSize / x.Count), h: pixelSize}
	if o.Triangle {
		x.Count = min(x.Count, triangleSide)
		plan.Projection = plot.Triangle
		plan.X, plan.Y = x, x
		r.w = pixelSize
	}
	var towers *plot.Towers
	if plan.Projection == plot.Skyline {
		if towers, err = plot.NewTowers(ctx, ix, region); err != nil {
			return r, err
		}
	}
	r.colours = o.Colours
	if o.Colouring == colouring.ByClass && !r.colours.Built() {
		if r.colours, err = colouring.Build(ctx, ix); err != nil {
			return r, err
		}
	}
	r.Plot, err = plan.Sample(ctx, towers)
	return r, err
}

// spellName spells the name of a file or a record. Unlike the text, it keeps its spaces.
func spellName(name string) string {
	const longest = 60
	return glyph.Spelling{Spaces: true}.Short([]rune(name), longest)
}

func (o Overview) heading(plan plot.Plan) string {
	heading := "the longest repeat that starts in each column"
	switch {
	case plan.Scheme.Queries():
		spelling := newSpelling(o.Spelling.Bytes, o.Spelling.Words)
		spell := func(w engine.Range) string { return elide(spelling, o.Dict.Index().Substring(w), 20) }
		heading = plot.Subject(o.Dict, plan.Scheme, spell)
	case o.Triangle:
		heading = "every substring"
	}
	if o.Name == "" {
		return heading
	}
	return spellName(o.Name) + ": " + heading
}

var axisNames = map[plot.Projection]struct{ x, y string }{
	plot.Triangle: {"l", "r"},
	plot.Skyline:  {"start of the repeat", "length"},
	plot.HeatMap:  {"centre of the window", "length of the window"},
}

// drawAxes numbers and names both axes, and returns the bottom-right corner of the picture.
func (o Overview) drawAxes(out surface, r raster) point {
	const tickLength, digitWidth = 3, 6.5
	zero, right := r.cornerOf(0, -1), r.cornerOf(r.X.Count, -1)
	out.line([]point{r.origin, zero, right}, axisPen)
	for _, tick := range plot.Positions(r.X, r.X.Last(), r.w/digitWidth, o.Locus) {
		at := r.cornerOf(tick.Cell, -1).plus(r.w/2, 0)
		out.line([]point{at, at.plus(0, tickLength)}, axisPen)
		under := at.plus(0, tickLength+0.8*numberSize)
		if tick.Record {
			out.text(label{text: spellName(tick.Label), at: under, size: numberSize - 1, anchor: start})
		} else {
			out.text(label{text: tick.Label, at: under, size: numberSize, face: roman, ink: slate})
		}
	}
	heights := plot.RoundLengths(r.Y, 5)
	if o.Triangle {
		heights = plot.Positions(r.Y, r.Y.Last(), r.h/digitWidth, o.Locus)
		heights = slices.DeleteFunc(heights, func(tick plot.Tick) bool { return tick.Record })
	}
	for _, tick := range heights {
		at := r.cornerOf(0, tick.Cell).plus(0, r.h/2)
		out.line([]point{at, at.plus(-tickLength, 0)}, axisPen)
		out.text(label{text: tick.Label, at: at.plus(-2*tickLength, 0), size: numberSize, face: roman, anchor: end, ink: slate})
	}
	names := axisNames[r.Projection]
	below := point{x: (zero.x + right.x) / 2, y: zero.y + 25}
	beside := point{x: margin + 5, y: (r.origin.y + zero.y) / 2}
	out.text(label{text: names.x, at: below, size: 10, face: roman})
	out.text(label{text: names.y, at: beside, size: 10, face: roman, turned: true})
	return point{x: right.x + 2*margin, y: below.y}
}
