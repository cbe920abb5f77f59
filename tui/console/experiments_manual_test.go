package console

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// An example in the page is a shell line after $, with its indented output.
var (
	pageExample  = regexp.MustCompile(`(?m)^    \$ (.*)\n(?:    .*\n)*`)
	shellCommand = regexp.MustCompile(`-e (?:'([^']*)'|(\S+))`)
)

func TestManualOfExperimentsShowsRealOutput(t *testing.T) {
	const path = "../../docs/experiments.md"
	page, err := os.ReadFile(path)
	if err != nil || !pageExample.Match(page) {
		t.Fatalf("no examples: %v", err)
	}
	want := pageExample.ReplaceAllStringFunc(string(page), func(example string) string {
		shellLine := pageExample.FindStringSubmatch(example)[1]
		d := newDesk(t)
		lines := []string{"$ " + shellLine}
		for _, command := range shellCommand.FindAllStringSubmatch(shellLine, -1) {
			d.do(command[1] + command[2])
			lines = append(lines, d.last.Lines()...)
		}
		var shown strings.Builder
		for _, line := range lines {
			shown.WriteString("    " + strings.TrimRight(line, " ") + "\n")
		}
		return shown.String()
	})
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if want != string(page) {
		t.Error("docs/experiments.md is out of date: run go test ./tui/console -run Manual -update")
	}
}
