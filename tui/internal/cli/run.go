// bass run: the console without a screen.

package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"syscall"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"bass/tui/console"
	"bass/tui/internal/advice"
	"bass/tui/internal/files"
)

// A job is one -e or one --script.
type job struct {
	script bool
	value  string // the command, or the script's file
}

func (j job) readsStdin() bool { return j.script && j.value == files.Stdin }

func (j job) isSavedWorkspace() bool { return j.script && console.IsSaved(j.value) }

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
			return a.run(cmd.Context(), jobs, asJSON)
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
	completeFlag(cmd, "execute", names...)
	return cmd
}

// savedFirst moves a saved workspace to the front, since it would undo what ran before it.
func savedFirst(jobs []job) []job {
	i := slices.IndexFunc(jobs, job.isSavedWorkspace)
	if i <= 0 {
		return jobs
	}
	return slices.Concat(jobs[i:i+1], jobs[:i], jobs[i+1:])
}

// run is bass run, once its flags are parsed.
func (a *app) run(ctx context.Context, jobs []job, asJSON bool) error {
	if len(jobs) == 0 {
		jobs = []job{{script: true, value: files.Stdin}}
	}
	if a.launch.Setup.StdinUses() > 0 && slices.ContainsFunc(jobs, job.readsStdin) {
		return errors.New("standard input cannot hold both a file and the commands; give those with -e or --script FILE")
	}
	// A script that is missing is reported before the index is built, not after.
	for _, j := range jobs {
		if !j.script || j.readsStdin() {
			continue
		}
		if _, err := os.Stat(j.value); err != nil {
			return failure{files.Error(j.value, err)}
		}
	}
	runner := &console.Runner{Out: a.stdout, Err: a.stderr, JSON: asJSON, Terminal: isTerminal(a.stdout)}
	if isTerminal(a.stderr) {
		m := &meter{out: a.stderr}
		defer m.erase()
		runner.Env.Progress = m.show
		runner.Out = m.before(a.stdout)
		runner.Err = m.before(a.stderr)
		a.stderr = runner.Err
	}
	// With the signal ignored, a closed pipe is an error that ends the run quietly.
	signal.Ignore(syscall.SIGPIPE)
	err := interruptible(ctx, func(ctx context.Context) error { return a.runJobs(ctx, runner, savedFirst(jobs)) })
	if err != nil && !isClosedPipe(err) {
		return failure{err}
	}
	return nil
}

// runJobs opens what the flags name, and runs the jobs on it.
func (a *app) runJobs(ctx context.Context, runner *console.Runner, jobs []job) error {
	stdin := cancellableReader{ctx: ctx, in: a.stdin}
	if !slices.ContainsFunc(jobs, job.readsStdin) {
		runner.Env.Stdin = stdin
	}
	ws, notices, err := a.launch.Setup.OpenForScript(ctx, runner.Env)
	for _, notice := range notices {
		a.tell(advice.Notice(notice))
	}
	if err != nil {
		return err
	}
	runner.Workspace = ws
	if jobs[0].isSavedWorkspace() && a.hasSetup() {
		a.tell(jobs[0].value + " is a saved workspace, and replaces the text and the patterns of the flags; " +
			"give it as FILE, and the flags add to it")
	}
	for _, j := range jobs {
		if err := a.runJob(ctx, runner, j, stdin); err != nil {
			return err
		}
	}
	if runner.Failed {
		return errReported
	}
	return nil
}

func (a *app) runJob(ctx context.Context, runner *console.Runner, j job, stdin io.Reader) error {
	if !j.script {
		return runner.Command(ctx, j.value)
	}
	if j.readsStdin() {
		if f, ok := a.stdin.(*os.File); ok && isTerminal(f) {
			a.tell(runner.Workspace.Name + " is open; type commands, help for a list, quit to leave")
		}
		return runner.Script(ctx, "standard input", stdin)
	}
	f, err := os.Open(j.value)
	if err != nil {
		return files.Error(j.value, err)
	}
	defer f.Close()
	return runner.Script(ctx, j.value, f)
}

// isClosedPipe reports whether err says that the reader of the output has left, as head does.
func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // as Windows reports it
	if runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData)) {
		return true
	}
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, io.ErrClosedPipe)
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(f.Fd())
}
