package slim

import (
	"bytes"
	"encoding/binary"
)

// The function table as Go has written it since 1.20 (runtime/symtab.go, runtime/runtime2.go). A release
// that changes the layout changes the magic number, and Slim then refuses its modules.
const (
	magic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// In pcHeader.
	functionCount, valueTables, functionTable = 8, 56, 64

	// In _func. The runtime reads a table at offset 0 as absent.
	stackTable, fileTable, lineTable, dataCount, unit, startLine, dataTables = 16, 20, 24, 28, 32, 36, 44

	// Of a function's further tables, these serve tracebacks alone (internal/abi/symtab.go).
	inlineTable, liveArgumentTable = 2, 3
)

// table reads numbers from the function table, and notes if one lies outside it.
type table struct {
	data   []byte
	failed bool
}

func (t *table) at(offset int) int {
	if offset < 0 || offset+4 > len(t.data) {
		t.failed = true
		return 0
	}
	return int(binary.LittleEndian.Uint32(t.data[offset:]))
}

// dropLines zeroes what maps code to files and lines, and reports whether it found that.
func dropLines(memory []byte) bool {
	start := bytes.Index(memory, []byte(magic))
	if start < 0 || start != bytes.LastIndex(memory, []byte(magic)) {
		return false
	}
	t := &table{data: memory[start:]}
	values, functions := t.at(valueTables), t.at(functionTable)
	var fields []int // to zero
	needed := map[int]bool{0: true}
	var unneeded []int
	for i := 0; i < t.at(functionCount) && !t.failed; i++ {
		f := functions + t.at(functions+8*i+4)
		needed[t.at(f+stackTable)] = true
		dropped := []int{f + fileTable, f + lineTable}
		for n := 0; n < t.at(f+dataCount) && !t.failed; n++ {
			if field := f + dataTables + 4*n; n == inlineTable || n == liveArgumentTable {
				dropped = append(dropped, field)
			} else {
				needed[t.at(field)] = true
			}
		}
		for _, field := range dropped {
			unneeded = append(unneeded, t.at(field))
		}
		t.at(f + startLine)
		fields = append(append(fields, dropped...), f+unit, f+startLine)
	}
	if t.failed || values > functions || functions > len(t.data) {
		return false
	}
	for _, field := range fields {
		clear(t.data[field : field+4])
	}
	// The linker shares equal tables, also between kinds.
	for _, offset := range unneeded {
		if !needed[offset] && values+offset < functions {
			needed[offset] = true // it must not be measured again once it is zero
			rest := t.data[values+offset : functions]
			clear(rest[:tableLength(rest)])
		}
	}
	return true
}

// tableLength measures a table: pairs of varints, up to a zero in the place of any pair but the first.
func tableLength(data []byte) int {
	r := reader{rest: data}
	for first := true; len(r.rest) > 0 && (first || r.rest[0] != 0); first = false {
		r.number()
		if r.number(); r.failed {
			return 0
		}
	}
	return len(data) - len(r.rest)
}
