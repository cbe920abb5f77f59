// White space divides a name from its sequence in "left GAATTC", but not in "GAA TTC".
// The sequence is the word of a line with the most bases, and the nucleotides around it.
// Many short names are spelled in codes, so a word beside it must also look like a sequence.

package oligo

import (
	"bytes"
	"slices"
	"strings"

	"bass/engine/input/internal/limit"
)

// wordGaps are the bytes that stand between the words of a line.
const wordGaps = " \t:="

// Sequences are written in words of these lengths.
const (
	codonLength = 3
	blockLength = 10
)

// A Splitter parts names from sequences, in the lines of one list.
type Splitter struct {
	Named    bool // most lines begin with a name
	capitals bool // most sequences are in capitals, so "cut" is no sequence

	words []word // of the last line that had several
}

type word struct {
	start, end int    // in its line
	letters    []byte // without marks, so none for 5'- alone
	isCodes    bool   // the letters are all codes
}

// NewSplitter learns the habits of a list from a sample of its lines.
func NewSplitter(sample [][]byte) *Splitter {
	var s Splitter
	var sites, named, inCapitals int
	for _, line := range sample {
		name, site, ok := s.Split(line)
		if !ok {
			continue
		}
		sites++
		if len(name) > 0 && bytes.HasPrefix(bytes.TrimSpace(line), name) {
			named++
		}
		if !HasLower(site) {
			inCapitals++
		}
	}
	s.Named = named > 0 && 2*named >= sites
	s.capitals = 2*inCapitals >= sites
	return &s
}

// Split returns the nucleotides of a line, without their marks. The name is the text before
// them, or else after them.
func (s *Splitter) Split(line []byte) (name, site []byte, ok bool) {
	if noBreakSpace := []byte("\u00a0"); bytes.Contains(line, noBreakSpace) {
		line = bytes.ReplaceAll(line, noBreakSpace, []byte(" "))
	}
	if !bytes.ContainsAny(line, wordGaps) {
		site, ok = Unmarked(line)
		return nil, site, ok
	}
	s.findWords(line)
	core := s.surestWord()
	if core < 0 {
		site, ok = Unmarked(line)
		return nil, site, ok && !HasLower(site)
	}
	first, last := core, core
	for first > 0 && s.continuesSequence(first-1, core) {
		first--
	}
	for last+1 < len(s.words) && s.continuesSequence(last+1, core) {
		last++
	}
	start, end := s.words[first].start, s.words[last].end
	if site, ok = Unmarked(line[start:end]); !ok {
		return nil, nil, false
	}
	name = line[:start]
	if len(bytes.TrimSpace(name)) == 0 {
		name, _, _ = bytes.Cut(line[end:], []byte("#"))
	}
	return bytes.Trim(name, wordGaps+"-"), site, true
}

func (s *Splitter) findWords(line []byte) {
	s.words = s.words[:0]
	start := 0
	for end := 0; end <= len(line) && len(s.words) < limit.Columns; end++ {
		if end < len(line) && strings.IndexByte(wordGaps, line[end]) < 0 {
			continue
		}
		if start < end {
			letters, isCodes := unmarkedWord(line[start:end])
			s.words = append(s.words, word{start: start, end: end, letters: letters, isCodes: isCodes})
		}
		start = end + 1
	}
}

// unmarkedWord is Unmarked for a part of a sequence, which may be nothing but a mark.
func unmarkedWord(written []byte) (letters []byte, isCodes bool) {
	if letters, ok := Unmarked(written); ok {
		return letters, true
	}
	bare := eitherEnd.ReplaceAll(written, nil)
	letters, isCodes = Unmarked(bare)
	return letters, isCodes || len(bytes.TrimFunc(bare, isCut)) == 0
}

// surestWord returns the word that is most surely nucleotides, the last of equals, or -1.
func (s *Splitter) surestWord() int {
	const longerThanWords = 8
	inSentence := len(s.words) > 2 && slices.ContainsFunc(s.words, func(w word) bool { return !w.isCodes })
	surest, most := -1, 1
	for i, w := range s.words {
		ordinaryWord := inSentence && s.capitals && HasLower(w.letters) && len(w.letters) < longerThanWords
		score := len(w.letters) + CountBases(w.letters)
		if w.isCodes && readsAsSite(w.letters) && !ordinaryWord && score >= most {
			surest, most = i, score
		}
	}
	return surest
}

// continuesSequence reports whether word i is part of the sequence around the surest word, core.
// Each rule has beside it a line in which it says no.
func (s *Splitter) continuesSequence(i, core int) bool {
	w, sure := s.words[i].letters, s.words[core].letters
	sameCase := HasLower(w) == HasLower(sure)
	onlyBases := CountBases(w) == len(w)
	switch {
	case !s.words[i].isCodes:
		return false
	case len(w) == 0:
		return true
	case !sameCase && !onlyBases: // tRNA GAATTC
		return false
	case i == 0 && !onlyBases && 2*len(w) <= len(sure) && CountBases(sure) == len(sure): // MYC GAATTC
		return false
	case i == 0: // TATA TATAAA, in a list with names
		return !s.Named || sameCase && len(w) >= len(s.words[1].letters)
	case i < core: // EcoR V GATATC
		return len(w) > 1 || len(sure) <= codonLength || s.words[i-1].isCodes
	}
	return sameCase || i+1 == len(s.words) || s.words[i+1].isCodes // GAATTC a site
}

// MayBeTwo reports whether the site of the last line that was split may be two things. It may if
// it has two words that are neither codons nor blocks, or if its first word may be a name.
func (s *Splitter) MayBeTwo(site []byte) bool {
	oddWords := 0
	rest := site
	for _, w := range s.words {
		odd := w.isCodes && len(w.letters) > codonLength && len(w.letters) != blockLength
		if _, after, inSite := bytes.Cut(rest, w.letters); inSite && odd {
			oddWords++
			rest = after
		}
	}
	if oddWords > 1 || len(s.words) != 2 {
		return oddWords > 1
	}
	first, second := s.words[0].letters, s.words[1].letters
	bothTaken := len(first)+len(second) == len(site)
	likeAName := len(first) < len(second) || HasLower(first) != HasLower(second)
	return bothTaken && len(first) >= codonLength && likeAName
}
