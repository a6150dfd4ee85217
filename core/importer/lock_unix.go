//go:build unix && !aix && !solaris

package importer

import (
	"errors"
	"os"
	"syscall"
)

// tryLock takes the lock, or returns errBusy.
func tryLock(path string) (release func(), err error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|syscall.O_NOFOLLOW, 0o666)
	if err != nil {
		return nil, err
	}
	// Any other error comes from a file system without locks, on which a single import must still work.
	err = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	held := errors.Is(err, syscall.EWOULDBLOCK) || errors.Is(err, syscall.EINTR)
	// The last holder removes the file. If it did so since we opened it, our lock keeps nobody out.
	opened, _ := file.Stat()
	present, _ := os.Stat(path)
	if held || !os.SameFile(opened, present) {
		_ = file.Close() // nothing was written
		return nil, errBusy
	}
	return func() {
		_ = os.Remove(path) // a file that stays is taken over by the next import
		_ = file.Close()
	}, nil
}
