package main

import (
	"errors"
	"runtime"
	"runtime/debug"
	"syscall/js"

	"ahbcheck/app/internal/bundle"
	"ahbcheck/app/ui/validator"
	"ahbcheck/core/book/library"
)

// usualLimit bounds the memory unless the files need more.
const usualLimit = 64 << 20

func main() {
	// A collection that the runtime starts by itself lasts through a whole check, and slows it by a third. So makeRoom
	// collects, at once and in good time; the limit, which it raises, keeps memory in bounds.
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(usualLimit)
	h := &host{Value: js.Global().Get("host")}
	books := library.New(bundle.Open(h.Get("rules").String(), h.rule))
	h.serveModule(books)
	app := validator.New(books, h)

	h.offerUnpacking()

	// A callback must not block, and a script waits for files. So scripts run here.
	scripts := make(chan string, 1)
	h.Call("ready", js.FuncOf(func(_ js.Value, args []js.Value) any {
		scripts <- args[0].String()
		return nil
	}))
	for script := range scripts {
		if script != "idle" { // any other may tell of a change in the files
			h.ahead = readAhead{}
		}
		limit := debug.SetMemoryLimit(-1)
		frame := app.Do(script)
		h.Call("frame", frameObject(frame))
		// While the user looks at the frame, there is time to tidy up. What only a check has needed is given back.
		if frame.Room == 0 && debug.SetMemoryLimit(-1) > limit {
			collect(0)
		} else {
			makeRoom(int64(frame.Room))
		}
	}
}

// host is the shell, as a validator.Host.
type host struct {
	js.Value
	ahead readAhead
}

// ask has the shell fetch a "file", small "files" or a "rule", and waits for it.
func (h *host) ask(kind string, key any) (js.Value, error) {
	answer := make(chan js.Value, 1)
	done := js.FuncOf(func(_ js.Value, args []js.Value) any {
		answer <- args[0]
		return nil
	})
	defer done.Release()
	h.Call("ask", kind, key, done)
	value := <-answer
	if value.Type() == js.TypeString {
		return value, errors.New(value.String())
	}
	return value, nil
}

func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func (h *host) rule(name string) ([]byte, error) {
	array, err := h.ask("rule", name)
	if err != nil {
		return nil, err
	}
	return bytesOf(array), nil
}

func (h *host) Read(file int) ([]byte, error) {
	if data, ok := h.readSmall(file); ok {
		return data, nil
	}
	array, err := h.ask("file", file)
	if err != nil {
		return nil, err
	}
	makeRoom(int64(array.Length()))
	return bytesOf(array), nil
}

// makeRoom collects the garbage before a check that would reach the memory limit: WASM memory never shrinks,
// so a large file must reuse the last one's. If the file and the loaded rules need it, the limit rises
// for as long as they do.
func makeRoom(size int64) {
	if heapBytes()+3*size >= debug.SetMemoryLimit(-1)*3/4 {
		collect(size)
	}
}

func collect(size int64) {
	runtime.GC()
	debug.SetMemoryLimit(max(usualLimit, 2*heapBytes()+5*size))
}

func heapBytes() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func (h *host) MakeRoom(size int) { makeRoom(int64(size)) }

// Progress also keeps the check below the limit. At the limit, the runtime would collect over and over.
func (h *host) Progress(done, total int) {
	h.Call("progress", done, total)
	makeRoom(0)
}

func (h *host) Show(panel, html string) { h.Call("show", panel, html) }
