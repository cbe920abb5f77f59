package engine_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/internal/texts"
)

// weights models a dictionary, by the first occurrences of its patterns.
type weights map[Range]int

func (model weights) apply(ix *engine.Index, e engine.Edit) {
	for _, p := range e.Add {
		if _, present := model[ix.First(p)]; !present {
			model[ix.First(p)] = 1
		}
	}
	for _, p := range e.Weigh {
		model[ix.First(p.Pattern)] = p.Weight
	}
	for _, p := range e.Remove {
		delete(model, ix.First(p))
	}
}

func (model weights) cells(ix *engine.Index) []Range {
	return allCells(ix, slices.Collect(maps.Keys(model)))
}

func (model weights) check(t *testing.T, d *engine.Dictionary, cells []Range, w Range) {
	ix := d.Index()
	var want int64
	for _, c := range within(cells, w) {
		want += int64(model[ix.First(c)])
	}
	if got, err := d.Sum(w); got != want || err != nil {
		t.Errorf("Sum(%v) = %d, %v, want %d", w, got, err, want)
	}
	weight, present := model[ix.First(w)]
	if got, found := d.Weight(w); got != weight || found != present {
		t.Errorf("Weight(%v) = %d, %v, want %d, %v", w, got, found, weight, present)
	}
}

func someEdit(rng *rand.Rand, n, size int) (e engine.Edit) {
	for range size {
		switch w := someWindow(rng, n); rng.IntN(4) {
		case 0:
			e.Add = append(e.Add, w)
		case 1:
			e.Remove = append(e.Remove, w)
		default:
			weight := []int{0, 1, -1, 7, engine.MaxWeight, -engine.MaxWeight}[rng.IntN(6)]
			e.Weigh = append(e.Weigh, engine.Weighted{Pattern: w, Weight: weight})
		}
	}
	return e
}

func TestSumOnEveryWindow(t *testing.T) {
	smallTexts(t, 9, func(rng *rand.Rand, ix *engine.Index) {
		e, model := someEdit(rng, ix.Len(), rng.IntN(3*ix.Len())), weights{}
		model.apply(ix, e)
		d, cells := must(ix.NewDictionary(t.Context(), e)), model.cells(ix)
		for w := range windows(ix.Len()) {
			model.check(t, d, cells, w)
		}
	})
}

func TestWeightsUnderEdits(t *testing.T) {
	t.Parallel()
	rng := seeded(7)
	for round := range 60 {
		n, model := 1+rng.IntN(40), weights{}
		if round%20 == 0 {
			n = 300
		}
		ix := must(engine.New(texts.Repetitive(rng, n)))
		d := must(ix.Dictionary(nil)).WithThreshold(1 + rng.IntN(20))
		for range 50 {
			e := someEdit(rng, n, 1+rng.IntN(1+n/10))
			model.apply(ix, e)
			d = must(d.Apply(t.Context(), e))
			w, cells := someWindow(rng, n), model.cells(ix)
			model.check(t, d, cells, w)
			checkQueries(t, d, cells, w)
			checkTraces(t, d, cells, w)
			if got := slices.Collect(d.Patterns(0)); !slices.Equal(got, slices.SortedFunc(maps.Keys(model), Range.Compare)) ||
				d.Len() != int64(len(model)) {
				t.Errorf("%d patterns %v, want %v", d.Len(), got, model)
			}
			want := slices.ContainsFunc(slices.Collect(maps.Values(model)), func(w int) bool { return w != 1 })
			if d.HasWeights() != want {
				t.Errorf("HasWeights() is not %v for %v", want, model)
			}
			if t.Failed() {
				t.Fatalf("in round %d, on %q", round, string(ix.Text()))
			}
		}
	}
}

func TestWeightsAreBounded(t *testing.T) {
	ix := must(engine.New([]rune("abbab")))
	for _, weight := range []int{engine.MaxWeight + 1, -engine.MaxWeight - 1} {
		e := engine.Edit{Weigh: []engine.Weighted{{Pattern: Range{L: 1, R: 1}, Weight: weight}}}
		if _, err := ix.NewDictionary(t.Context(), e); err == nil || !strings.Contains(err.Error(), "weight") {
			t.Errorf("the weight %d gave %v", weight, err)
		}
	}
}
