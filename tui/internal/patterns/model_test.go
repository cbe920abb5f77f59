package patterns_test

import (
	"maps"
	"slices"
	"strings"
)

// A model is the rules of the package's documentation, on plain strings and by brute force.
type model struct {
	text        string
	both, iupac bool
	given       map[modelPattern]modelWeight
	kmers       map[int]bool
	removals    map[modelRemoval]bool
	turn        int
}

type modelPattern struct {
	spelling string
	exact    bool
}

// A modelRemoval says that a pattern, or the kinds if from is "", no longer gives the string s.
type modelRemoval struct{ s, from, by string }

type modelWeight struct{ value, turn int }

func newModel(text string) *model {
	return &model{
		text: text, given: map[modelPattern]modelWeight{}, kmers: map[int]bool{},
		removals: map[modelRemoval]bool{},
	}
}

func (m *model) substrings(length int) (all []string) {
	for i := 0; i+length <= len(m.text); i++ {
		all = append(all, m.text[i:i+length])
	}
	return all
}

var bases = [256]string{'N': "ACGT", 'R': "AG", 'Y': "CT"}

func (m *model) matches(pattern, s string) bool {
	for i := range pattern {
		if pattern[i] != s[i] && !(m.iupac && strings.Contains(bases[pattern[i]], s[i:i+1])) {
			return false
		}
	}
	return true
}

var complement = strings.NewReplacer("A", "T", "T", "A", "C", "G", "G", "C")

func otherStrand(s string) string {
	letters := []byte(complement.Replace(s))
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
	maps.DeleteFunc(m.removals, func(r modelRemoval, _ bool) bool {
		undone := !p.exact && (r.from == p.spelling || r.by == p.spelling)
		return undone || r.s == p.spelling || slices.Contains(m.stringsOf(p), r.s)
	})
}

func (m *model) remove(p modelPattern) {
	_, isGiven := m.given[p]
	delete(m.given, modelPattern{spelling: p.spelling, exact: true})
	switch {
	case p.exact:
		if twin := (modelPattern{spelling: p.spelling}); len(m.stringsOf(twin)) == 0 {
			m.forget(twin)
		}
		m.takeOut([]string{p.spelling}, "")
	case !isGiven:
		m.takeOut(m.stringsOf(p), p.spelling)
	default:
		m.forget(p)
		if strings.Contains(m.text, p.spelling) && m.kmers[len(p.spelling)] {
			m.removals[modelRemoval{s: p.spelling}] = true
		}
		m.forgetEmptied([]string{p.spelling})
	}
}

// takeOut takes strings from all that there is, whether or not it could ever give them.
func (m *model) takeOut(removed []string, by string) {
	for _, s := range removed {
		delete(m.given, modelPattern{spelling: s, exact: true})
		if m.kmers[len(s)] {
			m.removals[modelRemoval{s: s, by: by}] = true
		}
		for p := range m.given {
			if !p.exact {
				m.removals[modelRemoval{s: s, from: p.spelling, by: by}] = true
			}
		}
	}
	m.forgetEmptied(removed)
}

func (m *model) forgetEmptied(removed []string) {
	isRemoved := func(s string) bool { return slices.Contains(removed, s) }
	for p := range m.given {
		if !p.exact && slices.ContainsFunc(m.stringsOf(p), isRemoved) && len(m.leftOf(p)) == 0 {
			m.forget(p)
		}
	}
}

func (m *model) forget(p modelPattern) {
	delete(m.given, p)
	maps.DeleteFunc(m.removals, func(r modelRemoval, _ bool) bool { return r.from == p.spelling })
}

func (m *model) isRemoved(s, from string) bool {
	for r := range m.removals {
		if r.s == s && r.from == from {
			return true
		}
	}
	return false
}

// leftOf returns the strings that a pattern still gives.
func (m *model) leftOf(p modelPattern) []string {
	return slices.DeleteFunc(m.stringsOf(p), func(s string) bool { return !p.exact && m.isRemoved(s, p.spelling) })
}

func (m *model) generate(k int) {
	maps.DeleteFunc(m.removals, func(r modelRemoval, _ bool) bool {
		if strings.Contains(m.text, r.s) {
			return len(r.s) == k
		}
		return m.kmers[k]
	})
	m.kmers[k] = true
}

// dictionary returns the weight of each string.
func (m *model) dictionary() map[string]int {
	latest := map[string]modelWeight{}
	for k := range m.kmers {
		for _, s := range m.substrings(k) {
			if !m.isRemoved(s, "") {
				latest[s] = modelWeight{}
			}
		}
	}
	for p := range m.given {
		for _, s := range m.leftOf(p) {
			latest[s] = modelWeight{}
		}
	}
	for p, w := range m.given {
		for _, s := range m.stringsOf(p) {
			if old, belongs := latest[s]; belongs && w.turn > old.turn {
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
