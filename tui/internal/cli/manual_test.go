package cli

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

var (
	manualExample = regexp.MustCompile(`(?m)^    \$ (?:printf '(.*)' \| )?bass (run [^>\n]*)\n((?:    [^$].*\n)+)`)
	shellWord     = regexp.MustCompile(`'[^']*'|\S+`)
)

func TestTheManualsExamplesPrintWhatItShows(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := manualExample.FindAllStringSubmatch(string(manual), -1)
	if len(examples) < 6 {
		t.Fatalf("found %d examples", len(examples))
	}
	for _, example := range examples {
		var args []string
		for _, word := range shellWord.FindAllString(example[2], -1) {
			args = append(args, strings.Trim(word, "'"))
		}
		want := strings.ReplaceAll("\n"+example[3], "\n    ", "\n")[1:]
		if got := bass(strings.ReplaceAll(example[1], `\n`, "\n"), args...).stdout; got != want {
			t.Errorf("bass %s printed\n%swant\n%s", example[2], got, want)
		}
	}
}
