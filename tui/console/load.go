// The flags of the command line become a workspace. The small files are read before the
// index is built, so that a mistake in one is reported at once.

package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"bass/engine/input"
)

// A Setup holds the input and dictionary flags. The zero value is the paper's example.
type Setup struct {
	File    string  // "-" is Env.Stdin; it may be a saved workspace
	Text    *string // --text
	Sample  string
	Options input.Options

	OtherFile string
	OtherText *string

	Patterns   []string
	DictFiles  []string
	RangeFiles []string
	Generate   []string
	Threshold  int // 0 for the engine's choice
}

const firstSample = "abbab"

// Name returns what is being loaded, for a title.
func (s Setup) Name() string {
	switch {
	case s.File != "":
		return fileTitle(s.File)
	case s.Text != nil:
		head := (*s.Text)[:min(len(*s.Text), utf8.UTFMax*(titleLength+1))] // a frame asks, and must not cost n
		return title([]rune(head), input.Rules{})
	}
	return cmp.Or(s.Sample, firstSample)
}

// Check reports wrong usage, without reading anything.
func (s Setup) Check() error {
	switch {
	case s.File != "" && s.Text != nil, s.Sample != "" && (s.File != "" || s.Text != nil):
		return errors.New("give one text: a FILE, --text or --sample")
	case s.OtherFile != "" && s.OtherText != nil:
		return errors.New("give one second string: --other or --other-text")
	case s.StdinUses() > 1:
		return errors.New("standard input can be read only once, but - is named more often")
	case s.Threshold < 0:
		return errors.New("--threshold cannot be negative")
	}
	_, err := parseKinds(s.Generate)
	return cmp.Or(err, s.Options.Check())
}

// StdinUses returns how many of the files are standard input.
func (s Setup) StdinUses() (uses int) {
	for _, name := range slices.Concat([]string{s.File, s.OtherFile}, s.DictFiles, s.RangeFiles) {
		if name == stdinName {
			uses++
		}
	}
	return uses
}

// Load builds the workspace that s describes. The notices come with an error too.
func Load(ctx context.Context, s Setup, env Env) (Workspace, []string, error) {
	c := call{ctx: ctx, env: env}
	err := s.Check()
	if err == nil {
		err = c.load(s)
	}
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return Workspace{}, c.result.Notices, err
	}
	c.ws.Edited = false
	return c.ws, c.result.Notices, nil
}

func (c *call) load(s Setup) (err error) {
	var o origin
	var own contents
	switch {
	case s.File != "":
		o, err = c.fetch(request{file: s.File, options: s.Options})
	case s.Text != nil:
		o.name = s.Name()
		o.text, err = input.Literal(*s.Text, s.Options)
	default:
		o, own, err = sampleOrigin(cmp.Or(s.Sample, firstSample), s.Options)
	}
	if err != nil {
		return err
	}
	saved := o.text == nil
	if !saved {
		c.ws.Text, c.ws.source = *o.text, o.source
	}
	c.ws.encoding = cmp.Or(s.Options.Encoding, c.ws.encoding)
	if err := c.loadOther(s); err != nil {
		return err
	}
	dictionary := own
	if len(s.Patterns)+len(s.DictFiles)+len(s.RangeFiles)+len(s.Generate) > 0 {
		if dictionary, err = c.readContents(s); err != nil {
			return err
		}
	}
	dictionary.threshold = s.Threshold
	if saved {
		return c.extend(dictionary)
	}
	return c.install(o, dictionary)
}

func (c *call) loadOther(s Setup) error {
	switch {
	case s.OtherFile != "":
		return c.readOther(request{file: s.OtherFile, options: c.ws.otherOptions()})
	case s.OtherText != nil:
		if err := c.typeOther(*s.OtherText, ""); err != nil {
			return fmt.Errorf("--other-text: %w", err)
		}
	}
	return nil
}

func (c *call) readContents(s Setup) (d contents, err error) {
	text := c.ws.Text
	if d.kinds, err = parseKinds(s.Generate); err != nil {
		return d, err
	}
	if d.strings, err = patternsOf(s.Patterns, text.Rules); err != nil {
		return d, fmt.Errorf("-p: %w", err)
	}
	for _, file := range s.DictFiles {
		patterns, err := c.readPatterns(file, text.Rules, c.ws.encoding)
		if err != nil {
			return d, err
		}
		d.strings = joined(d.strings, patterns)
	}
	for _, file := range s.RangeFiles {
		ranges, err := c.readRanges(file, &text, c.ws.encoding)
		if err != nil {
			return d, err
		}
		d.ranges = joined(d.ranges, ranges)
	}
	return d, nil
}

// extend adds the dictionary flags to a saved workspace.
func (c *call) extend(d contents) error {
	if d.threshold > 0 {
		c.setThreshold(d.threshold)
	}
	if len(d.ranges)+len(d.strings) > 0 {
		if err := c.include(d.ranges, d.strings); err != nil {
			return err
		}
	}
	for _, k := range d.kinds {
		if err := c.includeKind(k); err != nil {
			return err
		}
	}
	return nil
}

func parseKinds(names []string) (kinds []kind, err error) {
	for _, name := range names {
		k, err := parseKind(name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	return kinds, nil
}

func patternsOf(typed []string, rules input.Rules) (patterns [][]rune, err error) {
	patterns = make([][]rune, len(typed))
	for i, s := range typed {
		if patterns[i], err = symbolsOf(s, rules); err != nil {
			return nil, err
		}
	}
	return patterns, nil
}
