// White space divides a name from its sequence, as in "left GAATTC", but not GAA TTC.
// The sequence is the word of a line with the most bases, and the nucleotides around it.
// Many short names are spelled in codes, so a word beside it must also look the part.

package oligo

import (
	"bytes"
	"slices"
)

// Lines cuts the lines of one list.
type Lines struct {
	Named    bool // most lines begin with a name
	capitals bool // most sequences are in capitals, so that "cut" is a word

	words []wordOfLine
}

// maxWords bounds the words of a line that are looked at.
const maxWords = 16_384

type wordOfLine struct {
	start, end int
	letters    []byte // without marks, so none for 5'- alone
	codes      bool   // the letters are all codes
}

// NewLines learns the habits of a list from a sample of its lines.
func NewLines(sample [][]byte) *Lines {
	var s Lines
	named, inCapitals, sites := 0, 0, 0
	for _, line := range sample {
		if name, site, ok := s.Cut(line); ok {
			sites++
			if len(name) > 0 && bytes.HasPrefix(bytes.TrimSpace(line), name) {
				named++
			}
			if !HasLower(site) {
				inCapitals++
			}
		}
	}
	s.Named, s.capitals = named > 0 && 2*named >= sites, 2*inCapitals >= sites
	return &s
}

// Cut returns the nucleotides of a line, without their marks, and the text before them, or
// else after them.
func (s *Lines) Cut(line []byte) (name, site []byte, ok bool) {
	if noBreak := []byte("\u00a0"); bytes.Contains(line, noBreak) {
		line = bytes.ReplaceAll(line, noBreak, []byte(" "))
	}
	if !bytes.ContainsAny(line, " \t:=") {
		site, ok = Unmarked(line)
		return nil, site, ok
	}
	words := s.split(line)
	core := s.core()
	if core < 0 {
		site, ok = Unmarked(line)
		return nil, site, ok && !HasLower(site)
	}
	first, last := core, core
	for first > 0 && s.belongs(first-1, core) {
		first--
	}
	for last+1 < len(words) && s.belongs(last+1, core) {
		last++
	}
	if site, ok = Unmarked(line[words[first].start:words[last].end]); !ok {
		return nil, nil, false
	}
	if name = line[:words[first].start]; len(bytes.TrimSpace(name)) == 0 {
		name, _, _ = bytes.Cut(line[words[last].end:], []byte("#"))
	}
	return bytes.Trim(name, " \t:=-"), site, true
}

func (s *Lines) split(line []byte) []wordOfLine {
	s.words = s.words[:0]
	for start, i := 0, 0; i <= len(line) && len(s.words) < maxWords; i++ {
		if i < len(line) && !slices.Contains([]byte(" \t:="), line[i]) {
			continue
		}
		if start < i {
			w := wordOfLine{start: start, end: i}
			if w.letters, w.codes = Unmarked(line[start:i]); !w.codes {
				bare := eitherEnd.ReplaceAll(line[start:i], nil)
				w.letters, w.codes = Unmarked(bare)
				w.codes = w.codes || len(bytes.TrimFunc(bare, isCut)) == 0
			}
			s.words = append(s.words, w)
		}
		start = i + 1
	}
	return s.words
}

// core returns the word that is most surely nucleotides, the last of equals, or -1.
func (s *Lines) core() int {
	const longerThanWords = 8
	prose := slices.ContainsFunc(s.words, func(w wordOfLine) bool { return !w.codes })
	core, most := -1, 0
	for i, w := range s.words {
		wordLike := prose && s.capitals && HasLower(w.letters) && len(w.letters) < longerThanWords && len(s.words) > 2
		score := len(w.letters) + CountBases(w.letters)
		if w.codes && readsAsSite(w.letters) && !wordLike && score >= max(most, 1) {
			core, most = i, score
		}
	}
	return core
}

// belongs reports whether word i goes on the sequence around word core.
func (s *Lines) belongs(i, core int) bool {
	const codon = 3
	w, sure := s.words[i].letters, s.words[core].letters
	switch {
	case !s.words[i].codes:
		return false
	case len(w) == 0:
		return true
	case HasLower(w) != HasLower(sure) && CountBases(w) < len(w): // tRNA GAATTC
		return false
	case i == 0 && CountBases(w) < len(w) && 2*len(w) <= len(sure) && CountBases(sure) == len(sure): // MYC GAATTC
		return false
	case i == 0:
		return !s.Named || len(w) >= len(s.words[1].letters) && HasLower(w) == HasLower(sure) // TATA TATAAA
	case i < core:
		return len(w) > 1 || len(sure) <= codon || s.words[i-1].codes // EcoR V GATATC
	}
	return HasLower(w) == HasLower(sure) || i+1 == len(s.words) || s.words[i+1].codes // GAATTC a site
}

// Doubtful reports whether the last line that was cut may have two things where one was taken:
// two words that are neither codons nor blocks, or a first word that may be a name or a primer's tail.
func (s *Lines) Doubtful(site []byte) bool {
	const codon, block = 3, 10
	long, rest := 0, site
	for _, w := range s.words {
		if _, after, found := bytes.Cut(rest, w.letters); found && w.codes && len(w.letters) > codon && len(w.letters) != block {
			long, rest = long+1, after
		}
	}
	if long > 1 || len(s.words) != 2 {
		return long > 1
	}
	first, second := s.words[0].letters, s.words[1].letters
	return len(first) >= codon && len(first)+len(second) == len(site) &&
		(len(first) < len(second) || HasLower(first) != HasLower(second))
}

// HasLower reports whether b has a lower-case letter of ASCII.
func HasLower(b []byte) bool {
	return slices.ContainsFunc(b, func(c byte) bool { return c-'a' < 26 })
}
