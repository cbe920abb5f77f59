// This file holds the colours that the classes take.

package colouring

const (
	// Count is the number of colours.
	Count = 16

	// Neutral is the light grey of the whole text's class, the unique
	// substrings, on a text of more than 40 symbols. No other class takes it.
	Neutral = Count - 1

	// mainColours is how many colours are used freely. The rest are for a class
	// that touches all of these.
	mainColours = 8
)

// The first seven fills are from Paul Tol's "light" scheme. Each later one is
// the fill farthest from those before it, in CIELAB, under the worst of normal,
// protan, deutan and tritan vision. No two fall on the same colour of a
// 256-colour terminal's cube.
var palette = [Count]uint32{
	0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99, 0xFFAABB, 0x99DDFF, 0xBBCC33, 0xAA88AA,
	0xBB8833, 0x88FFBB, 0x99CC88, 0x8888DD, 0xCC7777, 0x33CCFF, 0xBBBBDD,
	Neutral: 0xE4E4E4,
}

// RGB returns the fill for a colour in 0..Count-1. Black text is legible on
// every fill, whatever the background around it.
func RGB(colour int) (r, g, b uint8) {
	fill := palette[colour]
	return uint8(fill >> 16), uint8(fill >> 8), uint8(fill)
}
