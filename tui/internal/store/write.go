// A file is written whole or not at all. Its content goes to a temporary file in the same
// folder, which gets the file's name only when it is complete. After an error or a
// cancellation the temporary file is removed, so the folder is as it was.

package store

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/natefinch/atomic"
)

// The modes of new files, before the umask.
const (
	usualMode   fs.FileMode = 0o666
	privateMode fs.FileMode = 0o600
)

var (
	errFolder   = errors.New("it is a folder")
	errReadOnly = errors.New("it is read-only")
)

// WriteFile puts content at path. Unless overwrite is set, it fails with fs.ErrExist if path
// exists, even if it appeared a moment ago. A read-only file is never replaced. A file that
// is replaced keeps its mode and its group, and a symbolic link stays a link. Its other hard links
// keep the old content. A pipe, a device or /dev/stdout is written to, and never replaced.
//
// Once ctx is cancelled, content's writer fails, and so does WriteFile.
func WriteFile(ctx context.Context, path string, overwrite bool, content func(io.Writer) error) error {
	return write(ctx, path, overwrite, usualMode, content)
}

func write(ctx context.Context, path string, overwrite bool, mode fs.FileMode, content func(io.Writer) error) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	target, err := followLinks(path)
	if err != nil {
		return err
	}
	if old != nil && isStream(target, old) {
		return writeStream(ctx, path, old, overwrite, content)
	}
	if err := checkTarget(path, old, overwrite); err != nil {
		return err
	}
	if old != nil {
		mode = old.Mode().Perm()
	}

	f, err := createTemporary(ctx, filepath.Dir(target), mode)
	if err != nil {
		return err
	}
	defer removeTemporary(f)
	if old != nil {
		copyOwner(f, old)
		_ = f.Chmod(mode) // undoes the umask, on a file system that has modes
	}
	if err := fill(ctx, f, content); err != nil {
		return err
	}
	if err := cmp.Or(f.Sync(), f.Close(), ctx.Err()); err != nil {
		return withoutPath(err)
	}
	return rename(f.Name(), target, overwrite)
}

// checkTarget refuses to replace old, which is the file at path or nil.
func checkTarget(path string, old fs.FileInfo, overwrite bool) error {
	switch {
	case old == nil:
		if _, err := os.Lstat(path); err == nil && !overwrite {
			return fs.ErrExist // a link that leads nowhere
		}
	case old.IsDir():
		return errFolder
	case isReadOnly(path, old):
		return errReadOnly
	case !overwrite:
		return fs.ErrExist
	}
	return nil
}

// isReadOnly asks the file's mode as well as the system, which lets an administrator write anything.
func isReadOnly(path string, file fs.FileInfo) bool {
	const anyoneWrites = 0o222
	if file.Mode()&anyoneWrites == 0 {
		return true
	}
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		f.Close()
	}
	return errors.Is(err, fs.ErrPermission)
}

// followLinks returns the file that path leads to, which need not exist yet. It stops at a
// descriptor, as in /dev/fd/1. The caller has refused a loop of links.
func followLinks(path string) (string, error) {
	for {
		folder, name := filepath.Split(path)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", err
		}
		path = filepath.Join(folder, name)
		target, err := os.Readlink(path)
		if err != nil || isDescriptorFolder(folder) {
			return path, nil
		}
		path = target
		if !filepath.IsAbs(target) {
			path = folder + string(filepath.Separator) + target
		}
	}
}

// fill writes content as it is made, so that none of it has to fit in memory.
func fill(ctx context.Context, f *os.File, content func(io.Writer) error) error {
	const bufferBytes = 64 << 10
	out := bufio.NewWriterSize(cancellableFile{ctx: ctx, file: f}, bufferBytes)
	if err := content(out); err != nil {
		return err
	}
	return out.Flush()
}

// A cancellableFile refuses to be written once its context is cancelled.
type cancellableFile struct {
	ctx  context.Context
	file *os.File
}

func (f cancellableFile) Write(p []byte) (int, error) {
	if err := f.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := f.file.Write(p)
	return n, withoutPath(err)
}

// withoutPath drops the name of the temporary file, which means nothing to the user, from an error.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// rename gives a complete temporary file its name.
func rename(temporary, path string, overwrite bool) error {
	if !overwrite {
		// Making a link fails if the name is taken, whereas renaming would replace that file.
		if err := os.Link(temporary, path); err == nil {
			return nil
		}
		// The name is taken, or else this file system has no links.
		if _, err := os.Lstat(path); err == nil {
			return fs.ErrExist
		}
	}
	return atomic.ReplaceFile(temporary, path)
}
