// Package parallel spreads independent work over all cores.
package parallel

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Each calls do for every item and returns all errors, in the order of the items. If do panics, so does
// Each, where its caller can recover.
func Each[T any](items []T, do func(T) error) error {
	if len(items) == 1 {
		return do(items[0])
	}
	errs := make([]error, len(items))
	var next atomic.Int64
	var crash atomic.Value
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(items)) {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					crash.Store(fmt.Sprint(cause, "\n", string(debug.Stack())))
				}
			}()
			for i := next.Add(1) - 1; i < int64(len(items)); i = next.Add(1) - 1 {
				errs[i] = do(items[i])
			}
		})
	}
	workers.Wait()
	if cause := crash.Load(); cause != nil {
		panic(cause)
	}
	return errors.Join(errs...)
}
