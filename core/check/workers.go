package check

import (
	"cmp"
	"runtime"
	"sync"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/parallel"
)

// crew is the workers of a job. They take turns at reading, so no more messages are in memory than in work.
type crew struct {
	*job
	turn    sync.Mutex
	workers int
	longest int // the bytes of the longest message so far
}

// usableCores is how many cores may work on the job. The caller's progress and the memory each belong to one goroutine.
func (j *job) usableCores() int {
	const large = 256 << 10
	if j.size < large || j.Progress != nil || j.Memory != nil {
		return 1
	}
	return runtime.GOMAXPROCS(0)
}

// checkMessages checks each message as it is read.
func (j *job) checkMessages() error {
	c := &crew{job: j, workers: j.cores}
	if j.Outline { // it grows while a message is read; the batches of one message can share it
		c.workers = 1
	}
	errs := make([]error, c.workers)
	parallel.Do(make([]*worker, c.workers), func(i int, w *worker) {
		for m := new(edifact.Message); errs[i] == nil; {
			r := c.next(m)
			if r == nil {
				break
			}
			if w == nil {
				w = newWorker(j)
			}
			errs[i] = w.checkMessage(m, r)
		}
	})
	j.faults = j.reader.Faults()
	return cmp.Or(cmp.Or(errs...), j.cancelled())
}

// next reads a message into m and returns its blank result: nil if there is none, or if the worker is one too many.
func (c *crew) next(m *edifact.Message) *result {
	c.turn.Lock()
	defer c.turn.Unlock()
	// A worker's arrays take two to three times a message's bytes. Together they should stay below the input's.
	if c.workers > 2 && c.longest > c.size/(3*c.workers) {
		c.workers--
		return nil
	}
	if !c.reader.Next(m) {
		return nil
	}
	c.longest = max(c.longest, int(m.Segments[len(m.Segments)-1].End-m.Segments[m.Head].Start))
	blank := &result{index: len(c.results), dropped: c.dropped.inMessage}
	c.dropped.inMessage = nil
	c.results = append(c.results, blank)
	return blank
}
