// The names that a user types become paths, and paths are kept for a later run.

package files

import (
	"io/fs"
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
		name := entry.Name()
		if strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
			names = append(names, folder+name)
		}
	}
	return names, err
}

// permanentPath returns the path under which another process will find an open file, or "".
// A path such as /dev/stdin or /proc/self/fd/3 leads to some other file there.
func permanentPath(name string, info fs.FileInfo) string {
	path, _ := filepath.Abs(name)
	stdin, err := os.Stdin.Stat()
	isStdin := err == nil && os.SameFile(info, stdin)
	if !isStdin && !dependsOnProcess(path) {
		return path
	}
	path, err = filepath.EvalSymlinks(path)
	if err != nil || dependsOnProcess(path) || !isFile(path, info) {
		return ""
	}
	return path
}

func dependsOnProcess(path string) bool {
	return strings.HasPrefix(path, "/proc/") || strings.HasPrefix(path, "/dev/") && !strings.HasPrefix(path, "/dev/shm/")
}

// isFile reports whether path leads to the file that info describes.
func isFile(path string, info fs.FileInfo) bool {
	found, err := os.Stat(path)
	return err == nil && os.SameFile(found, info)
}
