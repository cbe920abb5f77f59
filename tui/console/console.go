// Running, completing and writing lines of the language.

package console

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"bass/tui/console/internal/commands"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/console/internal/saved"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/memory"
	"bass/tui/internal/patterns"
	"bass/tui/internal/workspace"
)

// Do carries out one line, and changes ws unless there is an error. After an error, or when ctx
// is cancelled, the Result holds only the command's name. A blank line gives the zero Result.
func Do(ctx context.Context, ws *workspace.Workspace, line string, env Env) (Result, error) {
	c := commands.Table.NewCall(ctx, *ws, language.Env(env))
	if err := cmp.Or(c.Run(line), ctx.Err()); err != nil {
		return Result{Command: c.Result.Command}, err
	}
	*ws = c.Workspace
	return resultOf(c), nil
}

// Quick reports whether line is instant on any text, and changes at most the window and the view.
func Quick(line string) bool {
	name, _ := syntax.Start(line)
	if name == "" {
		return true
	}
	cmd := commands.Table.Lookup(name)
	// A caption takes as long as the commands in its braces.
	return cmd != nil && cmd.Is(language.Instant) && !strings.Contains(line, "{")
}

// Complete returns the lines that complete the last word of line: a command, a keyword, a
// sample, or a file relative to the working directory. A folder ends with its separator.
func Complete(line string) []string { return commands.Table.Complete(line) }

// Quote returns a literal that the console reads back as exactly the bytes of s.
func Quote(s string) string { return syntax.Quote(s) }

// Help describes a command.
type Help struct {
	Name    string
	Usage   string // with the name
	Summary string
}

// Commands returns the commands in the manual's order.
func Commands() (rows []Help) {
	for _, name := range commands.Table.Names() {
		cmd := commands.Table.Lookup(name)
		rows = append(rows, Help{Name: name, Usage: cmd.Usage, Summary: cmd.Summary})
	}
	return rows
}

// Formats returns the formats that a text may be read as.
func Formats() []string { return slices.Clone(load.Formats) }

// Kinds returns what generate takes. "kmers:" wants its K appended.
func Kinds() []string { return patterns.KindNames() }

// Save writes the script of a workspace, with a comment unless that is "".
func Save(ctx context.Context, out io.Writer, ws *workspace.Workspace, comment string) error {
	return saved.Write(ctx, out, ws, comment)
}

// IsSaved reports whether path is a regular file that holds a saved workspace.
func IsSaved(path string) bool { return saved.IsAt(path) }

// ReadScript returns a whole script in UTF-8 with LF line ends, whatever its encoding and line
// ends were. The whole script has the same limit as one line.
func ReadScript(in io.Reader) (string, error) {
	script := syntax.NewScript(memory.Guarded(context.Background()), in)
	var all strings.Builder
	for all.Len() <= syntax.MaxLine {
		lines, err := script.Next()
		if err == io.EOF {
			return all.String(), nil
		}
		if err != nil {
			return "", err
		}
		all.WriteString(strings.Join(lines, "\n") + "\n")
	}
	return "", fmt.Errorf("the script is too long: the limit is %d MiB", syntax.MaxLine>>20)
}
