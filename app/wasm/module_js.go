//go:build !lean

package main

import (
	"math"
	"runtime/debug"
	"syscall/js"

	"ahbcheck/app/ui/module"
	"ahbcheck/core/book/library"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// serveModule answers the calls of web/module/engine.js for ever, if that is the host. Otherwise it returns.
func (h *host) serveModule(books *library.Library) {
	if h.Get("serve").IsUndefined() {
		return
	}
	// No frame tells when there is time to collect.
	debug.SetGCPercent(100)
	debug.SetMemoryLimit(math.MaxInt64)

	engine, calls := module.New(books), make(chan []js.Value, 1)
	h.Call("serve", js.FuncOf(func(_ js.Value, args []js.Value) any {
		calls <- args
		return nil
	}))
	for args := range calls {
		name, input, option := args[0].String(), args[1], func(name string) string { return args[2].Get(name).String() }
		if input.Length() > limits.InputBytes {
			language, _ := lang.Parse(option("lang"))
			h.Call("fail", limits.TooLarge(limits.InputBytes).In(language))
			continue
		}
		output, failure := engine.Call(name, bytesOf(input), module.Settings{
			Lang: option("lang"), Edition: option("edition"), Now: option("now"), Facts: option("facts"), Recount: option("recount") == "true",
		})
		if failure != "" {
			h.Call("fail", failure)
		} else {
			h.Call("done", bytesArray(output))
		}
	}
}
