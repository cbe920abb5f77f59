// Judging a guess. It is read in the form of the answer, so that its spelling does not matter:
// "7 and 6" is the set {6, 7}, and "[4,4] +1" is the list 4, 4, 1.

package lesson

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"bass/engine"
	"bass/views/canvas"
)

// A form is the kind of value that an answer is.
type form int

const (
	wordsForm  form = iota // any other
	stringForm             // a piece of the text
	truthForm
	numberForm
	listForm // numbers in order
	setForm  // numbers in any order
	cellsForm
	eventsForm
)

var (
	// writtenEvent matches an event as it is typed, 2-3@4, or as the steps write it, (2…3 @4).
	writtenEvent = regexp.MustCompile(`(\d+)(?:` + dash + `(\d+))?\s*@\s*(\d+)`)
	// plainEvent matches an event as the command events prints it: 2 3 4.
	plainEvent = regexp.MustCompile(`(\d+)[ ,]+(\d+)[ ,]+(\d+),?`)
	// writtenRange matches 2-4 and 2 to 4, but not 2 -4.
	writtenRange = regexp.MustCompile(`(\d+)` + dash + `(\d+)`)
	// filler matches what may stand between numbers.
	filler = regexp.MustCompile(`\b(?:and|then|rows?|from|first|last|weight|position|pos|lo|a[12]|[lrm])\b|[\[\](){},;:&=]|\.$`)

	thousands  = regexp.MustCompile(`^[-+]?\d{1,3}(,\d{3})+$`)
	numberList = regexp.MustCompile(`^[-\d ,\[\]]*\d\]*$`)
	yesOrNo    = map[string]string{"y": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}
)

// dash matches what joins the ends of a range.
const dash = `(?:-|\s+-\s+|\s*(?:–|…|\.{2,3}|to)\s*)`

func (s Stage) form() form {
	query, _ := parseQuery(s.asked)
	set, isEvents := parseEventsCommand(s.asked)
	switch {
	case query.name == "text" || query.name == "locate" && strings.HasSuffix(query.selectors, ".strings"):
		return stringForm
	case s.Answer == "true" || s.Answer == "false":
		return truthForm
	case isEvents && set.selectors == "":
		return eventsForm
	case s.solution.isSet:
		return setForm
	case thousands.MatchString(s.Answer):
		return numberForm
	case !numberList.MatchString(s.Answer) || strings.HasSuffix(query.selectors, ".strings"):
		return wordsForm
	case query.name == "report" && query.selectors == "":
		return cellsForm
	case strings.ContainsAny(s.Answer, " ,"):
		return listForm
	}
	return numberForm
}

// read returns the items of an answer or a guess, in a spelling and an order that equal values
// share. It returns nil for a text that is not of the form.
func (s Stage) read(text string) []string {
	form := s.form()
	if form == stringForm {
		return []string{s.readString(text)}
	}
	text = strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "−", "-")
	switch form {
	case truthForm:
		return strings.Fields(yesOrNo[strings.TrimRight(text, ".!")])
	case numberForm:
		if thousands.MatchString(text) {
			text = strings.ReplaceAll(text, ",", "")
		}
		if numbers := numbersIn(text); len(numbers) == 1 {
			return numbers
		}
		return nil
	case listForm:
		return numbersIn(text)
	case setForm:
		return grouped(numbersIn(writtenRange.ReplaceAllStringFunc(text, spelledOut)), 1)
	case cellsForm:
		return grouped(numbersIn(text), 2)
	case eventsForm:
		return grouped(numbersIn(writtenEvent.ReplaceAllStringFunc(text, asThreeNumbers)), 3)
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(` ,;[](){}"“”-–`, r) })
	if query, _ := parseQuery(s.asked); slices.Contains([]string{"report", "reportdistinct", "patterns"}, query.name) {
		slices.Sort(words)
	}
	return words
}

// readString drops the quotes around a string and folds its case, unless the text has it as it is.
func (s Stage) readString(typed string) string {
	unquoted := strings.Trim(typed, `"“”'[]`)
	for _, spelling := range []string{typed, unquoted} {
		if _, found := s.Workspace.Index.Find([]rune(spelling)); found || spelling == s.Answer {
			return spelling
		}
	}
	if strings.EqualFold(unquoted, s.Answer) {
		return s.Answer
	}
	return unquoted
}

// numbersIn returns the numbers of a text, or nil if it holds anything but numbers and filler.
func numbersIn(text string) []string {
	var numbers []string
	for word := range strings.FieldsSeq(filler.ReplaceAllString(writtenRange.ReplaceAllString(text, "$1 $2"), " ")) {
		number, err := strconv.ParseInt(word, 10, 64)
		if err != nil {
			return nil
		}
		numbers = append(numbers, strconv.FormatInt(number, 10))
	}
	return numbers
}

