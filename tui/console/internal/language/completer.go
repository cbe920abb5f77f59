// The parts from which a command's row says how its arguments are completed.

package language

import "slices"

// A Completer lists the words that may follow the arguments before them, and tells whether the
// name of a file may.
type Completer func(before []string) (words []string, file bool)

// keywordsWithValue are followed by a value, so no other keyword can come straight after them.
var keywordsWithValue = []string{"limit", "record", "format", "encoding", "name", "weight"}

// OneOf completes the first argument with one of words.
func OneOf[T ~string](words ...T) Completer {
	return func(before []string) ([]string, bool) {
		if len(before) > 0 {
			return nil, false
		}
		return Strings(words), false
	}
}

// Keywords completes with the keywords that the line does not have yet.
func Keywords(keywords ...string) Completer {
	return func(before []string) (unused []string, file bool) {
		if len(before) > 0 && slices.Contains(keywordsWithValue, before[len(before)-1]) {
			return nil, false
		}
		for _, keyword := range keywords {
			if !slices.Contains(before, keyword) {
				unused = append(unused, keyword)
			}
		}
		return unused, false
	}
}

// AfterFirst leaves the first argument to the user, and completes the others with rest.
func AfterFirst(rest Completer) Completer {
	return func(before []string) ([]string, bool) {
		if len(before) == 0 {
			return nil, false
		}
		return rest(before[1:])
	}
}

// FileThen completes the first argument with a file, and the others with rest.
func FileThen(rest Completer) Completer {
	return func(before []string) ([]string, bool) {
		if len(before) == 0 {
			return nil, true
		}
		return rest(before[1:])
	}
}

// ValuesOf completes the word after keyword with one of values, and any other with rest.
func ValuesOf(keyword string, values []string, rest Completer) Completer {
	return func(before []string) ([]string, bool) {
		if len(before) > 0 && before[len(before)-1] == keyword {
			return values, false
		}
		return rest(before)
	}
}

// Branch completes the first argument with one of words, and the others as next says for that word.
func Branch(words []string, next map[string]Completer) Completer {
	return func(before []string) ([]string, bool) {
		if len(before) == 0 {
			return words, false
		}
		if rest := next[before[0]]; rest != nil {
			return rest(before[1:])
		}
		return nil, false
	}
}
