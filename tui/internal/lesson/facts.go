// A lesson's opening comments say what it needs first, how long it takes, and where the paper
// treats its subject:
//
//	# Count: three regions and no scan
//	# Needs: grid, trees
//	# Minutes: 15
//	# Paper: 3.4, A.1

package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Facts help a learner to choose a lesson. A fact that the lesson does not state is zero.
type Facts struct {
	Needs    []string // the lessons to take first
	Minutes  int
	Sections []string // of the paper
}

// readFacts reads the comments before a script's first command. A comment that is not a fact,
// such as "# Minutes: a few", is only a comment.
func readFacts(script string) Facts {
	var facts Facts
	for line := range strings.Lines(script) {
		comment, isComment := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !isComment && comment != "" {
			break
		}
		key, value, _ := strings.Cut(comment, ":")
		switch strings.ToLower(strings.TrimSpace(key)) {
		case "needs":
			facts.Needs = splitAtCommas(value)
		case "paper":
			facts.Sections = splitAtCommas(value)
		case "minutes":
			if minutes, err := strconv.Atoi(strings.TrimSpace(value)); err == nil && minutes > 0 {
				facts.Minutes = minutes
			}
		}
	}
	return facts
}

// splitAtCommas returns the items of a list, without the spaces around them.
func splitAtCommas(list string) []string {
	var items []string
	for item := range strings.SplitSeq(list, ",") {
		if item := strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// Phrases words the time, the needs and the sections, as in "15 min", "needs grid, trees" and
// "paper §3.4, §A.1". The phrase of a fact that is not stated is "".
func (f Facts) Phrases() (time, needs, paper string) {
	if f.Minutes > 0 {
		time = fmt.Sprintf("%d min", f.Minutes)
	}
	if len(f.Needs) > 0 {
		needs = "needs " + strings.Join(f.Needs, ", ")
	}
	if len(f.Sections) > 0 {
		paper = "paper §" + strings.Join(f.Sections, ", §")
	}
	return time, needs, paper
}

// String returns the stated facts on one line.
func (f Facts) String() string {
	time, needs, paper := f.Phrases()
	stated := slices.DeleteFunc([]string{time, needs, paper}, func(phrase string) bool { return phrase == "" })
	return strings.Join(stated, " · ")
}
