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

func named(typed string) Formula { return must(Parse(typed)) }

func checkValues(t *testing.T, text string, values []Value) {
	t.Helper()
	want := byDefinition(text)
	if len(values) != len(want) {
		t.Fatalf("%s has the values %v, want %v", text, values, want)
	}
	for _, v := range values {
		if v.Number != Number(want[v.Name]) {
			t.Fatalf("%s has %v %s, want %d", text, v.Number, v.Name, want[v.Name])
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
	families := []string{"thue-morse", "de-bruijn", "x=xyx,y=yyy", "random,seed=3,letters=abc"}
	rows := must(Sweep{Families: families, From: 5, To: 79, Formulas: Measures()}.Run(t.Context(), nil))
	if len(rows) != 16 {
		t.Fatalf("there are %d rows", len(rows))
	}
	for i, row := range rows {
		_, text, _ := samples.Open(fmt.Sprint(families[i/4], ":", 5<<(i%4)))
		checkValues(t, text, row.Values)
	}
}

func TestTheOpenTextEndsItsCurveEarly(t *testing.T) {
	s := Sweep{Families: []string{"text", "unary"}, Text: []rune("abbab"), From: 2, To: 9, By: 3,
		Formulas: []Formula{named("classes"), named("classes/n")}}
	const want = "&{[2 5 8] false [{text classes true [1 3 NaN]} {text classes/n false [0.5 0.6 NaN]} " +
		"{unary classes true [2 5 8]} {unary classes/n false [1 1 1]}]}"
	if got := fmt.Sprint(s.Chart(must(s.Run(t.Context(), nil)))); got != want {
		t.Errorf("the chart is %s", got)
	}
}

func TestBadRequestsNameTheCause(t *testing.T) {
	events := named("events")
	sweep := func(family string, from, to, by int) error {
		_, err := Sweep{Families: []string{family}, Text: []rune("ab"), From: from, To: to, By: by}.Run(t.Context(), nil)
		return err
	}
	extremes := func(from, to, letters int) error {
		_, err := Extremes(t.Context(), Max, events, Strings{from, to, letters}, nil)
		return err
	}
	for _, c := range []struct {
		err  error
		want string
	}{
		{sweep("abbab", 1, 4, 0), "fixed text"},
		{sweep("fibonacci:8", 1, 4, 0), "without a length"},
		{sweep("a=b,b=a", 1, 4, 0), "do not grow"},
		{sweep("unary", 0, 4, 0), "1 ≤ FROM"},
		{sweep("unary", 5, 4, 0), "FROM ≤ TO"},
		{sweep("unary", 1, 1<<30, 0), "TO ≤ 50,000,000"},
		{sweep("unary", 1, 1_000_000, 1), "would take about 4 days"},
		{sweep("text", 3, 4, 0), "no prefix of length 3"},
		{extremes(0, 4, 2), "1 ≤ A"},
		{extremes(5, 4, 2), "A ≤ B"},
		{extremes(4, 4, 27), "from 1 to 26"},
		{extremes(45, 45, 2), "would take about"},
		{extremes(1, 1<<50, 26), "over a million years"},
		{extremes(14, 14, 26), "largest allowed length is 13"}, // 26^14 strings overflow their count
		{extremes(5000, 5000, 1), "largest allowed length is 1000"},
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
			_, err := Sweep{Families: []string{"random"}, From: 1, To: 50_000_000, Formulas: Measures()}.Run(ctx, progress)
			return err
		},
		"extremes": func(ctx context.Context, progress engine.Progress) error {
			_, err := Extremes(ctx, Max, events, Strings{28, 28, 2}, progress)
			return err
		},
		"check": func(ctx context.Context, progress engine.Progress) error {
			_, err := Check(ctx, must(ParseClaim("events > 0")), Strings{1, 28, 2}, progress)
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
