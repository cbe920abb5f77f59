// The flags with which bass lesson and bass practice write HTML pages instead of playing.

package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bass/tui/internal/files"
	"bass/tui/internal/lesson"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
)

// learnFlags say where to begin playing, or else what to write.
type learnFlags struct {
	page      int
	pages     string // to export, of bass lesson only
	export    string
	answers   string // of bass practice only
	overwrite bool
}

func (f *learnFlags) add(cmd *cobra.Command, exportUsage string) {
	cmd.Flags().IntVar(&f.page, "page", 1, "begin at page `K`")
	cmd.Flags().StringVar(&f.export, "export", "", exportUsage)
	cmd.Flags().BoolVar(&f.overwrite, "overwrite", false, "replace a file that exists")
}

// check reports wrong usage.
func (f *learnFlags) check(cmd *cobra.Command) error {
	for _, flag := range []struct{ name, file string }{{"export", f.export}, {"answers", f.answers}} {
		if !cmd.Flags().Changed(flag.name) {
			continue
		}
		if !slices.Contains([]string{".html", ".htm"}, strings.ToLower(filepath.Ext(flag.file))) {
			return fmt.Errorf("--%s writes HTML, so its file must end in .html, which %q does not", flag.name, flag.file)
		}
		if cmd.Flags().Changed("page") {
			return fmt.Errorf("--page is for playing, not for --%s; --pages chooses a part of a lesson's handout", flag.name)
		}
	}
	if cmd.Flags().Changed("pages") && f.export == "" {
		return errors.New("--pages chooses a part of a handout, so it needs --export; --page K begins playing at a page")
	}
	if f.export != "" && f.answers != "" && isSameFile(f.export, f.answers) {
		return errors.New("--export and --answers name the same file, but the key needs its own")
	}
	return nil
}

// parsePages reads a list such as 1-9,14. It returns the pages counted from 0, in rising order.
func parsePages(list string, last int) (pages []int, err error) {
	for item := range strings.SplitSeq(list, ",") {
		from, to, isRange := strings.Cut(strings.ReplaceAll(item, "–", "-"), "-")
		if !isRange {
			to = from
		}
		first, firstErr := strconv.Atoi(strings.TrimSpace(from))
		final, finalErr := strconv.Atoi(strings.TrimSpace(to))
		if firstErr != nil || finalErr != nil || first > final {
			return nil, fmt.Errorf("--pages takes numbers and rising ranges, as in 1-9,14, and %s is neither", notice.Excerpt(item))
		}
		if first < 1 || final > last {
			return nil, fmt.Errorf("there is no --pages %s: the pages are 1..%d", strings.TrimSpace(item), last)
		}
		for page := first; page <= final; page++ {
			pages = append(pages, page-1)
		}
	}
	slices.Sort(pages)
	return slices.Compact(pages), nil
}

// isSameFile reports whether two names lead to one file, which need not exist. Names that differ
// only in case count as one, as they do on macOS and Windows.
func isSameFile(a, b string) bool {
	isSame := func(a, b string) bool {
		infoA, errA := os.Stat(a)
		infoB, errB := os.Stat(b)
		return errA == nil && errB == nil && os.SameFile(infoA, infoB)
	}
	return isSame(a, b) || isSame(filepath.Dir(a), filepath.Dir(b)) && strings.EqualFold(filepath.Base(a), filepath.Base(b))
}

func (a *app) exportLesson(cmd *cobra.Command, l lesson.Lesson, flags learnFlags) (err error) {
	var pages []int
	if cmd.Flags().Changed("pages") {
		if pages, err = parsePages(flags.pages, l.Len()); err != nil {
			return err
		}
	}
	ctx := cmd.Context()
	html, mistakes, err := l.Handout(ctx, pages)
	if err == nil {
		err = interruptible(ctx, func(ctx context.Context) error {
			return a.writePages(ctx, flags.overwrite, htmlFile{flags.export, html})
		})
	}
	if err != nil {
		return failure{err}
	}
	for _, mistake := range mistakes {
		a.tell(mistake.Error())
	}
	if mistakes != nil {
		return failure{errReported}
	}
	return nil
}

func (a *app) exportPractice(ctx context.Context, p lesson.Practice, flags learnFlags) error {
	sheet, key, err := p.SheetAndKey(ctx)
	if err == nil {
		err = interruptible(ctx, func(ctx context.Context) error {
			return a.writePages(ctx, flags.overwrite, htmlFile{flags.export, sheet}, htmlFile{flags.answers, key})
		})
	}
	if err != nil {
		return failure{err}
	}
	a.tell(fmt.Sprintf("--seed %d gives these questions again; the sheet does not name it", p.Seed))
	return nil
}

// An htmlFile is a page and the name to write it under, which is "" if it is not wanted.
type htmlFile struct {
	name    string
	content []byte
}

// writePages writes files and prints their names. Each is written while the one after it is still
// a temporary file, so that if the key cannot be written, no new sheet is left beside an old key.
func (a *app) writePages(ctx context.Context, overwrite bool, pages ...htmlFile) error {
	if len(pages) == 0 {
		return nil
	}
	page, rest := pages[len(pages)-1], pages[:len(pages)-1]
	if page.name == "" {
		return a.writePages(ctx, overwrite, rest...)
	}
	var restErr error
	err := store.WriteFile(ctx, page.name, overwrite, func(out io.Writer) error {
		if _, err := out.Write(page.content); err != nil {
			return err
		}
		restErr = a.writePages(ctx, overwrite, rest...)
		return restErr
	})
	switch {
	case restErr != nil:
		return restErr
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("%s exists already; add --overwrite to replace it", page.name)
	case err != nil:
		return files.Error(page.name, err)
	}
	fmt.Fprintln(a.stdout, page.name)
	return nil
}
