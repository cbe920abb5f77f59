// This file holds the colours that the classes take.

package colouring

const (
	// Count is the number of colours.
	Count = 16

	// Neutral is the grey of the strings that occur once. No other class takes it.
	Neutral = Count - 1

	// mainColours is how many colours a text of many classes uses freely. The rest are for a
	// class that touches all of these.
	mainColours = 8
)

// The first five fills are close to those of Okabe and Ito, which colour-blind eyes tell apart.
// Red is left to the patterns.
var palette = [Count]uint32{
	0x56B4E9, 0xE69F00, 0x00B386, 0xD977B3, 0xF0E442, 0xA08CF2, 0x8CD24B, 0xFFB59E,
	0x7CEBE0, 0xB8935A, 0xC9D3FF, 0x4F9DA6, 0xF7C6F0, 0xA3A847, 0xD2F5B0,
	Neutral: 0xE4E4E4,
}

// RGB returns the fill for a colour in 0..Count-1. Black text is legible on
// every fill, whatever the background around it.
func RGB(colour int) (r, g, b uint8) {
	fill := palette[colour]
	return uint8(fill >> 16), uint8(fill >> 8), uint8(fill)
}
