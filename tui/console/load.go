// The flags of the command line become a workspace. The small files are read before the
// index is built, so that a mistake in one is reported at once.

package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/samples"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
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

	RangesFormat string // auto, table or bed
	Strand       string // forward or both
	IUPAC        bool
}

const firstSample = "abbab"

// Name returns what is being loaded, for a title.
func (s Setup) Name() string {
	switch {
	case s.File != "":
		return files.Title(s.File)
	case s.Text != nil:
		return files.TypedTitle(*s.Text)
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
	case s.Strand != "" && !slices.Contains(strands, strings.ToLower(s.Strand)):
		return fmt.Errorf("unknown --strand %s: choose forward or both", notice.Excerpt(s.Strand))
	}
	_, err := workspace.ParseKinds(s.Generate...)
	return cmp.Or(err, s.Options.Check(), input.RangeOptions{Format: s.RangesFormat}.Check())
}

// StdinUses returns how many of the files are standard input.
func (s Setup) StdinUses() (uses int) {
	for _, name := range slices.Concat([]string{s.File, s.OtherFile}, s.DictFiles, s.RangeFiles) {
		if name == files.Stdin {
			uses++
		}
	}
	return uses
}

// Open is Load for the explorer.
func (s Setup) Open(ctx context.Context, env Env) (workspace.Workspace, []notice.Notice, error) {
	c, err := commands.newCall(ctx, workspace.Workspace{}, env), s.Check()
	if err == nil {
		err = s.load(c)
	}
	if err = cmp.Or(err, ctx.Err()); err != nil {
		c.ws = workspace.Workspace{}
	}
	c.ws.Edited = false
	return c.ws, c.reporter.Notices, err
}

func (s Setup) load(c *call) (err error) {
	var (
		text   files.Text
		sample samples.Sample
		saved  bool
	)
	switch {
	case s.File != "":
		text, saved, err = fetch(c, request{file: s.File, options: s.Options})
	case s.Text != nil:
		text, err = files.Typed(c.ctx, *s.Text, s.Options, &c.reporter)
	default:
		text, sample, err = files.Sample(c.ctx, cmp.Or(s.Sample, firstSample), s.Options)
	}
	if err != nil {
		return err
	}
	matching := c.ws.Matching
	if matching.IUPAC = matching.IUPAC || s.IUPAC; s.Strand != "" {
		matching.BothStrands = strings.EqualFold(s.Strand, "both")
	}
	if c.ws.Encoding = cmp.Or(s.Options.Encoding, c.ws.Encoding); !saved {
		c.ws.Text, c.ws.Source, c.ws.Nucleotides, c.ws.Matching = text.Text, text.Source, text.Nucleotides(), matching
	} else if err := s.overrule(c, matching); err != nil {
		return err
	}
	if err := s.loadOther(c); err != nil {
		return err
	}
	dictionary, err := s.readContents(c, sample)
	if err != nil {
		return err
	}
	if dictionary.Threshold = s.Threshold; saved {
		return c.ws.Extend(c.ctx, dictionary, &c.reporter)
	}
	return c.ws.Install(c.ctx, text, dictionary, &c.reporter)
}

// overrule applies the flags' rules to a saved workspace.
func (s Setup) overrule(c *call, matching nucleotide.Rules) error {
	if o := s.Options; o.Format != "" || o.IgnoreCase && !c.ws.Text.Rules.IgnoreCase {
		c.reporter.Tell("a saved workspace keeps its text as it was read, so --format and --ignore-case do not apply")
	}
	if s.Options.Record != "" {
		if err := c.ws.OpenRecord(c.ctx, s.Options.Record, c.opener()); err != nil {
			return err
		}
	}
	if err := c.ws.SetWords(c.ctx, s.Options.Words || c.ws.Text.Rules.Words != nil, &c.reporter); err != nil {
		return err
	}
	return c.ws.SetMatching(c.ctx, matching, &c.reporter)
}

func (s Setup) loadOther(c *call) error {
	switch {
	case s.OtherFile != "":
		return openOther(c, request{file: s.OtherFile, options: c.ws.OtherOptions()})
	case s.OtherText != nil:
		if err := c.ws.TypeOther(*s.OtherText, ""); err != nil {
			return fmt.Errorf("--other-text: %w", err)
		}
	}
	return nil
}

// readContents returns the dictionary of the flags, or without any the sample's own.
func (s Setup) readContents(c *call, sample samples.Sample) (d workspace.Contents, err error) {
	if len(s.Patterns)+len(s.DictFiles)+len(s.RangeFiles)+len(s.Generate) == 0 {
		return workspace.SampleContents(sample, c.ws.Text.Rules)
	}
	for _, typed := range s.Patterns {
		pattern, err := c.ws.Pattern(typed, &c.reporter)
		if err != nil {
			return d, fmt.Errorf("-p: %w", err)
		}
		d.Strings = append(d.Strings, pattern)
	}
	for _, file := range s.DictFiles {
		if err := readList(c, &d.Patterns, file, c.ws.Encoding); err != nil {
			return d, err
		}
	}
	for _, file := range s.RangeFiles {
		options := input.RangeOptions{FileName: file, Format: s.RangesFormat, Encoding: c.ws.Encoding}
		if err := readRanges(c, &d.Patterns, options); err != nil {
			return d, err
		}
	}
	d.Kinds, err = workspace.ParseKinds(s.Generate...)
	return d, err
}
