package check

import (
	"cmp"
	"runtime"
	"sync"

	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/general"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/parallel"
)

// crew is the workers of a job. They take turns at reading, so no more messages are in memory than in work.
type crew struct {
	*job
	turn    sync.Mutex
	workers int
	longest int // the bytes of the longest message so far
}

// checkMessages checks each message as it is read; in a large input, on all cores.
func (j *job) checkMessages() ([]*worker, error) {
	const large = 256 << 10
	c := &crew{job: j, workers: runtime.GOMAXPROCS(0)}
	if j.size < large || j.Outline || j.Progress != nil {
		c.workers = 1
	}
	workers, errs := make([]*worker, c.workers), make([]error, c.workers)
	parallel.Do(workers, func(i int, _ *worker) {
		w := newWorker(j)
		for m := new(edifact.Message); errs[i] == nil; {
			r := c.next(m)
			if r == nil {
				break
			}
			errs[i] = w.check(m, r)
			r.countDropped()
		}
		w.tree, w.general = nest.Tree{}, general.Message{} // the others and the report can have their memory
		workers[i] = w
	})
	return workers, cmp.Or(cmp.Or(errs...), j.cancelled())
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
