// The second string S, and its longest common substrings with the text.

package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/views/glyph"
)

var errNoOther = errors.New(`there is no second string: give one with other "…", other file FILE, --other or --other-text`)

// A lazyPair is shared by the workspaces that have the same S and T.
type lazyPair struct {
	turn chan struct{} // a lock for which waiting can be cancelled
	pair *engine.Pair
}

// Pair returns the structure on the second string and the text. The first call builds it.
func (ws Workspace) Pair(ctx context.Context, progress engine.Progress) (*engine.Pair, error) {
	lazy := ws.pair
	if lazy == nil {
		return nil, errNoOther
	}
	select {
	case lazy.turn <- struct{}{}:
		defer func() { <-lazy.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if lazy.pair != nil {
		return lazy.pair, nil
	}
	if err := afford("the structure on both strings", pairCost*int64(2*len(ws.Other)+ws.Index.Len())); err != nil {
		return nil, err
	}
	pair, err := engine.NewPair(ctx, ws.Other, ws.Index.Text(), progress)
	if err == nil {
		lazy.pair = pair
	}
	return pair, err
}

// setOther sets S, or drops it if symbols is empty.
func (ws *Workspace) setOther(name string, symbols []rune, from *source) {
	if len(symbols) == 0 {
		ws.OtherName, ws.Other, ws.otherSource, ws.pair = "", nil, nil, nil
		return
	}
	ws.OtherName, ws.Other, ws.otherSource = name, symbols, from
	ws.pair = &lazyPair{turn: make(chan struct{}, 1)}
}

// otherOptions read S like the text, but leave it its own format and record.
func (ws *Workspace) otherOptions() input.Options {
	options := input.Options{Bytes: ws.Text.Rules.Bytes, IgnoreCase: ws.Text.Rules.IgnoreCase}
	if !options.Bytes {
		options.Encoding = ws.encoding
	}
	if ws.source != nil && strings.EqualFold(ws.source.options.Format, "text") {
		options.Format = "text"
	}
	return options
}

func (c *call) other() (err error) {
	switch {
	case c.args.Keyword("none"):
		c.ws.Edited = c.ws.Edited || c.ws.Other != nil
		c.ws.setOther("", nil, nil)
		return c.end()
	case c.args.Keyword("file"):
		var r request
		if r, err = c.request(c.ws.otherOptions()); err == nil {
			err = c.readOther(r)
		}
	case !c.args.Done():
		var s, name string
		if s, err = c.literal(); err == nil && c.args.Keyword("name") {
			name, err = c.name("the name")
		}
		if err == nil {
			err = c.typeOther(s, name)
		}
	case c.ws.Other == nil:
		err = errNoOther
	}
	return cmp.Or(err, c.end(), c.answer(summary{c.ws.OtherName, len(c.ws.Other)}, nil))
}

func (c *call) typeOther(s, name string) error {
	symbols, err := symbolsOf(s, c.ws.Text.Rules)
	c.ws.setOther(cmp.Or(glyph.Clean(name), title(symbols, c.ws.Text.Rules)), symbols, nil)
	c.ws.Edited = true
	return err
}

func (c *call) readOther(r request) error {
	return c.read(r.file, func(in io.Reader, path string) ([]string, error) {
		o, err := c.readOrigin(in, path, r)
		if err != nil {
			return nil, err
		}
		symbols := o.text.Symbols
		if o.text.Rules != c.ws.Text.Rules {
			symbols = respell(symbols, o.text.Rules, c.ws.Text.Rules)
		}
		if len(symbols) == 0 {
			return nil, errEmptyLiteral
		}
		c.compareChecksum(r, symbols)
		c.ws.setOther(o.name, symbols, o.source)
		c.ws.Edited = true
		// The flags that the reader's notices name are those of the text.
		advice := strings.NewReplacer("--record", "other file FILE record", "--format", "other file FILE format")
		for i, notice := range o.text.Notices {
			o.text.Notices[i] = advice.Replace(notice)
		}
		return o.text.Notices, nil
	})
}

type match struct {
	Length int   `json:"length"`
	Other  *cell `json:"other"`
	Text   *cell `json:"text"`
}

func (m match) lines() iter.Seq[string] {
	if m.Length == 0 {
		return linesOf("length 0")
	}
	return linesOf(fmt.Sprint("length ", m.Length), "other "+m.Other.String(), "text "+m.Text.String())
}

func (c *call) answerMatch(m engine.Match) error {
	if m.Len() == 0 {
		return c.answer(match{}, remark("nothing in common"))
	}
	c.result.Cells, c.result.Total = []engine.Range{m.Text}, 1
	witness, rules := c.ws.Index.Substring(m.Text), c.ws.Text.Rules
	return c.answer(match{m.Len(), new(cellOf(m.Other)), new(cellOf(m.Text))}, func(Result) string { return title(witness, rules) })
}

func (c *call) lcs() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	pair, err := c.ws.Pair(c.ctx, c.env.Progress)
	if err != nil {
		return err
	}
	c.ws.View.Tab = "lcs"
	return c.answerMatch(pair.LCS(w))
}

var sides = []string{"prefix", "suffix"}

// affix takes a side and a position in a string of the given length.
func (c *call) affix(of string, length int) (engine.Affix, error) {
	side, err := c.choice(sides...)
	if err != nil {
		return engine.Affix{}, c.misused(err)
	}
	at, ok := c.args.Position('n', c.ws.Index.Len())
	if !ok {
		at, ok = c.args.Position('m', len(c.ws.Other))
	}
	switch {
	case !ok:
		err = c.expected("a position in " + of)
	case at < 1 || at > length:
		err = fmt.Errorf("%s %d is outside %s: the valid range is 1..%d", side, at, of, length)
	}
	return engine.Affix{Suffix: side == "suffix", At: at}, err
}

func (c *call) affixLCS() error {
	if c.ws.Other == nil {
		return errNoOther
	}
	s, err := c.affix("the second string", len(c.ws.Other))
	if err != nil {
		return err
	}
	t, err := c.affix("the text", c.ws.Index.Len())
	if err = cmp.Or(err, c.end()); err != nil {
		return err
	}
	pair, err := c.ws.Pair(c.ctx, c.env.Progress)
	if err != nil {
		return err
	}
	m, err := pair.AffixLCS(s, t)
	if err != nil {
		return err
	}
	c.result.Compared = &Comparison{within(s, len(c.ws.Other)), within(t, c.ws.Index.Len()), m}
	return c.answerMatch(m)
}
