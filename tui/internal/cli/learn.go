// bass lesson, bass practice and bass samples.

package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"bass/samples"
	"bass/tui/internal/lesson"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
	"bass/views/canvas"
)

func (a *app) lessonCommand() *cobra.Command {
	var flags learnFlags
	cmd := &cobra.Command{
		Use:     "lesson [NAME | NUMBER | FILE]",
		Short:   "Play a lesson; alone, list the lessons",
		Example: "  bass lesson lecture\n  bass lesson lecture --export lecture.html",
		Args:    atMostOne("lesson"),
		ValidArgsFunction: func(_ *cobra.Command, args []string, typed string) (names []string, _ cobra.ShellCompDirective) {
			for _, lesson := range samples.Lessons() {
				if len(args) == 0 && strings.HasPrefix(lesson.Name, typed) {
					names = append(names, cobra.CompletionWithDesc(lesson.Name, lesson.Title))
				}
			}
			return names, cobra.ShellCompDirectiveDefault
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := flags.check(cmd); err != nil {
				return err
			}
			switch {
			case len(args) == 0 && cmd.Flags().Changed("page"):
				return errors.New("--page needs a lesson, as in: bass lesson grid --page 3")
			case len(args) == 0 && flags.export != "":
				return errors.New("--export needs a lesson, as in: bass lesson grid --export grid.html")
			case len(args) == 0:
				return a.listLessons()
			}
			found, err := lesson.Find(cmd.Context(), args[0])
			if err != nil {
				return failure{err}
			}
			if flags.export != "" {
				return a.exportLesson(cmd, found, flags)
			}
			return a.play(found, flags.page)
		},
	}
	flags.add(cmd, "write the lesson as a handout to `FILE`.html, instead of playing it")
	cmd.Flags().StringVar(&flags.pages, "pages", "", "with --export, write only the pages of a `LIST`, such as 1-9,14")
	a.addThemeFlag(cmd)
	return cmd
}

// play opens a lesson at a page, counted from 1.
func (a *app) play(l lesson.Lesson, page int) error {
	if page < 1 || page > l.Len() {
		return fmt.Errorf("there is no --page %d: the pages are 1..%d", page, l.Len())
	}
	l.Opening = page - 1
	a.launch.Lesson = &l
	return a.open()
}

// listLessons prints a line for each lesson, or two if one would not fit the terminal.
func (a *app) listLessons() error {
	var oneLine, twoLines []string
	for _, entry := range lesson.Syllabus(store.Default().LessonsDone()) {
		name := cmp.Or(entry.Number, "-") + "\t" + entry.Name + "\t" + entry.Title
		time, needs, paper := entry.Facts.Phrases()
		standing := string(entry.Standing)
		oneLine = append(oneLine, strings.Join([]string{name, time, needs, paper, standing}, "\t"))
		twoLines = append(twoLines, name+"\t"+standing, "\t\t  "+entry.Facts.String()+"\t")
	}
	lines := aligned(oneLine)
	if !a.fitsTerminal(lines) {
		lines = aligned(twoLines)
	}
	return a.list(lines, "Play one with: bass lesson NAME")
}

// aligned returns rows, whose cells are parted by tabs, with the cells padded into columns.
func aligned(rows []string) []string {
	var padded strings.Builder
	table := tabwriter.NewWriter(&padded, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, strings.Join(rows, "\n"))
	_ = table.Flush() // A Builder never fails.
	var lines []string
	for line := range strings.Lines(padded.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}

// fitsTerminal reports whether no line would wrap. Any line fits a file or a pipe.
func (a *app) fitsTerminal(lines []string) bool {
	out, isFile := a.stdout.(*os.File)
	if !isFile {
		return true
	}
	width, _, err := term.GetSize(out.Fd())
	return err != nil || !slices.ContainsFunc(lines, func(line string) bool { return canvas.Width(line) > width })
}

// list prints lines, and then a hint on standard error.
func (a *app) list(lines []string, hint string) error {
	if _, err := fmt.Fprintln(a.stdout, strings.Join(lines, "\n")); err != nil {
		return failure{err}
	}
	fmt.Fprintln(a.stderr, "\n"+hint)
	return nil
}

func (a *app) practiceCommand() *cobra.Command {
	var flags learnFlags
	practice := lesson.NewPractice()
	cmd := &cobra.Command{
		Use:   "practice",
		Short: "Guess the answers to queries on small random texts, or on yours",
		Example: "  bass practice --topic events --difficulty hard --seed 7\n" +
			"  bass practice --text abracadabra -p abra -p a\n" +
			"  bass practice --topic count,report --questions 8 --export sheet.html --answers key.html",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if !cmd.Flags().Changed("seed") {
				practice.Seed = lesson.NewPractice().Seed
			}
			if n := practice.Questions; cmd.Flags().Changed("questions") && (n < 1 || n > lesson.MaxQuestions) {
				return fmt.Errorf("--questions is from 1 to %d, not %d", lesson.MaxQuestions, n)
			}
			if practice.Text == "" && (cmd.Flags().Changed("text") || practice.Patterns != nil) {
				return errors.New("give the text to ask about, as in: bass practice --text abracadabra -p abra -p a")
			}
			if err := cmp.Or(practice.Check(), flags.check(cmd)); err != nil {
				return err
			}
			if shortfall := practice.Shortfall(); shortfall != "" {
				a.tell(shortfall)
			}
			if flags.export != "" || flags.answers != "" {
				return a.exportPractice(cmd.Context(), practice, flags)
			}
			return a.play(practice.Lesson(), flags.page)
		},
	}
	choice := func(value *string, name, usage string, choices []string) {
		cmd.Flags().StringVar(value, name, *value, usage+": "+notice.Alternatives(choices))
		completeFlag(cmd, name, choices...)
	}
	choice((*string)(&practice.Topic), "topic", "the `TOPIC`, or several parted by commas", lesson.Names(lesson.Topics))
	choice((*string)(&practice.Difficulty), "difficulty", "the `DIFFICULTY`", lesson.Names(lesson.Difficulties))
	cmd.Flags().StringVar(&practice.Text, "text", "", "ask about this `STRING` (default: random texts)")
	cmd.Flags().StringArrayVarP(&practice.Patterns, "pattern", "p", nil, "with --text, use the pattern `STRING`; repeatable (default: random ones)")
	cmd.Flags().Uint64Var(&practice.Seed, "seed", 0, "the same `NUMBER` gives the same questions (default: a new one)")
	cmd.Flags().IntVar(&practice.Questions, "questions", 0, "ask `N` questions (default: 30 on all topics, or else 12)")
	cmd.Flags().StringVar(&flags.answers, "answers", "", "write the key, with the working, to `FILE`.html")
	flags.add(cmd, "write the questions as a problem sheet to `FILE`.html, instead of asking them")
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
			return a.list(aligned(rows), "Open one with: bass --sample NAME[:LENGTH]")
		},
	}
}
