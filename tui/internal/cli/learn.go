// bass lesson, bass practice and bass samples.

package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"bass/samples"
	"bass/tui/console"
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
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.listLessons()
			}
			lesson, dir, err := findLesson(args[0])
			if err != nil {
				return failure{err}
			}
			a.launch.Lesson, a.launch.LessonDir = &lesson, dir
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

// findLesson looks among the shipped lessons, by name or number, and then for a file.
func findLesson(name string) (lesson samples.Lesson, dir string, err error) {
	for i, lesson := range samples.Lessons() {
		if strings.EqualFold(name, lesson.Name) || name == strconv.Itoa(i+1) {
			return lesson, "", nil
		}
	}
	f, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return lesson, "", fmt.Errorf("%q is neither a lesson nor a file; bass lesson lists the lessons", name)
	}
	if err != nil {
		return lesson, "", fileError(err)
	}
	defer f.Close()
	if lesson, err = readLesson(f, filepath.Base(name)); err != nil {
		return lesson, "", fmt.Errorf("%s: %w", name, err)
	}
	dir, err = filepath.Abs(filepath.Dir(name))
	return lesson, dir, err
}

func readLesson(in io.Reader, file string) (lesson samples.Lesson, err error) {
	lesson.Name = strings.TrimSuffix(file, filepath.Ext(file))
	if lesson.Script, err = console.ReadScript(in); err != nil {
		return lesson, err
	}
	if strings.TrimSpace(lesson.Script) == "" {
		return lesson, errors.New("the lesson is empty")
	}
	first, _, _ := strings.Cut(lesson.Script, "\n")
	lesson.Title = lesson.Name
	if comment, ok := strings.CutPrefix(first, "#"); ok {
		lesson.Title = strings.TrimSpace(comment)
	}
	return lesson, nil
}

func (a *app) practiceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "practice",
		Short:             "Guess the answers to queries on small random texts",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			a.launch.Practice = true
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
