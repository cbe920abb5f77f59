// bass lesson, bass practice and bass samples.

package cli

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"bass/samples"
	"bass/tui/internal/lesson"
)

func (a *app) lessonCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lesson [NAME | FILE]",
		Short: "Play a lesson; alone, list the lessons",
		Args:  atMostOne("lesson"),
		ValidArgsFunction: func(_ *cobra.Command, args []string, typed string) (names []string, _ cobra.ShellCompDirective) {
			for _, lesson := range samples.Lessons() {
				if len(args) == 0 && strings.HasPrefix(lesson.Name, typed) {
					names = append(names, cobra.CompletionWithDesc(lesson.Name, lesson.Title))
				}
			}
			return names, cobra.ShellCompDirectiveDefault
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.listLessons()
			}
			found, err := lesson.Find(cmd.Context(), args[0])
			if err != nil {
				return failure{err}
			}
			a.launch.Lesson = &found
			return a.open()
		},
	}
	a.addThemeFlag(cmd)
	return cmd
}

func (a *app) listLessons() error {
	var rows []string
	for i, lesson := range samples.Lessons() {
		rows = append(rows, fmt.Sprintf("%d\t%s\t%s", i+1, lesson.Name, lesson.Title))
	}
	return a.list(rows, "Play one with: bass lesson NAME")
}

// list prints rows whose cells are parted by tabs, then a hint.
func (a *app) list(rows []string, hint string) error {
	table := tabwriter.NewWriter(a.stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, strings.Join(rows, "\n"))
	if err := table.Flush(); err != nil {
		return failure{err}
	}
	fmt.Fprintln(a.stderr, "\n"+hint)
	return nil
}

func (a *app) practiceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "practice",
		Short:             "Guess the answers to queries on small random texts",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			a.launch.Lesson = new(lesson.Practice(rand.Uint64()))
			return a.open()
		},
	}
	a.addThemeFlag(cmd)
	return cmd
}

func (a *app) samplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "samples",
		Short:             "List the sample texts",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			var rows []string
			for _, sample := range samples.List() {
				name := sample.Name
				if sample.DefaultLength > 0 {
					name += "[:" + strconv.Itoa(sample.DefaultLength) + "]"
				}
				rows = append(rows, name+"\t"+sample.About)
			}
			return a.list(rows, "Open one with: bass --sample NAME[:LENGTH]")
		},
	}
}
