// bass run: the console without a screen.

package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"reflect"
	"runtime"
	"slices"
	"syscall"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"bass/tui/console"
	"bass/tui/internal/files"
)

// A job is one -e or one --script.
type job struct {
	script bool
	value  string // the command, or the script's file
}

func (j job) readsStdin() bool { return j.script && j.value == "-" }

// A jobFlag adds to one list for both flags, which keeps their order.
type jobFlag struct {
	jobs   *[]job
	script bool
}

func (f jobFlag) String() string { return "" }
func (f jobFlag) Type() string   { return "stringArray" }

func (f jobFlag) Set(value string) error {
	*f.jobs = append(*f.jobs, job{script: f.script, value: value})
	return nil
}

func (a *app) runCommand() *cobra.Command {
	var jobs []job
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "run [FILE | -]",
		Short: "Run console commands without a screen",
		Long: `Runs the commands of -e and --script in the order given, or else those on standard input.
bass run -e help lists the commands.`,
		Example: `  bass run --text mississippi -p ssi -e 'count 1 n' -e 'report 2 9'
  bass run genome.fa --generate kmers:12 --script queries.txt --json`,
		Args: atMostOne("FILE, and each command with -e"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := a.finishSetup(cmd, args); err != nil {
				return err
			}
			if len(jobs) == 0 {
				jobs = []job{{script: true, value: "-"}}
			}
			if a.launch.Setup.StdinUses() > 0 && slices.ContainsFunc(jobs, job.readsStdin) {
				return errors.New("standard input cannot hold both a file and the commands; give those with -e or --script FILE")
			}
			// With the signal ignored, a closed pipe is an error that ends the run quietly.
			signal.Ignore(syscall.SIGPIPE)
			if err := a.run(cmd.Context(), savedFirst(jobs), asJSON); err != nil && !closedPipe(err) {
				return failure{err}
			}
			return nil
		},
	}
	cmd.Flags().VarP(jobFlag{jobs: &jobs}, "execute", "e", "run a `COMMAND`; repeatable")
	cmd.Flags().Var(jobFlag{jobs: &jobs, script: true}, "script", "run the commands in a `FILE`, or a saved workspace")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object a command")
	a.addSetupFlags(cmd)
	var names []string
	for _, row := range console.Commands() {
		names = append(names, cobra.CompletionWithDesc(row.Name, row.Summary))
	}
	offer(cmd, "execute", names...)
	return cmd
}

// savedFirst moves a saved workspace to the front, since it would undo what ran before it.
func savedFirst(jobs []job) []job {
	i := slices.IndexFunc(jobs, func(j job) bool { return j.script && console.IsSaved(j.value) })
	if i <= 0 {
		return jobs
	}
	return slices.Concat(jobs[i:i+1], jobs[:i], jobs[i+1:])
}

func (a *app) run(ctx context.Context, jobs []job, asJSON bool) error {
	// A script that is missing is reported before the index is built, not after.
	for _, j := range jobs {
		if _, err := os.Stat(j.value); j.script && !j.readsStdin() && err != nil {
			return files.Error(j.value, err)
		}
	}
	batch := console.Runner{Env: console.Env{Stdin: a.stdin}, Out: a.stdout, Err: a.stderr, JSON: asJSON, Terminal: showsOnTerminal(a.stdout)}
	if showsOnTerminal(a.stderr) {
		m := &meter{out: a.stderr}
		defer m.erase()
		batch.Env.Progress, batch.Out, batch.Err = m.show, m.before(a.stdout), m.before(a.stderr)
		a.stderr = batch.Err
	}
	ws, notices, err := a.launch.Setup.OpenForScript(ctx, batch.Env)
	for _, notice := range notices {
		a.tell(notice.String())
	}
	if err != nil {
		return err
	}
	if first := jobs[0]; first.script && !reflect.ValueOf(a.launch.Setup).IsZero() && console.IsSaved(first.value) {
		a.tell(first.value + " is a saved workspace, and replaces the text and the patterns of the flags; " +
			"give it as FILE, and the flags add to it")
	}
	if batch.Workspace = ws; slices.ContainsFunc(jobs, job.readsStdin) {
		batch.Env.Stdin = nil
	}
	for _, j := range jobs {
		if err := a.runJob(ctx, &batch, j); err != nil {
			return err
		}
	}
	if batch.Failed {
		return errReported
	}
	return nil
}

func (a *app) runJob(ctx context.Context, batch *console.Runner, j job) error {
	switch {
	case !j.script:
		return batch.Command(ctx, j.value)
	case j.readsStdin():
		if f, ok := a.stdin.(*os.File); ok && term.IsTerminal(f.Fd()) {
			a.tell(batch.Workspace.Name + " is open; type commands, help for a list, quit to leave")
		}
		return batch.Script(ctx, "standard input", a.stdin)
	}
	f, err := os.Open(j.value)
	if err != nil {
		return files.Error(j.value, err)
	}
	defer f.Close()
	return batch.Script(ctx, j.value, f)
}

func closedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // as Windows reports it
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, io.ErrClosedPipe) ||
		runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}

func showsOnTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(f.Fd())
}
