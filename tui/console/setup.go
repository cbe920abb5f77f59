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
	"bass/tui/console/internal/commands"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/internal/advice"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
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

const defaultSample = "abbab"

// Name returns what is being loaded, for a title.
func (s Setup) Name() string {
	switch {
	case s.File != "":
		return files.Title(s.File)
	case s.Text != nil:
		return files.TypedTitle(*s.Text)
	}
	return cmp.Or(s.Sample, defaultSample)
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
	case s.Strand != "" && !slices.Contains([]string{"forward", "both"}, strings.ToLower(s.Strand)):
		return fmt.Errorf("unknown --strand %s: choose forward or both", notice.Excerpt(s.Strand))
	}
	_, err := patterns.ParseKinds(s.Generate...)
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

// Open builds the workspace that s describes. The notices come with an error too.
func (s Setup) Open(ctx context.Context, env Env) (workspace.Workspace, []notice.Notice, error) {
	return s.open(ctx, env, false)
}

// OpenForScript is Open for a Runner, and may leave the index to the first command that needs
// it: a script of lcs queries never does, nor one that counts distinct substrings. Otherwise the index
// is built at once if the flags give patterns, since their notices should come before any answer.
func (s Setup) OpenForScript(ctx context.Context, env Env) (workspace.Workspace, []notice.Notice, error) {
	return s.open(ctx, env, true)
}

// canPutOffIndex is the rule of OpenForScript.
func (s Setup) canPutOffIndex(ws *workspace.State) bool {
	hasOther := s.OtherFile != "" || s.OtherText != nil
	return hasOther || !s.hasDictionary() || ws.CanCountWithoutIndex()
}

func (s Setup) open(ctx context.Context, env Env, forScript bool) (workspace.Workspace, []notice.Notice, error) {
	if err := s.Check(); err != nil {
		return workspace.Workspace{}, nil, err
	}
	c := commands.Table.NewCall(ctx, workspace.Workspace{}, language.Env(env))
	err := s.load(c)
	putOff := forScript && s.canPutOffIndex(&c.Workspace.State)
	if err == nil && !putOff {
		err = c.Workspace.Build(c.Ctx, &c.Reporter)
	}
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return workspace.Workspace{}, c.Reporter.Notices, advice.Error(err)
	}
	c.Workspace.Edited = false
	return c.Workspace, c.Reporter.Notices, nil
}

// load reads the text and all that goes with it into the call's workspace.
func (s Setup) load(c *language.Call) error {
	switch {
	case s.File != "":
		text, wasWorkspace, err := load.TextOrWorkspace(c, load.Request{File: s.File, Options: s.Options})
		if err != nil {
			return err
		}
		if wasWorkspace {
			return s.extendSaved(c)
		}
		return s.install(c, text, samples.Sample{})
	case s.Text != nil:
		text, err := files.Typed(c.Ctx, *s.Text, s.Options, &c.Reporter)
		if err != nil {
			return err
		}
		return s.install(c, text, samples.Sample{})
	}
	text, sample, err := files.Sample(c.Ctx, cmp.Or(s.Sample, defaultSample), s.Options)
	if err != nil {
		return err
	}
	return s.install(c, text, sample)
}

// install makes text that of the workspace, without building its index.
func (s Setup) install(c *language.Call, text files.Text, sample samples.Sample) error {
	ws := &c.Workspace
	ws.Matching = s.matching(ws.Matching)
	ws.Encoding = s.Options.Encoding
	// The second string and the patterns are read by the text's rules, so the text goes in first.
	if err := ws.InstallLater(c.Ctx, text, patterns.Contents{}); err != nil {
		return err
	}
	if err := s.loadOther(c); err != nil {
		return err
	}
	dictionary, err := s.readDictionary(c, sample)
	if err != nil {
		return err
	}
	return ws.InstallLater(c.Ctx, text, dictionary)
}

// extendSaved applies the flags to a saved workspace that has been replayed.
func (s Setup) extendSaved(c *language.Call) error {
	ws := &c.Workspace
	matching := s.matching(ws.Matching)
	ws.Encoding = cmp.Or(s.Options.Encoding, ws.Encoding)
	if s.Options.Format != "" || s.Options.IgnoreCase && !ws.Text.Rules.IgnoreCase {
		c.Reporter.Tell("a saved workspace keeps its text as it was read, so --format and --ignore-case do not apply")
	}
	if s.Options.Record != "" {
		if err := ws.OpenRecord(c.Ctx, s.Options.Record, c.Opener()); err != nil {
			return err
		}
	}
	if err := ws.SetWords(c.Ctx, s.Options.Words || ws.Text.Rules.Words != nil, &c.Reporter); err != nil {
		return err
	}
	if err := ws.SetMatching(c.Ctx, matching, &c.Reporter); err != nil {
		return err
	}
	if err := s.loadOther(c); err != nil {
		return err
	}
	dictionary, err := s.readDictionary(c, samples.Sample{})
	if err != nil {
		return err
	}
	return ws.Extend(c.Ctx, dictionary, &c.Reporter)
}

// matching returns the rules, with those that the flags name changed.
func (s Setup) matching(rules nucleotide.Rules) nucleotide.Rules {
	if s.IUPAC {
		rules.IUPAC = true
	}
	if s.Strand != "" {
		rules.BothStrands = strings.EqualFold(s.Strand, "both")
	}
	return rules
}

func (s Setup) loadOther(c *language.Call) error {
	switch {
	case s.OtherFile != "":
		return load.Other(c, load.Request{File: s.OtherFile, Options: c.Workspace.OtherOptions()})
	case s.OtherText != nil:
		if err := c.Workspace.TypeOther(*s.OtherText, ""); err != nil {
			return fmt.Errorf("--other-text: %w", err)
		}
	}
	return nil
}

func (s Setup) hasDictionary() bool {
	return len(s.Patterns)+len(s.DictFiles)+len(s.RangeFiles)+len(s.Generate) > 0
}

// readDictionary returns the dictionary of the flags, or without any the sample's own.
func (s Setup) readDictionary(c *language.Call, sample samples.Sample) (d patterns.Contents, err error) {
	ws := &c.Workspace
	if !s.hasDictionary() {
		d, err = patterns.SampleContents(c.Ctx, sample, ws.Text.Rules)
		d.Threshold = s.Threshold
		return d, err
	}
	d.Threshold = s.Threshold
	for _, typed := range s.Patterns {
		pattern, err := ws.Pattern(typed, &c.Reporter)
		if err != nil {
			return d, fmt.Errorf("-p: %w", err)
		}
		if err := d.Add(c.Ctx, pattern); err != nil {
			return d, err
		}
	}
	for _, file := range s.DictFiles {
		if err := load.Patterns(c, &d.List, file, ws.Encoding); err != nil {
			return d, err
		}
	}
	for _, file := range s.RangeFiles {
		options := input.RangeOptions{FileName: file, Format: s.RangesFormat, Encoding: ws.Encoding}
		if err := load.Ranges(c, &d.List, options); err != nil {
			return d, err
		}
	}
	d.Kinds, err = patterns.ParseKinds(s.Generate...)
	return d, err
}
