// Completion of the last word of a line, from the table of commands.

package language

import (
	"os"
	"regexp"
	"strings"

	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
)

// unclosedLiteral matches a quote and what follows it, up to the quote that would close it.
const unclosedLiteral = `"(?:[^"\\]|\\.)*`

var (
	// headAndLastWord parts a line before the word that is being typed, which may be an unclosed literal.
	headAndLastWord = regexp.MustCompile(`^((?:[^"]|` + unclosedLiteral + `")*[\s(]|)(` + unclosedLiteral + `|[^\s"]*)$`)
	// finishedWord matches a literal or a bare word.
	finishedWord = regexp.MustCompile(unclosedLiteral + `"|[^\s(),]+`)
)

// Complete returns the lines that complete the last word of line.
func (t *Table) Complete(line string) (lines []string) {
	parts := headAndLastWord.FindStringSubmatch(line)
	if parts == nil {
		return nil
	}
	head, word := parts[1], parts[2]
	candidates, takesFile := t.candidates(finishedWord.FindAllString(strings.ToLower(head), -1))
	for _, candidate := range candidates {
		if strings.HasPrefix(candidate, strings.ToLower(word)) {
			lines = append(lines, head+candidate)
		}
	}
	if takesFile {
		for _, name := range completeFile(word) {
			lines = append(lines, head+name)
		}
	}
	return lines
}

// candidates returns what may follow the finished words of a line.
func (t *Table) candidates(finished []string) (words []string, file bool) {
	if len(finished) == 0 {
		return t.Names(), false
	}
	cmd := t.Lookup(finished[0])
	switch {
	case cmd != nil && cmd.Is(TakesCommand):
		return OneOf(t.Names()...)(finished[1:])
	case cmd != nil && cmd.Complete != nil:
		return cmd.Complete(finished[1:])
	}
	return nil, false
}

// completeFile returns the files and folders that begin with word, as they must be typed.
func completeFile(word string) (names []string) {
	quoted := strings.HasPrefix(word, `"`)
	prefix := strings.TrimPrefix(word, `"`)
	if quoted && prefix != "" {
		_, args := syntax.Start("open " + word + `"`)
		unquoted, err := args.FileName("a name")
		if err != nil {
			return nil
		}
		prefix = unquoted
	}
	found, _ := files.Completions("", prefix)
	for _, name := range found {
		names = append(names, typedFileName(name, quoted))
	}
	return names
}

// typedFileName quotes a name if it needs that, or if the user began with a quote. A folder
// ends with a slash and its quote stays open, so that the user can type on.
func typedFileName(name string, quoted bool) string {
	info, err := os.Stat(files.Resolve("", name))
	isFolder := err == nil && info.IsDir()
	if isFolder {
		name += "/"
	}
	literal := syntax.Quote(name)
	hasEscapes := literal != `"`+name+`"`
	if !quoted && !hasEscapes && !strings.ContainsAny(name, " ,()#'`") {
		return name
	}
	if isFolder {
		return strings.TrimSuffix(literal, `"`)
	}
	return literal
}
