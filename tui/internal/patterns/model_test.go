package patterns_test

import (
	"maps"
	"slices"
	"strings"
)

// A model is the rules of the package's documentation, on plain strings and by brute force.
type model struct {
	text         string
	both, iupac  bool
	given        map[modelPattern]modelWeight
	kmers        map[int]bool
	notGenerated map[string]bool
	notMatched   map[string]bool // the exclusions from string patterns
	turn         int
}

type modelPattern struct {
	spelling string
	exact    bool
}

type modelWeight struct{ value, turn int }

func newModel(text string) *model {
	return &model{
		text: text, given: map[modelPattern]modelWeight{}, kmers: map[int]bool{},
		notGenerated: map[string]bool{}, notMatched: map[string]bool{},
	}
}

func (m *model) substrings(length int) (all []string) {
	for i := 0; i+length <= len(m.text); i++ {
		all = append(all, m.text[i:i+length])
	}
	return all
}

func (m *model) matches(pattern, s string) bool {
	bases := map[byte]string{'N': "ACGT", 'R': "AG", 'Y': "CT"}
	for i := range pattern {
		if pattern[i] != s[i] && !(m.iupac && strings.Contains(bases[pattern[i]], s[i:i+1])) {
			return false
		}
	}
	return true
}

func otherStrand(s string) string {
	letters := []byte(strings.NewReplacer("A", "T", "T", "A", "C", "G", "G", "C").Replace(s))
	slices.Reverse(letters)
	return string(letters)
}

func (m *model) stringsOf(p modelPattern) []string {
	return slices.DeleteFunc(m.substrings(len(p.spelling)), func(s string) bool {
		if p.exact {
			return s != p.spelling
		}
		return !m.matches(p.spelling, s) && !(m.both && m.matches(p.spelling, otherStrand(s)))
	})
}

func (m *model) add(p modelPattern, weight int, weighted bool) {
	m.turn++
	w := m.given[p]
	if weighted {
		w = modelWeight{value: weight, turn: m.turn}
	}
	m.given[p] = w
	delete(m.notGenerated, p.spelling)
	delete(m.notMatched, p.spelling)
	for _, s := range m.stringsOf(p) {
		delete(m.notMatched, s)
	}
}

func (m *model) remove(p modelPattern) {
	_, isGiven := m.given[p]
	occurs := strings.Contains(m.text, p.spelling)
	delete(m.given, modelPattern{spelling: p.spelling, exact: true})
	named := m.stringsOf(p)
	switch {
	case p.exact:
		named = []string{p.spelling}
	case isGiven:
		named = nil
		delete(m.given, p)
		if occurs {
			m.notGenerated[p.spelling] = true
		}
	}
	for _, s := range named {
		delete(m.given, modelPattern{spelling: s, exact: true})
		m.notGenerated[s], m.notMatched[s] = true, true
	}
}

func (m *model) generate(k int) {
	for s := range m.notGenerated {
		if occurs := strings.Contains(m.text, s); occurs && len(s) == k || !occurs && m.kmers[k] {
			delete(m.notGenerated, s)
			delete(m.notMatched, s)
		}
	}
	m.kmers[k] = true
}

// tidy forgets the patterns that have nothing left, and the exclusions that exclude nothing.
func (m *model) tidy() {
	for s := range m.notGenerated {
		if !strings.Contains(m.text, s) {
			m.notMatched[s] = true
		}
	}
	covered := map[string]bool{}
	for p := range m.given {
		all := m.stringsOf(p)
		if len(all) == 0 {
			all = []string{p.spelling}
		}
		if !slices.ContainsFunc(all, func(s string) bool { return !m.notMatched[s] }) {
			delete(m.given, p)
			continue
		}
		for _, s := range all {
			covered[s] = true
		}
	}
	for s := range m.notGenerated {
		if strings.Contains(m.text, s) && !covered[s] {
			delete(m.notMatched, s)
		}
		if len(m.kmers) == 0 && !m.notMatched[s] {
			delete(m.notGenerated, s)
		}
	}
}

// dictionary returns the weight of each string.
func (m *model) dictionary() map[string]int {
	latest := map[string]modelWeight{}
	for k := range m.kmers {
		for _, s := range m.substrings(k) {
			if !m.notGenerated[s] {
				latest[s] = modelWeight{}
			}
		}
	}
	for p, w := range m.given {
		for _, s := range m.stringsOf(p) {
			if !m.notMatched[s] && w.turn >= latest[s].turn {
				latest[s] = w
			}
		}
	}
	weights := map[string]int{}
	for s, w := range latest {
		weights[s] = w.value
		if w.turn == 0 {
			weights[s] = 1
		}
	}
	return weights
}

// absent lists the spellings that stand for nothing. A string pattern speaks for an exact one of its spelling.
func (m *model) absent() []string {
	absent := map[string]bool{}
	for p := range m.given {
		_, hasTwin := m.given[modelPattern{spelling: p.spelling}]
		if len(m.stringsOf(p)) == 0 && !(p.exact && hasTwin) {
			absent[p.spelling] = true
		}
	}
	return slices.Sorted(maps.Keys(absent))
}

// answers returns Count, Sum and CountDistinct of a window.
func (m *model) answers(l, r int) (count, sum, distinct int) {
	for s, weight := range m.dictionary() {
		before := count
		for i := l - 1; i+len(s) <= r; i++ {
			if strings.HasPrefix(m.text[i:], s) {
				count++
				sum += weight
			}
		}
		if count > before {
			distinct++
		}
	}
	return count, sum, distinct
}
