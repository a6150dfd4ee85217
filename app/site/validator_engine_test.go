package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"
)

func TestUnexpectedModuleIsServedAsItIs(t *testing.T) {
	const module = "\x00asm\x01\x00\x00\x00\x0c\x01\x00" // with a section that Go does not write
	for _, switchedOff := range []bool{false, true} {
		var said strings.Builder
		packed, err := packEngine(&site{options: options{plainEngine: switchedOff, progress: &said}}, "new.wasm", []byte(module))
		if err != nil {
			t.Fatal(err)
		}
		r, err := gzip.NewReader(bytes.NewReader(packed))
		if err != nil {
			t.Fatal(err)
		}
		if served, err := io.ReadAll(r); err != nil || string(served) != module {
			t.Errorf("served %q, %v", served, err)
		}
		if warned := strings.HasPrefix(said.String(), "warning: new.wasm"); warned == switchedOff {
			t.Errorf("switched off: %t; said %q", switchedOff, &said)
		}
	}
}

func TestFileThatIsNoModuleStopsTheBuild(t *testing.T) {
	if _, err := packEngine(&site{options: options{progress: io.Discard}}, "page.html", []byte("<html>")); err == nil {
		t.Error("it was accepted")
	}
}
