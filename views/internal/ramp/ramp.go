// Package ramp holds the scales of colour that stand for numbers, in every form
// that a screen or a figure needs.
package ramp

import (
	"math"

	"github.com/lucasb-eyer/go-colorful"
)

// A Ramp is a sequence of colours, from the lowest number to the highest.
type Ramp uint8

// Along Heat and Copies the lightness rises evenly, so they also read in grey and to
// colour-blind eyes. Signed is lightest at its middle, which is zero.
const (
	Heat Ramp = iota
	Copies
	Signed
	ramps
)

const (
	levels = 33 // odd, so that Signed has a middle
	// Shades is the number of shades in all ramps together.
	Shades = int(ramps) * levels
)

// A Shade is one level of one ramp.
type Shade uint8

// At returns the shade at a share of the ramp's length, cut to 0..1.
func (r Ramp) At(share float64) Shade {
	return Shade(int(r)*levels + int(math.Round(min(max(share, 0), 1)*(levels-1))))
}

type definition struct {
	stops    []uint32 // evenly spaced, as 0xRRGGBB
	of256    []int    // chosen one by one: the nearest colours of the cube do not keep the order
	of16     []int
	textures []string
}

// Heat's stops are those of viridis, and Copies' those of plasma without its darkest
// quarter, which a dark background would swallow (Smith and van der Walt, CC0).
var definitions = [ramps]definition{
	Heat: {
		stops:    []uint32{0x440154, 0x482878, 0x3E4989, 0x31688E, 0x26828E, 0x1F9E89, 0x35B779, 0x6ECE58, 0xB5DE2B, 0xFDE725},
		of256:    []int{53, 54, 24, 30, 36, 71, 77, 113, 148, 184, 226},
		of16:     []int{4, 12, 6, 2, 10, 11},
		textures: []string{".", "░", "▒", "▓", "█"},
	},
	Copies: {
		stops:    []uint32{0x7E03A8, 0xAA2395, 0xCC4778, 0xE66C5C, 0xF89540, 0xFDC527, 0xF0F921},
		of256:    []int{91, 127, 162, 168, 167, 203, 209, 215, 220, 226},
		of16:     []int{5, 1, 9, 3, 11},
		textures: []string{"░", "▒", "▓", "█"},
	},
	Signed: {
		stops:    []uint32{0x1F5FBF, 0x7DAEE3, 0xE2E0DC, 0xF0A070, 0xC8371E},
		of256:    []int{26, 32, 75, 117, 153, 253, 223, 216, 209, 166, 160},
		of16:     []int{4, 12, 7, 9, 1},
		textures: []string{"=", "-", ".", "+", "#"},
	},
}

func (s Shade) definition() definition { return definitions[int(s)/levels] }

func (s Shade) level() int { return int(s) % levels }

// among returns the item of a ramp's list that stands for the shade.
func among[T any](s Shade, items []T) T { return items[s.level()*len(items)/levels] }

// Colour returns the shade in true colour.
func (s Shade) Colour() colorful.Color {
	stops := s.definition().stops
	at := float64(s.level()) / (levels - 1) * float64(len(stops)-1)
	i := min(int(at), len(stops)-2)
	return colourOf(stops[i]).BlendOkLab(colourOf(stops[i+1]), at-float64(i)).Clamped()
}

func colourOf(rgb uint32) colorful.Color {
	return colorful.Color{R: float64(rgb>>16) / 255, G: float64(rgb>>8&0xFF) / 255, B: float64(rgb&0xFF) / 255}
}

// Of256 returns the shade's number on a terminal of 256 colours.
func (s Shade) Of256() int { return among(s, s.definition().of256) }

// Of16 returns the shade's number on a terminal of 16 colours.
func (s Shade) Of16() int { return among(s, s.definition().of16) }

// Texture returns the glyph that stands for the shade where there is no colour.
func (s Shade) Texture() string { return among(s, s.definition().textures) }

// IsBright reports whether black is more legible on a colour than white.
func IsBright(colour colorful.Color) bool {
	lightness, _, _ := colour.Lab()
	return lightness > 0.5
}
