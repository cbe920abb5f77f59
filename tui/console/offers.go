// What each command offers to complete its arguments with.

package console

import "slices"

// An offer lists what may follow the arguments so far, and tells whether a file may.
type offer func(before []string) (words []string, files bool)

// Formats returns the formats that a text may be read as.
func Formats() []string { return []string{"auto", "text", "fasta", "fastq", "genbank", "embl", "raw"} }

// first offers words for the first argument.
func first[T ~string](words ...T) offer {
	return func(before []string) ([]string, bool) {
		if len(before) > 0 {
			return nil, false
		}
		return spelled(words), false
	}
}

func spelled[T ~string](words []T) (all []string) {
	for _, word := range words {
		all = append(all, string(word))
	}
	return all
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
var valued = []string{"limit", "record", "format", "encoding", "name", "weight"}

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
