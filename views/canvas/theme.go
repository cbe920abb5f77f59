package canvas

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"

	"bass/views/colouring"
	"bass/views/internal/ramp"
)

// An Ink is a colour by its meaning. The zero Ink is the terminal's own.
type Ink uint8

// The inks for text and marks. The blocks' inks follow them.
const (
	Dim Ink = iota + 1
	Accent
	Good
	Bad
	Wash     // a background that barely shows
	Contrast // the opposite of the background
	Black
	White
	firstBlock
	firstShade = firstBlock + 3*colouring.Count
	inkCount   = math.MaxUint8 + 1
)

// Block returns the ink of one of the colouring's colours.
func Block(colour int) Ink { return firstBlock + Ink(colour) }

// Faded returns the ink of a block that is out of focus.
func Faded(colour int) Ink { return firstBlock + Ink(colouring.Count+colour) }

// Deep returns a dark ink of a block's hue, for a mark that fills a whole pixel.
func Deep(colour int) Ink { return firstBlock + Ink(2*colouring.Count+colour) }

// Shade returns the ink of a shade that stands for a number.
func Shade(s ramp.Shade) Ink { return firstShade + Ink(s) }

// A Theme turns inks into the escapes that a terminal understands.
type Theme struct {
	profile termenv.Profile
	fg, bg  [inkCount]string
	names   [inkCount]string
	legible [inkCount]Ink // on each ink as a background
}

// NewTheme returns the theme for a colour profile and a background.
func NewTheme(profile termenv.Profile, dark bool) *Theme {
	t := &Theme{profile: profile}
	if t.Plain() {
		return t
	}
	type choice struct {
		hex   string
		basic int // among the 16 colours
	}
	text := map[Ink]choice{
		Dim: {"#6c6c6c", 8}, Accent: {"#8700af", 5}, Good: {"#005f87", 4}, Bad: {"#af3a00", 1},
		Wash: {"#eeeeee", 7}, Black: {"#000000", 0}, White: {"#ffffff", 15},
	}
	paper, fade, neutral := colorful.Color{R: 1, G: 1, B: 1}, 0.55, choice{"#d0d0d0", 7}
	if text[Contrast] = text[Black]; dark {
		text[Contrast] = text[White]
		text[Dim], text[Accent], text[Good], text[Bad] = choice{"#949494", 8}, choice{"#d7afff", 13}, choice{"#5fd7ff", 14}, choice{"#ff875f", 9}
		text[Wash], paper, fade, neutral = choice{"#303030", 8}, colorful.Color{R: 0.1, G: 0.1, B: 0.1}, 0.38, choice{"#4e4e4e", 8}
	}
	for ink, c := range text {
		colour, _ := colorful.Hex(c.hex)
		t.set(ink, colour, c.basic)
	}
	// The accent's magenta comes late, among the colours that are seldom needed.
	sixteen := [colouring.Count]int{12, 9, 11, 10, 14, 3, 6, 1, 2, 4, 15, 7, 5, 13, 0, colouring.Neutral: neutral.basic}
	for i, basic := range sixteen {
		r, g, b := colouring.RGB(i)
		colour := colorful.Color{R: float64(r) / 255, G: float64(g) / 255, B: float64(b) / 255}
		if i == colouring.Neutral {
			colour, _ = colorful.Hex(neutral.hex)
		} else if basic == neutral.basic {
			basic = 8
		}
		t.set(Block(i), colour, basic)
		t.set(Faded(i), colour.BlendRgb(paper, fade), basic)
	}
	t.setDeepInks()
	t.setShades()
	t.setMarkers()
	return t
}

func (t *Theme) setDeepInks() {
	for i := range colouring.Count {
		r, g, b := colouring.RGB(i)
		hue, chroma, _ := colorful.Color{R: float64(r) / 255, G: float64(g) / 255, B: float64(b) / 255}.Hcl()
		t.set(Deep(i), colorful.Hcl(hue, 1.3*chroma, 0.42).Clamped(), 0)
	}
}

func (t *Theme) setShades() {
	for i := range ramp.Shades {
		s := ramp.Shade(i)
		if t.profile == termenv.ANSI256 {
			t.name(Shade(s), strconv.Itoa(s.Of256()), ramp.IsBright(termenv.ConvertToRGB(termenv.ANSI256Color(s.Of256()))))
		} else {
			t.set(Shade(s), s.Colour(), s.Of16())
		}
	}
}

func (t *Theme) set(ink Ink, colour colorful.Color, basic int) {
	switch t.profile {
	case termenv.ANSI:
		t.name(ink, strconv.Itoa(basic), basic == 2 || basic == 3 || basic == 6 || basic == 7 || basic > 8)
	case termenv.ANSI256:
		t.name(ink, t.nearest(colour, ink), ramp.IsBright(colour))
	default:
		t.name(ink, colour.Hex(), ramp.IsBright(colour))
	}
}

func (t *Theme) name(ink Ink, name string, bright bool) {
	c := t.profile.Color(name)
	t.names[ink], t.fg[ink], t.bg[ink], t.legible[ink] = name, ";"+c.Sequence(false), ";"+c.Sequence(true), White
	if bright {
		t.legible[ink] = Black
	}
}

// nearest returns the closest of the 240 fixed colours of a 256-colour terminal.
// Blocks get one each. termenv's own choice rounds each channel, which shifts the hue.
func (t *Theme) nearest(colour colorful.Color, ink Ink) (name string) {
	best := math.Inf(1)
	for i := 16; i < 256; i++ {
		distance := colour.DistanceCIEDE2000(termenv.ConvertToRGB(termenv.ANSI256Color(i)))
		if candidate := strconv.Itoa(i); distance < best && (ink < firstBlock || !slices.Contains(t.names[firstBlock:firstShade], candidate)) {
			best, name = distance, candidate
		}
	}
	return name
}

// Plain reports whether there is no colour, bold or underline, so that glyphs
// must show everything.
func (t *Theme) Plain() bool { return t.profile == termenv.Ascii }

// Fades reports whether Faded inks differ from Block inks.
func (t *Theme) Fades() bool { return t.profile == termenv.TrueColor || t.profile == termenv.ANSI256 }

// Name returns an ink in the form that lipgloss.Color takes.
func (t *Theme) Name(ink Ink) string { return t.names[ink] }

// change writes the escape that leads from one style to another.
func (t *Theme) change(b *strings.Builder, from, to Style) {
	if t.Plain() || from == to {
		return
	}
	if to.Fg == 0 {
		to.Fg = t.legible[to.Bg]
	}
	b.WriteString("\x1b[0")
	if to.Bold {
		b.WriteString(";1")
	}
	if to.Underline {
		b.WriteString(";4")
	}
	b.WriteString(t.fg[to.Fg])
	b.WriteString(t.bg[to.Bg])
	b.WriteByte('m')
}

// Texture returns the glyph that stands for a block's colour where there is none.
func Texture(colour int) string { return textures[colour] }

var textures = [colouring.Count]string{"░", "▒", ":", "=", "/", "▓", "~", "\\", "#", "%", "\"", "^", "x", "o", ";", colouring.Neutral: "."}

// Swatch returns a glyph and a style that show a block's colour in one cell.
func (t *Theme) Swatch(colour int) (string, Style) {
	if t.Plain() {
		return Texture(colour), Plain
	}
	return " ", Style{Bg: Block(colour)}
}

// Clear sets a label apart from the texture around it, if a cell of the given
// width has room for that.
func (t *Theme) Clear(label string, width int) string {
	if t.Plain() && label != "" && Width(label)+3 <= width {
		return " " + label + " "
	}
	return label
}
