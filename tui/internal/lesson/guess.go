package lesson

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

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
	case number.MatchString(s.Answer) && !number.MatchString(guess):
		return "Answer with a number, in digits."
	}
	return ""
}

var (
	number = regexp.MustCompile(`^[-−]?\d[\d,]*$`)
	truths = map[string]string{"y": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}
)

func (s Stage) truth() bool { return s.Answer == "true" || s.Answer == "false" }

// Spoken returns the answer as a learner would say it.
func (s Stage) Spoken() string {
	if s.truth() {
		return truths[s.Answer]
	}
	return s.Answer
}

// askedAbout matches the topic and the window of a question's command.
var askedAbout = regexp.MustCompile(`(?i)^\s*(?:explain\s+)?([a-z]+)(.*?)(?:\s+limit\s+\d+)?(?:\s+\.\w+)*\s*$`)

// Explanation returns the commands that open the steps to the answer, if it has any.
func (s Stage) Explanation() []string {
	parts := askedAbout.FindStringSubmatch(s.asked)
	if parts == nil {
		return nil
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
