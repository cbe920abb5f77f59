package files

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCompletions(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("HOME", dir)
	t.Setenv("USERPROFILE", dir)
	for _, name := range []string{".hidden", "ab", "ac", "b"} {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for typed, want := range map[string]string{"": "ab ac b", "a": "ab ac", ".": ".hidden", "./b": "./b", "~/a": "~/ab ~/ac", "z": ""} {
		if names, err := Completions(dir, typed); err != nil || strings.Join(names, " ") != want {
			t.Errorf("%q: %q, %v; want %q", typed, names, err, want)
		}
	}
}
