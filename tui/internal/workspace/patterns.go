// The forms in which patterns come to the workspace.

package workspace

import (
	"cmp"
	"context"
	"strings"
	"unsafe"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
)

// Patterns are given as ranges of the text, or as strings that have been through its rules.
type Patterns struct {
	Ranges  []engine.Range
	Labels  map[int]input.Label // of the ranges that have one, by index
	Strings []Pattern
}

// Empty reports whether there are none.
func (p *Patterns) Empty() bool { return len(p.Ranges)+len(p.Strings) == 0 }

// AddRange appends a range.
func (p *Patterns) AddRange(w engine.Range, label input.Label) {
	if label != (input.Label{}) {
		if p.Labels == nil {
			p.Labels = map[int]input.Label{}
		}
		p.Labels[len(p.Ranges)] = label
	}
	p.Ranges = append(p.Ranges, w)
}

// Bytes that a pattern takes on its way in, with the slack of a growing slice or map.
const (
	rangeBytes = 36
	labelBytes = 130
)

// AddRanges appends the ranges of a file.
func (p *Patterns) AddRanges(ctx context.Context, list *input.RangeList) error {
	labelled := 0
	for i := range list.Ranges {
		if list.Label(i) != (input.Label{}) {
			labelled++
		}
	}
	if labelled == 0 && len(p.Ranges) == 0 {
		p.Ranges = list.Ranges
		return nil
	}
	var err error
	p.Ranges, err = grown(ctx, p.Ranges, len(list.Ranges))
	if err = cmp.Or(err, budget.Ask(ctx, "the list of names", int64(labelled)*labelBytes)); err != nil {
		return err
	}
	for i, w := range list.Ranges {
		p.AddRange(w, list.Label(i))
	}
	return nil
}

// AddList appends the patterns of a file.
func (p *Patterns) AddList(ctx context.Context, list *input.PatternList, rules input.Rules) error {
	var err error
	if p.Strings, err = grown(ctx, p.Strings, list.Len()); err != nil {
		return err
	}
	spellings := growth{what: "the list of patterns"}
	for i := range list.Len() {
		s := rules.String(list.Symbols(i))
		if err := spellings.add(ctx, len(s)+len(s)/4+8+len(list.Label(i).Name)); err != nil {
			return err
		}
		p.Strings = append(p.Strings, Pattern{Spelling: s, Label: list.Label(i)})
	}
	return nil
}

// grown returns a list with room for more items, if the budget allows. Where it has to
// grow it at least doubles, so a list that is filled item by item leaves few pieces behind.
func grown[T any](ctx context.Context, list []T, more int) ([]T, error) {
	if more <= cap(list)-len(list) {
		return list, nil
	}
	size := len(list) + max(more, len(list))
	if err := budget.Ask(ctx, "the list of patterns", int64(size)*int64(unsafe.Sizeof(list[0]))); err != nil {
		return list, err
	}
	return append(make([]T, 0, size), list...), nil
}

// Reserve makes room for one more range and one more string.
func (p *Patterns) Reserve(ctx context.Context) error {
	var rangesErr, stringsErr error
	p.Ranges, rangesErr = grown(ctx, p.Ranges, 1)
	p.Strings, stringsErr = grown(ctx, p.Strings, 1)
	return cmp.Or(rangesErr, stringsErr, budget.Ask(ctx, "the list of names", labelBytes*int64(min(len(p.Labels), 1))))
}

// A growth asks the budget ahead for something that is made in small pieces. Its asks double
// up to a few MiB, so that a small edit does not send the guard to look at the system.
type growth struct {
	what           string
	granted, ahead int64
}

func (g *growth) add(ctx context.Context, bytes int) error {
	const furthest = 4 << 20
	if g.granted -= int64(bytes); g.granted >= 0 {
		return nil
	}
	g.ahead = min(2*g.ahead+int64(bytes), furthest)
	need := g.ahead - g.granted
	g.granted = g.ahead
	return budget.Ask(ctx, g.what, need)
}

// Contents are a dictionary that has no index yet.
type Contents struct {
	Patterns
	Kinds     []Kind
	Threshold int // 0 for the engine's choice

	excluded   []string
	fromSample bool
	carried    bool // the user has been told about these patterns before
	// asWritten is for phrases of a text of words. It gives the spelling to try where one is absent.
	asWritten func(phrase string) string
}

// SampleContents returns a sample's own dictionary.
func SampleContents(sample samples.Sample, rules input.Rules) (own Contents, err error) {
	own.fromSample, own.carried = sample.Name != "", true
	for _, s := range sample.Patterns {
		if s = respell(s, rules); s != "" {
			own.Strings = append(own.Strings, Pattern{Spelling: s})
		}
	}
	own.Kinds, err = ParseKinds(strings.Fields(sample.Generate)...)
	return own, err
}

// respell takes a string through another text's rules.
func respell(s string, to input.Rules) string { return to.String(symbolsOf(s, to)) }
