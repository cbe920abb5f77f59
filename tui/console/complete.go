// Completion of the last word of a line, from the table of commands.

package console

import (
	"os"
	"regexp"
	"strings"

	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
)

// lastWord matches the word that is being typed, which may be a literal that is still open.
var lastWord = regexp.MustCompile(`^((?:[^"]|"(?:[^"\\]|\\.)*")*[\s(]|)("(?:[^"\\]|\\.)*|[^\s"]*)$`)

// words matches the arguments that are complete.
var words = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|[^\s(),]+`)

// Complete returns the lines that complete the last word of line: a command, a keyword, a
// sample, or a file relative to the working directory. A folder ends with its separator.
func Complete(line string) []string {
	parts := lastWord.FindStringSubmatch(line)
	if parts == nil {
		return nil
	}
	head, word := parts[1], parts[2]
	known, takesFile := commands.names(), false
	if before := words.FindAllString(strings.ToLower(head), -1); len(before) > 0 {
		cmd := commands.lookup(before[0])
		if cmd == nil || cmd.offer == nil {
			return nil
		}
		known, takesFile = cmd.offer(before[1:])
	}
	var lines []string
	for _, candidate := range known {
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

func completeFile(word string) (names []string) {
	quoted := strings.HasPrefix(word, `"`)
	if quoted {
		_, args := syntax.Start("open " + word + `"`)
		var err error
		raw := word
		if word, err = args.FileName("a name"); err != nil && raw != `"` {
			return nil
		}
	}
	found, _ := files.Completions("", word)
	for _, name := range found {
		info, err := os.Stat(files.Resolve("", name))
		isFolder := err == nil && info.IsDir()
		if isFolder {
			name += "/"
		}
		if literal := Quote(name); quoted || len(literal) != len(name)+2 || strings.ContainsAny(name, " ,()#'`") {
			if name = literal; isFolder {
				name = strings.TrimSuffix(literal, `"`)
			}
		}
		names = append(names, name)
	}
	return names
}
