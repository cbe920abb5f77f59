package store

import (
	"bytes"
	"errors"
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
		group.Go(func() { errs[i] = Write(path, bytes.NewReader([]byte{byte(i)}), false) })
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
	if err := Write(link, strings.NewReader("new"), true); err != nil {
		t.Fatal(err)
	}
	content, _ := os.ReadFile(target)
	if after, _ := os.Stat(target); string(content) != "new" || after.Mode() != before.Mode() {
		t.Errorf("the target holds %q with mode %v", content, after.Mode())
	}
	if err := Write(dir, strings.NewReader(""), true); err == nil {
		t.Error("a folder was replaced")
	}
}
