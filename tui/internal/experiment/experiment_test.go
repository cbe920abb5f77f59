package experiment

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/budget"
	"bass/samples"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func named(name string) Measure {
	m, found := Find(name)
	if !found {
		panic(name)
	}
	return m
}

func checkValues(t *testing.T, text string, values []Value) {
	t.Helper()
	want := byDefinition(text)
	if len(values) != len(want) {
		t.Fatalf("%s has the values %v, want %v", text, values, want)
	}
	for _, v := range values {
		if v.Number != want[v.Name] {
			t.Fatalf("%s has %d %s, want %d", text, v.Number, v.Name, want[v.Name])
		}
	}
}

func TestEveryMeasureFollowsItsDefinition(t *testing.T) {
	for length := 1; length <= 6; length++ {
		for _, text := range allStrings("abc", length) {
			checkValues(t, text, must(Take(t.Context(), must(engine.New([]rune(text))), Measures(), nil)))
		}
	}
}

func TestASweepDoublesTheLength(t *testing.T) {
	for _, family := range []string{"thue-morse", "de-bruijn", "x=xyx,y=yyy", "random,seed=3,letters=abc"} {
		rows := must(Sweep{family, 5, 79, Measures()}.Run(t.Context(), nil))
		if len(rows) != 4 {
			t.Fatalf("%s has %d rows", family, len(rows))
		}
		for i, row := range rows {
			_, text, _ := samples.Open(fmt.Sprint(family, ":", 5<<i))
			checkValues(t, text, row)
		}
	}
	rows := must(Sweep{"unary", 3, 6, []Measure{named("classes")}}.Run(t.Context(), nil))
	if got := fmt.Sprint(rows); got != "[[{length 3} {classes 3}] [{length 6} {classes 6}]]" {
		t.Errorf("the rows are %s", got)
	}
}

func TestExtremesAgreeWithTryingEveryString(t *testing.T) {
	for _, length := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 11} { // the last needs two batches
		texts := allStrings("ab", length)
		values := map[string][]int64{}
		for _, text := range texts {
			for name, value := range byDefinition(text) {
				values[name] = append(values[name], value)
			}
		}
		for _, m := range Measures() {
			all := values[m.Name]
			for goal, value := range map[Goal]int64{Max: slices.Max(all), Min: slices.Min(all)} {
				others := slices.DeleteFunc(slices.Clone(all), func(v int64) bool { return v == value })
				want := Extreme{Value: value, Strings: int64(len(all) - len(others)), First: texts[slices.Index(all, value)]}
				if got := must(Extremes(t.Context(), goal, m, length, nil)); got != want {
					t.Errorf("%s at length %d, goal %s: got %v, want %v", m.Name, length, goal, got, want)
				}
			}
		}
	}
}

func TestBadRequestsNameTheCause(t *testing.T) {
	events := named("events")
	sweep := func(family string, from, to int) error {
		_, err := Sweep{family, from, to, nil}.Run(t.Context(), nil)
		return err
	}
	extremes := func(length int) error {
		_, err := Extremes(t.Context(), Max, events, length, nil)
		return err
	}
	for _, c := range []struct {
		err  error
		want string
	}{
		{sweep("abbab", 1, 4), "fixed text"},
		{sweep("fibonacci:8", 1, 4), "without a length"},
		{sweep("a=b,b=a", 1, 4), "do not grow"},
		{sweep("unary", 0, 4), "1 ≤ FROM"},
		{sweep("unary", 5, 4), "FROM ≤ TO"},
		{sweep("unary", 1, 1<<30), "TO ≤ 50,000,000"},
		{extremes(0), "from 1 to"},
		{extremes(MaxLength + 1), fmt.Sprint("the largest allowed is ", MaxLength)},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", c.err, c.want)
		}
	}
}

// Each job here would run for minutes if it were not stopped.
func TestLongRunsReportProgressAndCanBeStopped(t *testing.T) {
	events := named("events")
	for name, job := range map[string]func(context.Context, engine.Progress) error{
		"sweep": func(ctx context.Context, progress engine.Progress) error {
			_, err := Sweep{"random", 1, 50_000_000, Measures()}.Run(ctx, progress)
			return err
		},
		"extremes": func(ctx context.Context, progress engine.Progress) error {
			_, err := Extremes(ctx, Max, events, MaxLength, progress)
			return err
		},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		err := job(ctx, func(_ string, done float64) {
			if done > 0 {
				cancel()
			}
		})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s ends with %v when it is cancelled", name, err)
		}
		full := errors.New("no memory")
		ctx = budget.With(t.Context(), func(_ string, bytes int64) error {
			if bytes > 100_000 {
				return full
			}
			return nil
		})
		if err := job(ctx, nil); !errors.Is(err, full) {
			t.Errorf("%s ends with %v when it is refused memory", name, err)
		}
	}
}

func TestBottomsAreTheLowestCellsWithAsManyOccurrences(t *testing.T) {
	for _, text := range append(allStrings("ab", 8), allStrings("abc", 5)...) {
		ix := must(engine.New([]rune(text)))
		for number := range ix.Stats().Classes {
			class := ix.Class(number)
			var want []int
			for l := class.Rep.L; l <= class.Rep.R; l++ {
				for r := l; r <= class.Rep.R; r++ {
					if len(starts(text, text[l-1:r])) == class.Occurrences {
						want = append(want, r)
						break
					}
				}
			}
			if got := Bottoms(ix, class); !slices.Equal(got, want) {
				t.Fatalf("in %s, the class at %v has the bottoms %v, want %v", text, class.Rep, got, want)
			}
		}
	}
}

func BenchmarkExtremes(b *testing.B) {
	for _, name := range []string{"classes", "pretree", "events", "squares"} {
		b.Run(name+"/20", func(b *testing.B) {
			for b.Loop() {
				must(Extremes(b.Context(), Max, named(name), 20, nil))
			}
		})
	}
}
