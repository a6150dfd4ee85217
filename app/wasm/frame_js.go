package main

import (
	"strings"
	"syscall/js"

	"ahbcheck/app/ui/validator"
)

type object = map[string]any

// frameObject converts a frame to the Frame of web/validator/types.d.ts.
func frameObject(f validator.Frame) object {
	edits := make([]any, len(f.Edits))
	for i, e := range f.Edits {
		edits[i] = object{"offset": e.Offset, "length": e.Length, "text": e.With}
	}
	o := object{
		"verdict": string(f.Verdict), "deferred": strings.Join(f.Deferred, "\n"),
		"panels": stringsObject(f.Panels), "file": f.File, "encoding": f.Encoding, "rows": f.Rows, "first": f.First, "moved": f.Moved,
		"edits": edits, "behind": f.Behind, "saved": f.Saved, "next": f.Then, "printable": f.Printable, "more": f.More, "resume": f.Resume,
	}
	if h := f.Handover; h != nil {
		o["handover"] = object{"choices": h.Choices, "view": h.View, "awaited": h.Awaited}
	}
	if f.Line != nil {
		o["line"] = lineObject(f.Line)
	}
	if d := f.Save; d != nil {
		o["save"] = object{"name": d.Name, "type": d.Type, "data": bytesArray(d.Data)}
	}
	if f.Converted != nil {
		o["converted"] = bytesArray(f.Converted)
	}
	if p := f.Partners; p != nil {
		o["partners"] = object{"remember": p.Remember, "role": stringsObject(p.Roles), "sparte": stringsObject(p.Sparten)}
	}
	return o
}

func bytesArray(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func lineObject(l *validator.Line) object {
	sizes := make([]any, len(l.Sizes))
	for i, size := range l.Sizes {
		sizes[i] = size
	}
	return object{
		"row": l.Row, "offset": l.Offset, "depth": l.Depth, "column": l.Column, "text": l.Text, "sizes": sizes,
		"segment": l.Segment, "empty": l.Empty, "above": l.Above, "lineBreak": l.Break, "terminator": l.Terminator, "release": l.Release,
		"label": l.Label, "description": l.Description, "from": l.From, "to": l.To,
	}
}

func stringsObject(m map[string]string) object {
	o := object{}
	for key, value := range m {
		o[key] = value
	}
	return o
}
