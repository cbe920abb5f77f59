// The solution of a question: its working in a few sentences, and the wrong answers that a slip
// would give. The working is for a person with a pencil, so it lists what a query never reads.
//
//	solutioncounts.go  the queries that count patterns, and their terms
//	solutiongrid.go    ext and the blocks
//	solutionevents.go  the key position, the events and the rectangles

package lesson

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
)

// A solution says how an answer comes about. It is zero if that is not known.
type solution struct {
	answer      string   // as the question's command prints it
	working     []string // sentences
	slips       []slip
	isSet       bool            // the answer is numbers in no order
	explainedBy workspace.Topic // the steps to the answer, if the command does not tell
}

// A slip is a wrong answer, and what it is the answer to: "7", "is the Count".
type slip struct{ answer, cause string }

// say adds a sentence to the working.
func (s *solution) say(format string, a ...any) {
	s.working = append(s.working, fmt.Sprintf(format, a...))
}

// warn adds a slip whose answer is a number.
func (s *solution) warn(answer int, cause string) {
	s.slips = append(s.slips, slip{answer: strconv.Itoa(answer), cause: cause})
}

// numberSolution begins the solution whose answer is a number.
func numberSolution(answer int) solution { return solution{answer: strconv.Itoa(answer)} }

// A solver works out questions about one window.
type solver struct {
	index  *engine.Index
	dict   *engine.Dictionary
	window engine.Range
	spell  func(engine.Range) string
}

// The longest text and window of a lesson whose working is short enough to read.
const (
	longestWorkedText   = 1000
	longestWorkedWindow = 30
)

// solved returns the solution of a stage's question.
func (s Stage) solved() solution {
	if s.solution.working != nil {
		return s.solution
	}
	ws := s.Workspace
	query, found := parseQuery(s.asked)
	if !found || s.Errors != nil || ws.Index == nil || ws.Len() > longestWorkedText || ws.Dict.Pending() > 0 {
		return solution{}
	}
	if query.takesWindow() {
		if _, err := console.Do(context.Background(), &ws, "window "+query.arguments, console.Env{}); err != nil {
			return solution{}
		}
	}
	if ws.Window.Len() > longestWorkedWindow {
		return solution{}
	}
	solved := solver{index: ws.Index, dict: ws.Dict, window: ws.Window, spell: ws.Spell}.solve(s.asked)
	if solved.answer != s.Answer { // The command means more than the solver reads in it.
		return solution{}
	}
	return solved
}

// windowQueries are the solvers of the commands on a window, by name and selectors.
var windowQueries = map[string]func(solver) solution{
	"text":                 solver.cell,
	"locate .ext .strings": solver.ext,
	"locate .occurrences":  solver.blocks,
	"locate .width":        solver.width,
	"exists":               solver.exists,
	"count":                solver.count,
	"count .right":         solver.right,
	"count .below":         solver.below,
	"count .inside":        solver.inside,
	"countdistinct":        solver.countDistinct,
	"countdistinct .a1":    solver.a1,
	"countdistinct .a2":    solver.a2,
	"a1":                   solver.a1,
	"a2":                   solver.a2,
	"keypos":               solver.keyPosition,
}

var additionLine = regexp.MustCompile(`(?i)^\s*additions\s+(\d+)\s+\.(\d+)\s*$`)

// solve returns the solution of a command line that has run without an error.
func (v solver) solve(line string) solution {
	if set, found := parseEventsCommand(line); found {
		return v.events(set)
	}
	if parts := additionLine.FindStringSubmatch(line); parts != nil {
		return v.rectangle(v.dict.Additions(integer(parts[1]))[integer(parts[2])-1])
	}
	query, _ := parseQuery(line)
	if solve, found := windowQueries[strings.TrimSpace(query.name+" "+query.selectors)]; found {
		return solve(v)
	}
	return solution{}
}

// integer returns the number that some digits spell, or 0.
func integer(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func (v solver) quote(w engine.Range) string { return "“" + v.spell(w) + "”" }

// copies returns how often the string of a range occurs in the text.
func (v solver) copies(w engine.Range) int { return v.index.Locate(w).Occurrences }

// starts returns the positions at which the string of a range occurs in the text.
func (v solver) starts(w engine.Range) []int {
	starts := make([]int, v.copies(w))
	for k := range starts {
		starts[k] = v.index.Occurrence(w, k).L
	}
	return starts
}

// joined writes numbers with a separator between them.
func joined(numbers []int, separator string) string {
	written := make([]string, len(numbers))
	for i, number := range numbers {
		written[i] = strconv.Itoa(number)
	}
	return strings.Join(written, separator)
}

// summed writes a sum out, as in "2 + 1 = 3". A single term stands alone.
func summed(terms []int) string {
	total := 0
	for _, term := range terms {
		total += term
	}
	if len(terms) < 2 {
		return strconv.Itoa(total)
	}
	return fmt.Sprint(joined(terms, " + "), " = ", total)
}

// times words a number of occurrences.
func times(n int) string {
	switch n {
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return fmt.Sprint(n, " times")
}
