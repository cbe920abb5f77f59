package handout

import (
	"html"
	"strings"
	"testing"

	"bass/engine"
	"bass/tui/internal/explanation"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/figure"
)

func TestEachStepHasItsCaptionAndAPicture(t *testing.T) {
	ix, err := engine.New([]rune("<xmp><xmp>"))
	if err != nil {
		t.Fatal(err)
	}
	dict, err := ix.DictionaryOf("<xmp>")
	if err != nil {
		t.Fatal(err)
	}
	ws := &workspace.Workspace{State: workspace.State{Index: ix, Window: engine.Range{L: 1, R: 10}, View: workspace.DefaultView()}}
	ws.Dict = dict
	story, err := explanation.Story(t.Context(), &ws.State, ws.View.Topic, nil)
	if err != nil {
		t.Fatal(err)
	}
	page := string(Steps(story, ws))
	for _, markup := range []string{"<xmp", "<script", "src=", "href=", "url(", "<?xml"} {
		if strings.Contains(page, markup) {
			t.Errorf("the page has %s", markup)
		}
	}
	withoutSpans := strings.NewReplacer(`<span class="whole">`, "", "</span>", "")
	sections := strings.Split(page, "<section")[1:]
	if len(sections) != len(story.Steps) {
		t.Fatalf("%d sections for %d steps", len(sections), len(story.Steps))
	}
	for i, step := range story.Steps {
		if step.Caption == "" || !strings.Contains(html.UnescapeString(withoutSpans.Replace(sections[i])), step.Caption) || !strings.Contains(sections[i], "<text") {
			t.Errorf("step %d lacks its picture or the caption %q", i+1, step.Caption)
		}
	}
}

func TestSqueezingKeepsOneBlankRowOfEachRun(t *testing.T) {
	c := canvas.New(2, 8, figure.PaperTheme())
	c.Put(0, 2, "a", canvas.Plain)
	c.Put(0, 6, " ", canvas.Chosen)
	c.Put(0, 7, "b", canvas.Plain)
	c = squeezed(c)
	first, _ := c.At(0, 0)
	_, lit := c.At(0, 2)
	last, _ := c.At(0, 3)
	if first != "a" || lit != canvas.Chosen || last != "b" {
		t.Errorf("got\n%s", c)
	}
}
