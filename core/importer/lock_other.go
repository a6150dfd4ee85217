//go:build !windows && (!unix || aix || solaris)

package importer

import "sync"

var importing sync.Mutex

// tryLock keeps the imports of this process apart. The system has no flock to do so for others.
func tryLock(string) (release func(), err error) {
	if !importing.TryLock() {
		return nil, errBusy
	}
	return importing.Unlock, nil
}
