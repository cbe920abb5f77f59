// The selectors at the end of a command in a caption, as in {locate 2 3 .ext .strings}. Each
// takes a part of the JSON result that the one before it left.

package console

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
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// What one caption holds at most of a list, and of a range that it spells.
const (
	maxQuoted        = 100
	maxQuotedSymbols = 100
)

var lastSelector = regexp.MustCompile(`\s\.(\w+)\s*$`)

// cutSelectors returns the command of a line, and its selectors in order.
func cutSelectors(line string) (command string, selectors []string) {
	for at := lastSelector.FindStringSubmatchIndex(line); at != nil; at = lastSelector.FindStringSubmatchIndex(line) {
		line, selectors = line[:at[0]], slices.Insert(selectors, 0, strings.ToLower(line[at[2]:at[3]]))
	}
	return line, selectors
}

// uncounted stands for what may have been cut from a list inside a result, which has no total.
const uncounted = -1

// A selection is a part of a result.
type selection struct {
	value   json.RawMessage
	name    string // for messages
	omitted int64  // the items that were cut from the end of a list
	inOther bool   // its ranges are of S
	worded  bool   // a list is shown as its items, and not as JSON
}

// selectFrom returns what the selectors leave of a result, on one line.
func selectFrom(r Result, selectors []string, ws *workspace.Workspace) (text string, err error) {
	s := selection{value: answer.Marshal(r.value), name: "the result of " + r.Command}
	if items, isList := s.items(); isList {
		s.omitted = max(r.Total-int64(len(items)), 0)
	}
	for _, selector := range selectors {
		if s, err = s.narrow(selector, ws); err != nil {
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

func (s selection) narrow(selector string, ws *workspace.Workspace) (selection, error) {
	items, isList := s.items()
	place, notNumber := strconv.Atoi(selector)
	switch {
	case selector == "strings":
		return s.spell(ws)
	case selector == "commas":
		return s.grouped()
	case !isList:
		return s.field(selector)
	case selector == "size" && s.omitted == uncounted:
		return s, fmt.Errorf("%s is cut after %d items here, so its size is not known", s.name, maxQuoted)
	case selector == "size":
		return selection{value: answer.Marshal(answer.Number(int64(len(items)) + s.omitted))}, nil
	case notNumber != nil:
		return s.each(items, func(item selection) (selection, error) { return item.field(selector) })
	case place < 1 || place > len(items):
		return s, fmt.Errorf("%s has no item %d; they are counted from 1, and it holds %d", s.name, place, len(items))
	}
	return selection{value: items[place-1], inOther: s.inOther}, nil
}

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
	if items, _ := part.items(); len(items) == maxQuoted {
		part.omitted = uncounted
	}
	return part, nil
}

func (s selection) grouped() (selection, error) {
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
	return selection{value: value, omitted: s.omitted, worded: true}, err
}

// spell replaces a range, or each range of a list, by its string.
func (s selection) spell(ws *workspace.Workspace) (selection, error) {
	symbols := ws.Other.Symbols
	if !s.inOther && ws.Index != nil {
		symbols = ws.Index.Text()
	}
	var ends []int
	switch items, isList := s.items(); {
	case string(s.value) == "null":
		return selection{value: answer.Marshal(answer.Phrase("none"))}, nil
	case isList && (len(items) == 0 || strings.ContainsAny(string(items[0]), "[n")): // ranges and nulls
		return s.each(items, func(item selection) (selection, error) { return item.spell(ws) })
	case json.Unmarshal(s.value, &ends) != nil || len(ends) != 2 || ends[0] < 1 || ends[0] > ends[1] || ends[1] > len(symbols):
		return s, errors.New(".strings spells a range or a list of ranges, and " + s.name + " is neither")
	}
	w, rules := engine.Range{L: ends[0], R: ends[1]}, ws.Text.Rules
	text := rules.String(symbols[w.L-1 : min(w.R, w.L-1+maxQuotedSymbols)])
	if w.Len() > maxQuotedSymbols {
		text += "…"
	}
	return selection{value: answer.Marshal(answer.Phrase(text))}, nil
}

func (s selection) String() string {
	var text string
	items, _ := s.items()
	switch {
	case s.value[0] == '"' && json.Unmarshal(s.value, &text) == nil:
		return text
	case !s.worded:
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
