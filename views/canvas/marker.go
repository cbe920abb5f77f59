// This file holds the strong inks with which the explanations mark things.

package canvas

import "github.com/lucasb-eyer/go-colorful"

// Markers is the number of marker inks.
const Markers = 12

const firstMarker Ink = 240

// Marker returns one of the fills with which an explanation marks a region or a stroke of
// paint. They are all stronger than the pale fills of the classes, and so never pass for one.
func Marker(i int) Ink { return firstMarker + Ink(i) }

// markers differ most from their neighbours in the list, and the first four from each other,
// also in lightness. Each has its stand-in among the 16 colours, and the ink of text on it.
var markers = [Markers]struct {
	hex   string
	basic int
	text  Ink
}{
	{"#1f5fbf", 4, White}, {"#c2490a", 1, White}, {"#f5b800", 11, Black}, {"#00695f", 6, White},
	{"#c2187a", 5, White}, {"#5ec400", 10, Black}, {"#4a2fa8", 12, White}, {"#00b8d9", 14, Black},
	{"#7a4a12", 3, White}, {"#ff8a00", 9, Black}, {"#2f6f1a", 2, White}, {"#8f1020", 15, White},
}

func (t *Theme) setMarkers() {
	for i, m := range markers {
		colour, _ := colorful.Hex(m.hex)
		t.set(Marker(i), colour, m.basic)
		if t.Fades() {
			t.legible[Marker(i)] = m.text
		}
	}
}
