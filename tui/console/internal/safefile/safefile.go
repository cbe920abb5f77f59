// Package safefile writes a file whole or not at all, and replaces one only when told to.
package safefile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Write puts content at path through a temporary file beside it. Unless overwrite is set,
// it fails with fs.ErrExist if path exists, even if it appeared a moment ago.
func Write(path string, content []byte, overwrite bool) error {
	old, err := os.Stat(path)
	exists := err == nil
	switch {
	case exists && !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case exists && !overwrite:
		return fs.ErrExist
	case exists:
		// A symbolic link stays, and its target gets the content.
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	temporary := filepath.Join(filepath.Dir(path), ".bass-"+rand.Text())
	defer os.Remove(temporary)
	mode := fs.FileMode(0o666)
	if exists {
		mode = old.Mode().Perm()
	}
	if err := create(temporary, content, mode); err != nil {
		return err
	}
	if overwrite {
		return os.Rename(temporary, path)
	}
	return publish(temporary, path)
}

func create(path string, content []byte, mode fs.FileMode) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if _, err = f.Write(content); err == nil {
		err = f.Sync()
	}
	return errors.Join(err, f.Close())
}

// publish gives temporary the name path if that is free. A hard link does so in one step.
// A file system without links gets an empty file that claims the name, then a rename.
func publish(temporary, path string) error {
	if err := os.Link(temporary, path); err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	if err := create(path, nil, 0o666); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}
