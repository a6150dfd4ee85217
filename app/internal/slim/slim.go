package slim

import (
	"bytes"
	"encoding/binary"
	"errors"
)

var (
	errNoModule  = errors.New("this is no WebAssembly module")
	errForeign   = errors.New("its sections are not as the Go linker wrote them so far")
	errFunctions = errors.New("its functions are not as the Go compiler wrote them so far")
	errTable     = errors.New("its function table is not as the Go linker wrote it so far")
)

// Slim returns the module rewritten and packed. It refuses a module that differs in any of the points that
// the rewriting relies on, as that of a later Go may; Plain then still works.
func Slim(module []byte) ([]byte, error) {
	slimmer, found, err := rewrite(module)
	switch {
	case err != nil:
		return nil, err
	case !found.knownFunctions:
		return nil, errFunctions
	case !found.knownTable:
		return nil, errTable
	}
	return pack(slimmer)
}

// Plain returns the module as the compiler wrote it, gzipped.
func Plain(module []byte) ([]byte, error) {
	if !bytes.HasPrefix(module, []byte(preamble)) {
		return nil, errNoModule
	}
	return compress(module)
}

// recognised says which parts of a module had the expected shape.
type recognised struct{ knownFunctions, knownTable bool }

// rewrite returns the slimmer module. It leaves alone what it does not recognise.
func rewrite(module []byte) (out []byte, found recognised, err error) {
	rest, ok := bytes.CutPrefix(module, []byte(preamble))
	if !ok {
		return nil, found, errNoModule
	}
	out = []byte(preamble)
	for r := (reader{rest: rest}); len(r.rest) > 0; {
		id := r.byte()
		content := r.take(r.number())
		if r.failed || id == dataCountSection {
			return nil, found, errForeign
		}
		switch id {
		case codeSection:
			if content, found.knownFunctions, ok = directJumps(content); !ok {
				return nil, found, errForeign
			}
		case dataSection:
			memory, ok := image(content)
			if !ok {
				return nil, found, errForeign
			}
			found.knownTable = dropLines(memory)
			content = oneSegment(memory)
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(content))), content...)
	}
	return out, found, nil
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
