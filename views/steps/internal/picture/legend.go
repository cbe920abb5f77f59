package picture

import (
	"math"
	"slices"

	"bass/views/canvas"
)

// A Key says what a colour, a family of colours or a glyph means.
type Key struct {
	Inks    []canvas.Ink
	Glyph   string
	Style   canvas.Style // of the glyph
	Meaning string
}

// Fill returns the key of one colour.
func Fill(ink canvas.Ink, meaning string) Key { return Key{Inks: []canvas.Ink{ink}, Meaning: meaning} }

// A stencil stands for an ink where there is no colour: a texture on the grid, and brackets
// around a string.
type stencil struct{ before, texture, after string }

var stencils = []stencil{
	{"[", "░", "]"}, {"{", "▒", "}"}, {"(", "/", ")"}, {"<", "=", ">"}, {"!", "▓", "!"}, {"(", ":", ")"},
	{"|", "#", "|"}, {"‹", "~", "›"}, {"%", "%", "%"}, {"\\", "\\", "\\"}, {"^", "^", "^"}, {"*", "*", "*"},
}

func stencilOf(ink canvas.Ink) stencil {
	switch {
	case ink == canvas.Accent:
		return stencil{before: "«", texture: "_", after: "»"}
	case ink >= canvas.Marker(0):
		return stencils[ink-canvas.Marker(0)]
	case ink >= canvas.Block(0):
		return stencil{before: "[", texture: canvas.Texture(int(ink - canvas.Block(0))), after: "]"}
	}
	return stencil{before: " ", texture: " ", after: " "}
}

// keysInUse returns the keys, and of each the inks, that are on a canvas.
func keysInUse(c canvas.Canvas, keys []Key) (used []Key) {
	var inks [math.MaxUint8 + 1]bool
	glyphs := make([]bool, len(keys))
	for y := range c.H {
		for x := range c.W {
			text, style := c.At(x, y)
			if inks[style.Bg] = true; text != "" {
				for i := range keys {
					glyphs[i] = glyphs[i] || keys[i].Glyph == text
				}
			}
		}
	}
	for i, k := range keys {
		k.Inks = slices.DeleteFunc(slices.Clone(k.Inks), func(ink canvas.Ink) bool { return !inks[ink] })
		if len(k.Inks) > 0 || glyphs[i] && k.Meaning != "" {
			used = append(used, k)
		}
	}
	return used
}

const swatchWidth, keyGap = 3, 2

func (k Key) sampleWidth() int {
	if len(k.Inks) == 1 {
		return swatchWidth
	}
	return len(k.Inks) + canvas.Width(k.Glyph)
}

func (k Key) width() int { return k.sampleWidth() + 1 + canvas.Width(k.Meaning) }

func wrapKeys(keys []Key, width int) (lines [][]Key) {
	x := width
	for _, k := range keys {
		if x+k.width() > width {
			lines, x = append(lines, nil), 0
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], k)
		x += k.width() + keyGap
	}
	return lines
}

func drawLegend(c canvas.Canvas, lines [][]Key) {
	for y, keys := range lines {
		x := 0
		for _, k := range keys {
			c.Put(x, y, k.Glyph, k.Style)
			for i, ink := range k.Inks {
				s := stencilOf(ink)
				sample := s.texture
				if len(k.Inks) == 1 {
					sample = s.before + s.texture + s.after
				}
				if !c.Theme.Plain() {
					sample = "   "[:canvas.Width(sample)]
				}
				c.Put(x+i, y, sample, canvas.Style{Bg: ink})
			}
			x = c.Line(x+k.sampleWidth()+1, y, k.Meaning, canvas.Faint) + keyGap
		}
	}
}
