// Package samples holds the texts and lessons that come with the program.
//
// A sample is a fixed text, or an endless sequence of which the user picks a
// prefix. Either way a name always gives the same text, so a script may refer
// to positions in it.
package samples

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// maxLength is the greatest length that [Open] makes.
const maxLength = 50_000_000

// A Sample describes a text and the dictionary that it brings.
type Sample struct {
	Name, About string
	// DefaultLength is the length when none is asked for, and 0 for a fixed text.
	DefaultLength int
	// Patterns all occur in the text at its default length.
	Patterns []string
	// Generate is a kind of generated dictionary, such as "squares", or "".
	Generate string
	// Words says that each word of the text is one symbol.
	Words bool
}

// List returns the samples, the paper's example first.
func List() []Sample {
	var list []Sample
	for _, e := range catalogue() {
		list = append(list, e.Sample)
	}
	return list
}

// Open returns the sample that spec names, and its text. The spec is NAME or,
// unless the text is fixed, NAME:LENGTH. Names ignore case.
func Open(spec string) (Sample, string, error) {
	name, length, sized := strings.Cut(spec, ":")
	e, err := find(name)
	switch {
	case err != nil:
		return Sample{}, "", err
	case e.prefix == nil && sized:
		return Sample{}, "", fmt.Errorf("sample %s is a fixed text and takes no length", e.Name)
	case e.prefix == nil:
		return e.Sample, e.fixed, nil
	case !sized:
		return e.Sample, string(e.prefix(e.DefaultLength)), nil
	}
	n, err := parseLength(length)
	if err != nil {
		return Sample{}, "", fmt.Errorf("sample %s: %w, as in %s:1000", e.Name, err, e.Name)
	}
	return e.Sample, string(e.prefix(n)), nil
}

func find(name string) (entry, error) {
	var names []string
	for _, e := range catalogue() {
		if strings.EqualFold(e.Name, strings.TrimSpace(name)) {
			return e, nil
		}
		names = append(names, e.Name)
	}
	return entry{}, fmt.Errorf("no sample is named %q; the samples are %s", name, strings.Join(names, ", "))
}

func parseLength(s string) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(s))
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return 0, fmt.Errorf("length %q is not a whole number; give one from 1 to %d", s, maxLength)
	case err != nil || n < 1 || n > maxLength:
		return 0, fmt.Errorf("length %s is out of range; give one from 1 to %d", strings.TrimSpace(s), maxLength)
	}
	return n, nil
}
