// A pattern is typed or read from a list. Either way it goes through the rules of its text.

package input

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
	"bass/engine/input/internal/table"
	"bass/engine/input/internal/table/patterns"
	"bass/engine/internal/word"
)

// Pattern takes a typed pattern through the steps of one in a list: for nucleotides it loses
// the marks of a catalogue, as in 5'-G^AATTC-3', and then it follows the rules. The result
// may be empty. A pattern with marks costs O(n).
func (t *Text) Pattern(typed string) ([]rune, []Notice, error) {
	var doubts notice.List
	if site, ok := oligo.Unmarked([]byte(typed)); ok && string(site) != typed && t.takesSites() {
		doubts = oligo.Doubts([]byte(typed))
		typed = string(site)
	}
	symbols, err := t.Rules.Symbols(typed)
	if t.Rules.Words != nil && len(symbols) > 0 {
		var lost losses
		lost.check(typed, t.Rules.String(symbols))
		doubts = lost.notices()
	}
	return symbols, exported(doubts), err
}

// A Label is what a file says of a pattern beside its symbols.
type Label struct {
	Name     string // empty if it has none
	Weight   int    // within ±engine.MaxWeight
	Weighted bool   // whether Weight was given
}

func labelAt(labels *table.Labels, i int) (label Label) {
	label.Name, label.Weight, label.Weighted = labels.At(i)
	return label
}

// A PatternList holds patterns in the file's order, repeats included. None is empty.
// A symbol of ASCII takes one byte in it.
type PatternList struct {
	rules     Rules
	spellings store.Strings
	labels    table.Labels
}

// Len returns the number of patterns.
func (l *PatternList) Len() int { return l.spellings.Len() }

// Spelling returns pattern i, from 0, as [Rules.String] spells it. It allocates nothing.
func (l *PatternList) Spelling(i int) string { return l.spellings.At(i) }

// Symbols returns a new copy of pattern i, from 0.
func (l *PatternList) Symbols(i int) []rune {
	if l.rules.Words == nil {
		return l.rules.ofLetters().Decode([]byte(l.Spelling(i)))
	}
	symbols, _ := l.rules.Symbols(l.Spelling(i)) // The vocabulary has all its words.
	return symbols
}

// Label returns the name and weight of pattern i.
func (l *PatternList) Label(i int) Label { return labelAt(&l.labels, i) }

// LoadPatterns reads a list of patterns for text, and takes each through the steps of
// [Text.Pattern].
func LoadPatterns(ctx context.Context, r io.Reader, text *Text, encoding string) (*PatternList, []Notice, error) {
	role := stream.Patterns
	if text.Rules.Bytes {
		role = stream.Bytes
	}
	in, notices, err := lines.Open(ctx, r, encoding, role)
	if err != nil {
		return nil, nil, err
	}
	list := &PatternList{rules: text.Rules}
	b := listBuilder{PatternList: list, memory: store.NewAccount(ctx, "the pattern list")}
	more, err := patterns.Read(in, patterns.Target{SequenceFormat: text.Rules.Sequence, Nucleotides: text.takesSites()}, &b)
	if err := cmp.Or(err, list.spellings.Seal(b.memory), list.labels.Seal(b.memory)); err != nil {
		return nil, nil, err
	}
	notices.Add(more...)
	notices.Add(b.lost.notices()...)
	notices.AddIf(b.wordless > 0, notice.New(notice.Skipped, "skipped %s without a word", notice.Count(b.wordless, "pattern")))
	notices.AddIf(list.Len() == 0, notice.New(notice.Empty, "the pattern list is empty"))
	return list, exported(notices), nil
}

// A listBuilder is the sink that fills a PatternList.
type listBuilder struct {
	*PatternList
	memory *store.Account

	label   table.Label // of the current pattern
	started bool        // the current pattern has symbols, so it is in the list
	symbols int         // of all patterns

	longest  int // the bytes of the longest part so far
	wordless int
	lost     losses
}

func (b *listBuilder) Begin(label table.Label) {
	b.label = label
	b.started = false
}

func (b *listBuilder) Add(part []byte) error {
	spelling, symbols, err := b.spell(part)
	if err != nil || symbols == 0 {
		return err
	}
	b.symbols += symbols
	switch {
	case b.symbols > MaxSymbols:
		return fmt.Errorf("the patterns are too long: the limit is %d symbols in all", MaxSymbols)
	case b.started:
		return b.spellings.Extend(b.memory, spelling)
	case b.Len() == MaxPatterns:
		return fmt.Errorf("too many patterns: the limit is %d", MaxPatterns)
	}
	b.started = true
	return cmp.Or(b.labels.Add(b.memory, b.label), b.spellings.Add(b.memory, spelling))
}

// spell takes a part of a pattern through the rules, and counts its symbols.
func (b *listBuilder) spell(part []byte) (spelling []byte, symbols int, err error) {
	const copyBytes = 8 // for each byte of a part, in the copies that the rules make of it
	if len(part) > b.longest && !b.memory.Spend(copyBytes*len(part)) {
		return nil, 0, b.memory.Err()
	}
	b.longest = max(b.longest, len(part))
	if b.rules.Words != nil && len(part) > 0 {
		return b.spellWords(part)
	}
	spelling = b.rules.ofLetters().Apply(part)
	return spelling, b.rules.ofLetters().Count(spelling), nil
}

func (b *listBuilder) spellWords(part []byte) (spelling []byte, symbols int, err error) {
	garbage := 256 + 16*len(part) // the bytes of the copies made on the way
	before := b.rules.Words.size()
	written := string(part)
	words, err := b.rules.Symbols(written)
	if err != nil || !b.memory.Spend(b.rules.Words.size()-before+garbage) {
		return nil, 0, cmp.Or(err, b.memory.Err())
	}
	if len(words) == 0 {
		b.wordless++
		return nil, 0, nil
	}
	phrase := b.rules.String(words)
	b.lost.check(written, phrase)
	if b.started {
		phrase = " " + phrase
	}
	return []byte(phrase), len(words), nil
}

// losses gathers the patterns that lose symbols on becoming words, as C++ does.
type losses struct {
	count    int
	examples []string
}

// check notes a pattern that was written so and is now that phrase, if it lost anything.
func (l *losses) check(written, phrase string) {
	if written == phrase || !word.LeavesOut([]rune(written)) {
		return
	}
	l.count++
	if l.count <= notice.MaxExamples {
		l.examples = append(l.examples, notice.Excerpt(written)+" is "+notice.Excerpt(phrase))
	}
}

func (l *losses) notices() (notices notice.List) {
	examples := strings.Join(l.examples, ", ")
	if more := l.count - len(l.examples); more > 0 {
		examples += fmt.Sprintf(", and so on for %d more", more)
	}
	notices.AddIf(l.count > 0, notice.New(notice.Doubt, "as words, %s", examples).WithDetail("only letters and digits count"))
	return notices
}
