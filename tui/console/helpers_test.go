package console

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A desk is a user's session: a workspace, and a folder of files.
type desk struct {
	t    *testing.T
	ws   Workspace
	env  Env
	last Result
}

// newDesk opens the paper's abbab, whose patterns are ab and bb, and runs lines.
func newDesk(t *testing.T, lines ...string) *desk {
	t.Helper()
	d := emptyDesk(t)
	d.load(Setup{})
	d.do(lines...)
	return d
}

func emptyDesk(t *testing.T) *desk { return &desk{t: t, env: Env{Dir: t.TempDir()}} }

func (d *desk) load(s Setup) (notices string) {
	d.t.Helper()
	ws, all, err := Load(d.t.Context(), s, d.env)
	if err != nil {
		d.t.Fatal(err)
	}
	d.ws = ws
	return strings.Join(all, "\n")
}

// do runs lines, and returns the plain result of the last with | between its lines.
func (d *desk) do(lines ...string) string {
	d.t.Helper()
	for _, line := range lines {
		var err error
		if d.ws, d.last, err = d.ws.Run(d.t.Context(), line, d.env); err != nil {
			d.t.Fatalf("%.80s: %v", line, err)
		}
	}
	return strings.Join(d.last.Lines(), "|")
}

// json runs a line without keeping its changes, and returns the JSON of its result.
func (d *desk) json(line string) string {
	d.t.Helper()
	printed, _, failed := d.batch(Batch{JSON: true}, line)
	var answer struct{ Result json.RawMessage }
	if err := json.Unmarshal([]byte(printed), &answer); failed || err != nil {
		d.t.Fatalf("%s printed %s", line, printed)
	}
	return string(answer.Result)
}

func (d *desk) expect(line, want string) {
	d.t.Helper()
	if got := d.do(line); got != want {
		d.t.Errorf("%s: got %q, want %q", line, got, want)
	}
}

// refuse checks that line fails with these words in its message, and changes nothing.
func (d *desk) refuse(line string, words ...string) {
	d.t.Helper()
	after, _, err := d.ws.Run(d.t.Context(), line, d.env)
	if err == nil {
		d.t.Fatalf("%s: no error", line)
	}
	says(d.t, err.Error(), words...)
	if string(after.Script()) != string(d.ws.Script()) || after.Dict != d.ws.Dict || after.Edited != d.ws.Edited {
		d.t.Errorf("%s failed, but changed the workspace", line)
	}
}

func (d *desk) noticed(words ...string) {
	d.t.Helper()
	says(d.t, strings.Join(d.last.Notices, "\n"), words...)
}

// patterns returns the dictionary's strings in the order of their first occurrences.
func (d *desk) patterns() string {
	var all []string
	for w := range d.ws.Dict.Patterns(0) {
		all = append(all, d.ws.wrapped.Spell(w))
	}
	return strings.Join(all, " ")
}

func (d *desk) holds(patterns, absent string) {
	d.t.Helper()
	if got, gotAbsent := d.patterns(), strings.Join(d.ws.Absent, " "); got != patterns || gotAbsent != absent {
		d.t.Errorf("patterns %q and absent %q, want %q and %q", got, gotAbsent, patterns, absent)
	}
}

func (d *desk) write(name, content string) (path string) {
	d.t.Helper()
	path = filepath.Join(d.env.Dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		d.t.Fatal(err)
	}
	return path
}

func (d *desk) read(name string) string {
	d.t.Helper()
	content, err := os.ReadFile(filepath.Join(d.env.Dir, name))
	if err != nil {
		d.t.Fatal(err)
	}
	return string(content)
}

func (d *desk) files() (names []string) {
	entries, _ := os.ReadDir(d.env.Dir)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func says(t *testing.T, message string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(message, word) {
			t.Errorf("%q lacks %q", message, word)
		}
	}
}
