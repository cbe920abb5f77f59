package glossary

import (
	"cmp"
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
	page.WriteString(`# Glossary

<!-- go test ./tui/internal/glossary -run Manual -update -->
`)
	page.WriteString("Look a word up with `bass run -e 'glossary ext'`, or with `?` and then `→` in the explorer. " +
		"Each term uses only those above it.\n\n" +
		"| Term | Meaning | [Lesson](lessons.md) | Paper § |\n| --- | --- | --- | --- |\n")
	for _, term := range Terms {
		fmt.Fprintf(&page, "| %s | %s | `%s` | %s |\n", term.Name, term.Meaning, term.Lesson, cmp.Or(term.Section, "none"))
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

func TestEveryTermOfThePaperNamesItsSection(t *testing.T) {
	sections := strings.Fields("1 2 3.1 3.2 3.3 3.4 4.1 4.2 4.3 A.1 A.2 A.3")
	for _, term := range Terms {
		if term.Name != "Heat map" && (!slices.Contains(sections, term.Section) || !strings.Contains(term.String(), "§"+term.Section)) {
			t.Errorf("%s names the section %q", term.Name, term.Section)
		}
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
