package main

import (
	"fmt"
	"runtime"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"ahbcheck/app/internal/terminal"
	"ahbcheck/app/ui/docs"
)

// writeDocs draws the documentation on all cores.
func writeDocs(s *site) error {
	files, err := docs.Files(s.library, time.Now())
	if err != nil {
		return err
	}
	step := s.counter("documentation", len(files))
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for _, file := range files {
		work.Go(func() error {
			defer step()
			data, err := file.Draw()
			if err != nil {
				return fmt.Errorf("%s: %w", file.Path, err)
			}
			return s.write(file.Path, data)
		})
	}
	return work.Wait()
}

// counter returns a function to call after each of total files. It shows progress in one line on a
// terminal, and in four lines in a log.
func (s *site) counter(what string, total int) func() {
	steps, end := 4, "\n"
	if terminal.Is(s.progress) {
		steps, end = 100, "\r"
	}
	var mu sync.Mutex
	done := 0
	return func() {
		mu.Lock()
		defer mu.Unlock()
		if done++; done == total {
			end = "\n"
		}
		if done*steps/total > (done-1)*steps/total {
			_, _ = fmt.Fprintf(s.progress, "%s: %d of %d files%s", what, done, total, end)
		}
	}
}
