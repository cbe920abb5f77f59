package figure

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"bass/views/growth"
)

func TestAPlotNamesItsCurvesLevelWithTheirEnds(t *testing.T) {
	p := Plot{Chart: growth.Chart{Lengths: []int{2, 4, 8}, Doubling: true, Curves: []growth.Curve{
		{Family: "<low> & $", Formula: "events", Count: true, Values: []float64{2, math.NaN(), 16}},
		{Family: "high", Formula: "events", Count: true, Values: []float64{2, 8, 32}},
	}}}
	var document struct {
		Texts []struct {
			Y    float64 `xml:"y,attr"`
			Text string  `xml:",chardata"`
		} `xml:"text"`
	}
	if err := xml.Unmarshal(p.SVG(), &document); err != nil {
		t.Fatal(err)
	}
	y := map[string]float64{}
	for _, text := range document.Texts {
		y[text.Text] = text.Y
	}
	for name, tick := range map[string]string{"<low> & $": "2.0 n", "high": "4.0 n", "n log₂ n": "3.0 n", "n": "1.0 n"} {
		if y[name] == 0 || y[name] != y[tick] {
			t.Errorf("%s is not level with %s: %v", name, tick, y)
		}
	}
	tex, err := p.TikZ()
	if err != nil || !strings.Contains(string(tex), `\symbol{60}low\symbol{62} \symbol{38} \symbol{36}`) || strings.Contains(string(tex), "NaN") {
		t.Errorf("%v:\n%s", err, tex)
	}
}

func TestAPlotTooLargeForTeXIsRefused(t *testing.T) {
	p := Plot{Chart: growth.Chart{Lengths: make([]int, maxTeXPoints), Curves: slices.Repeat([]growth.Curve{{}}, 2)}}
	if _, err := p.TikZ(); err == nil || !strings.Contains(err.Error(), ".svg") {
		t.Errorf("got %v", err)
	}
}
