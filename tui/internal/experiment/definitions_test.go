package experiment

import (
	"fmt"
	"slices"
	"strings"
)

// starts returns the 0-based starts of s in text.
func starts(text, s string) (found []int) {
	for i := range len(text) {
		if strings.HasPrefix(text[i:], s) {
			found = append(found, i)
		}
	}
	return found
}

func reversed(s string) string {
	letters := []byte(s)
	slices.Reverse(letters)
	return string(letters)
}

// forwardEvents counts the events of F and the additions. The prefixes of a suffix that
// next start at the same place are one event. Each event but the last of its set is an
// addition, if the next occurrence of its longest string ends before the text does.
func forwardEvents(text string) (events, additions int64) {
	for l := range len(text) {
		next := func(r int) int { return strings.Index(text[l+1:], text[l:r]) }
		events++
		for r := l + 1; r < len(text); r++ {
			if next(r) != next(r+1) {
				events++
				if next(r)+1+r < len(text) {
					additions++
				}
			}
		}
	}
	return events, additions
}

// byDefinition computes every measure from the text's substrings.
func byDefinition(text string) map[string]int64 {
	sets := map[string]map[string]bool{}
	add := func(measure, member string) {
		if sets[measure] == nil {
			sets[measure] = map[string]bool{}
		}
		sets[measure][member] = true
	}
	occurrences := func(l, r int) int { return len(starts(text, text[l:r])) }
	for l := range len(text) {
		for r := l + 1; r <= len(text); r++ {
			s := text[l:r]
			add("substrings", s)
			add("pretree", fmt.Sprint(starts(text, s)))
			add("suftree", fmt.Sprint(starts(reversed(text), reversed(s))))
			if s == reversed(s) {
				add("palindromes", s)
			}
			if s[:len(s)/2] == s[len(s)/2:] {
				add("squares", s)
			}
			left, right := l, r
			for left > 0 && occurrences(left-1, right) == occurrences(l, r) {
				left--
			}
			for right < len(text) && occurrences(left, right+1) == occurrences(l, r) {
				right++
			}
			add("classes", text[left:right])
		}
	}
	values := map[string]int64{"length": int64(len(text)), "squares": 0}
	for measure, members := range sets {
		values[measure] = int64(len(members))
	}
	values["fevents"], values["additions"] = forwardEvents(text)
	values["events"], _ = forwardEvents(reversed(text))
	return values
}

// allStrings returns the strings of a length in alphabetical order.
func allStrings(letters string, length int) (all []string) {
	if length == 0 {
		return []string{""}
	}
	for _, prefix := range allStrings(letters, length-1) {
		for _, letter := range letters {
			all = append(all, prefix+string(letter))
		}
	}
	return all
}
