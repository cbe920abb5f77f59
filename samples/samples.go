// Package samples holds the texts and lessons that come with the program.
//
// A sample is a fixed text, such as abbab, or a family, which has a text of every
// length, such as fibonacci:100. Either way a name always gives the same text, so
// a script may refer to positions in it.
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

// Open returns the sample that spec names, and its text. The spec is NAME or, for a
// family, NAME:LENGTH. Names ignore case. Two kinds of family take more than a name:
//
//	a=ab,b=a:100                    the word that these rules make from a
//	random,seed=7,letters=acgt:100  a random word; both settings are optional
func Open(spec string) (Sample, string, error) {
	name, digits, hasLength := strings.Cut(spec, ":")
	e, err := find(strings.TrimSpace(name))
	if err != nil {
		return Sample{}, "", err
	}
	if e.family == nil {
		if hasLength {
			return Sample{}, "", fmt.Errorf("sample %s is a fixed text and takes no length", e.Name)
		}
		return e.Sample, e.text, nil
	}
	length := e.DefaultLength
	if hasLength {
		length, err = parseLength(digits)
		if err != nil {
			return Sample{}, "", fmt.Errorf("sample %s: %w, as in %s:1000", e.Name, err, e.Name)
		}
	}
	return e.Sample, e.family(length), nil
}

// find returns the catalogue's entry of a name, or makes one from settings or rules.
func find(name string) (entry, error) {
	if head, settings, ok := strings.Cut(name, ","); ok && strings.EqualFold(head, "random") {
		return randomWithSettings(settings)
	}
	if strings.Contains(name, "=") {
		return fromRules(name)
	}
	var names []string
	for _, e := range catalogue() {
		if strings.EqualFold(e.Name, name) {
			return e, nil
		}
		names = append(names, e.Name)
	}
	return entry{}, fmt.Errorf("no sample is named %q; the samples are %s, or rules such as a=ab,b=a",
		name, strings.Join(names, ", "))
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
