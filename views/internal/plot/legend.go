// This file says in numbers what the shades of a plot mean.

package plot

import (
	"math"
	"strconv"

	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/ramp"
)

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
	s := p.scales[p.scaleIndex(j)]
	whole := numberFormat{per: 1}
	switch {
	case p.perSymbol():
		format := s.rateFormat()
		return Legend{Swatches: s.swatches(most, format), Unit: format.unit(noun)}
	case p.ByRow():
		return Legend{Swatches: s.swatches(most, whole), Unit: "in " + glyph.Count(p.Y.At(p.scaleIndex(j)), noun, noun+"s")}
	case p.backFromR():
		return Legend{Swatches: s.swatches(most, whole), Unit: noun + "s before r"}
	case p.Scheme == colouring.ByOccurrences:
		return Legend{Swatches: s.swatches(most, whole), Unit: "times"}
	}
	return Legend{Swatches: s.swatches(most, whole)}
}

// A numberFormat says how a legend writes its numbers: 0.0123 is "12.3" per 1,000 symbols, with 1 decimal.
type numberFormat struct {
	per      float64
	decimals int
}

// rateFormat returns the format in which the largest rate is at least 10, and the swatches differ.
func (s scale) rateFormat() numberFormat {
	f := numberFormat{per: 1}
	largest := max(s.high, -s.low)
	for largest > 0 && largest*f.per < 10 && f.per < 1e9 {
		f.per *= 10
	}
	for spread := (s.high - s.low) * f.per; spread > 0 && spread < 4 && f.decimals < 6; spread *= 10 {
		f.decimals++
	}
	return f
}

func (f numberFormat) unit(noun string) string {
	switch per := int(f.per); {
	case per > 10_000:
		return "per " + roundLabel(per, per) + " " + noun + "s"
	case per > 1:
		return "per " + glyph.Count(per, noun, noun+"s")
	}
	return "per " + noun
}

// swatches spreads so many numbers over the scale, and leaves out those that repeat.
func (s scale) swatches(count int, f numberFormat) (swatches []Swatch) {
	last := max(count, 2) - 1
	precision := math.Pow10(f.decimals)
	for k := 0; k <= last; k++ {
		v := math.Round(s.at(float64(k)/float64(last))*f.per*precision) / precision
		if s.ramp == ramp.Copies && k < last {
			v = leadingDigitOnly(v)
		}
		label := s.label(v, f.decimals)
		switch {
		case k == 0 && s.below:
			label = "≤" + label
		case k == last && s.above:
			label = "≥" + label
		}
		if k == 0 || swatches[len(swatches)-1].Label != label {
			swatches = append(swatches, Swatch{Shade: s.ramp.At(s.share(v / f.per)), Label: label})
		}
	}
	return swatches
}

// leadingDigitOnly rounds 472 down to 400.
func leadingDigitOnly(v float64) float64 {
	unit := math.Pow10(int(math.Log10(max(v, 1))))
	return math.Floor(v/unit) * unit
}

func (s scale) label(v float64, decimals int) string {
	switch {
	case s.ramp == ramp.Copies:
		return Brief(int64(v), 4)
	case decimals > 0 && v != 0:
		return strconv.FormatFloat(v, 'f', decimals, 64)
	}
	return glyph.Number(int64(v))
}
