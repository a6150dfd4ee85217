package importer

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

const (
	lockFile  = ".import.lock"
	lockRetry = 50 * time.Millisecond
)

// errBusy says that another import holds the lock, or did so a moment ago.
var errBusy = errors.New("the folder is locked")

// lockOutput waits until no other import works in out. Without that, each would copy the folder as it was and
// the later one would undo the other. The system frees the lock of a process that dies, so none is ever stale.
//
// The folder is created if need be, and unlock removes it again if it has stayed empty.
func lockOutput(ctx context.Context, out string) (unlock func(), err error) {
	created := false
	for {
		if info, err := os.Stat(out); err == nil && !info.IsDir() {
			return nil, importOutNoFolder.Err(out)
		} else if err != nil {
			if err := os.MkdirAll(out, 0o777); err != nil {
				return nil, err
			}
			created = true
		}
		release, err := tryLock(filepath.Join(out, lockFile))
		if err == nil {
			return func() {
				if release(); created {
					_ = os.Remove(out) // fails if it holds books
				}
			}, nil
		}
		// An import that ends without a book takes the folder with it.
		_, gone := os.Stat(out)
		if !errors.Is(err, errBusy) && !errors.Is(gone, fs.ErrNotExist) {
			return nil, err
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(lockRetry):
		}
	}
}
