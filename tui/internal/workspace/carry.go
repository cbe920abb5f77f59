// The dictionary is carried over to another text, or to other rules of matching, as its sources.

package workspace

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/notice"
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
	err := c.carry(ctx)
	if c.lost > 0 && err == nil {
		r.Tell("dropped " + notice.Count(c.lost, "pattern") + " of which the new text's rules leave nothing")
	}
	return c.Contents, err
}

type carrier struct {
	Contents
	ws       *Workspace
	rules    input.Rules
	sameText bool
	space    growth
	symbols  int // of the ranges that have become strings
	lost     int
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
		c.exclude(respell(spelled, c.rules))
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
	return respell(c.ws.Spell(w), c.rules), nil // even the same rules may change a substring when it stands alone
}

func (c *carrier) keep(ctx context.Context, p Pattern) error {
	if c.rules != c.ws.Text.Rules {
		if err := c.space.add(ctx, 2*len(p.Spelling)); err != nil {
			return err
		}
		p.Spelling = respell(p.Spelling, c.rules)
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

func (c *carrier) exclude(spelled string) {
	if spelled != "" {
		c.excluded = append(c.excluded, spelled)
	}
}
