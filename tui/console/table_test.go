package console

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"bass/tui/console/internal/commands"
)

var update = flag.Bool("update", false, "rewrite the tables in docs/commands.md")

func TestTheManualListsTheTable(t *testing.T) {
	const path, begin, end = "../../docs/commands.md", "<!-- go test ./tui/console -run Manual -update -->\n", "<!-- end -->"
	var tables strings.Builder
	for _, g := range commands.Table.Groups {
		fmt.Fprintf(&tables, "    # %s\n", g.Title)
		for _, cmd := range g.Commands {
			fmt.Fprintf(&tables, "    %s\n", cmd.Usage)
		}
		tables.WriteString("\n")
	}
	manual, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	before, rest, _ := strings.Cut(string(manual), begin)
	listed, after, _ := strings.Cut(rest, end)
	if *update {
		if err := os.WriteFile(path, []byte(before+begin+tables.String()+end+after), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if listed != tables.String() {
		t.Errorf("docs/commands.md is out of date; run the command in %s", begin)
	}
}

func TestEveryExampleWorks(t *testing.T) {
	for _, row := range Commands() {
		d := newDesk(t, `other "babba"`, "help "+row.Name)
		says(t, d.last.Lines()[0], row.Usage)
		if example := commands.Table.Lookup(row.Name).Example; example != "" {
			if d.do(example); d.last.Command != row.Name {
				t.Errorf("the example of %s runs %s", row.Name, d.last.Command)
			}
		}
	}
}

func TestComplete(t *testing.T) {
	d := emptyDesk(t)
	t.Chdir(d.env.Dir)
	if err := os.Mkdir("my data", 0o777); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"genome.fa", ".hidden", "my data/a.fa"} {
		d.write(name, "")
	}
	for line, want := range map[string][]string{
		"Cou":                             {"count", "countdistinct"},
		"help rep":                        {"help report", "help reportdistinct", "help repeats"},
		"explain k":                       {"explain keypos"},
		"generate k":                      {"generate kmers:"},
		"sample fib":                      {"sample fibonacci"},
		"report 1 n ":                     {"report 1 n limit"},
		"report limit ":                   nil,
		"affixlcs prefix 3 s":             {"affixlcs prefix 3 suffix"},
		"view steps ex":                   {"view steps exists"},
		"open ":                           {"open genome.fa", `open "my data/`},
		`open "my data/`:                  {`open "my data/a.fa"`},
		`open "my data/a.fa" format fast`: {`open "my data/a.fa" format fasta`, `open "my data/a.fa" format fastq`},
		"other file g":                    {"other file genome.fa"},
		"export steps count x.md o":       {"export steps count x.md overwrite"},
		`add "a `:                         nil,
		"nonsense ":                       nil,
	} {
		if got := Complete(line); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", line, got, want)
		}
	}
}
