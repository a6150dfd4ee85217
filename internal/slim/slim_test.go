package slim

import (
	"bytes"
	"testing"
)

// That a slimmed program runs, collects its garbage and panics is shown by the browser tests in app/wasm.

const twoSegments = preamble + "\x01\x01\x00" + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c"

func TestSegmentsAreJoined(t *testing.T) {
	got, err := Module([]byte(twoSegments))
	want := preamble + "\x01\x01\x00" + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"
	if err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestForeignFilesAreRefused(t *testing.T) {
	for _, module := range []string{"", "<html>", twoSegments[:len(twoSegments)-1], preamble + "\x0b\x03\x01\x01\x00"} {
		if _, err := Module([]byte(module)); err == nil {
			t.Errorf("%q was accepted", module)
		}
	}
}

func FuzzModule(f *testing.F) {
	f.Add([]byte(twoSegments))
	f.Add([]byte(preamble + "\x0b\x56\x01\x00\x41\x00\x0b\x50" + magic + "\x01" + string(make([]byte, 71))))
	f.Fuzz(func(t *testing.T, module []byte) {
		once, err := Module(module)
		if err != nil || bytes.Contains(once, []byte(magic)) {
			return
		}
		if twice, err := Module(once); err != nil || !bytes.Equal(once, twice) {
			t.Errorf("a second pass gives %q, %v; the first gave %q", twice, err, once)
		}
	})
}
