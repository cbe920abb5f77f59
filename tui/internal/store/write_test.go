package store

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestOneOfManyWritersWins(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "file")
	errs := make([]error, 8)
	var group sync.WaitGroup
	for i := range errs {
		group.Go(func() { errs[i] = WriteFile(t.Context(), path, false, text(string(rune(i)))) })
	}
	group.Wait()
	content, _ := os.ReadFile(path)
	for i, err := range errs {
		if won := slices.Equal(content, []byte{byte(i)}); won && err != nil || !won && !errors.Is(err, fs.ErrExist) {
			t.Errorf("writer %d: %v, and the file holds %v", i, err, content)
		}
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestOverwritingKeepsALinkAndPrivacy(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(target, []byte("old"), 0o600), os.Symlink(target, link)); err != nil {
		t.Skip(err)
	}
	before, _ := os.Stat(target)
	if err := WriteFile(t.Context(), link, true, text("new")); err != nil {
		t.Fatal(err)
	}
	content, _ := os.ReadFile(target)
	if after, _ := os.Stat(target); string(content) != "new" || after.Mode() != before.Mode() {
		t.Errorf("the target holds %q with mode %v", content, after.Mode())
	}
	if err := WriteFile(t.Context(), dir, true, text("")); err == nil {
		t.Error("a folder was replaced")
	}
}

func text(s string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}
}

func TestOverwritingKeepsEveryMode(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	for _, mode := range []fs.FileMode{0o664, 0o666, 0o640, 0o755} {
		if err := errors.Join(WriteFile(t.Context(), path, true, text("old")), os.Chmod(path, mode)); err != nil {
			t.Fatal(err)
		}
		before, _ := os.Stat(path)
		if err := WriteFile(t.Context(), path, true, text("new")); err != nil {
			t.Fatal(err)
		}
		if after, _ := os.Stat(path); after.Mode() != before.Mode() {
			t.Errorf("%v became %v", before.Mode(), after.Mode())
		}
	}
}

func TestADanglingLinkGetsItsTarget(t *testing.T) {
	dir := t.TempDir()
	link := filepath.Join(dir, "link")
	if err := os.Symlink("target", link); err != nil {
		t.Skip(err)
	}
	if err := WriteFile(t.Context(), link, false, text("new")); !errors.Is(err, fs.ErrExist) {
		t.Errorf("without overwrite: %v", err)
	}
	err := WriteFile(t.Context(), link, true, text("new"))
	content, _ := os.ReadFile(filepath.Join(dir, "target"))
	if target, _ := os.Readlink(link); err != nil || target != "target" || string(content) != "new" {
		t.Errorf("error %v; the link leads to %q, which holds %q", err, target, content)
	}
}

func TestAFailureHalfWayLeavesWhatWasThere(t *testing.T) {
	dir, failure := t.TempDir(), errors.New("half way")
	if err := WriteFile(t.Context(), filepath.Join(dir, "old"), false, text("old")); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"old", "new"} {
		err := WriteFile(t.Context(), filepath.Join(dir, name), true, func(w io.Writer) error {
			return errors.Join(text(strings.Repeat("x", 1<<20))(w), failure)
		})
		if !errors.Is(err, failure) {
			t.Errorf("%s: %v", name, err)
		}
	}
	entries, _ := os.ReadDir(dir)
	if content, _ := os.ReadFile(filepath.Join(dir, "old")); len(entries) != 1 || string(content) != "old" {
		t.Errorf("the folder holds %v, and old %q", entries, content)
	}
}

func TestACancelledWriteLeavesTheFolderAsItWas(t *testing.T) {
	for _, size := range []int{0, 10, 1 << 20} {
		dir := t.TempDir()
		path := filepath.Join(dir, "new")
		ctx, cancel := context.WithCancel(t.Context())
		err := WriteFile(ctx, path, false, func(w io.Writer) error {
			if _, err := os.Lstat(path); err == nil {
				t.Error("the file is there before it is complete")
			}
			cancel()
			return text(strings.Repeat("x", size))(w)
		})
		if entries, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(entries) > 0 {
			t.Errorf("%d bytes: error %v, and the folder holds %v", size, err, entries)
		}
	}
}

func TestAReadOnlyFileIsNotReplaced(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "file")
	if err := os.WriteFile(path, []byte("old"), 0o444); err != nil {
		t.Fatal(err)
	}
	names := []string{path}
	if link := filepath.Join(dir, "link"); os.Symlink(path, link) == nil {
		names = append(names, link)
	}
	for _, name := range names {
		err := WriteFile(t.Context(), name, true, text("new"))
		if content, _ := os.ReadFile(path); !errors.Is(err, errReadOnly) || string(content) != "old" {
			t.Errorf("%s: error %v, and the file holds %q", name, err, content)
		}
	}
}
