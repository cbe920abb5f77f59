package steps

import (
	"bytes"
	"encoding/xml"
	"io"
	"regexp"
	"strings"
	"testing"
)

func TestAnSVGKeepsTextAsText(t *testing.T) {
	story := Tell("a2", subject(t, "<b>&\x1b<b>&]]>", span(1, 12), "<b"))
	for i := range story.Steps {
		var text strings.Builder
		for d := xml.NewDecoder(bytes.NewReader(story.SVG(i))); ; {
			token, err := d.Token()
			if err == io.EOF {
				break
			} else if err != nil {
				t.Fatalf("step %d: %v", i+1, err)
			}
			if data, ok := token.(xml.CharData); ok {
				text.Write(data)
			}
		}
		if i == 1 && !strings.Contains(text.String(), "<b>&") {
			t.Errorf("the text is not in %s", text.String())
		}
	}
}

// A label of the picture's own is made of these. Any other sign goes by its place in the font.
var safeTeX = regexp.MustCompile(`^(\\symbol\{\d+\}|[A-Za-z0-9,+()\[\]])+$`)

func TestTikZHasOnlyASCIIAndNoCommandOfTheText(t *testing.T) {
	s := subject(t, `\end{%$漢é\end{#&`, span(1, 16), `\e`)
	for _, topic := range Topics {
		story := Tell(topic, s)
		for i := range story.Steps {
			for line := range strings.Lines(string(story.TikZ(i))) {
				_, label, isNode := strings.Cut(strings.TrimSuffix(line, "};\n"), ") {")
				own := strings.Contains(line, "anchor=base,") // a single sign, set from a table
				beyondASCII := strings.ContainsFunc(label, func(r rune) bool { return r > '~' })
				if isNode && (beyondASCII || !own && !safeTeX.MatchString(label)) {
					t.Fatalf("%s, step %d: %s", topic, i+1, line)
				}
			}
		}
	}
}
