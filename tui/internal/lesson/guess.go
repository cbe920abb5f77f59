package lesson

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"bass/tui/internal/workspace"
	"bass/views/steps"
)

// A Verdict is what the learner is told of a guess.
type Verdict struct {
	Text           string
	Guessed, Right bool
}

// Judge reveals the answer. The guess may be empty.
func (s Stage) Judge(guess string) Verdict {
	switch {
	case s.Accepts(guess):
		return Verdict{Text: "✓ Right: " + s.Spoken() + ".", Guessed: true, Right: true}
	case guess != "":
		return Verdict{Text: "✗ Not " + guess + ": it is " + s.Spoken() + ".", Guessed: true}
	}
	return Verdict{Text: "It is " + s.Spoken() + "."}
}

// Accepts reports whether a guess is the answer, in any usual spelling.
func (s Stage) Accepts(guess string) bool {
	if s.truth() {
		return truths[strings.ToLower(strings.TrimSpace(guess))] == s.Spoken()
	}
	if s.isSet() {
		guess = writtenEvent.ReplaceAllStringFunc(guess, func(event string) string {
			parts := writtenEvent.FindStringSubmatch(event)
			return strings.Join([]string{"", parts[1], cmp.Or(parts[2], parts[1]), parts[3], ""}, " ")
		})
	}
	if strings.HasPrefix(s.Answer, "-") && number.MatchString(s.Answer) { // here a dash is a sign
		return strings.NewReplacer(",", "", "−", "-").Replace(guess) == s.Answer
	}
	words := func(text string) []string {
		return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(` ,;[]()"“”-–`, r) })
	}
	return slices.Equal(words(guess), words(s.Answer)) || strings.ReplaceAll(guess, ",", "") == s.Answer
}

// Expects says what kind of answer is wanted, if the guess is not of that kind.
func (s Stage) Expects(guess string) string {
	guess = strings.ToLower(strings.TrimSpace(guess))
	switch {
	case guess == "":
	case s.truth() && truths[guess] == "":
		return "Answer yes or no."
	case s.isSet() && (!strings.Contains(guess, "@") && !plainEvent.MatchString(guess) || strings.ContainsFunc(guess, unicode.IsLetter)):
		return "Answer with lengths@position for each event, in this form: 1@14 2-3@9 4-15@0"
	case number.MatchString(s.Answer) && !number.MatchString(guess):
		return "Answer with a number, in digits."
	}
	return ""
}

var (
	// An event is written (2…3 @4) in the steps, and 2 3 4 by the command.
	writtenEvent = regexp.MustCompile(`(\d+)(?:\s*(?:…|\.{2,3}|-|–)\s*(\d+))?\s*@\s*(\d+)`)
	plainEvent   = regexp.MustCompile(`(\d+)[ ,]+(\d+)[ ,]+(\d+),?`)
	// askedSet matches the command for one set of events, with its side and its position.
	askedSet = regexp.MustCompile(`(?i)^\s*events\s+(end|start)\s+(\d+|n)((?:\s+\.\w+)*)\s*$`)

	number = regexp.MustCompile(`^[-−]?\d[\d,]*$`)
	truths = map[string]string{"y": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}
)

func (s Stage) truth() bool { return s.Answer == "true" || s.Answer == "false" }

// isSet reports whether the answer is a whole set of events.
func (s Stage) isSet() bool {
	parts := askedSet.FindStringSubmatch(s.asked)
	return parts != nil && parts[3] == ""
}

// Spoken returns the answer as a learner would say it.
func (s Stage) Spoken() string {
	if s.truth() {
		return truths[s.Answer]
	}
	if s.isSet() {
		return plainEvent.ReplaceAllStringFunc(s.Answer, func(event string) string {
			parts := plainEvent.FindStringSubmatch(event)
			return fmt.Sprintf("(%s @%s)", strings.Join(slices.Compact(parts[1:3]), "…"), parts[3])
		})
	}
	return s.Answer
}

// askedAbout matches the topic and the window of a question's command.
var askedAbout = regexp.MustCompile(`(?i)^\s*(?:explain\s+)?([a-z]+)(.*?)(?:\s+limit\s+\d+)?(?:\s+\.\w+)*\s*$`)

// Explanation returns the commands that open the steps to the answer, if it has any.
func (s Stage) Explanation() []string {
	switch set := askedSet.FindStringSubmatch(s.asked); {
	case set == nil:
	case strings.EqualFold(set[1], "end"):
		return []string{"window 1 " + set[2], "view steps events", "step hand"}
	default:
		return []string{"window " + set[2] + " n", "view steps fevents", "step hand"}
	}
	parts := askedAbout.FindStringSubmatch(s.asked)
	if parts == nil || strings.EqualFold(parts[1], "events") && !strings.Contains(strings.ToLower(s.asked), "explain") {
		return nil
	}
	if strings.EqualFold(parts[1], "additions") {
		return []string{"view steps a2", "step list"}
	}
	topic := strings.Replace(strings.ToLower(parts[1]), "locate", "construction", 1)
	if !slices.Contains(steps.Topics, topic) {
		return nil
	}
	if v := s.Workspace.View; v.Tab == workspace.StepsTab && string(v.Topic) == topic {
		return []string{"window " + parts[2], fmt.Sprint("step ", v.Step+1)}
	}
	return []string{"window " + parts[2], "view steps " + topic}
}
