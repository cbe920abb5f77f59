// The second string S, and its longest common substrings with the text.

package console

import (
	"cmp"
	"fmt"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
)

var lcsCommands = []command{
	{name: "other", arguments: `["STRING" | file FILE [record R] | none]`, run: other, example: `other "babba"`,
		offer:   branch([]string{"file", "none"}, map[string]offer{"file": offerOpen}),
		summary: "Sets, drops or names the second string S."},
	{name: "lcs", arguments: "[L R]", run: lcs, traits: scalar, example: "lcs 2 5",
		summary: "A longest common substring of S and the window."},
	{name: "affixlcs", arguments: "prefix|suffix I prefix|suffix J", run: affixLCS, offer: offerSides,
		example: "affixlcs prefix 3 suffix 2",
		summary: "The same for a prefix or suffix of S, then one of the text. " +
			"Prefix I is 1..I, suffix I starts at I, and m is the length of S."},
}

func other(c *call) (err error) {
	switch {
	case c.args.Keyword("none"):
		c.ws.DropOther()
		return c.args.end()
	case c.args.Keyword("file"):
		var r request
		if r, err = readRequest(&c.args, c.ws.OtherOptions()); err == nil {
			err = openOther(c, r)
		}
	case c.args.more():
		s, name := c.args.literal(), ""
		if c.args.Keyword("name") {
			name = c.args.name("the name")
		}
		c.args.fail(c.ws.TypeOther(s, name))
	case c.ws.Other.Symbols == nil:
		err = workspace.ErrNoOther
	}
	return cmp.Or(err, c.args.end(), c.answer(answer.Summary{Name: c.ws.Other.Name, Length: len(c.ws.Other.Symbols)}, nil))
}

func openOther(c *call, r request) error {
	opener := c.opener()
	opener.ForOther = true
	return opener.Read(c.ctx, r.file, func(f files.File) error {
		text, err := opener.Text(c.ctx, f, r.options)
		if err == nil {
			err = c.ws.OpenOther(c.ctx, text)
			opener.Compare(r.file, c.ws.Other.Symbols, c.ws.Text.Rules, r.checksum)
		}
		return err
	})
}

func answerMatch(c *call, m engine.Match) error {
	if m.Len() == 0 {
		return c.answer(answer.Match{}, saying("nothing in common"))
	}
	c.result.Cells, c.result.Total = []engine.Range{m.Text}, 1
	witness, rules := c.ws.Index.Substring(m.Text), c.ws.Text.Rules
	return c.answer(answer.Match(m), func(Result) string { return files.StartOf(witness, rules) })
}

// pairOf says once, with the first answer, that the rules of matching do not reach S.
func pairOf(c *call) (*engine.Pair, error) {
	if c.ws.Expands() && !c.ws.Paired() {
		c.reporter.Tell("strands and codes apply to patterns only: the second string is compared as it is written")
	}
	return c.ws.Pair(c.ctx, c.env.Progress)
}

func lcs(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	pair, err := pairOf(c)
	if err != nil {
		return err
	}
	c.ws.View.Tab = workspace.LCSTab
	return answerMatch(c, pair.LCS(w))
}

var sides = []string{"prefix", "suffix"}

func offerSides(before []string) ([]string, bool) {
	if len(before) == 0 || len(before) == 2 {
		return sides, false
	}
	return nil, false
}

// affix takes a side and a position in a string of the given length, and returns them as a range too.
func affix(c *call, of string, length int) (engine.Affix, engine.Range) {
	side := choice(&c.args, sides...)
	at, ok := c.args.Position('n', c.ws.Index.Len())
	if !ok {
		at, ok = c.args.Position('m', len(c.ws.Other.Symbols))
	}
	if !ok {
		c.args.expected("a position in " + of)
	} else if at < 1 || at > length {
		c.args.fail(fmt.Errorf("%s %d is outside %s: the valid range is 1..%d", side, at, of, length))
	}
	if side == "suffix" {
		return engine.Affix{Suffix: true, At: at}, engine.Range{L: at, R: length}
	}
	return engine.Affix{At: at}, engine.Range{L: 1, R: at}
}

func affixLCS(c *call) error {
	if c.ws.Other.Symbols == nil {
		return workspace.ErrNoOther
	}
	s, inS := affix(c, "the second string", len(c.ws.Other.Symbols))
	t, inT := affix(c, "the text", c.ws.Index.Len())
	if err := c.args.end(); err != nil {
		return err
	}
	pair, err := pairOf(c)
	if err != nil {
		return err
	}
	if err := pair.PrepareAffixLCS(c.ctx, s, t); err != nil {
		return err
	}
	m, err := pair.AffixLCS(s, t)
	c.result.Compared = &Comparison{Other: inS, Text: inT, Match: m}
	return cmp.Or(err, answerMatch(c, m))
}
