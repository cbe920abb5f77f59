package files

import (
	"os"
	"path/filepath"
	"strings"
)

// Resolve returns where a typed name is. Relative ones start from dir, or from the
// working directory if that is "", and ~/ is the home folder.
func Resolve(dir, name string) string {
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if dir == "" || filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(dir, name)
}

// Completions returns the names that begin with a typed one, each with its folder as
// typed. A hidden file is listed only once its dot is typed.
func Completions(dir, typed string) (names []string, err error) {
	folder, start := filepath.Split(typed)
	entries, err := os.ReadDir(filepath.Clean(Resolve(dir, folder)))
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
			names = append(names, folder+name)
		}
	}
	return names, err
}
