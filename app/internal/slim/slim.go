package slim

import (
	"bytes"
	"encoding/binary"
	"errors"
)

var errForeign = errors.New("this is no WebAssembly module as the Go linker writes it")

// Module returns the slimmer module.
func Module(module []byte) ([]byte, error) {
	rest, ok := bytes.CutPrefix(module, []byte(preamble))
	if !ok {
		return nil, errForeign
	}
	out := []byte(preamble)
	for r := (reader{rest: rest}); len(r.rest) > 0; {
		id := r.byte()
		content := r.take(r.number())
		if r.failed || id == dataCountSection {
			return nil, errForeign
		}
		switch id {
		case codeSection:
			if content, ok = directJumps(content); !ok {
				return nil, errForeign
			}
		case dataSection:
			memory, ok := image(content)
			if !ok {
				return nil, errForeign
			}
			dropLines(memory)
			content = oneSegment(memory)
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(content))), content...)
	}
	return out, nil
}

// image returns the memory that a data section describes.
func image(section []byte) (memory []byte, ok bool) {
	r := reader{rest: section}
	for range r.number() {
		kind, offset := r.take(2), r.number()
		closer := r.byte()
		data := r.take(r.number())
		if r.failed || string(kind) != activeAtConstant || closer != end {
			return nil, false
		}
		memory = append(memory, make([]byte, max(offset+len(data)-len(memory), 0))...)
		copy(memory[offset:], data)
	}
	return memory, !r.failed
}

func oneSegment(memory []byte) []byte {
	section := append([]byte{1}, activeAtConstant...)
	section = binary.AppendUvarint(append(section, 0, end), uint64(len(memory)))
	return append(section, memory...)
}
