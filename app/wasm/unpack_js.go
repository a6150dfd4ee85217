//go:build !lean

package main

import (
	"math"
	"runtime/debug"
	"syscall/js"

	"ahbcheck/app/ui/validator"
	"ahbcheck/core/unpack"
)

// unpackFile turns a .gz or .zip into Inputs of web/validator/types.d.ts, for web/validator/unpack.js.
func unpackFile(name string, packed js.Value) (inputs []any) {
	// This worker does nothing else and ends soon, so it needs no limit that is made for checking.
	debug.SetGCPercent(100)
	debug.SetMemoryLimit(math.MaxInt64)
	for file := range unpack.Files(name, bytesOf(packed)) {
		var content any = bytesArray(file.Data)
		if file.Err != nil {
			content = validator.Reason(file.Err)
		}
		inputs = append(inputs, object{"name": file.Name, "content": content})
	}
	return inputs
}

// offerUnpacking has a file for each engine, because the mere import of archive/zip would stay in the lean one.
func (h *host) offerUnpacking() {
	h.Set("unpack", js.FuncOf(func(_ js.Value, args []js.Value) any { return unpackFile(args[0].String(), args[1]) }))
}
