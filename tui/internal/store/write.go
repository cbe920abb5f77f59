package store

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/natefinch/atomic"
)

// Write puts content at path, whole or not at all. Unless overwrite is set, it fails with
// fs.ErrExist if path exists, even if it appeared a moment ago. A file that is replaced
// keeps its mode, and a symbolic link stays a link.
func Write(path string, overwrite bool, content func(io.Writer) error) error {
	old, err := os.Stat(path)
	isNew := err != nil
	switch {
	case isNew:
		err = claim(path, overwrite)
	case !old.Mode().IsRegular():
		err = errors.New("it is not a regular file")
	case !overwrite:
		err = fs.ErrExist
	}
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err != nil {
		return err
	}
	if err = replace(path, content); err != nil && isNew {
		return errors.Join(err, os.Remove(path))
	}
	return err
}

// replace writes content as it is made, so that none of it has to fit in memory.
func replace(path string, content func(io.Writer) error) error {
	r, w := io.Pipe()
	made := make(chan error, 1)
	go func() {
		buffered := bufio.NewWriterSize(w, 64<<10)
		err := content(buffered)
		if err == nil {
			err = buffered.Flush()
		}
		w.CloseWithError(err)
		made <- err
	}()
	err := atomic.WriteFile(path, r)
	r.CloseWithError(err)
	return cmp.Or(<-made, err)
}

// claim makes an empty file, which takes the name and gets its mode from the umask.
func claim(path string, overwrite bool) error {
	flags := os.O_WRONLY | os.O_CREATE
	if !overwrite {
		flags |= os.O_EXCL
	}
	f, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	return f.Close()
}
