//go:build unix

package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/creack/pty"
)

func newPipe(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Skip(err)
	}
	return path
}

func TestANamedPipeIsWrittenToAndStaysAPipe(t *testing.T) {
	for _, overwrite := range []bool{false, true} {
		path := newPipe(t)
		read := make(chan []byte)
		go func() {
			content, _ := os.ReadFile(path)
			read <- content
		}()
		if err := WriteFile(t.Context(), path, overwrite, text("new")); err != nil {
			t.Fatal(err)
		}
		if info, _ := os.Stat(path); string(<-read) != "new" || info.Mode().Type() != fs.ModeNamedPipe {
			t.Errorf("overwrite %v: the content is lost, or the pipe is now %v", overwrite, info.Mode())
		}
	}
}

func TestTheWaitForAPipesReaderCanBeCancelled(t *testing.T) {
	path := newPipe(t)
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if err := WriteFile(ctx, path, true, text("new")); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestAFileThatIsNamedByItsDescriptorIsAppendedTo(t *testing.T) {
	dir := t.TempDir()
	log, err := os.OpenFile(filepath.Join(dir, "log"), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	descriptor, link := fmt.Sprint("/dev/fd/", log.Fd()), filepath.Join(dir, "link")
	err = errors.Join(text("a")(log), os.Symlink(descriptor, link),
		WriteFile(t.Context(), descriptor, true, text("b")), WriteFile(t.Context(), link, false, text("c")), text("d")(log))
	if content, _ := os.ReadFile(log.Name()); err != nil || string(content) != "abcd" {
		t.Errorf("error %v, and the log holds %q", err, content)
	}
}

func TestStandardOutputKeepsItsPlaceInAFile(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	real := os.Stdout
	os.Stdout = log
	err = errors.Join(text("a")(log), WriteFile(t.Context(), fmt.Sprint("/dev/fd/", log.Fd()), true, text("b")), text("c")(log))
	os.Stdout = real
	if content, _ := os.ReadFile(log.Name()); err != nil || string(content) != "abc" {
		t.Errorf("error %v, and the log holds %q", err, content)
	}
}

func TestATerminalIsRefusedWhileTheScreenIsInUse(t *testing.T) {
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip(err)
	}
	defer master.Close()
	defer tty.Close()
	if err := WriteFile(t.Context(), tty.Name(), false, text("new")); err != nil {
		t.Error(err)
	}
	ScreenInUse = true
	defer func() { ScreenInUse = false }()
	if err := WriteFile(t.Context(), tty.Name(), false, text("new")); !errors.Is(err, errScreen) {
		t.Error(err)
	}
}

func TestOverwritingKeepsTheGroup(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	group := os.Getgid() + 1 // which only an administrator may give
	groups, _ := os.Getgroups()
	for _, own := range groups {
		if own != os.Getgid() {
			group = own
		}
	}
	if err := errors.Join(os.WriteFile(path, nil, 0o660), os.Chown(path, -1, group)); err != nil {
		t.Skip(err)
	}
	err := WriteFile(t.Context(), path, true, text("new"))
	if info, _ := os.Stat(path); err != nil || int(info.Sys().(*syscall.Stat_t).Gid) != group {
		t.Errorf("error %v, and the file is %+v", err, info.Sys())
	}
}

func TestAProgramThatEndsDuringAWriteLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	ctx, cancel := context.WithCancel(t.Context())
	err := WriteFile(ctx, filepath.Join(dir, "file"), false, func(io.Writer) error {
		cancel()
		RemoveUnfinished()
		if entries, _ := os.ReadDir(dir); len(entries) > 0 {
			t.Errorf("the folder holds %v", entries)
		}
		return nil
	})
	if err == nil {
		t.Error("the write succeeded")
	}
}
