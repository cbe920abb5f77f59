package terminal

import (
	"fmt"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

func describe(msgs []tea.Msg) string {
	var names []string
	for _, msg := range msgs {
		switch msg := msg.(type) {
		case tea.KeyMsg:
			names = append(names, msg.String())
		case tea.MouseMsg:
			names = append(names, fmt.Sprintf("(%s at %d,%d)", msg, msg.X, msg.Y))
		case BackgroundMsg:
			names = append(names, fmt.Sprint("dark=", msg.Dark))
		}
	}
	return strings.Join(names, "|")
}

// decode plays reads that come a gap apart, as a keyboard would.
func decode(gap time.Duration, reads ...string) string {
	var d decoder
	var msgs []tea.Msg
	now := time.Now()
	for i, read := range reads {
		msgs = append(msgs, d.feed([]byte(read), now)...)
		if d.awaitsEscape() && (gap > escapeWait || i == len(reads)-1) {
			msgs = append(msgs, d.giveUpEscape(now.Add(escapeWait))...)
		}
		now = now.Add(gap)
	}
	return describe(msgs)
}

var sequences = map[string]string{
	"\x1bOH": "home", "\x1bOF": "end", "\x1b[H": "home", "\x1b[4~": "end", "\x1b[7~": "home",
	"\x1bOA": "up", "\x1b[1;5A": "ctrl+up", "\x1b[1;6D": "ctrl+shift+left", "\x1b[Z": "shift+tab", "\x1b[6~": "pgdown",
	"\x1bb": "alt+b", "\x1bf": "alt+f", "\x1b[1;3D": "alt+left", "\x1b[1;9C": "alt+right",
	"\x1bOP": "f1", "\x1b[[A": "f1", "\x1b[[E": "f5", "\x1bO1;2H": "shift+home", "\x1bOM": "enter", "\x1b[7$": "shift+home",
	"\x1b[97;2u": "A", "\x1b[27;5;99~": "ctrl+c",
	"\r": "enter", "\t": "tab", "\x7f": "backspace", "\x03": "ctrl+c", " ": " ", "Q": "Q", "+": "+", "é": "é", "🙂": "🙂",

	"\x1b[<0;100;10M":  "(left press at 99,9)",
	"\x1b[<0;100;10m":  "(left release at 99,9)",
	"\x1b[<36;100;10M": "(shift+left motion at 99,9)",
	"\x1b[<65;1;2M":    "(wheel down at 0,1)",
	"\x1b[M q!":        "(left press at 80,0)",

	"\x1b[200~q\r\x1b[Aé\x1b[201~": "[q\r\x1b[Aé]",

	"\x1b]11;rgb:ffff/ffff/dddd\x1b\\": "dark=false",
	"\x1b]11;rgb:0000/2b2b/3636\a":     "dark=true",
	"\x1b]11;rgb:00/00/ff\a":           "dark=true",

	// These mean nothing here, and none of their letters may come through.
	"\x1b[99q": "", "\x1b[?62;22c": "", "\x1b[I": "", "\x1b[E": "", "\x1bOz": "", "\x1b[3;5~": "", "\x1b[57399;9;1x": "",
	"\x1b]11;quit\a": "", "\x1b]777;q\x1b\\": "", "\x1bP>|quux 1\x1b\\": "", "\x1b_Gq\x1b\\": "", "\x9b": "",
}

func TestASequenceMeansTheSameWhereverItIsCut(t *testing.T) {
	for sent, name := range sequences {
		want := strings.ReplaceAll("x|"+name+"|y", "||", "|")
		for cut := range len(sent) {
			gap := 900 * time.Millisecond
			if cut == 1 && sent[0] == '\x1b' {
				gap = escapeWait / 2
			}
			if got := decode(gap, "x"+sent[:cut], sent[cut:]+"y"); got != want {
				t.Errorf("%q cut after %d bytes gives %q, want %q", sent, cut, got, want)
			}
		}
		var bytes []string
		for i := range len(sent) {
			bytes = append(bytes, sent[i:i+1])
		}
		if got := decode(10*time.Millisecond, bytes...); got != name {
			t.Errorf("%q byte by byte gives %q, want %q", sent, got, name)
		}
	}
}

func TestEscAndTheKeysAfterIt(t *testing.T) {
	const quick, slow, muchLater = escapeWait / 2, 3 * escapeWait, 2 * sequenceWait
	for _, c := range []struct {
		gap   time.Duration
		reads []string
		want  string
	}{
		{quick, []string{"\x1b"}, "esc"},
		{quick, []string{"\x1b\x1b\x1b"}, "esc|esc|esc"},
		{quick, []string{"\x1b", ":"}, "esc|:"},
		{quick, []string{"\x1bq\x1bQ\x1bé\x1b\x7f"}, "alt+q|alt+Q|alt+é|alt+backspace"},
		{quick, []string{"\x1b\x1b[D"}, "alt+left"},
		{quick, []string{"\x1b\x1b[<0;1;1M"}, "esc|(left press at 0,0)"},
		{slow, []string{"\x1b", "b"}, "esc|b"},
		{slow, []string{"\x1b", "[", "A"}, "esc|[|A"},
		{slow, []string{"\x1b", "[A"}, "esc|up"},
		{slow, []string{"\x1b", "[1;", "5A"}, "esc|ctrl+up"},
		{muchLater, []string{"\x1b[1;", "q"}, "q"},
		{muchLater, []string{"\x1b]", "q"}, "q"},
		{slow, []string{"\x1b[", "A"}, "up"},
		{slow, []string{"\x1b[200~a", "q\x1b", "[201~"}, "[aq]"},
		{muchLater, []string{"\x1b[200~a", "q\x1b[201~"}, "[aq]"},
		{muchLater, []string{"\x1b[200~", strings.Repeat("q", longRead), "\x1b[201~"}, "[" + strings.Repeat("q", longRead) + "]"},
		{muchLater, []string{"\x1b[200~a", "q"}, "[a]|q"},
		{quick, []string{"\x1b[200~a", "\x03"}, "[a]|ctrl+c"},
		{quick, []string{"\x1b]11;rgb", "\x03"}, "ctrl+c"},
		{quick, []string{"\x1b[1;", "\x03"}, "ctrl+c"},
		{quick, []string{"\x1b]:q\r\x1b[q\x1b_q\x1bPq\x1bXq\x1b^q"}, ":|q|enter|q|q|q|q|q"},
	} {
		if got := decode(c.gap, c.reads...); got != c.want {
			t.Errorf("%q, %v apart, gives %q, want %q", c.reads, c.gap, got, c.want)
		}
	}
}

func TestAnAltKeyThatBeginsLikeASequenceSwallowsNoKey(t *testing.T) {
	for _, alt := range "[]_PO^X" {
		for _, sent := range []string{"q", "a", "1", "?", ":", "G", "é", "\r", "\x03", "\x1b", "\x1b[A", "\x1b[<0;1;1M"} {
			if got, want := decode(2*escapeWait, "\x1b"+string(alt), sent), decode(0, sent); got != want {
				t.Errorf("Alt+%c and %q give %q, want %q", alt, sent, got, want)
			}
		}
	}
}

// Whatever came before, the keyboard works again after a pause.
func FuzzDecoder(f *testing.F) {
	for sent := range sequences {
		f.Add(sent, "\x1b"+sent)
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		got := decode(2*sequenceWait, first, second, "q")
		if !strings.HasSuffix(got, "q") {
			t.Errorf("got %q", got)
		}
	})
}