// grouped returns the set of the groups into which some numbers fall, or nil if some are left over.
func grouped(numbers []string, size int) []string {
	if len(numbers)%size != 0 {
		return nil
	}
	var groups []string
	for group := range slices.Chunk(numbers, size) {
		groups = append(groups, strings.Join(group, " "))
	}
	slices.Sort(groups)
	return slices.Compact(groups)
}

// spelledOut turns 2-4 into 2 3 4.
func spelledOut(written string) string {
	ends := writtenRange.FindStringSubmatch(written)
	first, last := integer(ends[1]), integer(ends[2])
	var numbers []int
	for n := min(first, last); n <= min(max(first, last), longestWorkedText); n++ {
		numbers = append(numbers, n)
	}
	return cmp.Or(joined(numbers, " "), written)
}

// asThreeNumbers turns 2-3@4 into 2 3 4, and 1@6 into 1 1 6.
func asThreeNumbers(event string) string {
	parts := writtenEvent.FindStringSubmatch(event)
	return fmt.Sprintf("%s %s %s ", parts[1], cmp.Or(parts[2], parts[1]), parts[3])
}

// isSame reports whether a guess means some answer.
func (s Stage) isSame(guess, answer string) bool {
	items := s.read(guess)
	return guess != "" && (guess == answer || len(items) > 0 && slices.Equal(items, s.read(answer)))
}

// Accepts reports whether a guess is the answer, in any usual spelling.
func (s Stage) Accepts(guess string) bool { return s.isSame(guess, s.Answer) }

// Expects says what kind of answer is wanted, if the guess is not of that kind.
func (s Stage) Expects(guess string) string {
	if guess == "" || len(s.read(guess)) > 0 {
		return ""
	}
	return map[form]string{
		truthForm:  "Answer yes or no.",
		numberForm: "Answer with one number, in digits.",
		listForm:   "Answer with numbers, in digits.",
		setForm:    "Answer with numbers, in digits.",
		cellsForm:  "Answer with two numbers for each occurrence: its start and its end.",
		eventsForm: "Answer with lengths@position for each event, in this form: 1@14 2-3@9 4-15@0",
	}[s.form()]
}

// MayBeginWith reports whether a right guess could start with a character, which is then no command.
func (s Stage) MayBeginWith(r rune) bool {
	switch r {
	case '[': // It opens a range or a list.
		return true
	case '.': // It is a button of a presenter's remote. An answer that begins with it goes in quotes.
		return false
	}
	if form := s.form(); form != stringForm && form != wordsForm {
		return false
	}
	_, inText := s.Workspace.Index.Find([]rune{r})
	return (inText || strings.HasPrefix(s.Answer, string(r))) && !unicode.IsSpace(r)
}

// Judge reveals the answer. The guess may be empty.
func (s Stage) Judge(guess string) Verdict {
	switch {
	case s.Accepts(guess):
		return Verdict{Text: "✓ Right: " + s.Spoken() + ".", Outcome: RightGuess, Guessed: true, Right: true}
	case guess != "":
		return Verdict{Text: "✗ Not " + guess + ": it is " + s.Spoken() + ".", Working: s.working(guess), Outcome: WrongGuess, Guessed: true}
	}
	return Verdict{Text: "It is " + s.Spoken() + ".", Working: s.working(guess)}
}

// working returns the slip that a guess shows, if any, and the way to the answer. It returns "" if
// that would not fit above a picture.
func (s Stage) working(guess string) string {
	const longest = 6 * 75
	solved := s.solved()
	sentences := solved.working
	if k := slices.IndexFunc(solved.slips, func(slip slip) bool { return s.isSame(guess, slip.answer) }); k >= 0 {
		sentences = append([]string{guess + " " + solved.slips[k].cause + "."}, sentences...)
	}
	if working := strings.Join(sentences, " "); canvas.Width(working) <= longest {
		return working
	}
	return ""
}

// Spoken returns the answer as a learner would say it.
func (s Stage) Spoken() string {
	switch s.form() {
	case truthForm:
		return yesOrNo[s.Answer]
	case stringForm:
		if s.Answer != strings.TrimSpace(s.Answer) {
			return "“" + s.Answer + "”"
		}
	case eventsForm:
		return plainEvent.ReplaceAllStringFunc(s.Answer, func(event string) string {
			parts := plainEvent.FindStringSubmatch(event)
			return writeEvent(engine.Event{Shortest: integer(parts[1]), Longest: integer(parts[2]), Previous: integer(parts[3])})
		})
	}
	return s.Answer
}

// writeEvent writes an event in the form that a question asks for, such as 2-3@4.
func writeEvent(e engine.Event) string {
	if e.Shortest == e.Longest {
		return fmt.Sprintf("%d@%d", e.Shortest, e.Previous)
	}
	return fmt.Sprintf("%d-%d@%d", e.Shortest, e.Longest, e.Previous)
}
