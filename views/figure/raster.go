// Painting the pixels of a plot, for an overview.

package figure

import (
	"maps"
	"slices"

	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/ramp"
)

// A raster is a plot with its place on the page.
type raster struct {
	*plot.Plot
	colours colouring.Colours // if the scheme is the classes
	origin  point             // the top-left corner
	w, h    float64           // of a pixel
}

// tinyBlocks is the one tone of all blocks that are smaller than a pixel.
const tinyBlocks ink = 0x909094

// cornerOf returns the top-left corner of the pixel in column i and row j.
func (r raster) cornerOf(i, j int) point {
	return r.origin.plus(float64(i)*r.w, float64(r.Y.Count-1-j)*r.h)
}

// inkAt returns the fill of a pixel. Only an empty pixel is white.
func (r raster) inkAt(i, j int) ink {
	s := r.At(i, j)
	if s.Empty() {
		return white
	}
	switch shade, shaded := r.Shade(i, j); {
	case shaded:
		return shadeOf(shade)
	case s.Small:
		return tinyBlocks
	case r.Scheme == colouring.ByClass:
		return fillOf(r.colours.Of(int(s.Class)))
	}
	return fillOf(colouring.Neutral)
}

// paint joins the equal pixels of a column, and draws all boxes of one ink together, which
// keeps the file small.
func (r raster) paint(out surface) {
	byInk := map[ink][]box{}
	for i := range r.X.Count {
		from := 0 // the lowest row of the run of equal pixels
		for j := range r.Y.Count {
			if fill := r.inkAt(i, j); fill != r.inkAt(i, j+1) {
				byInk[fill] = append(byInk[fill], box{corner: r.cornerOf(i, j), w: r.w, h: float64(j+1-from) * r.h})
				from = j + 1
			}
		}
	}
	delete(byInk, white)
	for _, fill := range slices.Sorted(maps.Keys(byInk)) {
		out.boxes(byInk[fill], fill)
	}
}

func shadeOf(s ramp.Shade) ink { return rgb(s.Colour().RGB255()) }
