package syntax

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
)

func FuzzQuotedLiteralsComeBack(f *testing.F) {
	for _, s := range []string{"", "a b", `"\`, "\xff\x00\r\n", "é漢𝄞\u2028", "#)"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, want string) {
		_, args := Start("add(" + strconv.Quote(want) + ") # comment")
		if got, err := args.Literal(); got != want || err != nil || args.End() != nil {
			t.Errorf("got %q, %v", got, err)
		}
	})
}

func TestNames(t *testing.T) {
	for line, want := range map[string]string{
		"open ../a,b(1)#2.txt # c": "../a,b(1)#2.txt",
		"open(a.txt, bytes)":       "a.txt",
		`open C:\data\a.fa`:        `C:\data\a.fa`,
		"open `C:\\my data`":       `C:\my data`,
		`open 'it\'s "x"'`:         `it's "x"`,
		"open \"raw \xff\"":        "raw \xff",
	} {
		_, args := Start(line)
		if got, err := args.Name("the file"); got != want || err != nil {
			t.Errorf("%s: got %q, %v", line, got, err)
		}
	}
}

func TestPositions(t *testing.T) {
	for word, want := range map[string]int{"7": 7, "007..9": 7, "n": 20, "N-3": 17, "-2": -2, "99999999999999999999999": huge} {
		if got, ok := new(Scanner{rest: word}).Position('n', 20); got != want || !ok {
			t.Errorf("%s: got %d, %t", word, got, ok)
		}
	}
	for _, word := range []string{"", "-", "n-", "n3", "none", "1.5", "1e3", "12a"} {
		if got, ok := new(Scanner{rest: word}).Position('n', 20); ok {
			t.Errorf("%s is taken as %d", word, got)
		}
	}
}

func allLines(in io.Reader) (all []string, err error) {
	for script := NewScript(context.Background(), in); ; {
		lines, err := script.Next()
		if err != nil {
			return all, err
		}
		all = append(all, lines...)
	}
}

func TestScriptsAsPeopleSaveThem(t *testing.T) {
	want := []string{"a", "", "é"}
	for _, content := range []string{"a\n\né", "a\n\né\n", "a\r\n\r\né\r\n", "a\r\ré\r", "\ufeffa\n\né", "\xff\xfea\x00\n\x00\n\x00\xe9\x00", "\xfe\xff\x00a\x00\n\x00\n\x00\xe9"} {
		for _, in := range []io.Reader{strings.NewReader(content), iotest.OneByteReader(strings.NewReader(content)), iotest.DataErrReader(strings.NewReader(content))} {
			if got, err := allLines(in); !slices.Equal(got, want) || err != io.EOF {
				t.Errorf("%q: got %q, %v", content, got, err)
			}
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAnEndlessLineIsRefused(t *testing.T) {
	if _, err := allLines(endless{}); err == nil || !strings.Contains(err.Error(), "64 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestAQuotedWindowsPathKeepsItsBackslashes(t *testing.T) {
	for typed, want := range map[string]string{
		`"C:\new\table.txt"`: `C:\new\table.txt`, `"C:\Users\me\"`: `C:\Users\me\`, `'.\a\b.fa'`: `.\a\b.fa`,
		`"\\server\new.fa"`: `\\server\new.fa`, `"my data\genome.fa"`: `my data\genome.fa`,
		`"C:\\new\\table.txt"`: `C:\new\table.txt`, `"\\\\server\\new.fa"`: `\\server\new.fa`, `"/a \"b\"\u00e9"`: `/a "b"é`,
	} {
		_, args := Start("open " + typed + " bytes")
		if got, err := args.FileName("a name"); got != want || err != nil || !args.Keyword("bytes") {
			t.Errorf("%s is read as %s, %v", typed, got, err)
		}
	}
}
