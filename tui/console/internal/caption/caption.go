// Package caption fills in the captions of lessons. The numbers in a caption come from commands
// in braces, as in "There are {count 2 5}", so a caption cannot disagree with the engine.
package caption

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/notice"
)

// The limits of a caption.
const (
	MaxBytes   = 16 << 20 // of the whole, once it is filled in
	MaxItems   = 100      // of one list
	MaxSymbols = 100      // of one range that .strings spells
)

// byteCost is the memory for each byte of a caption: as it grows, as JSON and as it is printed.
const byteCost = 12

var errTooLong = fmt.Errorf("the caption is too long once its braces are filled in: the limit is %d MiB", MaxBytes>>20)

// braces matches a doubled brace, a command in braces whose literals may hold any brace, or a
// brace that is never closed.
var braces = regexp.MustCompile(`\{\{|\}\}|\{(?:[^}"]|"(?:[^"\\]|\\.)*")*\}|\{`)

// Fill returns the template with each command in braces replaced by its result.
func Fill(c *language.Call, template string) (string, error) {
	var caption strings.Builder
	for {
		match := braces.FindStringIndex(template)
		if match == nil {
			return caption.String() + template, nil
		}
		filled, err := fillBraces(c, template[match[0]:match[1]])
		if err != nil {
			return "", err
		}
		caption.WriteString(template[:match[0]])
		template = template[match[1]:]
		length := caption.Len() + len(filled)
		if length > MaxBytes {
			return "", errTooLong
		}
		if length > caption.Cap() {
			if err := budget.Ask(c.Ctx, "the caption", byteCost*int64(length)); err != nil {
				return "", err
			}
		}
		caption.WriteString(filled)
	}
}

// fillBraces returns what one match of braces stands for.
func fillBraces(c *language.Call, match string) (string, error) {
	switch match {
	case "{{", "}}":
		return match[:1], nil
	case "{":
		return "", errors.New(`a { in the caption is not closed; write {{ for a brace, and \" for a quote inside braces`)
	}
	filled, err := Evaluate(c, match[1:len(match)-1])
	if err != nil {
		return "", fmt.Errorf("in %s: %w", notice.Excerpt(match), err)
	}
	return filled, nil
}

// Evaluate returns the plain result of line on one line, or the part of it that the selectors at
// its end choose. The command changes nothing in the call's workspace.
func Evaluate(c *language.Call, line string) (string, error) {
	line, selectors := cutSelectors(line)
	inner, err := c.Nested()
	if err != nil {
		return "", err
	}
	inner.Env.Limit = MaxItems
	if err := inner.Run(line); err != nil {
		return "", err
	}
	if inner.Result.Command == "" {
		return "", errors.New("a command is missing; write {{ for a brace")
	}
	if selectors != nil {
		return selectFrom(inner, selectors)
	}
	if list, ok := inner.Result.Value.(answer.Cells); ok && len(list) == 0 {
		return "none", nil
	}
	lines := inner.Result.Lines()
	if inner.Result.Total > MaxItems {
		lines = append(lines, "…")
	}
	return strings.Join(lines, ", "), nil
}
