// Completion of the last word of a line, from the table of commands.

package console

import (
	"os"
	"regexp"
	"slices"
	"strings"

	"bass/samples"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/paths"
	"bass/views/steps"
)

// An offer lists what may follow the arguments so far, and tells whether a file may.
type offer func(before []string) (words []string, files bool)

// Formats returns the formats that a text may be read as.
func Formats() []string { return []string{"auto", "text", "fasta", "fastq", "genbank"} }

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
	known, files := commandNames(), false
	if before := words.FindAllString(strings.ToLower(head), -1); len(before) > 0 {
		cmd := lookup(before[0])
		if cmd == nil || cmd.offer == nil {
			return nil
		}
		known, files = cmd.offer(before[1:])
	}
	var lines []string
	for _, candidate := range known {
		if strings.HasPrefix(candidate, strings.ToLower(word)) {
			lines = append(lines, head+candidate)
		}
	}
	if files {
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
		if word, err = args.Literal(); err != nil {
			return nil
		}
	}
	found, _ := paths.Completions("", word)
	for _, name := range found {
		info, err := os.Stat(paths.Resolve("", name))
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

// first offers words for the first argument.
func first(words ...string) offer {
	return func(before []string) ([]string, bool) {
		if len(before) > 0 {
			return nil, false
		}
		return words, false
	}
}

// after offers keywords that follow the other arguments.
func after(arguments int, keywords ...string) offer {
	return func(before []string) ([]string, bool) {
		if len(before) < arguments || len(before) > 0 && slices.Contains(valued, before[len(before)-1]) {
			return nil, false
		}
		return slices.DeleteFunc(slices.Clone(keywords), func(k string) bool { return slices.Contains(before, k) }), false
	}
}

// valued are the keywords that take a value.
var valued = []string{"limit", "record", "format", "encoding", "name"}

// fileThen offers a file, then keywords.
func fileThen(keywords ...string) offer {
	return func(before []string) ([]string, bool) {
		switch {
		case len(before) == 0:
			return nil, true
		case before[len(before)-1] == "format":
			return Formats(), false
		}
		return after(1, keywords...)(before)
	}
}

// branch offers words, then what follows the one that was chosen.
func branch(words []string, next map[string]offer) offer {
	return func(before []string) ([]string, bool) {
		if len(before) == 0 {
			return words, false
		}
		if then := next[before[0]]; then != nil {
			return then(before[1:])
		}
		return nil, false
	}
}

func offerSamples(before []string) ([]string, bool) {
	var names []string
	for _, sample := range samples.List() {
		names = append(names, sample.Name)
	}
	return first(names...)(before)
}

func offerCommands(before []string) ([]string, bool) { return first(commandNames()...)(before) }

func offerSides(before []string) ([]string, bool) {
	if len(before) == 0 || len(before) == 2 {
		return sides, false
	}
	return nil, false
}

func offerExport(before []string) ([]string, bool) {
	switch {
	case len(before) == 0:
		return figures, false
	case before[0] == "steps" && len(before) == 1:
		return steps.Topics, true
	case before[0] == "steps" && slices.Contains(steps.Topics, before[1]):
		before = before[1:]
	}
	return fileThen("overwrite")(before[1:])
}
