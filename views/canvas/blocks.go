// This file gives the blocks their inks, and the textures that stand for them without colour.

package canvas

import (
	"github.com/lucasb-eyer/go-colorful"

	"bass/views/colouring"
)

// basicBlocks stand in for the blocks' colours among the 16 basic ones. The last four have another
// use on the grid too, and are seldom needed.
var basicBlocks = [colouring.Neutral]int{12, 3, 2, 13, 11, 14, 5, 10, 4, 6, 1, 9, 7, 15, 0}

// The greys among the 16 basic colours.
const (
	lightGrey = 7
	darkGrey  = 8
)

func (t *Theme) setBlocks(back background) {
	otherGrey := lightGrey + darkGrey - back.neutral.basic
	colours := [colouring.Count]colorful.Color{colouring.Neutral: back.neutral.colour()}
	basics := [colouring.Count]int{colouring.Neutral: back.neutral.basic}
	for i, basic := range basicBlocks {
		r, g, b := colouring.RGB(i)
		colours[i] = colorful.Color{R: float64(r) / 255, G: float64(g) / 255, B: float64(b) / 255}
		basics[i] = basic
		if basic == lightGrey {
			basics[i] = otherGrey
		}
	}
	for i, colour := range colours {
		t.set(Block(i), colour, basics[i])
	}

	const ghostFade, dotShare = 0.8, 0.35
	contrast := back.text[Contrast].colour()
	for i, colour := range colours {
		t.set(Faded(i), colour.BlendRgb(back.colour, back.fade), basics[i])
		t.set(Ghost(i), colour.BlendRgb(back.colour, ghostFade), basics[i])
		t.set(Tinted(i), colour.BlendRgb(contrast, back.tint), basics[i])
		t.set(Deep(i), colour.BlendRgb(black.colour(), dotShare), black.basic)
	}

	// The grey is so near the background that it fades less, and its dots lean away from the background.
	grey := colours[colouring.Neutral]
	t.set(Faded(colouring.Neutral), grey.BlendRgb(back.colour, 0.1), back.neutral.basic)
	t.set(Ghost(colouring.Neutral), grey.BlendRgb(back.colour, 0.7), back.neutral.basic)
	t.set(Tinted(colouring.Neutral), grey.BlendRgb(contrast, 0.65*back.tint), otherGrey)
	t.set(Deep(colouring.Neutral), grey.BlendRgb(contrast, 0.48), otherGrey)
}

// Texture returns the glyph that stands for a block's colour where there is none.
func Texture(colour int) string { return textures[colour] }

var textures = [colouring.Count]string{"░", "▒", "▓", ":", "/", "~", "\\", "#", "%", "\"", "^", "+", "'", ";", "=", colouring.Neutral: "·"}

// Swatch returns a glyph and a style that show a block's colour in one cell.
func (t *Theme) Swatch(colour int) (string, Style) {
	if t.Plain() {
		return Texture(colour), Plain
	}
	return " ", Style{Bg: Block(colour)}
}

// Clear puts a space on each side of a label, to set it apart from the texture around it. It does so
// only without colour, and if a cell of the given width has room.
func (t *Theme) Clear(label string, width int) string {
	if t.Plain() && label != "" && Width(label)+3 <= width {
		return " " + label + " "
	}
	return label
}
