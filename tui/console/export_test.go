package console

import (
	"strings"
	"testing"
)

func TestASpreadsheetSeesNoFormulaInATSV(t *testing.T) {
	d := newDesk(t, `settext "=1+1 @a -b" name "=A1"`, "clear", `add "=1+1" "@a" name " +\"x\"" weight -2 "-b" name "a-b"`)
	d.do("export matches m.tsv")
	d.noticed("formula")
	want := "record\tstart\tend\tname\tweight\tstrand\n" +
		"'=A1\t1\t4\t'=1+1\t1\t+\n" +
		"'=A1\t6\t7\t\"' +\"\"x\"\"\"\t-2\t+\n" +
		"'=A1\t9\t10\ta-b\t1\t+\n"
	if got := d.read("m.tsv"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	d.do("export profile p.tsv")
	says(t, d.read("p.tsv"), "\n'=A1\t1\t4\t1\n")
}

func TestABEDNameIsOneShortField(t *testing.T) {
	long := strings.Repeat("é", 200)
	d := newDesk(t, `settext "ab c`+long+`" name "my text"`, "clear", `add "a" name "my\u00a0first site" "b c" "c`+long+`"`)
	d.do("export matches m.bed")
	d.noticed("written as _", "255 bytes")
	want := "my_text\t0\t1\tmy_first_site\t0\t+\nmy_text\t1\t4\tb_c\t0\t+\n" +
		"my_text\t3\t204\tc" + strings.Repeat("é", 125) + "...\t0\t+\n"
	if got := d.read("m.bed"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAHugeExportIsRefused(t *testing.T) {
	d := newDesk(t, "sample unary:70000", "generate all")
	withoutMemory(t)
	if d.refuse("export matches m.bed"); len(d.files()) > 0 {
		t.Errorf("the folder holds %v", d.files())
	}
}

func TestEveryTeXExportSaysWhichLettersNeedAnotherEngine(t *testing.T) {
	d := newDesk(t, `settext "漢字漢"`, "add 1 1")
	for _, target := range []string{"grid", "pretree", "suftree", "classes", "step"} {
		if d.do("export " + target + " f.tex overwrite"); len(d.last.Notices) != 1 {
			t.Errorf("%s: notices %q", target, d.last.Notices)
		}
	}
}

func TestTheEdgesOfOneTreeAreSavedAndExported(t *testing.T) {
	figures := map[string]bool{}
	for _, choice := range []string{"on", "off", "pretree", "suftree"} {
		d := newDesk(t, "edges pretree", "edges "+choice, "colour a2").reopen()
		d.do("export grid g.svg")
		figures[d.read("g.svg")] = true
		says(t, string(d.ws.Script()), "\ncolour a2\n", "workspace 3\n")
	}
	if len(figures) != 4 {
		t.Errorf("four choices give %d figures", len(figures))
	}
}
