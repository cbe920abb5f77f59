//go:build unix

// This file has what differs on Unix, apart from reading the keyboard.

package terminal

import (
	"os"
	"syscall"
	"time"
)

const ttyName = "/dev/tty"

// watchSuspension ends a suspension that the system has refused. Where no shell
// could resume it, as under `ssh -t` or `docker run`, a process is not stopped,
// and bubbletea would wait for ever to be continued. A process that does stop
// sends nothing, since this watch stops with it.
func watchSuspension() (resumed func()) {
	done := make(chan struct{})
	go func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(300 * time.Millisecond):
				_ = syscall.Kill(os.Getpid(), syscall.SIGCONT)
			}
		}
	}()
	return func() { close(done) }
}
