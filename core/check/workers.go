package check

import (
	"runtime"
	"sync"

	"ahbcheck/core/edifact"
	"ahbcheck/internal/across"
	"ahbcheck/internal/parallel"
	"ahbcheck/internal/tree"
)

// task is a message that waits for its check.
type task struct {
	edifact.Message
	result *result
}

// crew is the workers of a job. They take turns at reading, so no more messages are in memory than in work.
type crew struct {
	*job
	turn    sync.Mutex
	workers int
	longest int // the bytes of the longest message so far
}

// checkMessages checks each message as it is read; in a large input, on all cores.
func (j *job) checkMessages() []*run {
	const large = 256 << 10
	c := &crew{job: j, workers: runtime.GOMAXPROCS(0)}
	if j.size < large || j.Outline || j.Progress != nil {
		c.workers = 1
	}
	runs := make([]*run, c.workers)
	for i := range runs {
		runs[i] = newRun(j)
	}
	parallel.Do(runs, func(_ int, r *run) {
		for t := new(task); r.err == nil && c.next(t); {
			r.check(t)
		}
		r.tree, r.across = tree.Tree{}, across.Message{} // the others and the report can have their memory
	})
	return runs
}

// next reads a message into t. It returns false if there is none, or if the worker is one too many.
func (c *crew) next(t *task) bool {
	c.turn.Lock()
	defer c.turn.Unlock()
	// A worker's arrays take two to three times a message's bytes. Together they should stay below the input's.
	if c.workers > 2 && c.longest > c.size/(3*c.workers) {
		c.workers--
		return false
	}
	if !c.reader.Next(&t.Message) {
		return false
	}
	c.longest = max(c.longest, int(t.Segments[len(t.Segments)-1].End-t.Segments[t.Head].Start))
	t.result = &result{index: len(c.results)}
	c.results = append(c.results, t.result)
	return true
}
