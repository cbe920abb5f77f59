package steps

import (
	"bytes"
	"encoding/xml"
	"io"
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

func TestAnSVGHasTheColoursOfItsStep(t *testing.T) {
	story := Tell("countdistinct", mississippi(t, 2, 8))
	svg := string(story.SVG(find(t, story, "tail", 1)))
	for meaning, colour := range map[string]string{"counted": "#00b8d9", "taken back": "#c2490a"} {
		if !strings.Contains(strings.ToLower(svg), `fill="`+colour) {
			t.Errorf("nothing has the colour of what is %s", meaning)
		}
	}
}

func TestTikZHasNoCommandOfTheText(t *testing.T) {
	s := subject(t, `\end{%$漢é\end{#&`, span(1, 16), `\e`)
	for _, topic := range Topics {
		story := Tell(topic, s)
		for i := range story.Steps {
			for line := range strings.Lines(string(story.TikZ(i))) {
				if !strings.HasPrefix(line, "%") && (strings.Contains(line, `\end{%`) || strings.Contains(line, `\end{#`)) {
					t.Fatalf("%s, step %d: %s", topic, i+1, line)
				}
			}
		}
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	handout := string(Tell("keypos", subject(t, "<b>*"+strings.Repeat("`", 70), span(1, 5))).Markdown())
	if !strings.Contains(handout, "“\\<b\\>\\*\\`”") {
		t.Errorf("unescaped text in:\n%s", handout)
	}
}
func TestAHandoutStatesItsTextAndDictionary(t *testing.T) {
	handout := string(Tell("count", subject(t, "abbab", span(2, 5), "ab", "bb")).Markdown())
	for _, want := range []string{"“abbab”", "= “bbab”", "holds “ab”, “bb”."} {
		if !strings.Contains(handout, want) {
			t.Errorf("%s is not in\n%s", want, handout)
		}
	}
}
