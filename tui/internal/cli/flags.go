// The input and dictionary flags, which the explorer and bass run share, and their completions.

package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"bass/samples"
	"bass/tui/console"
)

// optional is a string flag for which the empty string is not the same as none.
type optional struct{ target **string }

func (o optional) String() string { return "" }
func (o optional) Type() string   { return "string" }

func (o optional) Set(s string) error {
	*o.target = &s
	return nil
}

// addSetupFlags gives cmd the flags that fill the launch's Setup.
func (a *app) addSetupFlags(cmd *cobra.Command) {
	s := &a.launch.Setup
	f := cmd.Flags()
	f.SortFlags = false
	f.Var(optional{target: &s.Text}, "text", "the text, as a `STRING`")
	f.StringVar(&s.Sample, "sample", "", "the text, as a sample's `NAME[:LENGTH]`; see bass samples")
	f.StringVar(&s.Options.Format, "format", "", "the file's `FORMAT`: auto, text, fasta, fastq, genbank, embl or raw")
	f.StringVar(&s.Options.Record, "record", "", "the `RECORD` to open: a name, an accession, a number or all")
	f.StringVar(&s.Options.Encoding, "encoding", "", "the `NAME` of the files' encoding, if not UTF-8")
	f.BoolVar(&s.Options.Bytes, "bytes", false, "index the file's bytes untouched")
	f.BoolVar(&s.Options.IgnoreCase, "ignore-case", false, "fold case, symbol by symbol")
	f.BoolVar(&s.Options.Words, "words", false, "make each word one symbol")
	f.StringVar(&s.OtherFile, "other", "", "the second string, for LCS, from a `FILE`")
	f.Var(optional{target: &s.OtherText}, "other-text", "the second string, as a `STRING`")
	f.StringArrayVarP(&s.Patterns, "pattern", "p", nil, "add the pattern `STRING`; repeatable")
	f.StringArrayVar(&s.DictFiles, "dict", nil, "add the patterns of a `FILE`: one a line, FASTA, or a table")
	f.StringArrayVar(&s.RangeFiles, "ranges", nil, "add the ranges of a `FILE`: L R a line, or BED")
	f.StringVar(&s.RangesFormat, "ranges-format", "", "the ranges' `FORMAT`: auto, table (from 1) or bed (from 0)")
	f.StringVar(&s.Strand, "strand", "", "the `STRANDS` that patterns match on: forward or both")
	f.BoolVar(&s.IUPAC, "iupac", false, "let R, Y, N and the other codes in a pattern stand for their bases")
	f.StringArrayVar(&s.Generate, "generate", nil, "add a `KIND`: palindromes, squares, powers, repeats, kmers:K[:acgt], words or all")
	f.IntVar(&s.Threshold, "threshold", 0, "rebuild the dictionary when `M` edits are pending")
	completeSetupFlags(cmd)
}

func completeSetupFlags(cmd *cobra.Command) {
	var names []string
	for _, sample := range samples.List() {
		names = append(names, cobra.CompletionWithDesc(sample.Name, sample.About))
	}
	completeFlag(cmd, "sample", names...)
	completeFlag(cmd, "format", console.Formats()...)
	completeFlag(cmd, "generate", console.Kinds()...)
	completeFlag(cmd, "record", "all")
	completeFlag(cmd, "ranges-format", "auto", "table", "bed")
	completeFlag(cmd, "strand", "forward", "both")
	completeFlag(cmd, "encoding", "utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1251", "koi8-r", "shift_jis", "gbk", "big5", "euc-kr")
	for _, flag := range []string{"text", "other-text", "pattern", "threshold"} {
		completeFlag(cmd, flag)
	}
}

func (a *app) addThemeFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&a.launch.Theme, "theme", themes[0], "the terminal's `BACKGROUND`: auto, dark or light")
	completeFlag(cmd, "theme", themes...)
}

// completeFlag makes the shell complete a flag with these values, and with no file names.
func completeFlag(cmd *cobra.Command, flag string, values ...string) {
	complete := func(_ *cobra.Command, _ []string, typed string) (matches []string, _ cobra.ShellCompDirective) {
		for _, value := range values {
			if strings.HasPrefix(value, typed) {
				matches = append(matches, value)
			}
		}
		// A value such as kmers: goes on after its colon.
		if len(matches) == 1 && strings.HasSuffix(matches[0], ":") {
			return matches, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
		}
		return matches, cobra.ShellCompDirectiveNoFileComp
	}
	if err := cmd.RegisterFlagCompletionFunc(flag, complete); err != nil {
		panic(err) // the flag's name is misspelled
	}
}

// finishSetup adds the file to the parsed flags, and checks them together.
func (a *app) finishSetup(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		if args[0] == "" {
			return errors.New("the file's name is empty")
		}
		a.launch.Setup.File = args[0]
	}
	// An unset shell variable must not pass for the default.
	for _, name := range []string{"sample", "other"} {
		if flag := cmd.Flags().Lookup(name); flag.Changed && flag.Value.String() == "" {
			return errors.New("--" + name + " is empty")
		}
	}
	return a.launch.Setup.Check()
}
