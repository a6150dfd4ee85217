package slim

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
)

// Go has no goto in WebAssembly, and so its code is full of numbers that count up: the blocks that it jumps
// to, and return addresses. They spoil gzip's matches, and cost little as differences in streams of their own.
//
// A packed module is the gzip of: its size and the length of each stream, as 32-bit numbers; the streams; and
// the rest. In the rest, the byte marker+k stands for the next number of stream k, and marker+streams says that
// the byte after it stands for itself. A number is kept with a 1 above its groups of seven bits, which tells
// how many it had.
const (
	marker = 0xF3

	jumpTarget, jumpDepth, returnAddress, tableEntry, streams = 0, 1, 2, 3, 4
)

type packer struct {
	rest    []byte
	streams [streams][]byte
	last    [streams]int64
}

// pack returns the module in its packed form.
func pack(module []byte) ([]byte, error) {
	r := reader{rest: module}
	var p packer
	for p.copy(r.take(len(preamble))); len(r.rest) > 0 && !r.failed; {
		section := r.rest
		id := r.byte()
		content := r.take(r.number())
		if p.copy(section[:len(section)-len(r.rest)-len(content)]); id == codeSection {
			p.code(content)
		} else {
			p.copy(content)
		}
	}
	if r.failed {
		return nil, errForeign
	}
	plain := binary.LittleEndian.AppendUint32(nil, uint32(len(module)))
	for _, stream := range p.streams {
		plain = binary.LittleEndian.AppendUint32(plain, uint32(len(stream)))
	}
	return compress(append(append(plain, bytes.Join(p.streams[:], nil)...), p.rest...))
}

func compress(plain []byte) ([]byte, error) {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // it fails only for a wrong level
	_, err := w.Write(plain)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}

func (p *packer) copy(data []byte) {
	for _, b := range data {
		if b >= marker && b <= marker+streams {
			p.rest = append(p.rest, marker+streams)
		}
		p.rest = append(p.rest, b)
	}
}

// code may take any byte for an instruction, since nothing is lost by it.
func (p *packer) code(code []byte) {
	for len(code) > 0 {
		op := code[0]
		p.copy(code[:1])
		code = code[1:]
		switch n, size := binary.Uvarint(code); {
		case size <= 0:
		case op == branch:
			code = p.lift(jumpDepth, code)
		case op == i32Const && bytes.HasPrefix(code[size:], []byte{localSet, 0}):
			code = p.lift(jumpTarget, code)
		case op == i64Const && size == 5:
			code = p.lift(returnAddress, code)
		case op == branchTable && n < 1<<16 && size < len(code) && code[size] == 0 && bytes.HasSuffix(p.rest, []byte{localGet, 0, branchTable}):
			p.copy(code[:size])
			code = code[size:]
			for range n + 1 {
				code = p.lift(tableEntry, code)
			}
		}
	}
}

// lift moves the number at the start of code into a stream, and returns what follows it.
func (p *packer) lift(stream int, code []byte) []byte {
	n, size := binary.Uvarint(code)
	if size <= 0 || size > 5 {
		return code
	}
	value := int64(n) + 1<<(7*size)
	p.streams[stream] = binary.AppendVarint(p.streams[stream], value-p.last[stream])
	p.last[stream], p.rest = value, append(p.rest, byte(marker+stream))
	return code[size:]
}
