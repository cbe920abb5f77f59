// The commands that switch a rule of reading or matching. Alone, each shows its setting.

package console

import (
	"cmp"
	"strings"

	"bass/engine/input"
	"bass/tui/console/internal/answer"
)

var strands = []string{"forward", "both"}

var matchingCommands = []command{
	{name: "strand", arguments: "[forward|both]", run: strand, offer: first(strands...), example: "strand both",
		summary: "On nucleotides, both lets each pattern that is given as a string stand for its reverse complement too."},
	{name: "iupac", arguments: "[on|off]", run: iupac, offer: first(switches...), example: "iupac on",
		summary: "On nucleotides, lets R, Y, N and the other codes in a pattern stand for their bases."},
}

var readingCommands = []command{
	{name: "words", arguments: "[on|off]", run: setWords, offer: first(switches...), example: "words on",
		summary: "Makes each word one symbol, or each letter. Patterns and the window come along."},
	{name: "encoding", arguments: "[NAME]", run: encoding, example: "encoding windows-1252",
		summary: "The encoding of the files that are read beside the text: pattern lists, ranges and S."},
}

// toggle takes the rest of a line that is one of two words, or nothing, and answers with the setting.
func toggle(c *call, on, off string, now bool) (bool, error) {
	given := c.args.more()
	if given {
		now = choice(&c.args, on, off) == on
	}
	word := off
	if now {
		word = on
	}
	if given {
		return now, c.set(word)
	}
	return now, cmp.Or(c.args.end(), c.answer(answer.Phrase(word), nil))
}

func strand(c *call) (err error) {
	rules := c.ws.Matching
	if rules.BothStrands, err = toggle(c, "both", "forward", rules.BothStrands); err != nil {
		return err
	}
	return c.ws.SetMatching(c.ctx, rules, &c.reporter)
}

func iupac(c *call) (err error) {
	rules := c.ws.Matching
	if rules.IUPAC, err = toggle(c, "on", "off", rules.IUPAC); err != nil {
		return err
	}
	return c.ws.SetMatching(c.ctx, rules, &c.reporter)
}

func setWords(c *call) error {
	on, err := toggle(c, "on", "off", c.ws.Text.Rules.Words != nil)
	if err != nil {
		return err
	}
	return c.ws.SetWords(c.ctx, on, &c.reporter)
}

func encoding(c *call) error {
	if !c.args.more() {
		return cmp.Or(c.args.end(), c.answer(answer.Phrase(cmp.Or(c.ws.Encoding, "utf-8")), nil))
	}
	c.ws.Encoding = c.args.name("the encoding")
	c.args.fail(input.Options{Encoding: c.ws.Encoding}.Check())
	return c.set(strings.ToLower(c.ws.Encoding))
}
