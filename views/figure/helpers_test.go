package figure

import (
	"encoding/xml"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"bass/engine"
)

// awkward holds what XML, TeX or DOT would read as syntax.
const awkward = "<&\"\\%_{}$#~^ \n\x01\x1b'`é漢\\N&lt;]]>\uffff"

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func index(text string) *engine.Index { return must(engine.New([]rune(text))) }

func dictionary(text string, patterns ...engine.Range) *engine.Dictionary {
	return must(index(text).Dictionary(patterns))
}

func randomText(rng *rand.Rand, longest int) string {
	text, letters := make([]rune, 1+rng.IntN(longest)), 1+rng.IntN(4)
	for i := range text {
		text[i] = 'a' + rune(rng.IntN(letters))
	}
	return string(text)
}

type svgText struct {
	X    float64 `xml:"x,attr"`
	Y    float64 `xml:"y,attr"`
	Text string  `xml:",chardata"`
}

type svgFile struct {
	ViewBox string    `xml:"viewBox,attr"`
	Texts   []svgText `xml:"text"`
	Circles []struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"circle"`
}

// parse fails unless the document is well formed, with its labels on the page.
func parse(t *testing.T, document []byte) svgFile {
	t.Helper()
	var file svgFile
	if err := xml.Unmarshal(document, &file); err != nil {
		t.Fatal(err)
	}
	box := strings.Fields(file.ViewBox)
	width, height := must(strconv.ParseFloat(box[2], 64)), must(strconv.ParseFloat(box[3], 64))
	for _, text := range file.Texts {
		if !(0 < text.X && text.X < width && 0 < text.Y && text.Y < height) {
			t.Errorf("%+v is outside %s", text, file.ViewBox)
		}
	}
	return file
}

func (f svgFile) find(t *testing.T, text string) svgText {
	t.Helper()
	for _, found := range f.Texts {
		if found.Text == text {
			return found
		}
	}
	t.Fatalf("no label %q", text)
	return svgText{}
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got error %v, want one with %q", err, part)
	}
}

// A recorder is a surface that keeps the polygons and the lines.
type recorder struct {
	svg
	fills map[ink][][]point
	lines map[pen][][]point
}

func (r *recorder) polygon(corners []point, fill ink) { r.fills[fill] = append(r.fills[fill], corners) }
func (r *recorder) line(through []point, p pen)       { r.lines[p] = append(r.lines[p], through) }

// inside casts a ray to the right through a polygon with upright sides.
func inside(p point, corners []point) (in bool) {
	for i, a := range corners[1:] {
		if b := corners[i]; a.x > p.x && (a.y > p.y) != (b.y > p.y) {
			in = !in
		}
	}
	return in
}
