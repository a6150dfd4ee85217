package importer

import (
	"errors"
	"io/fs"
	"syscall"
	"time"
)

// Package syscall has no names for these.
const (
	deleteOnClose                  = 0x04000000
	sharingViolation syscall.Errno = 32
)

// tryLock takes the lock, or returns errBusy. The lock is a file that is shared with nobody, and that Windows
// deletes when it is closed.
func tryLock(path string) (release func(), err error) {
	name, err := syscall.UTF16PtrFromString(path)
	if err != nil {
		return nil, err
	}
	open := func() (syscall.Handle, error) {
		return syscall.CreateFile(name, syscall.GENERIC_READ|syscall.GENERIC_WRITE, 0, nil, syscall.OPEN_ALWAYS, deleteOnClose, 0)
	}
	handle, err := open()
	// Access is also denied for the moment in which the last holder's file is being deleted.
	for tries := 0; errors.Is(err, syscall.ERROR_ACCESS_DENIED) && tries < 10; tries++ {
		time.Sleep(lockRetry)
		handle, err = open()
	}
	switch {
	case errors.Is(err, sharingViolation):
		return nil, errBusy
	case err != nil:
		return nil, &fs.PathError{Op: "lock", Path: path, Err: err}
	}
	return func() { _ = syscall.CloseHandle(handle) }, nil // nothing was written
}
