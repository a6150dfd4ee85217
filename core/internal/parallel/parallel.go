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

// Each is Do for work that can fail. It returns all errors, in the order of the items.
func Each[T any](items []T, do func(T) error) error {
	errs := make([]error, len(items))
	Do(items, func(i int, item T) { errs[i] = do(item) })
	return errors.Join(errs...)
}

// Do calls do for every item. If do panics, so does Do, where its caller can recover.
func Do[T any](items []T, do func(int, T)) {
	if len(items) == 1 {
		do(0, items[0])
		return
	}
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
				do(int(i), items[i])
			}
		})
	}
	workers.Wait()
	if cause := crash.Load(); cause != nil {
		panic(cause)
	}
}
