package figure

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestSpell(t *testing.T) {
	for _, c := range []struct {
		spelling
		text, want string
	}{
		{spelling{}, "a b\n漢", "a␣b↵漢"},
		{spelling{}, "\x1b", "U+001B"},
		{spelling{}, "a\u202eb", "a<U+202E>b"},
		{spelling{bytes: true}, "aé", "a<0xE9>"},
		{spelling{tex: true}, "漢", "U+6F22"},
		{spelling{tex: true}, "é \n…", "é␣<U+000A><U+2026>"},
	} {
		if got := c.spell([]rune(c.text)); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestElideCountsColumns(t *testing.T) {
	for text, want := range map[string]string{"abcdefg": "abcdefg", "abcdefgh": "abc…fgh", "學而時習之": "學而…之", "\x01\x02\x03": "U+0001…U+0003"} {
		if got := (spelling{}).elide([]rune(text), 7); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestEscapeTeX(t *testing.T) {
	for text, want := range map[string]string{
		`\input{x}`: `\symbol{92}input\symbol{123}x\symbol{125}`,
		"%_^^5c":    `\symbol{37}\symbol{95}\symbol{94}\symbol{94}5c`,
		"!`␣":       `\symbol{33}\symbol{18}\symbol{32}`,
		"éïßx":      `\'{e}\"{\i}{\ss}x`,
	} {
		if got := escapeTeX(text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestAwkwardTextStaysText(t *testing.T) {
	g := Grid{Dict: dictionary(awkward), Region: span(1, 8)}
	parse(t, must(g.SVG())).find(t, `<&"\%_{}`)
	g.Region = span(0, 0)
	parse(t, must(g.SVG())).find(t, "U+FFFF")
	if tex := must(g.TikZ()); bytes.ContainsFunc(tex, func(r rune) bool { return r != '\n' && (r < ' ' || r > '~') }) {
		t.Error("the TeX is not plain ASCII")
	}

	tree := must(PreTree(index(`"\N&lt;`), false))
	parse(t, tree.SVG()).find(t, `"\N&lt;`)
	if dot := string(tree.DOT()); !strings.Contains(dot, `[label="\"\\N&amp;lt;"`) {
		t.Errorf("not escaped:\n%s", dot)
	}
}

func TestTheRealToolsAcceptAwkwardText(t *testing.T) {
	d := dictionary(awkward, span(1, 2))
	for _, c := range []struct {
		file    string
		content []byte
		command []string
	}{
		{"f.tex", must(Grid{Dict: d, Window: span(2, 9), Edges: true}.TikZ()), []string{"pdflatex", "-halt-on-error", "f.tex"}},
		{"f.dot", must(Classes(d.Index(), false)).DOT(), []string{"dot", "-Tsvg", "-O", "f.dot"}},
	} {
		t.Run(c.command[0], func(t *testing.T) {
			if _, err := exec.LookPath(c.command[0]); err != nil {
				t.Skip(err)
			}
			cmd := exec.Command(c.command[0], c.command[1:]...)
			cmd.Dir = t.TempDir()
			if err := os.WriteFile(filepath.Join(cmd.Dir, c.file), c.content, 0o600); err != nil {
				t.Fatal(err)
			}
			out, err := cmd.CombinedOutput()
			if bytes.Contains(out, []byte("tikz.sty' not found")) {
				t.Skip("TikZ is not installed")
			}
			if err != nil {
				t.Errorf("%v\n%s", err, out)
			}
		})
	}
}
