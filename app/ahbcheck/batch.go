package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"

	"ahbcheck/app/internal/causes"
	"ahbcheck/app/internal/reports"
	"ahbcheck/core/check"
	"ahbcheck/core/unpack"
)

const (
	// busyBytes is how much input may be in work before the next file has to wait.
	busyBytes = 64 << 20
	// largeBytes is the size from which an input, not the checker's own data, fills the memory.
	largeBytes = 32 << 20
)

// batch checks files on all cores and hands them back in order. Only a few files for each core are in
// memory at a time, and none is read while a large one is in work.
type batch struct {
	examine func(*reports.Result) error // gives a result with its input its report
	output  *output
}

// room counts the bytes that are in work.
type room struct {
	mu    sync.Mutex
	freed sync.Cond
	busy  int
}

// done is a file that has been checked and worded.
type done struct {
	reports.Result     // without the input and the findings
	source         int // its index among the sources
	pending        int // how many more files that source holds
	words          []byte
	causes         []causes.Cause // only for --summary
}

// run returns a queue with the outcome of each file. The caller must take them all.
func (b *batch) run(c *call, sources []source) <-chan chan done { return inOrder(c, sources, b.check) }

// inOrder works on each file of the sources, on all cores, and queues the outcomes in the order of the files.
func inOrder[T any](c *call, sources []source, work func(source int, file unpack.File) T) <-chan chan T {
	b := new(room)
	b.freed.L = &b.mu
	cores := runtime.GOMAXPROCS(0)
	queue, jobs := make(chan chan T, 8*cores), make(chan func(), cores)
	for range cores {
		go func() {
			for job := range jobs {
				job()
			}
		}()
	}
	go func() {
		defer close(queue)
		defer close(jobs)
		for i, s := range sources {
			for file := range c.open(s) {
				outcome := make(chan T, 1)
				queue <- outcome
				b.account(len(file.Data))
				jobs <- func() {
					outcome <- work(i, file)
					b.account(-len(file.Data))
				}
				b.waitForRoom()
			}
		}
	}()
	return queue
}

func (b *room) account(bytes int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.busy += bytes
	b.freed.Signal()
}

func (b *room) waitForRoom() {
	b.mu.Lock()
	defer b.mu.Unlock()
	for b.busy > busyBytes {
		b.freed.Wait()
	}
}

func (b *batch) check(source int, file unpack.File) done {
	large := len(file.Data) > largeBytes
	if large {
		collectOften()
	}
	result := reports.Result{Name: file.Name, Err: file.Err}
	result.Input, result.Decoded = unpack.Decode(file.Data)
	if result.Err == nil {
		result.Err = survive(func() error { return b.examine(&result) })
	}
	if result.Err == nil {
		result.CountsAs, result.Accepted = b.output.gate.Judge(result.Name, result.Report)
	}
	if large {
		runtime.GC() // quoting the findings reads the input again, and can use the checker's memory
	}
	words, causes := b.output.render(result)
	brief := reports.Result{Name: result.Name, Err: result.Err, CountsAs: result.CountsAs}
	if result.Err == nil {
		brief.Report = &check.Report{Verdict: result.Report.Verdict}
	}
	return done{brief, source, file.Pending, words, causes}
}

// survive keeps a fault of ours on one file from costing the results of all others.
func survive(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = outCrash.Err(fmt.Sprint(cause, " ", string(debug.Stack())))
		}
	}()
	return work()
}
