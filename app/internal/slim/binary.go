package slim

import "encoding/binary"

// From the WebAssembly specification, "Binary Format".
const (
	preamble                                   = "\x00asm\x01\x00\x00\x00"
	codeSection, dataSection, dataCountSection = 10, 11, 12
	activeAtConstant                           = "\x00\x41"
	noResult                                   = 0x40

	block, loop, ifThen, orElse, end         = 0x02, 0x03, 0x04, 0x05, 0x0B
	branch, branchIf, branchTable, leave     = 0x0C, 0x0D, 0x0E, 0x0F
	call, callIndirect, drop, choose         = 0x10, 0x11, 0x1A, 0x1B
	localGet, localSet, globalGet, globalSet = 0x20, 0x21, 0x23, 0x24
	firstAccess, memorySize                  = 0x28, 0x3F
	i32Const, i64Const, f32Const, f64Const   = 0x41, 0x42, 0x43, 0x44
	lastNumeric, extended                    = 0xC4, 0xFC
	lastTruncation, memoryCopy, memoryFill   = 7, 10, 11 // after extended
)

const maxImage = 1 << 28

type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n > maxImage {
		r.failed = true
		return 0
	}
	r.rest = r.rest[size:]
	return int(n)
}

func (r *reader) take(n int) []byte {
	if n > len(r.rest) {
		r.failed = true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); len(taken) > 0 {
		return taken[0]
	}
	return 0
}
