// The commands that replace the text. The dictionary and the second string move to the new
// one as strings.

package console

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"iter"
	"path/filepath"
	"strings"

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
	n := len(o.text.Symbols)
	if err := afford("the index of "+counted(n, "symbol"), indexCost*int64(n)); err != nil {
		return err
	}
	ix, err := engine.Build(c.ctx, o.text.Symbols, c.env.Progress)
	if err != nil {
		return err
	}
	ws := &c.ws
	if ws.Other != nil {
		if ws.Text.Rules != o.text.Rules {
			ws.otherSource = nil
		}
		ws.setOther(ws.OtherName, respell(ws.Other, ws.Text.Rules, o.text.Rules), ws.otherSource)
	}
	ws.Name, ws.Text, ws.source, ws.Index = o.name, *o.text, o.source, ix
	ws.Window, ws.View = ws.whole(), cmp.Or(ws.View, firstView)
	ws.View.Step = 1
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

// title names a typed string by its start.
func title(symbols []rune, rules input.Rules) string {
	const shown = 20
	if len(symbols) > shown {
		return glyph.Text(symbols[:shown-1], rules.Bytes) + "…"
	}
	return glyph.Text(symbols, rules.Bytes)
}

func fileTitle(name string) string { return glyph.Clean(filepath.Base(label(name))) }

// A request is a file and how to read it.
type request struct {
	file     string
	options  input.Options
	checksum string // that the text had when it was saved
}

// request takes the rest of a line that is a file and its options.
func (c *call) request(options input.Options) (r request, err error) {
	r.options = options
	r.file, err = c.name("the file")
	for err == nil && !c.args.Done() {
		switch {
		case c.args.Keyword("record"):
			r.options.Record, err = c.name("the record")
		case c.args.Keyword("format"):
			r.options.Format, err = c.name("the format")
		case c.args.Keyword("encoding"):
			r.options.Encoding, err = c.name("the encoding")
		case c.args.Keyword("checksum"):
			r.checksum, err = c.name("the checksum")
		case c.args.Keyword("bytes"):
			r.options.Bytes = true
		case c.args.Keyword("ignore-case"):
			r.options.IgnoreCase = true
		default:
			err = fmt.Errorf("%w; quote a file name that has spaces", c.end())
		}
	}
	if err == nil {
		err = cmp.Or(c.end(), r.options.Check())
	}
	return r, err
}

func checksum(symbols []rune) string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(string(symbols))))
}

func (c *call) compareChecksum(r request, symbols []rune) {
	if r.checksum != "" && !strings.EqualFold(r.checksum, checksum(symbols)) {
		c.note("warning: %s has changed since the workspace was saved, so positions may mean something else now", r.file)
	}
}

// fetch reads the text of a file. If the file is a saved workspace, it replays that
// instead, and the origin has no text.
func (c *call) fetch(r request) (o origin, err error) {
	err = c.read(r.file, func(in io.Reader, path string) ([]string, error) {
		buffered := bufio.NewReader(in)
		asText := r.options.Bytes || strings.EqualFold(r.options.Format, "text")
		if !asText && startsSaved(buffered) {
			return c.replay(buffered, path)
		}
		var err error
		if o, err = c.readOrigin(buffered, path, r); err != nil {
			return nil, err
		}
		return o.text.Notices, nil
	})
	return o, err
}

func (c *call) readOrigin(in io.Reader, path string, r request) (o origin, err error) {
	if o.text, err = c.readText(in, r.options); err != nil {
		return o, err
	}
	if o.name = fileTitle(r.file); path != "" {
		o.source = &source{path: path, options: r.options}
	}
	return o, nil
}

func (c *call) open() error {
	r, err := c.request(input.Options{})
	if err != nil {
		return err
	}
	return c.openFile(r)
}

func (c *call) openFile(r request) error {
	o, err := c.fetch(r)
	if err != nil {
		return err
	}
	if o.text == nil {
		return c.answerText()
	}
	c.compareChecksum(r, o.text.Symbols)
	dictionary := contents{threshold: c.ws.recipe.threshold}
	if !c.ws.recipe.borrowed {
		if dictionary, err = c.ws.portable(o.text.Rules); err != nil {
			return err
		}
	}
	if err := c.install(o, dictionary); err != nil {
		return err
	}
	// Edits that came along are still not saved.
	c.ws.Edited = c.ws.Edited && (len(dictionary.strings) > 0 || len(dictionary.kinds) > 0 || c.ws.Other != nil)
	c.ws.encoding = r.options.Encoding
	return c.answerText()
}

type recordList []summary

func (list recordList) lines() iter.Seq[string] {
	return lineEach(list, func(s summary) string { return fmt.Sprint(s.Name, " ", s.Length) })
}

func (c *call) record() error {
	records := c.ws.Text.Records
	if len(records) == 0 {
		return errors.New("this text has no records; FASTA, FASTQ and GenBank files do")
	}
	if c.args.Done() {
		c.result.Total = int64(len(records))
		var list recordList
		for _, r := range records[:min(len(records), cmp.Or(c.env.Limit, len(records)))] {
			list = append(list, summary{r.Name, r.Length})
		}
		return cmp.Or(c.end(), c.answer(list, remark("%s", counted(len(records), "record"))))
	}
	name, err := c.name("the record")
	if err = cmp.Or(err, c.end()); err != nil {
		return err
	}
	if c.ws.Path() == "" {
		return errors.New("the text did not come from a file that can be read again; start with --record")
	}
	r := request{file: c.ws.source.path, options: c.ws.source.options}
	r.options.Record = name
	return c.openFile(r)
}

// sampleOrigin returns a sample's text and its own dictionary.
func sampleOrigin(spec string, options input.Options) (o origin, own contents, err error) {
	sample, text, err := samples.Open(spec)
	if err != nil {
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
