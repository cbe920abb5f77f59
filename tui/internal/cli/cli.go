// Package cli is the command line of bass: its flags, its subcommands and its exit status.
// It hands the explorer a Launch, and runs everything else itself.
package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bass/tui/console"
	"bass/tui/internal/files"
	"bass/tui/internal/lesson"
	"bass/tui/internal/memory"
	"bass/views/glyph"
)

// A Launch is what the explorer is asked to show.
type Launch struct {
	Setup   console.Setup
	Opening bool           // the command line names no input and no dictionary
	Lesson  *lesson.Lesson // to play, or nil
	Theme   string         // auto, dark or light
}

// Exit statuses.
const (
	succeeded = 0
	failed    = 1
	misused   = 2
)

// A failure is an error of the work itself. Any other error is wrong usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// errReported stands for errors that the user has seen already.
var errReported = errors.New("a command failed")

// An app holds the streams, and the flags once they are parsed.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	explore        func(Launch) error
	launch         Launch
}

// Main runs bass with the arguments after the program's name, and returns the exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer, explore func(Launch) error) int {
	memory.Economise()
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr, explore: explore}
	root := a.rootCommand()
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteC()
	if err == nil {
		return succeeded
	}
	if errors.Is(err, errReported) {
		return failed
	}
	a.tell(err.Error())
	if stopped, ok := errors.AsType[interruption](err); ok {
		return stopped.resend()
	}
	if _, ok := errors.AsType[failure](err); ok {
		return failed
	}
	fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
	return misused
}

// tell writes a message, which may quote the user's files, to standard error.
func (a *app) tell(message string) {
	lines := strings.Split(message, "\n")
	for i, line := range lines {
		lines[i] = glyph.Clean(line)
	}
	fmt.Fprintln(a.stderr, "bass:", strings.Join(lines, "\n"))
}

var themes = []string{"auto", "dark", "light"}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "bass [FILE | -]",
		Short: "Explore the Basic Substring Structure of a text",
		Long: `bass explores the Basic Substring Structure of a text, and answers internal dictionary
matching queries on it. With no input it opens the paper's example, abbab.`,
		Example: `  bass
  bass --sample fibonacci:89 --generate squares
  bass genome.fa -p GAATTC
  bass run genome.fa -p GAATTC -e 'report 1 n'`,
		Version:       version(),
		Args:          atMostOne("FILE"),
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE:          a.runExplorer,
	}
	root.SetVersionTemplate("bass {{.Version}}\n")
	root.SuggestionsMinimumDistance = 2
	a.addSetupFlags(root)
	a.addThemeFlag(root)
	root.AddCommand(a.runCommand(), a.lessonCommand(), a.practiceCommand(), a.samplesCommand())
	return root
}

// atMostOne accepts one argument or none. A message calls it what.
func atMostOne(what string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) > 1 {
			return fmt.Errorf("unexpected %q after %q: give one %s", args[1], args[0], what)
		}
		return nil
	}
}

func (a *app) runExplorer(cmd *cobra.Command, args []string) error {
	if err := a.finishSetup(cmd, args); err != nil {
		return err
	}
	s := &a.launch.Setup
	// A file that does not exist may be a mistyped subcommand.
	if _, err := os.Stat(s.File); err != nil && len(s.File) > 2 {
		if near := cmd.SuggestionsFor(s.File); len(near) > 0 {
			return fmt.Errorf("%q is neither a file nor a command; did you mean %s?", s.File, near[0])
		}
	}
	namesNoText := s.File == "" && s.Text == nil && s.Sample == ""
	if namesNoText && s.StdinUses() == 0 && carriesData(a.stdin) {
		s.File = files.Stdin
	}
	a.launch.Opening = !a.hasSetup()
	return a.open()
}

// hasSetup reports whether the command line names any input or dictionary.
func (a *app) hasSetup() bool { return !reflect.ValueOf(a.launch.Setup).IsZero() }

// open hands over to the explorer.
func (a *app) open() error {
	if !slices.Contains(themes, a.launch.Theme) {
		return fmt.Errorf("unknown --theme %q: choose auto, dark or light", a.launch.Theme)
	}
	if err := a.explore(a.launch); err != nil {
		return failure{err}
	}
	return nil
}

// carriesData reports whether in is a pipe or a redirected file.
func carriesData(in io.Reader) bool {
	f, ok := in.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && (info.Mode().IsRegular() || info.Mode()&os.ModeNamedPipe != 0)
}

func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "(unknown version)"
	}
	return cmp.Or(info.Main.Version, "(devel)") + " " + info.GoVersion
}
