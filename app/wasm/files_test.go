//go:build !js

package main

import (
	"bytes"
	"fmt"
	"testing"
)

// Small files are read together, and go to the engine together; a large one among them does not.
func TestSmallFilesInBatchesKeepTheirOwnBytes(t *testing.T) {
	valid, faulty := example(t, "anforderung"), example(t, "anforderung-fehlerhaft")
	var files []upload
	for i := range 40 {
		files = append(files, upload{fmt.Sprintf("%02d.edi", i), [][]byte{valid, faulty, valid, valid}[i%4]})
	}
	files[6].data, files[10].data = append(bytes.Repeat([]byte("\n"), 300_000), faulty...), faulty
	p := openPage(t)
	p.drop(files...)
	p.waitFullEngine()
	p.WaitText("#files .totals", "12 Ungültig")
	p.WaitText("#files .totals", "28 Gültig")
	p.Click(`[data-do="open 11"]`)
	p.waitVerdict("invalid")
	if got := p.download(); !bytes.Equal(got, faulty) {
		t.Errorf("the file reads %q", got)
	}
}
