// This file turns the values of a plot into shades.

package plot

import (
	"math"
	"slices"

	"bass/views/colouring"
	"bass/views/internal/ramp"
)

// outliers is the share of a scaled picture at each end of its range that gets the ramp's
// last colour, so that a few short windows do not leave the rest all one shade.
const outliers = 0.03

// A scale maps the numbers from low to high onto a ramp.
type scale struct {
	ramp         ramp.Ramp
	low, high    float64
	below, above bool // some numbers lie beyond low, beyond high
}

// share returns a number's place on the ramp. Occurrences run from 2 to millions, and most
// that matter are below ten, so each squaring takes an equal step.
func (s scale) share(v float64) float64 {
	switch {
	case s.high == s.low && s.ramp == ramp.Heat && v > 0:
		return 1
	case s.high == s.low:
		return 0
	case s.ramp == ramp.Copies:
		return math.Log(math.Log2(max(v, 2))) / math.Log(math.Log2(s.high))
	}
	return (v - s.low) / (s.high - s.low)
}

// at is the inverse of share.
func (s scale) at(share float64) float64 {
	if s.ramp == ramp.Copies {
		return math.Exp2(math.Pow(math.Log2(s.high), share))
	}
	return s.low + share*(s.high-s.low)
}

// perSymbol reports whether a colour stands for the answer divided by the window's length.
func (p *Plot) perSymbol() bool {
	switch p.Scheme {
	case colouring.ByCount, colouring.BySum, colouring.ByA1, colouring.ByA2:
		return !p.Exact()
	}
	return false
}

// backFromR reports whether a colour stands for r − pos. In a long window the key position lies just
// before r, so on a heat map pos itself would only repeat the axis.
func (p *Plot) backFromR() bool {
	return p.Projection == HeatMap && p.Scheme == colouring.ByKeyPosition
}

// ByRow reports whether each row has a scale of its own. CountDistinct does not grow in
// proportion to the length, so only windows of one length compare.
func (p *Plot) ByRow() bool { return p.Projection == HeatMap && p.Scheme == colouring.ByCountDistinct }

// number returns what a spot's colour stands for.
func (p *Plot) number(s *Spot) float64 {
	switch {
	case p.perSymbol():
		return float64(s.Value) / float64(s.Window.Len())
	case p.backFromR():
		return float64(int64(s.Window.R) - s.Value)
	}
	return float64(s.Value)
}

// scaleIndex returns which of the scales row j has.
func (p *Plot) scaleIndex(j int) int {
	if p.ByRow() {
		return min(max(j, 0), p.Y.Count-1)
	}
	return 0
}

// fitScales returns the scales that suit the values in view.
func (p *Plot) fitScales() []scale {
	if p.Scheme == colouring.ByClass {
		return nil
	}
	scales := make([]scale, p.scaleIndex(p.Y.Count)+1)
	numbers := make([][]float64, len(scales))
	for k := range p.spots {
		if s := &p.spots[k]; !s.Empty() {
			which := p.scaleIndex(k % p.Y.Count)
			numbers[which] = append(numbers[which], p.number(s))
		}
	}
	for which := range scales {
		if len(numbers[which]) > 0 {
			scales[which] = p.scaleFor(numbers[which])
		}
	}
	return scales
}

func (p *Plot) scaleFor(numbers []float64) scale {
	least, most := slices.Min(numbers), slices.Max(numbers)
	if p.Scheme == colouring.ByOccurrences {
		return scale{ramp: ramp.Copies, low: 2, high: max(most, 2)}
	}
	s := scale{ramp: ramp.Heat, low: least, high: most}
	if !p.Exact() {
		slices.Sort(numbers)
		cut := int(outliers * float64(len(numbers)))
		if low, high := numbers[cut], numbers[len(numbers)-1-cut]; low < high {
			s.low, s.high = low, high
		}
	}
	if least < 0 {
		reach := max(-s.low, s.high)
		s = scale{ramp: ramp.Signed, low: -reach, high: reach}
	}
	s.below = least < s.low
	s.above = most > s.high
	return s
}

// Shade returns the shade of a spot. A class colour has none, nor has a string that
// occurs once when the colour is its occurrences.
func (p *Plot) Shade(i, j int) (shade ramp.Shade, shaded bool) {
	spot := p.At(i, j)
	if p.Scheme == colouring.ByClass || p.Scheme == colouring.ByOccurrences && spot.Value == 1 {
		return 0, false
	}
	s := p.scales[p.scaleIndex(j)]
	return s.ramp.At(s.share(p.number(spot))), true
}
