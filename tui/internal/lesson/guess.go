// Judging a guess. An answer is a truth value, a number, a set of events, or any other words.

package lesson

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Judge reveals the answer. The guess may be empty.
func (s Stage) Judge(guess string) Verdict {
	switch {
	case s.Accepts(guess):
		return Verdict{Text: "✓ Right: " + s.Spoken() + ".", Outcome: RightGuess, Guessed: true, Right: true}
	case guess != "":
		return Verdict{Text: "✗ Not " + guess + ": it is " + s.Spoken() + ".", Outcome: WrongGuess, Guessed: true}
	}
	return Verdict{Text: "It is " + s.Spoken() + "."}
}

var (
	// writtenEvent matches an event as a verdict writes it, (2…3 @4), or as it is typed, 2-3@4.
	writtenEvent = regexp.MustCompile(`(\d+)(?:\s*(?:…|\.{2,3}|-|–)\s*(\d+))?\s*@\s*(\d+)`)
	// plainEvent matches an event as the command events prints it: 2 3 4.
	plainEvent = regexp.MustCompile(`(\d+)[ ,]+(\d+)[ ,]+(\d+),?`)

	number  = regexp.MustCompile(`^[-−]?\d[\d,]*$`)
	yesOrNo = map[string]string{"y": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}
)

func (s Stage) isTruthValue() bool { return s.Answer == "true" || s.Answer == "false" }

// isEventSet reports whether the answer is a whole set of events.
func (s Stage) isEventSet() bool {
	set, found := parseEventsCommand(s.asked)
	return found && set.selectors == ""
}

// Accepts reports whether a guess is the answer, in any usual spelling.
func (s Stage) Accepts(guess string) bool {
	switch {
	case s.isTruthValue():
		return yesOrNo[strings.ToLower(strings.TrimSpace(guess))] == s.Spoken()
	case strings.HasPrefix(s.Answer, "-") && number.MatchString(s.Answer):
		return strings.NewReplacer(",", "", "−", "-").Replace(guess) == s.Answer
	case s.isEventSet():
		guess = writtenEvent.ReplaceAllStringFunc(guess, func(event string) string {
			parts := writtenEvent.FindStringSubmatch(event)
			return fmt.Sprintf(" %s %s %s ", parts[1], cmp.Or(parts[2], parts[1]), parts[3])
		})
	}
	return slices.Equal(wordsOf(guess), wordsOf(s.Answer)) || strings.ReplaceAll(guess, ",", "") == s.Answer
}

// wordsOf returns the words of a text in lower case, without the punctuation of lists and ranges.
func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(` ,;[](){}"“”-–`, r) })
}

// Expects says what kind of answer is wanted, if the guess is not of that kind.
func (s Stage) Expects(guess string) string {
	guess = strings.ToLower(strings.TrimSpace(guess))
	switch {
	case guess == "":
		return ""
	case s.isTruthValue() && yesOrNo[guess] == "":
		return "Answer yes or no."
	case s.isEventSet() && !looksLikeEvents(guess):
		return "Answer with lengths@position for each event, in this form: 1@14 2-3@9 4-15@0"
	case number.MatchString(s.Answer) && !number.MatchString(guess):
		return "Answer with a number, in digits."
	}
	return ""
}

func looksLikeEvents(guess string) bool {
	hasEvent := strings.Contains(guess, "@") || plainEvent.MatchString(guess)
	return hasEvent && !strings.ContainsFunc(guess, unicode.IsLetter)
}

// Spoken returns the answer as a learner would say it.
func (s Stage) Spoken() string {
	switch {
	case s.isTruthValue():
		return yesOrNo[s.Answer]
	case s.isEventSet():
		return plainEvent.ReplaceAllStringFunc(s.Answer, func(event string) string {
			parts := plainEvent.FindStringSubmatch(event)
			return writeEvent(parts[1], parts[2], parts[3])
		})
	}
	return s.Answer
}

// writeEvent writes an event in the form that a question asks for, such as 2-3@4.
func writeEvent(shortest, longest, position string) string {
	if shortest == longest {
		return shortest + "@" + position
	}
	return shortest + "-" + longest + "@" + position
}
