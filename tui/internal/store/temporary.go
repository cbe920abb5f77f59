// The temporary files that are being written. A program that ends does not wait for their writers.

package store

import (
	"context"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"sync"
)

var unfinished = struct {
	sync.Mutex
	files map[*os.File]bool
}{files: map[*os.File]bool{}}

// RemoveUnfinished removes what cancelled writes have not yet removed. A program calls it before it ends.
func RemoveUnfinished() {
	unfinished.Lock()
	defer unfinished.Unlock()
	for f := range unfinished.files {
		discard(f)
	}
}

// createTemporary makes a hidden file in a folder, unless ctx is cancelled.
func createTemporary(ctx context.Context, folder string, mode fs.FileMode) (*os.File, error) {
	unfinished.Lock()
	defer unfinished.Unlock()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	f, err := os.OpenFile(filepath.Join(folder, ".bass-"+randomName()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, withoutPath(err)
	}
	unfinished.files[f] = true
	return f, nil
}

func removeTemporary(f *os.File) {
	unfinished.Lock()
	defer unfinished.Unlock()
	discard(f)
}

// discard needs the lock. The file may be closed or renamed already, so errors mean nothing.
func discard(f *os.File) {
	f.Close()
	os.Remove(f.Name())
	delete(unfinished.files, f)
}

// randomName returns letters that no other file is likely to have. They need not be secret, and
// crypto/rand would cost 32 MiB of a limit on the program's data.
func randomName() string { return strconv.FormatUint(rand.Uint64(), 36) }
