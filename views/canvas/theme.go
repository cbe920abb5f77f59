// Views draw in inks, which are colours by their meaning. This file gives each ink its colour on a
// terminal of 16, 256 or all colours, with a light or a dark background.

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
	Pattern // a pixel that holds a pattern; no block has this colour
	firstBlock
	firstShade = firstBlock + 5*colouring.Count
	inkCount   = math.MaxUint8 + 1
)

// Block returns the ink of one of the colouring's colours.
func Block(colour int) Ink { return firstBlock + Ink(colour) }

// Faded returns the ink of a block that is out of focus.
func Faded(colour int) Ink { return firstBlock + Ink(colouring.Count+colour) }

// Deep returns the ink of a faint dot on a block.
func Deep(colour int) Ink { return firstBlock + Ink(2*colouring.Count+colour) }

// Tinted returns the ink of a block where the window's column or row crosses it.
func Tinted(colour int) Ink { return firstBlock + Ink(3*colouring.Count+colour) }

// Ghost returns the ink of a block that is only the background of a step.
func Ghost(colour int) Ink { return firstBlock + Ink(4*colouring.Count+colour) }

// Shade returns the ink of a shade that stands for a number.
func Shade(s ramp.Shade) Ink { return firstShade + Ink(s) }

// A Theme turns inks into the escapes that a terminal understands.
type Theme struct {
	profile termenv.Profile
	ascii   bool             // the terminal does not understand UTF-8
	fg, bg  [inkCount]string // the parameters of the escape that sets each ink
	names   [inkCount]string
	legible [inkCount]Ink // the ink of text on each ink as a background
}

// A colourChoice is a colour, and its stand-in among the 16 basic ones.
type colourChoice struct {
	hex   string
	basic int
}

func (c colourChoice) colour() colorful.Color {
	colour, _ := colorful.Hex(c.hex)
	return colour
}

// A background holds the colours that differ between light and dark terminals.
type background struct {
	colour  colorful.Color
	fade    float64      // how far a faded block is blended into the background
	tint    float64      // how far a tinted block is blended into the contrasting colour
	neutral colourChoice // the block of the strings that occur once
	text    map[Ink]colourChoice
}

var (
	black = colourChoice{"#000000", 0}
	white = colourChoice{"#ffffff", 15}
	red   = colourChoice{"#f5143c", 9}

	lightBackground = background{
		colour:  colorful.Color{R: 1, G: 1, B: 1},
		fade:    0.45,
		tint:    0.24,
		neutral: colourChoice{"#dcdce0", 7},
		text: map[Ink]colourChoice{
			Dim: {"#6c6c6c", 8}, Accent: {"#8700af", 5}, Good: {"#005f87", 4}, Bad: {"#af3a00", 1},
			Wash: {"#eeeeee", 7}, Contrast: black, Black: black, White: white, Pattern: red,
		},
	}
	darkBackground = background{
		colour:  colorful.Color{R: 0.1, G: 0.1, B: 0.1},
		fade:    0.5,
		tint:    0.42,
		neutral: colourChoice{"#44464e", 8},
		text: map[Ink]colourChoice{
			Dim: {"#949494", 8}, Accent: {"#d7afff", 13}, Good: {"#5fd7ff", 14}, Bad: {"#ff875f", 9},
			Wash: {"#303030", 8}, Contrast: white, Black: black, White: white, Pattern: red,
		},
	}
)

// faintText is the parameter of the escape that asks the terminal to dim its own ink.
const faintText = ";2"

// NewTheme returns the theme for a colour profile and a background.
func NewTheme(profile termenv.Profile, dark bool) *Theme {
	t := &Theme{profile: profile}
	if t.Plain() {
		return t
	}
	back := lightBackground
	if dark {
		back = darkBackground
	}
	for ink, choice := range back.text {
		t.set(ink, choice.colour(), choice.basic)
	}
	if profile == termenv.ANSI {
		t.fg[Dim] = faintText // Some themes give bright black the colour of the background.
		t.names[Dim] = ""
	}
	t.setBlocks(back)
	t.setShades()
	t.setMarkers()
	return t
}

// InASCII returns the same theme for a terminal that does not understand UTF-8. Its canvases write
// lines and marks with characters such as +, - and *, and a question mark for any other.
func (t *Theme) InASCII() *Theme {
	ascii := *t
	ascii.ascii = true
	return &ascii
}

func (t *Theme) setShades() {
	for i := range ramp.Shades {
		s := ramp.Shade(i)
		if t.profile == termenv.ANSI256 {
			t.setNamed(Shade(s), strconv.Itoa(s.Of256()), ramp.IsBright(colourOf256(s.Of256())))
		} else {
			t.set(Shade(s), s.Colour(), s.Of16())
		}
	}
}

func colourOf256(number int) colorful.Color {
	return termenv.ConvertToRGB(termenv.ANSI256Color(number))
}

// brightBasics are the basic colours on which black text is more legible than white.
var brightBasics = []int{2, 3, 6, 7, 9, 10, 11, 12, 13, 14, 15}

// set gives an ink the nearest that the terminal has to a colour.
func (t *Theme) set(ink Ink, colour colorful.Color, basic int) {
	switch t.profile {
	case termenv.ANSI:
		t.setNamed(ink, strconv.Itoa(basic), slices.Contains(brightBasics, basic))
	case termenv.ANSI256:
		t.setNamed(ink, t.nearest(colour, ink), ramp.IsBright(colour))
	default:
		t.setNamed(ink, colour.Hex(), ramp.IsBright(colour))
	}
}

// setNamed gives an ink a colour by its number or its hex form.
func (t *Theme) setNamed(ink Ink, name string, bright bool) {
	colour := t.profile.Color(name)
	t.names[ink] = name
	t.fg[ink] = ";" + colour.Sequence(false)
	t.bg[ink] = ";" + colour.Sequence(true)
	t.legible[ink] = White
	if bright {
		t.legible[ink] = Black
	}
}

// nearest returns the closest of the 240 fixed colours of a 256-colour terminal. No block's ink gets
// that of another block. termenv's own choice rounds each channel, which shifts the hue.
func (t *Theme) nearest(colour colorful.Color, ink Ink) (name string) {
	var taken []string
	if firstBlock <= ink && ink < firstShade {
		taken = t.names[firstBlock:Faded(0)]
	}
	least := math.Inf(1)
	for number := 16; number < 256; number++ {
		distance := colour.DistanceCIEDE2000(colourOf256(number))
		if distance < least && !slices.Contains(taken, strconv.Itoa(number)) {
			least = distance
			name = strconv.Itoa(number)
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

// Pen returns the ink that text of a style is written in.
func (t *Theme) Pen(s Style) Ink {
	if s.Fg == 0 {
		return t.legible[s.Bg]
	}
	return s.Fg
}

// writeEscape writes the escape that leads from one style to another.
func (t *Theme) writeEscape(b *strings.Builder, from, to Style) {
	if t.Plain() || from == to {
		return
	}
	b.WriteString("\x1b[0")
	if to.Bold {
		b.WriteString(";1")
	}
	if to.Underline {
		b.WriteString(";4")
	}
	b.WriteString(t.fg[t.Pen(to)])
	b.WriteString(t.bg[to.Bg])
	b.WriteByte('m')
}
