// The commands that switch a rule of reading or matching. Alone, each shows its setting.

package commands

import (
	"cmp"
	"strings"

	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
)

var matchingCommands = []language.Command{
	{Usage: "strand [forward|both]", Example: "strand both",
		Summary: "On nucleotides, both lets each pattern that is given as a string stand for its reverse complement too.",
		Run:     setStrand, Complete: language.OneOf("forward", "both")},
	{Usage: "iupac [on|off]", Example: "iupac on",
		Summary: "On nucleotides, lets R, Y, N and the other codes in a pattern stand for their bases.",
		Run:     setIUPAC, Complete: language.OneOf("on", "off")},
}

var readingCommands = []language.Command{
	{Usage: "words [on|off]", Example: "words on",
		Summary: "Makes each word one symbol, or each letter. Patterns and the window come along.",
		Run:     setWords, Complete: language.OneOf("on", "off")},
	{Usage: "encoding [NAME]", Example: "encoding windows-1252",
		Summary: "The encoding of the files that are read beside the text: pattern lists, ranges and S.",
		Run:     setEncoding},
}

// parseSwitch reads the rest of a line that is the word for on, the word for off, or nothing.
// A word changes the setting. Without one, the answer shows it.
func parseSwitch(c *language.Call, on, off string, setting *bool) (answer.Value, error) {
	switch {
	case c.Args.More():
		word := language.Choice(&c.Args, on, off)
		*setting = word == on
		return answer.Setting(word), c.Args.End()
	case *setting:
		return answer.Phrase(on), c.Args.End()
	}
	return answer.Phrase(off), c.Args.End()
}

func setStrand(c *language.Call) (answer.Value, error) {
	rules := c.Workspace.Matching
	value, err := parseSwitch(c, "both", "forward", &rules.BothStrands)
	if err != nil {
		return nil, err
	}
	return value, c.Workspace.SetMatching(c.Ctx, rules, &c.Reporter)
}

func setIUPAC(c *language.Call) (answer.Value, error) {
	rules := c.Workspace.Matching
	value, err := parseSwitch(c, "on", "off", &rules.IUPAC)
	if err != nil {
		return nil, err
	}
	return value, c.Workspace.SetMatching(c.Ctx, rules, &c.Reporter)
}

func setWords(c *language.Call) (answer.Value, error) {
	words := c.Workspace.Text.Rules.Words != nil
	value, err := parseSwitch(c, "on", "off", &words)
	if err != nil {
		return nil, err
	}
	return value, c.Workspace.SetWords(c.Ctx, words, &c.Reporter)
}

func setEncoding(c *language.Call) (answer.Value, error) {
	if c.Args.Done() {
		return answer.Phrase(cmp.Or(c.Workspace.Encoding, "utf-8")), nil
	}
	name := c.Args.Name("the encoding")
	c.Args.Fail(input.Options{Encoding: name}.Check())
	c.Workspace.Encoding = name
	return answer.Setting(strings.ToLower(name)), nil
}
