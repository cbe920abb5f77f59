package tui

import (
	"cmp"
	"regexp"
	"strings"
	"testing"

	"bass/views/steps"
)

func TestGoldenSteps(t *testing.T) {
	for _, topic := range steps.Topics {
		window := map[string]string{"keypos": "3 7", "count": "3 8", "exists": "3 4", "construction": "3 4"}[topic]
		setup := mississippi
		setup.OtherText = new("sipping")
		u := sit(t, setup)
		if topic == "exists" {
			u.commands(`remove "s"`)
		}
		u.commands("explain " + topic + " " + cmp.Or(window, "2 8"))
		var screens []string
		for range u.panes.steps.Count() {
			lines := strings.Split(u.View(), "\n")
			screens = append(screens, strings.Join(lines[1:len(lines)-1], "\n"))
			u.presses("right")
		}
		golden(t, "steps-"+topic+".txt", regexp.MustCompile(`\n\n+`).ReplaceAllString(trimmed(strings.Join(screens, "\n"+strings.Repeat("=", 80)+"\n")), "\n\n"))
	}
}
