package main

import (
	"runtime"
	"runtime/debug"
)

// collectLate puts off the first collection of garbage until the heap has 64 MB. Most runs end before
// that, and a collection while a message's arrays are being filled costs a fifth of their time.
func collectLate() {
	const late = 1600 // per cent of the smallest heap, 4 MB
	usual := debug.SetGCPercent(late)
	runtime.AddCleanup(new(*int), func(percent int) {
		if current := debug.SetGCPercent(percent); current != late {
			debug.SetGCPercent(current) // collectOften came first
		}
	}, usual)
}

// collectOften is for a large input. By default the collector lets garbage grow to the size of all that
// is alive, the input included.
func collectOften() {
	debug.SetGCPercent(10)
	runtime.GC()
}
