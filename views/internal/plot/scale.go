package plot

// This file turns values into shades, and says in numbers what the shades mean.

import (
	"math"
	"slices"
	"strconv"

	"bass/views/colouring"
	"bass/views/glyph"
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
	return !p.Exact() && (p.Scheme == colouring.ByCount || p.Scheme == colouring.BySum)
}

// byRow reports whether each row has a scale of its own. CountDistinct does not grow in
// proportion to the length, so only windows of one length compare.
func (p *Plot) byRow() bool { return p.Projection == Dome && p.Scheme == colouring.ByCountDistinct }

func (p *Plot) number(s *Spot) float64 {
	if p.perSymbol() {
		return float64(s.Value) / float64(s.Window.Len())
	}
	return float64(s.Value)
}

func (p *Plot) scaleIndex(j int) int {
	if p.byRow() {
		return min(max(j, 0), p.Y.Count-1)
	}
	return 0
}

// fit returns the scales that suit the values in view.
func (p *Plot) fit() []scale {
	if p.Scheme == colouring.ByClass {
		return nil
	}
	groups := make([][]float64, p.scaleIndex(p.Y.Count)+1)
	for k := range p.spots {
		if s, g := &p.spots[k], p.scaleIndex(k%p.Y.Count); !s.Empty() {
			groups[g] = append(groups[g], p.number(s))
		}
	}
	scales := make([]scale, len(groups))
	for g, numbers := range groups {
		if len(numbers) > 0 {
			scales[g] = p.scaleFor(numbers)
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
		if cut := int(outliers * float64(len(numbers))); numbers[cut] < numbers[len(numbers)-1-cut] {
			s.low, s.high = numbers[cut], numbers[len(numbers)-1-cut]
		}
	}
	if least < 0 {
		reach := max(-s.low, s.high)
		s = scale{ramp: ramp.Signed, low: -reach, high: reach}
	}
	s.below, s.above = least < s.low, most > s.high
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

// A Swatch is one entry of a legend.
type Swatch struct {
	Shade ramp.Shade
	Label string
}

// A Legend gives the numbers that the shades stand for.
type Legend struct {
	Swatches []Swatch
	Unit     string // follows the numbers, as in "per 1,000 symbols"
}

// Legend returns at most so many swatches, and at least the two ends. If each row has its
// own scale, they are those of row j. noun is what a symbol is called.
func (p *Plot) Legend(j, most int, noun string) Legend {
	s, per, digits := p.scales[p.scaleIndex(j)], 1.0, 0
	var legend Legend
	switch {
	case p.perSymbol():
		for largest := max(s.high, -s.low); largest > 0 && largest*per < 10 && per < 1e9; {
			per *= 10
		}
		switch legend.Unit = "per " + noun; {
		case per > 10_000:
			legend.Unit = "per " + round(int(per), int(per)) + " " + noun + "s"
		case per > 1:
			legend.Unit = "per " + glyph.Count(int(per), noun, noun+"s")
		}
		for spread := (s.high - s.low) * per; spread > 0 && spread < 4 && digits < 6; spread *= 10 {
			digits++
		}
	case p.byRow():
		legend.Unit = "in " + glyph.Count(p.Y.At(p.scaleIndex(j)), noun, noun+"s")
	case p.Scheme == colouring.ByOccurrences:
		legend.Unit = "times"
	}
	most = max(most, 2)
	for k := range most {
		precision := math.Pow10(digits)
		v := math.Round(s.at(float64(k)/float64(most-1))*per*precision) / precision
		if unit := math.Pow10(int(math.Log10(max(v, 1)))); s.ramp == ramp.Copies && k < most-1 {
			v = math.Floor(v/unit) * unit
		}
		label := s.spell(v, digits)
		switch {
		case k == 0 && s.below:
			label = "≤" + label
		case k == most-1 && s.above:
			label = "≥" + label
		}
		if last := len(legend.Swatches) - 1; last < 0 || legend.Swatches[last].Label != label {
			legend.Swatches = append(legend.Swatches, Swatch{Shade: s.ramp.At(s.share(v / per)), Label: label})
		}
	}
	return legend
}

func (s scale) spell(v float64, digits int) string {
	switch {
	case s.ramp == ramp.Copies:
		return Brief(int64(v), 4)
	case digits > 0 && v != 0:
		return strconv.FormatFloat(v, 'f', digits, 64)
	}
	return glyph.Number(int64(v))
}
