package tui

import (
	"fmt"
	"testing"

	"bass/tui/console"
	"bass/tui/internal/lesson"
)

func TestPracticeExplainsEveryWrongGuess(t *testing.T) {
	u := attend(t, lesson.Practice{Topic: lesson.AllTopics, Difficulty: lesson.Normal, Seed: 1}.Lesson())
	for page := range u.panes.lesson.Course.Len() {
		_, answer, _, errs := u.stage()
		if errs != nil {
			t.Fatal(errs)
		}
		wrong := map[string]string{"true": "no", "false": "yes"}[answer]
		if wrong == "" {
			wrong = "99"
		}
		if u.panes.lesson.Stage.Expects(wrong) != "" {
			wrong = "99@0"
		}
		if u.sees("The answers are hidden"); u.panes.lesson.Stage.Expects("many") != "" {
			u.types("many").presses("enter").sees("Answer ", "The answers are hidden")
		}
		u.types(wrong).presses("enter").sees("Not " + wrong + ": it is")
		working := u.panes.lesson.Course.Verdicts[page].Working
		if working == "" {
			t.Fatalf("no working:\n%s", u.View())
		}
		u.sees(ending(working)).presses("e").sees("go through the steps").presses("]")
	}
	u.sees(fmt.Sprintf("0 of %d right", u.panes.lesson.Course.Len()))
}

func TestEveryQuestionOfAPracticeFitsTheScreen(t *testing.T) {
	hard := lesson.Practice{Topic: lesson.AllTopics, Difficulty: lesson.Hard, Seed: 2}.Lesson()
	u := attend(t, hard)
	for range hard.Len() {
		question, _, _, _ := u.stage()
		u.sees(ending(question), "Your guess")
		u.presses("]")
	}
}

func TestAPracticeIsChosenInTheExplorerAndShowsItsSeed(t *testing.T) {
	u := sit(t, console.Setup{}).presses("t").types("prac").presses("enter right right down right 4 3 backspace 2")
	u.sees("bass practice --topic count --difficulty hard --seed 42").presses("enter").sees("count, hard, seed 42")
	same := attend(t, lesson.Practice{Topic: lesson.CountTopic, Difficulty: lesson.Hard, Seed: 42}.Lesson())
	if u.View() != same.View() {
		t.Errorf("the form gives\n%s\nand the flags give\n%s", u.View(), same.View())
	}
}

func TestABracketIsPartOfAGuess(t *testing.T) {
	u := attend(t, lesson.Parse("", "pause\nsay \"One.\"\npause\nask \"Where?\" locate 1 1 .ext\n", "")).presses("]")
	u.types("[1,2]").sees("guess: [1,2]").presses("enter").sees("✓ Right")
}

func TestAnAnswerThatWasShownIsNotScoredAgain(t *testing.T) {
	for _, first := range []string{"enter", "9 enter"} {
		u := attend(t, lesson.Parse("", "ask \"First?\" count 1 2\nask \"Second?\" count 1 3\n", ""))
		u.presses("1 enter ]").presses(first).presses(`\`).sees("Your guess").presses("2 enter").sees("✓ Right", "Only the first try")
		if got := u.panes.lesson.Course.Score(); got != "1 of 2 right" {
			t.Errorf("after %s, the score is %s", first, got)
		}
	}
}

func TestARemoteNeverTypesIntoAnEmptyGuess(t *testing.T) {
	const script = "settext \"a.b.\"\nsay \"Before.\"\npause\nask \"Which?\" text 2 3\n"
	for key, want := range map[string]string{"right": "It is .b", ".": "It is .b", "pgdown": "It is .b", "left": "Before.", "pgup": "Before."} {
		attend(t, lesson.Parse("", script, "")).presses("]").sees("Your guess").presses(key).sees(want).misses("Your guess")
	}
}
