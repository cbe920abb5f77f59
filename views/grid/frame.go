package grid

import (
	"math"
	"sort"
	"strconv"

	"bass/views/canvas"
)

// An axis maps the visible cells or pixels along one side to the values 1..n.
type axis struct {
	origin, count, n int
	step             float64 // values a cell
	rungs            []int   // if set, the axis is logarithmic, and these are its values
}

func newAxis(origin, room, n int, step float64) axis {
	a := axis{count: max(min(room, int(math.Ceil(float64(n)/step-1e-9))), 1), n: n, step: step}
	a.origin = a.clamp(origin)
	return a
}

// logAxis runs from 1 to top.
func logAxis(count, n, top int) axis {
	rungs := make([]int, count+1)
	for i := range rungs {
		rungs[i] = max(i+1, int(math.Pow(float64(top), float64(i)/float64(max(count-1, 1)))+1e-6))
	}
	return axis{origin: 1, count: count, n: n, step: float64(n), rungs: rungs}
}

// at returns the first value of cell i.
func (a axis) at(i int) int {
	if a.rungs != nil {
		return a.rungs[min(max(i, 0), a.count)]
	}
	return a.origin + int(math.Floor(float64(i)*a.step+1e-9))
}

// index returns the cell that shows a value: −1 or count if it is out of view.
func (a axis) index(value int) int {
	if step := int(a.step); a.rungs == nil && a.step == float64(step) && value >= a.origin {
		return min((value-a.origin)/step, a.count)
	}
	i := sort.Search(a.count+1, func(i int) bool { return a.at(i) > value }) - 1
	if i > 0 && i < a.count && a.at(i) == value { // a magnified value has several cells
		return (sort.Search(i, func(i int) bool { return a.at(i) == value }) + i) / 2
	}
	return i
}

// stride returns the distance to the neighbouring cell near a value.
func (a axis) stride(value int) int {
	if a.rungs != nil {
		i := a.index(value)
		return max(a.at(i)-a.at(max(i-1, 0)), 1)
	}
	return max(int(a.step), 1)
}

// clamp keeps the view on the text, and its origin on a multiple of the scale,
// so that scrolling does not change which cells are sampled.
func (a axis) clamp(origin int) int {
	step := max(int(a.step), 1)
	last := max((a.n+step-1)/step-a.count, 0)
	if a.step != float64(step) {
		last = 0
	}
	return 1 + step*min(max(origin-1, 0)/step, last)
}

func (a axis) centre(value int) int { return a.clamp(value - int(float64(a.count/2)*a.step)) }

// follow scrolls just enough to keep a margin around a value that is near, and
// centres one that is far.
func (a axis) follow(value int) int {
	step, margin := a.stride(1), min(a.count/5, 3)
	switch i := int(math.Floor(float64(value-a.origin) / float64(step))); {
	case i < -2 || i > a.count+1:
		return a.centre(value)
	case i < margin:
		return a.clamp(a.origin + (i-margin)*step)
	case i >= a.count-margin:
		return a.clamp(a.origin + (i-a.count+margin+1)*step)
	}
	return a.origin
}

// A frame is a view's geometry.
type frame struct {
	x, y         axis
	gutter       int // the width of the vertical axis
	cellW, cellH int // in terminal cells; a pixel is half of one high
	pixels       bool
	letters      bool // the horizontal axis has a line of symbols
}

// rows returns the terminal rows above the horizontal axis.
func (f frame) rows() int {
	if f.pixels {
		return (f.y.count + 1) / 2
	}
	return canvas.TableHeight(f.y.count, f.cellH)
}

// roof is where a scaled skyline of some pixels ends: well above the longest repeat.
func (v View) roof(pixels int) int {
	repeat, _ := v.Dict.Index().LongestRepeat()
	return min(max(2*repeat.Len(), pixels), v.n())
}

func (v View) gutter() int {
	if v.Skyline {
		return max(len(strconv.Itoa(max(v.roof(0)+2*v.H, v.Origin.Y+2*v.H))), 3) + 1
	}
	return len(strconv.Itoa(v.n())) + 4
}

func (v View) frame() frame {
	n := v.n()
	f := frame{gutter: v.gutter(), cellW: 1, cellH: 1, pixels: v.Zoom >= Pixels, letters: v.Zoom == Cells || v.Zoom == Pixels}
	w, h := max(v.W-f.gutter, 1), max(v.H-1, 1)
	if v.Zoom == Cells && n < 100 && w/n >= 3 && h == n {
		f.letters = false // the text's own pane has them, and the last row matters more
	}
	if f.letters {
		h = max(h-1, 1)
	}
	stepX, stepY := 1.0, 1.0
	switch v.Zoom {
	case Strings:
		f.cellW, f.cellH = min(max(w/n, min(n+1, 8)), 2*n+6), canvas.TileHeight(n, h, 3)
	case Cells:
		f.cellH = canvas.TileHeight(n, h, 2)
		f.cellW = min(max(w/n, 2), 2*f.cellH+2)
	case Overview:
		h *= 2
		stepX, stepY = float64(n)/float64(w), float64(n)/float64(h)
		v.Origin = Origin{}
	default:
		h *= 2
		stepX, stepY = float64(int(1)<<v.Zoom), float64(int(1)<<v.Zoom)
	}
	f.x, f.y = newAxis(v.Origin.X, w/f.cellW, n, stepX), newAxis(v.Origin.Y, h/f.cellH, n, stepY)
	if v.Skyline && stepY > 1 {
		f.y = logAxis(min(h, n), n, v.roof(h))
	}
	return f
}
