// The commands that replace the text. The dictionary and the second string move to the new
// one as strings.

package console

import (
	"cmp"
	"errors"
	"iter"
	"path/filepath"

	"bass/engine"
	"bass/engine/input"
	"bass/samples"
	"bass/views/glyph"
)

// A source tells how to get a string again: from a file, or as a sample.
type source struct {
	path    string
	sample  string
	options input.Options
}

// An origin is a text that is not indexed yet.
type origin struct {
	name   string
	text   *input.Text
	source *source
}

// install makes o the workspace's text, with a new dictionary.
func (c *call) install(o origin, dictionary contents) error {
	if err := affordIndex(len(o.text.Symbols)); err != nil {
		return err
	}
	ix, err := engine.Build(c.ctx, o.text.Symbols, c.env.Progress)
	if err != nil {
		return err
	}
	releaseScaffolding(ix.Len())
	ws := &c.ws
	if ws.Text.Rules != o.text.Rules {
		ws.Other, ws.otherSource = respell(ws.Other, ws.Text.Rules, o.text.Rules), nil
	}
	ws.setOther(ws.OtherName, ws.Other, ws.otherSource) // the old pair is of the old text
	ws.Name, ws.Text, ws.source, ws.Index = o.name, *o.text, o.source, ix
	ws.Window, ws.View = ws.whole(), cmp.Or(ws.View, FirstView())
	ws.View.Step, ws.Aimed = 1, false
	return c.fill(dictionary)
}

// A summary is the answer of a command that brings a string.
type summary struct {
	Name   string `json:"name"`
	Length int    `json:"length"`
}

func (s summary) lines() iter.Seq[string] {
	return linesOf(s.Name + ": " + counted(s.Length, "symbol"))
}

func (c *call) answerText() error {
	return c.answer(summary{c.ws.Name, c.ws.Index.Len()}, func(r Result) string { return counted(r.dict.Len(), "pattern") })
}

const titleLength = 20

// title names a typed string by its start.
func title(symbols []rune, rules input.Rules) string {
	if len(symbols) > titleLength {
		return glyph.Text(symbols[:titleLength-1], rules.Bytes) + "…"
	}
	return glyph.Text(symbols, rules.Bytes)
}

func fileTitle(name string) string { return glyph.Clean(filepath.Base(label(name))) }

// sampleOrigin returns a sample's text and its own dictionary.
func sampleOrigin(spec string, options input.Options) (o origin, own contents, err error) {
	sample, text, err := samples.Open(spec)
	if err != nil {
		return o, own, err
	}
	if err := affordIndex(len(text)); err != nil {
		return o, own, err
	}
	o.name = spec
	if o.text, err = input.Literal(text, options); err != nil {
		return o, own, err
	}
	if o.text.Rules == (input.Rules{}) {
		o.source = &source{sample: spec}
	}
	own.borrowed = true
	if sample.Generate != "" {
		own.kinds, err = parseKinds([]string{sample.Generate})
	}
	if err == nil {
		own.strings, err = patternsOf(sample.Patterns, o.text.Rules)
	}
	return o, own, err
}

func (c *call) sample() error {
	spec, err := c.name("the sample's name")
	if err = cmp.Or(err, c.end()); err != nil {
		return err
	}
	o, own, err := sampleOrigin(spec, input.Options{})
	if err != nil {
		return err
	}
	own.threshold = c.ws.recipe.threshold
	if err := c.install(o, own); err != nil {
		return err
	}
	c.ws.Edited = c.ws.Edited && c.ws.Other != nil
	return c.answerText()
}

func (c *call) setText() error {
	s, err := c.literal()
	rules, name := c.ws.Text.Rules, ""
	for err == nil && !c.args.Done() {
		switch {
		case c.args.Keyword("plain"):
			rules = input.Rules{}
		case c.args.Keyword("bytes"):
			rules.Bytes = true
		case c.args.Keyword("ignore-case"):
			rules.IgnoreCase = true
		case c.args.Keyword("sequence"):
			rules.Sequence = true
		case c.args.Keyword("name"):
			name, err = c.name("the name")
		default:
			err = c.end()
		}
	}
	if err = cmp.Or(err, c.end()); err != nil {
		return err
	}
	symbols, err := rules.Symbols(s)
	switch {
	case err != nil:
		return err
	case len(symbols) == 0:
		return errors.New("the text is empty")
	case len(symbols) > input.MaxSymbols:
		return &input.TooLongError{Limit: input.MaxSymbols}
	}
	dictionary, err := c.ws.portable(rules)
	if err != nil {
		return err
	}
	text := &input.Text{Symbols: symbols, Rules: rules, Format: "text"}
	if err := c.install(origin{name: cmp.Or(glyph.Clean(name), title(symbols, rules)), text: text}, dictionary); err != nil {
		return err
	}
	c.ws.Edited = true
	return c.answerText()
}
