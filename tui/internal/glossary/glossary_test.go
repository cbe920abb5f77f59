package glossary

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/glossary.md")

func TestTheManualListsTheTerms(t *testing.T) {
	const path = "../../../docs/glossary.md"
	var page strings.Builder
	page.WriteString("# Glossary\n\n<!-- go test ./tui/internal/glossary -run Manual -update -->\n" +
		"In the explorer, `?` and then `→` shows these terms, and `→` again what each query costs. " +
		"The console has `glossary [TERM]` and `costs`.\n\n| Term | Meaning | [Lesson](lessons.md) |\n| --- | --- | --- |\n")
	for _, term := range Terms {
		fmt.Fprintf(&page, "| %s | %s | `%s` |\n", term.Name, term.Meaning, term.Lesson)
	}
	if *update {
		if err := os.WriteFile(path, []byte(page.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if manual, err := os.ReadFile(path); err != nil || string(manual) != page.String() {
		t.Errorf("docs/glossary.md is out of date (%v); run this test with -update", err)
	}
}

func TestEveryNameFindsItsOwnTerm(t *testing.T) {
	for _, term := range Terms {
		for _, name := range append(slices.Clone(term.aliases), term.Name, `"`+strings.ToUpper(term.Name)+`" `) {
			if found, _ := Find(name); found.Name != term.Name {
				t.Errorf("%s finds %q, not %q", name, found.Name, term.Name)
			}
		}
	}
}
