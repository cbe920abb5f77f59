// The commands that read the text from a file.

package console

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"iter"
	"slices"
	"strings"

	"bass/engine/input"
)

// A request is a file and how to read it.
type request struct {
	file     string
	options  input.Options
	checksum string // that the text had when it was saved
}

// request takes the rest of a line that is a file and its options.
func (c *call) request(options input.Options) (r request, err error) {
	r.options = options
	r.file, err = c.name("the file's name")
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
	if o.name = fileTitle(r.file) + recordTitle(o.text.Records); path != "" {
		o.source = &source{path: path, options: r.options}
	}
	return o, nil
}

// recordTitle tells which one of several records is loaded.
func recordTitle(records []input.Record) string {
	loaded := func(r input.Record) bool { return r.Start > 0 }
	first := slices.IndexFunc(records, loaded)
	if len(records) < 2 || slices.ContainsFunc(records[first+1:], loaded) {
		return ""
	}
	return fmt.Sprint(" #", first+1)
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
