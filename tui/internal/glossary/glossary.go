// Package glossary is the one source of the paper's terms and of the queries' costs, for the
// help pane, the console and docs/glossary.md.
package glossary

import (
	"slices"
	"strings"
)

// A Term is explained with only the terms before it.
type Term struct {
	Name, Meaning string
	Lesson        string   // the lesson that teaches it
	Section       string   // of the paper, or "" if the paper does not have it
	aliases       []string // other names to look it up by
}

// Text returns the meaning, and where the paper has it.
func (t Term) Text() string {
	if t.Section == "" {
		return t.Meaning + " (Not in the paper.)"
	}
	return t.Meaning + " (Paper §" + t.Section + ".)"
}

func (t Term) String() string { return t.Name + ": " + t.Text() }

func (t Term) keywords() []string { return append([]string{strings.ToLower(t.Name)}, t.aliases...) }

// Find looks a term up by any of its names, in any case, quoted or not.
func Find(name string) (Term, bool) {
	name = strings.ToLower(strings.Join(strings.Fields(strings.Trim(name, ` "`)), " "))
	for _, term := range Terms {
		if slices.Contains(term.keywords(), name) {
			return term, true
		}
	}
	return Term{}, false
}

// Keywords returns the names of one word that Find knows.
func Keywords() (all []string) {
	for _, term := range Terms {
		all = append(all, term.keywords()...)
	}
	return slices.DeleteFunc(all, func(name string) bool { return strings.Contains(name, " ") })
}
