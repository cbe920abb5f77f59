// Package load reads the files that a command or a flag names: a text or a saved workspace,
// the second string, and lists of patterns or ranges.
package load

import (
	"fmt"
	"strings"

	"bass/engine/input"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/saved"
	"bass/tui/internal/files"
	"bass/tui/internal/patterns"
)

// Formats are those that a text may be read as. The first lets its content decide.
var Formats = []string{"auto", "text", "fasta", "fastq", "genbank", "embl", "raw"}

// A Request is a file and how to read it.
type Request struct {
	File     string
	Options  input.Options
	Checksum string // that the text had when it was saved, or ""
}

// CompleteRequest completes the arguments that ParseRequest reads.
var CompleteRequest = language.FileThen(language.ValuesOf("format", Formats,
	language.Keywords("record", "format", "encoding", "bytes", "ignore-case", "words")))

// ParseRequest reads the rest of a line that is a file and its options, which add to defaults.
func ParseRequest(c *language.Call, defaults input.Options) (Request, error) {
	args := &c.Args
	r := Request{File: args.File(), Options: defaults}
	for args.More() {
		switch {
		case args.Keyword("record"):
			r.Options.Record = args.Name("the record")
		case args.Keyword("format"):
			r.Options.Format = args.Name("the format")
		case args.Keyword("encoding"):
			r.Options.Encoding = args.Name("the encoding")
		case args.Keyword("checksum"):
			r.Checksum = args.Name("the checksum")
		case args.Keyword("bytes"):
			r.Options.Bytes = true
		case args.Keyword("ignore-case"):
			r.Options.IgnoreCase = true
		case args.Keyword("words"):
			r.Options.Words = true
		case args.Keyword("verbatim"):
			r.Options.Verbatim = true
		default:
			return r, fmt.Errorf("%w; quote a file name that has spaces", args.End())
		}
	}
	if err := args.End(); err != nil {
		return r, err
	}
	return r, r.Options.Check()
}

// TextOrWorkspace returns the text of a file. If the file is a saved workspace, it makes that the
// call's workspace instead, and reports so.
func TextOrWorkspace(c *language.Call, r Request) (text files.Text, wasWorkspace bool, err error) {
	forcedAsText := r.Options.Bytes || strings.EqualFold(r.Options.Format, "text")
	err = c.Opener().Read(c.Ctx, r.File, func(f files.File) (err error) {
		wasWorkspace = !forcedAsText && saved.IsAhead(f.Reader)
		if wasWorkspace {
			return saved.Replay(c, f)
		}
		text, err = c.Opener().Text(c.Ctx, f, r.Options)
		return err
	})
	return text, wasWorkspace, err
}

// Other makes the text of a file the second string.
func Other(c *language.Call, r Request) error {
	ws := &c.Workspace
	opener := c.Opener()
	opener.ForOther = true
	return opener.Read(c.Ctx, r.File, func(f files.File) error {
		text, err := opener.Text(c.Ctx, f, r.Options)
		if err != nil {
			return err
		}
		if err := ws.OpenOther(c.Ctx, text); err != nil {
			return err
		}
		opener.Compare(r.File, ws.Other.Symbols, ws.Text.Rules, r.Checksum)
		return nil
	})
}

// Patterns appends the patterns of a file to into.
func Patterns(c *language.Call, into *patterns.List, file, encoding string) error {
	list, err := c.Opener().Patterns(c.Ctx, file, c.Workspace.Text, encoding)
	if err != nil {
		return err
	}
	return into.AddStrings(c.Ctx, list)
}

// Ranges appends the ranges of a file to into.
func Ranges(c *language.Call, into *patterns.List, options input.RangeOptions) error {
	list, err := c.Opener().Ranges(c.Ctx, c.Workspace.Text, options)
	if err != nil {
		return err
	}
	return into.AddRanges(c.Ctx, list)
}
