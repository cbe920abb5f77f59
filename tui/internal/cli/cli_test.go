package cli

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"bass/samples"
)

type outcome struct {
	status         int
	stdout, stderr string
	launch         *Launch // nil unless the explorer was opened
}

func bass(stdin string, args ...string) (o outcome) {
	var stdout, stderr strings.Builder
	o.status = Main(args, strings.NewReader(stdin), &stdout, &stderr, func(l Launch) error {
		o.launch = &l
		return nil
	})
	o.stdout, o.stderr = stdout.String(), stderr.String()
	return o
}

func file(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestRun(t *testing.T) {
	script := file(t, "script", "add 1 1\r\n")
	saved := file(t, "saved", "# bass workspace 1\nworkspace 1\nsettext \"xyz\"\n")
	newer := file(t, "newer", "# bass workspace 9\ncount\n")
	for _, c := range []struct {
		stdin          string
		args           []string
		status         int
		stdout, stderr string
	}{
		{"count\nreport 2 5\n", nil, 0, "3\n2 3\n4 5\n", ""},
		{"count", []string{"--json"}, 0, `{"command": "count", "result": 3}` + "\n", ""},
		{"", []string{"--text", "a,b,a,b", "-p", "a,b", "-p", "z", "-e", "count"}, 0, "2\n", "1 pattern does not occur"},
		{">s\nacgt\n", []string{"-", "-e", "text"}, 0, "ACGT\n", "standard input: read as FASTA"},
		{"", []string{"-e", "count", "--script", script, "-e", "count"}, 0, "3\n3\n5\n", ""},
		{"", []string{"-e", "text", "--script", saved}, 0, "xyz: 3 symbols\nxyz\n", ""},
		{"", []string{"-p", "ab", "--script", saved}, 0, "xyz: 3 symbols\n", "replaces the text and the patterns of the flags"},
		{"", []string{saved, "-e", "text"}, 0, "xyz\n", ""},
		{"", []string{"-e", "quit", "-e", "count"}, 0, "", ""},

		{"", []string{"-e", "count 0 1", "-e", "count"}, 1, "3\n", "1..5"},
		{"", []string{"--text", ""}, 1, "", "empty"},
		{"", []string{"missing\x1b.txt"}, 1, "", "missing"},
		{"", []string{"-e", "count", "--script", "missing"}, 1, "", "missing"},
		{"", []string{"--script", newer}, 1, "", "newer bass"},

		{"", []string{"--frob"}, 2, "", "--frob"},
		{"", []string{"a", "count"}, 2, "", "-e"},
		{"", []string{"a", "--text", "b"}, 2, "", "one text"},
		{"", []string{"--sample", ""}, 2, "", "empty"},
		{"", []string{"--format", "pdf"}, 2, "", "fasta"},
		{"", []string{"--generate", "cubes"}, 2, "", "palindromes"},
		{"", []string{"-"}, 2, "", "--script"},
	} {
		o := bass(c.stdin, append([]string{"run"}, c.args...)...)
		if o.status != c.status || o.stdout != c.stdout || !strings.Contains(o.stderr, c.stderr) ||
			c.stderr == "" && o.stderr != "" || strings.Contains(o.stderr, "\x1b") {
			t.Errorf("%q: got %+v", c.args, o)
		}
	}
}

type brokenWriter struct{ err error }

func (w brokenWriter) Write([]byte) (int, error) { return 0, w.err }

func TestOnlyAClosedPipeEndsQuietly(t *testing.T) {
	for err, want := range map[error]int{syscall.EPIPE: 0, syscall.ENOSPC: 1} {
		var stderr strings.Builder
		status := Main([]string{"run", "-e", "count"}, nil, brokenWriter{err}, &stderr, nil)
		if status != want || (stderr.Len() == 0) != (want == 0) {
			t.Errorf("%v: status %d, message %q", err, status, stderr.String())
		}
	}
}

func TestLaunches(t *testing.T) {
	if l := bass("", "--theme", "light").launch; l == nil || l.Theme != "light" {
		t.Errorf("with no input: %+v", l)
	}
	if l := bass("", "a.fa", "-p", "AC").launch; l == nil || l.Setup.File != "a.fa" || !slices.Equal(l.Setup.Patterns, []string{"AC"}) {
		t.Errorf("with a file: %+v", l)
	}
	if l := bass("", "practice").launch; l == nil || l.Lesson.Title != "Practice" {
		t.Errorf("practice: %+v", l)
	}
	for _, args := range [][]string{{"--theme", "pink"}, {"lessn"}, {"samples", "x"}} {
		if o := bass("", args...); o.status != 2 || o.launch != nil {
			t.Errorf("%q: %+v", args, o)
		}
	}
	var stderr strings.Builder
	if status := Main(nil, nil, nil, &stderr, func(Launch) error { return errors.New("no screen") }); status != 1 || stderr.String() != "bass: no screen\n" {
		t.Errorf("status %d, message %q", status, stderr.String())
	}
}

func TestPipedTextNeedsNoDash(t *testing.T) {
	stdin, err := os.Open(file(t, "text", "abc"))
	if err != nil {
		t.Fatal(err)
	}
	defer stdin.Close()
	var got Launch
	Main(nil, stdin, nil, nil, func(l Launch) error { got = l; return nil })
	if got.Setup.File != "-" {
		t.Errorf("got %+v", got)
	}
}

func TestListsAndCompletions(t *testing.T) {
	first := samples.Lessons()[0]
	for line, want := range map[string]string{
		"samples":                             "fibonacci",
		"lesson":                              first.Title,
		"--version":                           "bass ",
		"completion bash":                     "bash completion",
		"__complete --sample th":              "thue-morse",
		"__complete run --generate p":         "powers",
		"__complete run --format g":           "genbank",
		"__complete run -e countd":            "countdistinct",
		"__complete lesson " + first.Name[:1]: first.Name,
	} {
		if o := bass("", strings.Fields(line)...); o.status != 0 || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestProgressIsErasedBeforeOtherOutput(t *testing.T) {
	var screen strings.Builder
	m := &meter{out: &screen}
	m.show("sorting", 0.5)
	m.before(&screen).Write([]byte("7\n"))
	if want := "\r 50% sorting\r            \r7\n"; screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}
