package tui

import (
	"os"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
)

// replacements are all the commands and keys that put another text in the place of the user's.
var replacements = map[string]func(*user){
	"settext":            func(u *user) { u.commands("settext banana") },
	"settext as FASTA":   func(u *user) { u.commands(`settext ">a\nACGT" format fasta`) },
	"a paste":            func(u *user) { u.pastes("banana") },
	"sample":             func(u *user) { u.commands("sample banana") },
	"the key s":          func(u *user) { u.presses("s enter") },
	"open":               func(u *user) { u.commands("open other.txt") },
	"open the same file": func(u *user) { u.commands("open mine.txt") },
	"open a workspace":   func(u *user) { u.commands("open saved.bass") },
	"the key o":          func(u *user) { u.presses("o").types("other").presses("enter") },
	"the key R":          func(u *user) { u.presses("R enter") },
	"a lesson":           func(u *user) { u.presses("t enter") },
	"a sweep's word":     func(u *user) { u.enters("sweep fibonacci 4 8 events").presses("enter") },
	"an extreme":         func(u *user) { u.enters("extremes max events 6").presses("enter") },
	"a plotted extreme":  func(u *user) { u.enters("extremes max events 2..6").presses("enter") },
	"a counterexample":   func(u *user) { u.enters(`check "squares = 0" 6`).presses("enter") },
}

// A folder holds the user's files, and the state that lasts from one start to the next.
type folder struct {
	*testing.T
	state store.Dir
}

func newFolder(t *testing.T) folder {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"mine.txt": "my own text", "other.txt": "another text", "genes.fa": ">one\nACGT\n>two\nGGCC\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	f := folder{T: t, state: store.Dir(t.TempDir())}
	f.quit(f.start("other.txt").commands("save saved.bass").commands("add other")) // leaves work for the key R
	return f
}

func (f folder) start(file string) *user {
	return sitAt(f.T, cli.Launch{Setup: console.Setup{File: file}}, termenv.Ascii, f.state)
}

// quit does what explore does at its end.
func (f folder) quit(u *user) {
	if _, err := u.history.KeepUnsaved(u.scene.Workspace()); err != nil {
		f.Fatal(err)
	}
}

// copiesOf returns how many of the kept workspaces hold some text.
func (f folder) copiesOf(text string) (copies int) {
	for _, unsaved := range f.state.Unsaved() {
		if script, _ := os.ReadFile(unsaved.Path); strings.Contains(string(script), text) {
			copies++
		}
	}
	return copies
}

func (u *user) appends(text string) *user { return u.presses("i end").types(text).presses("enter") }

func TestNoReplacementLosesAnEdit(t *testing.T) {
	for name, replace := range replacements {
		// Patterns and a second string come along to the next text, which then has something to save too.
		for _, besides := range []string{"window", "add own", "other second"} {
			t.Run(name+" after "+besides, func(t *testing.T) {
				f := newFolder(t)
				u := f.start("mine.txt").appends(" edited").commands(besides)
				replace(u)
				if strings.Contains(u.scene.Text.Written(), "edited") {
					t.Fatalf("the text was not replaced:\n%s", u.View())
				}
				f.quit(u)
				if copies := f.copiesOf("my own text edited"); copies != 1 {
					t.Fatalf("the edit is kept %d times", copies)
				}
				f.start("mine.txt").sees("Press R to get them back")
			})
		}
	}
}

func TestAnExperimentAloneLeavesTheText(t *testing.T) {
	for _, line := range []string{"extremes max events 6", "extremes max events 2..6", `check "squares = 0" 6`, "sweep unary 2 4 n"} {
		u := sit(t, console.Setup{}).appends("c").enters(line).presses("q")
		if got := u.scene.Text.Written(); got != "abbabc" || !u.scene.Edited {
			t.Errorf("after %s the text is %s", line, got)
		}
	}
}

func TestASampleDoesNotLoseTheUsersPatterns(t *testing.T) {
	f := newFolder(t)
	f.quit(f.start("mine.txt").commands("add zebra").commands("other second").commands("sample banana"))
	if f.copiesOf("zebra") != 1 {
		t.Error("the pattern is not kept")
	}
}

// Only the newest few workspaces are kept, so a needless copy may push out one that is needed.
func TestWhatIsNotLostIsNotCopied(t *testing.T) {
	for name, work := range map[string]func(folder){
		"typing and undo": func(f folder) { f.start("mine.txt").appends("a").appends("b").presses("u u") },
		"words":           func(f folder) { f.start("mine.txt").appends("a").presses("W W") },
		"patterns":        func(f folder) { f.start("mine.txt").commands("add own").commands("open other.txt") },
		"records":         func(f folder) { f.start("genes.fa").appends("A").commands("record 2").commands("record 1") },
		"found strings": func(f folder) {
			u := f.start("mine.txt")
			replacements["an extreme"](u)
			replacements["a counterexample"](u)
			f.quit(u)
		},
	} {
		f := newFolder(t)
		before := len(f.state.Unsaved())
		work(f)
		if len(f.state.Unsaved()) != before {
			t.Errorf("%s has left a copy", name)
		}
	}
}

func TestAnEditedRecordAndAnEditInALessonAreKept(t *testing.T) {
	f := newFolder(t)
	f.quit(f.start("genes.fa").appends("TATATA").commands("record 2"))
	u := f.start("mine.txt").presses("t enter").commands("settext inlesson")
	f.quit(u.presses("pgdown"))
	if record, lesson := f.copiesOf("ACGTTATATA"), f.copiesOf("inlesson"); record != 1 || lesson != 1 {
		t.Errorf("the record is kept %d times, and the lesson's text %d times", record, lesson)
	}
}
