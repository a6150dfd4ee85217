package main

import (
	"bytes"
	"encoding/binary"
)

// readAhead holds small files that came with another, until the user does something. A round trip to the shell
// takes longer than the check of such a file.
type readAhead struct {
	files map[int][]byte // by id
	reads int
}

// singleReads is how many files a script reads one by one. Most need only the open one.
const singleReads = 2

// readSmall returns a file if it is small, and the script is going through many.
func (h *host) readSmall(file int) ([]byte, bool) {
	data, ok := h.ahead.files[file]
	if h.ahead.reads++; !ok && h.ahead.reads > singleReads {
		h.ahead.files = h.smallFilesFrom(file)
		data, ok = h.ahead.files[file]
	}
	return bytes.Clone(data), ok // or whoever keeps one file would keep them all
}

// smallFilesFrom takes apart what smallFilesFrom of web/validator/files.js has put together.
func (h *host) smallFilesFrom(file int) map[int][]byte {
	array, err := h.ask("files", file)
	if err != nil {
		return nil
	}
	makeRoom(int64(array.Length()))
	const head = 8
	files := map[int][]byte{}
	for rest := bytesOf(array); len(rest) >= head; {
		id, end := int(binary.LittleEndian.Uint32(rest)), head+int(binary.LittleEndian.Uint32(rest[4:]))
		files[id], rest = rest[head:end], rest[end:]
	}
	return files
}
