package download

import "time"

// Step is a part of an update that takes time.
type Step int

// The steps, in their order.
const (
	Asking      Step = iota // the listing and the mirrors
	Downloading             // the platform's files
	Importing
)

// Progress says how far a step has come.
type Progress struct {
	Step        Step
	Done, Total int   // sources or files
	Bytes       int64 // received since the update began
}

// job gets one thing, unless it is at hand.
type job func() (downloaded bool, err error)

type jobResult struct {
	downloaded bool
	err        error
}

// work runs the jobs, each on one of the connections, and returns their results in the same order.
func (r *run) work(step Step, jobs []job) []jobResult {
	results := make([]jobResult, len(jobs))
	waiting, finished := make(chan int, len(jobs)), make(chan struct{})
	for i := range jobs {
		waiting <- i
	}
	close(waiting)
	for range connections {
		go func() {
			for i := range waiting {
				results[i].downloaded, results[i].err = jobs[i]()
				finished <- struct{}{}
			}
		}()
	}
	// The ticks show the bytes of a large file while no job ends.
	ticks := time.NewTicker(time.Second / 4)
	defer ticks.Stop()
	for done := 0; done < len(jobs); {
		select {
		case <-finished:
			done++
		case <-ticks.C:
		}
		r.show(step, done, len(jobs))
	}
	return results
}

func (r *run) show(step Step, done, total int) {
	if r.Progress != nil {
		r.Progress(Progress{step, done, total, r.client.received.Load()})
	}
}
