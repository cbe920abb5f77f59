package console

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"bass/engine"
)

// batch runs a script, and returns what it printed.
func (d *desk) batch(b Batch, script string) (stdout, stderr string, failed bool) {
	d.t.Helper()
	var out, errs strings.Builder
	b.Workspace, b.Env, b.Out, b.Err = d.ws, d.env, &out, &errs
	if err := b.Script(d.t.Context(), "script", strings.NewReader(script)); err != nil {
		d.t.Fatal(err)
	}
	return out.String(), errs.String(), b.Failed
}

func TestJSONForms(t *testing.T) {
	d := newDesk(t, `other "xba"`)
	for line, want := range map[string]string{
		"Count 2 5":                  `{"command": "count", "result": 2}`,
		"exists 1 1":                 `{"command": "exists", "result": false}`,
		"report 2 5":                 `{"command": "report", "result": [[2,3],[4,5]]}`,
		"report 1 1":                 `{"command": "report", "result": []}`,
		"patterns":                   `{"command": "patterns", "result": [[1,2],[2,3]]}`,
		"locate 1 1":                 `{"command": "locate", "result": {"ext":[1,2],"occurrences":2,"width":1,"height":2}}`,
		"lcs":                        `{"command": "lcs", "result": {"length":2,"other":[2,3],"text":[3,4]}}`,
		"pause":                      `{"command": "pause", "result": null}`,
		`say "<\u009b\x7f\n"`:        `{"command": "say", "result": "<\u009b\u007f\n"}`,
		"affixlcs prefix 1 prefix 5": `{"command": "affixlcs", "result": {"length":0,"other":null,"text":null}}`,
		"Zap\x1b":                    `{"command": "zap\u001b", "error": "unknown command \"Zap\\x1b\"; help lists the commands"}`,
	} {
		if got, _, _ := d.batch(Batch{JSON: true}, line); got != want+"\n" {
			t.Errorf("%s:\ngot  %swant %s", line, got, want)
		}
	}
}

func TestUsersTextIsRawInAPipeAndVisibleOnATerminal(t *testing.T) {
	d := newDesk(t, `settext "a\x1b[2J\xe9" bytes`)
	if got, _, _ := d.batch(Batch{}, "text"); got != "a\x1b[2J\xe9\n" {
		t.Errorf("piped: %q", got)
	}
	if got, _, _ := d.batch(Batch{Terminal: true}, "text"); strings.Contains(got, "\x1b") || !strings.Contains(got, "[2J") {
		t.Errorf("on a terminal: %q", got)
	}
	got, _, _ := d.batch(Batch{JSON: true}, "text")
	var answer struct{ Result string }
	if err := json.Unmarshal([]byte(got), &answer); err != nil || answer.Result != "a\x1b[2Jé" {
		t.Errorf("in JSON: %q, %v", got, err)
	}
}

func TestLaterCommandsRunAfterAFailure(t *testing.T) {
	stdout, stderr, failed := newDesk(t).batch(Batch{}, "count 1 2\n\ncount 2 5 x\ncount\nquit\ncount")
	if stdout != "1\n1\n" || !failed {
		t.Errorf("printed %q, failed %t", stdout, failed)
	}
	says(t, stderr, "script, line 3: ")
}

func TestOnlyAnOrdinaryScriptWrites(t *testing.T) {
	d := newDesk(t)
	if _, stderr, failed := d.batch(Batch{}, "\ufeff# bass workspace 1\r\nsave theirs\r\n"); !failed || len(d.files()) > 0 {
		t.Errorf("a saved workspace wrote %v: %s", d.files(), stderr)
	}
	if _, stderr, failed := d.batch(Batch{}, "save mine"); failed || len(d.files()) != 1 {
		t.Errorf("a script wrote %v: %s", d.files(), stderr)
	}
}

func TestSharedBlocksAnswerLikeSingleLines(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	d := newDesk(t, "sample fibonacci:200")
	ws := d.ws
	var script, want strings.Builder
	for i := range 30_000 {
		l := 1 + rng.IntN(150)
		line := fmt.Sprintf("%s %d %d", []string{"count", "exists", "countdistinct", "keypos"}[rng.IntN(4)], l, l+rng.IntN(50))
		if rng.IntN(700) == 0 {
			line = []string{"count", "text", "count 9 1", "count 1 2 3\ntext", "add", "remove", ""}[rng.IntN(7)]
		}
		if i == 29_999 {
			line += "\nwindow"
		}
		for line := range strings.SplitSeq(line, "\n") {
			var r Result
			ws, r, _ = ws.Run(t.Context(), line, Env{})
			fmt.Fprintln(&script, line)
			for _, printed := range r.Lines() {
				fmt.Fprintln(&want, printed)
			}
		}
	}
	got, stderr, _ := d.batch(Batch{}, script.String()+"oops")
	if got != want.String() {
		t.Error("the answers differ")
	}
	says(t, stderr, fmt.Sprintf("line %d: unknown command", strings.Count(script.String(), "\n")+1))
}

func TestACoprocessGetsEachAnswerBeforeItAsksAgain(t *testing.T) {
	questions, ask := io.Pipe()
	answers, out := io.Pipe()
	b := Batch{Workspace: newDesk(t).ws, Out: out, Err: io.Discard}
	done := make(chan error)
	go func() { done <- b.Script(t.Context(), "pipe", questions) }()
	in := bufio.NewReader(answers)
	for _, c := range [][2]string{{"count 1 5\nex", "3\n"}, {"ists 1 1\n", "false\n"}} {
		io.WriteString(ask, c[0])
		if got, _ := in.ReadString('\n'); got != c[1] {
			t.Errorf("got %q, want %q", got, c[1])
		}
	}
	answers.Close()
	io.WriteString(ask, "count\n")
	if err := <-done; err != io.ErrClosedPipe {
		t.Errorf("after the reader left: %v", err)
	}
}

// BenchmarkBatch measures what the console adds to a Count: the difference between the two
// figures. With -cpu 1 no lines are shared between cores.
func BenchmarkBatch(b *testing.B) {
	const n, queries = 1000, 200_000
	ws, _, err := Load(b.Context(), Setup{Sample: fmt.Sprint("dna:", n)}, Env{})
	if err != nil {
		b.Fatal(err)
	}
	rng := rand.New(rand.NewPCG(1, 2))
	var script strings.Builder
	windows := make([]engine.Range, queries)
	for i := range windows {
		l, r := 1+rng.IntN(n), 1+rng.IntN(n)
		windows[i].L, windows[i].R = min(l, r), max(l, r)
		fmt.Fprintln(&script, "count", windows[i].L, windows[i].R)
	}
	measure := func(name string, run func() error) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := run(); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*queries), "ns/query")
		})
	}
	measure("engine", func() error {
		for _, w := range windows {
			ws.Dict.Count(w)
		}
		return nil
	})
	measure("console", func() error {
		batch := Batch{Workspace: ws, Out: io.Discard, JSON: true}
		return batch.Script(b.Context(), "script", strings.NewReader(script.String()))
	})
}
