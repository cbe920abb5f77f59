// Ctrl+C outside the explorer. The work is cancelled and given a moment to clean up, so that the
// answers so far are printed and no half-written file is left. Then the signal ends the process
// as it would have done, which is how a shell knows to stop its loop too.

package cli

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"bass/tui/internal/store"
)

// cleanUpTime is how long cancelled work may take to return. It may never do so, for example
// while it waits for a pipe that no one reads.
const cleanUpTime = 3 * time.Second

// An interruption is the error of work that a signal has stopped.
type interruption struct{ signal syscall.Signal }

func (interruption) Error() string { return "stopped" }

// interruptible runs work, and cancels its context when the process is told to end.
func interruptible(ctx context.Context, work func(context.Context) error) error {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	defer signal.Stop(signals)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()

	var received os.Signal
	select {
	case err := <-done:
		return err
	case received = <-signals:
	}
	cancel()
	select {
	case <-done:
	case <-time.After(cleanUpTime):
		store.RemoveUnfinished()
	}
	return interruption{signal: received.(syscall.Signal)}
}

// resend lets the signal end the process. Where that is not possible, as on Windows, it returns
// the exit status that a shell would have shown.
func (i interruption) resend() (status int) {
	self, err := os.FindProcess(os.Getpid())
	if err == nil && self.Signal(i.signal) == nil {
		time.Sleep(time.Second) // the signal arrives long before this is over
	}
	return 128 + int(i.signal)
}

// A cancellableReader stops waiting for its reader, such as the keyboard, when ctx is cancelled.
type cancellableReader struct {
	ctx context.Context
	in  io.Reader
}

func (r cancellableReader) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	// A read that is given up may still end later, so it must not write into p.
	buffer := make([]byte, min(len(p), 256<<10))
	var n int
	done := make(chan error, 1)
	go func() {
		var err error
		n, err = r.in.Read(buffer)
		done <- err
	}()
	select {
	case err := <-done:
		return copy(p, buffer[:n]), err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}
