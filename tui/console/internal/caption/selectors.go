// The selectors at the end of a command in a caption, as in {locate 2 3 .ext .strings}. Each
// takes a part of the JSON result that the one before it left.

package caption

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var lastSelector = regexp.MustCompile(`\s\.(\w+)\s*$`)

// cutSelectors returns the command of a line, and its selectors in order.
func cutSelectors(line string) (command string, selectors []string) {
	for {
		match := lastSelector.FindStringSubmatch(line)
		if match == nil {
			return line, selectors
		}
		line = strings.TrimSuffix(line, match[0])
		selectors = slices.Insert(selectors, 0, strings.ToLower(match[1]))
	}
}

// uncounted is the number of omitted items of a list inside a result. Such a list has no total,
// so when it is full, an unknown number may have been cut.
const uncounted = -1

// A selection is a part of a result.
type selection struct {
	value   json.RawMessage
	name    string // for messages
	omitted int64  // the items that were cut from the end of a list
	inOther bool   // its ranges are of S
	asItems bool   // a list is shown as its items, and not as JSON
}

// selectFrom returns what the selectors leave of the call's result, on one line.
func selectFrom(c *language.Call, selectors []string) (text string, err error) {
	s := selection{value: answer.Marshal(c.Result.Value), name: "the result of " + c.Result.Command}
	if items, isList := s.items(); isList {
		s.omitted = max(c.Result.Total-int64(len(items)), 0)
	}
	for _, selector := range selectors {
		if s, err = s.narrow(selector, &c.Workspace); err != nil {
			return "", err
		}
		s.name = "." + selector
	}
	return s.String(), nil
}

func (s selection) items() (items []json.RawMessage, isList bool) {
	err := json.Unmarshal(s.value, &items)
	return items, err == nil && items != nil
}

// narrow applies one selector.
func (s selection) narrow(selector string, ws *workspace.Workspace) (selection, error) {
	items, isList := s.items()
	place, numberErr := strconv.Atoi(selector)
	switch {
	case selector == "strings":
		return s.spell(ws)
	case selector == "commas":
		return s.withCommas()
	case !isList:
		return s.field(selector)
	case selector == "size" && s.omitted == uncounted:
		return s, fmt.Errorf("%s is cut after %d items here, so its size is not known", s.name, MaxItems)
	case selector == "size":
		return selection{value: answer.Marshal(answer.Number(int64(len(items)) + s.omitted))}, nil
	case numberErr != nil:
		return s.each(items, func(item selection) (selection, error) { return item.field(selector) })
	case place < 1 || place > len(items):
		return s, fmt.Errorf("%s has no item %d; they are counted from 1, and it holds %d", s.name, place, len(items))
	}
	return selection{value: items[place-1], inOther: s.inOther}, nil
}

// field returns the value of a key of an object.
func (s selection) field(key string) (selection, error) {
	var fields map[string]json.RawMessage
	if json.Unmarshal(s.value, &fields) != nil || fields == nil {
		return s, fmt.Errorf("%s has no keys, so drop .%s", s.name, key)
	}
	field, ok := fields[key]
	if !ok {
		keys := strings.Join(slices.Sorted(maps.Keys(fields)), ", ")
		return s, fmt.Errorf("%s has no key %s, only %s", s.name, key, keys)
	}
	part := selection{value: field, inOther: key == "other"}
	if items, _ := part.items(); len(items) == MaxItems {
		part.omitted = uncounted
	}
	return part, nil
}

// withCommas returns a number with its digits in groups of three.
func (s selection) withCommas() (selection, error) {
	number, err := strconv.ParseInt(string(s.value), 10, 64)
	if err != nil {
		return s, errors.New(".commas groups the digits of a number, and " + s.name + " is none")
	}
	return selection{value: answer.Marshal(answer.Phrase(glyph.Number(number)))}, nil
}

// each replaces every item of a list by a part of it.
func (s selection) each(items []json.RawMessage, part func(selection) (selection, error)) (selection, error) {
	for i, item := range items {
		taken, err := part(selection{value: item, name: "an item of " + s.name, inOther: s.inOther})
		if err != nil {
			return s, err
		}
		items[i] = taken.value
	}
	value, err := json.Marshal(items)
	return selection{value: value, omitted: s.omitted, asItems: true}, err
}

// spell replaces a range, or each range of a list, by its string.
func (s selection) spell(ws *workspace.Workspace) (selection, error) {
	symbols := ws.Other.Symbols
	if !s.inOther && ws.Index != nil {
		symbols = ws.Index.Text()
	}
	if string(s.value) == "null" {
		return selection{value: answer.Marshal(answer.Phrase("none"))}, nil
	}
	// The items of a list of ranges are lists or null, and those of one range are numbers.
	items, isList := s.items()
	if isList && (len(items) == 0 || items[0][0] == '[' || string(items[0]) == "null") {
		return s.each(items, func(item selection) (selection, error) { return item.spell(ws) })
	}
	w, isRange := s.rangeIn(len(symbols))
	if !isRange {
		return s, errors.New(".strings spells a range or a list of ranges, and " + s.name + " is neither")
	}
	text := ws.Text.Rules.String(symbols[w.L-1 : min(w.R, w.L-1+MaxSymbols)])
	if w.Len() > MaxSymbols {
		text += "…"
	}
	return selection{value: answer.Marshal(answer.Phrase(text))}, nil
}

// rangeIn returns the selection as a range of a string of that length, if it is one.
func (s selection) rangeIn(length int) (w engine.Range, isRange bool) {
	var ends []int
	if json.Unmarshal(s.value, &ends) != nil || len(ends) != 2 {
		return w, false
	}
	w = engine.Range{L: ends[0], R: ends[1]}
	return w, 1 <= w.L && w.L <= w.R && w.R <= length
}

func (s selection) String() string {
	var text string
	items, _ := s.items()
	switch {
	case s.value[0] == '"' && json.Unmarshal(s.value, &text) == nil:
		return text
	case !s.asItems:
		return string(s.value)
	case len(items) == 0:
		return "none"
	}
	var words []string
	for _, item := range items {
		words = append(words, selection{value: item}.String())
	}
	if s.omitted != 0 {
		words = append(words, "…")
	}
	return strings.Join(words, ", ")
}
