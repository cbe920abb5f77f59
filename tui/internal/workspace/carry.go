// The dictionary is carried over to another text, or to other rules of matching, as its sources.

package workspace

import (
	"context"
	"fmt"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// contents returns the dictionary for a text with the given rules. Ranges become strings,
// unless the text stays the same.
func (ws *Workspace) contents(ctx context.Context, rules input.Rules, sameText bool, r *notice.Reporter) (Contents, error) {
	c := carrier{ws: ws, rules: rules, sameText: sameText, space: growth{what: "moving the patterns"}}
	c.Kinds, c.Threshold = ws.sources.kinds, ws.sources.threshold
	c.carried, c.fromSample = sameText, sameText && ws.sources.fromSample
	if ws.Dict == nil {
		return c.Contents, nil
	}
	if c.toLetters() {
		old := *ws
		c.asWritten = old.asWritten
	}
	if err := c.carry(ctx); err != nil {
		return c.Contents, err
	}
	if c.lost > 0 {
		r.Tell("dropped " + notice.Count(c.lost, "pattern") + " of which the new text's rules leave nothing")
	}
	if c.stripped > 0 {
		r.Tell("words leave out the punctuation and spacing of " + notice.Count(c.stripped, "pattern") + ", for good: " + c.example)
	}
	return c.Contents, nil
}

// asWritten returns the letters of a phrase's first occurrence in a text of words, or "".
func (ws *Workspace) asWritten(phrase string) string {
	first, found := ws.Index.Find(symbolsOf(phrase, ws.Text.Rules))
	if !found {
		return ""
	}
	span := ws.Text.Prose.Span(first)
	return string(ws.Text.Prose.Letters()[span.L-1 : span.R])
}

type carrier struct {
	Contents
	ws       *Workspace
	rules    input.Rules
	sameText bool
	space    growth
	symbols  int // of the ranges that have become strings
	lost     int
	stripped int    // patterns of letters that hold more than their words
	example  string // of those
}

func (c *carrier) toLetters() bool { return c.ws.Text.Rules.Words != nil && c.rules.Words == nil }

func (c *carrier) respell(s string) string {
	if c.toLetters() {
		s = glyph.Phrase(strings.Fields(s))
	}
	return respell(s, c.rules)
}

func (c *carrier) carry(ctx context.Context) (err error) {
	for p := range c.ws.Given {
		if err := c.keep(ctx, p); err != nil {
			return err
		}
	}
	for w, label := range c.ws.Ranges {
		var spelled string
		if c.sameText {
			if err = c.Reserve(ctx); err == nil {
				c.AddRange(w, label)
			}
		} else if spelled, err = c.spell(ctx, w); err == nil {
			err = c.keep(ctx, Pattern{Spelling: spelled, Label: label, Exact: true})
		}
		if err != nil {
			return err
		}
	}
	for w := range c.ws.Excluded {
		spelled, err := c.spell(ctx, w)
		if err != nil {
			return err
		}
		c.exclude(spelled)
	}
	for spelled := range c.ws.Dormant {
		c.exclude(c.respell(spelled))
	}
	return nil
}

func (c *carrier) spell(ctx context.Context, w engine.Range) (string, error) {
	if c.symbols += w.Len(); c.symbols > input.MaxSymbols {
		return "", fmt.Errorf("the patterns are too long to move to another text: "+
			"the limit is %d symbols in all; clear them first", input.MaxSymbols)
	}
	if err := c.space.add(ctx, rangeBytes+2*w.Len()); err != nil || c.sameText {
		return c.ws.Spell(w), err
	}
	return c.moved(c.ws.Spell(w)), nil // even the same rules may change a substring when it stands alone
}

func (c *carrier) keep(ctx context.Context, p Pattern) error {
	if c.rules != c.ws.Text.Rules {
		if err := c.space.add(ctx, 2*len(p.Spelling)); err != nil {
			return err
		}
		p.Spelling = c.moved(p.Spelling)
	}
	if p.Spelling == "" {
		c.lost++
		return nil
	}
	err := c.Reserve(ctx)
	if err == nil {
		c.Strings = append(c.Strings, p)
	}
	return err
}

// moved is respell for a pattern, and notes one that would not come back from words as it is.
func (c *carrier) moved(old string) string {
	spelled := c.respell(old)
	if c.ws.Text.Rules.Words == nil && c.rules.Words != nil && spelled != "" {
		if phrase := glyph.Phrase(strings.Fields(spelled)); !strings.EqualFold(phrase, old) && old != spelled {
			if c.stripped++; c.stripped == 1 {
				c.example = notice.Excerpt(old) + " is now " + notice.Excerpt(phrase)
			}
		}
	}
	return spelled
}

func (c *carrier) exclude(spelled string) {
	if spelled != "" {
		c.excluded = append(c.excluded, spelled)
	}
}

// findPhrases gives a phrase the line breaks and punctuation of its prose, if it occurs only with them.
func (ws *Workspace) findPhrases(c Contents) {
	occurs := func(s string) bool {
		_, found := ws.Index.Find(symbolsOf(s, ws.Text.Rules))
		return found
	}
	for i, p := range c.Strings {
		if occurs(p.Spelling) {
			continue
		}
		if written := respell(c.asWritten(p.Spelling), ws.Text.Rules); written != "" && occurs(written) {
			c.Strings[i].Spelling = written
		}
	}
}
