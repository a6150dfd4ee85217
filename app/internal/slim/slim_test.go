package slim

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"testing"
)

// That a slimmed program runs, collects its garbage and panics is shown by the browser tests in app/wasm.

const twoSegments = preamble + "\x01\x01\x00" + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c"

func TestSegmentsAreJoined(t *testing.T) {
	got, _, err := rewrite([]byte(twoSegments))
	want := preamble + "\x01\x01\x00" + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"
	if err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestOnlyJumpsForwardBecomeDirect(t *testing.T) {
	// No locals; loop, three blocks, and a table that leaves the first, second or third.
	const head = "\x00\x03\x40\x02\x40\x02\x40\x02\x40\x20\x00\x0e\x02\x00\x01\x02\x0b"
	const tail = "\x0b\x00\x0b"
	jump := func(target, depth byte) string { return string([]byte{i32Const, target, localSet, 0, branch, depth}) }
	when := func(code string) string { return "\x04\x40" + code + "\x0b" }
	for name, c := range map[string][2]string{
		"to the next block":   {jump(1, 2) + "\x0b\x0b", "\x0c\x00\x0b\x0b"},
		"over a block":        {jump(2, 2) + "\x0b\x0b", "\x0c\x01\x0b\x0b"},
		"past the table":      {jump(9, 2) + "\x0b\x0b", "\x0c\x01\x0b\x0b"},
		"on a condition":      {when(jump(2, 3)) + "\x0b\x0b", "\x0d\x01\x0b\x0b"},
		"after other code":    {when("\x01"+jump(2, 3)) + "\x0b\x0b", when("\x01\x0c\x02") + "\x0b\x0b"},
		"back":                {"\x0b" + jump(1, 1) + "\x0b"},
		"back on a condition": {"\x0b" + when(jump(1, 2)) + "\x0b"},
		"out of a block":      {jump(2, 0) + "\x0b\x0b"},
		"local 0 is read":     {jump(1, 2) + "\x0b\x20\x00\x1a\x0b"},
		"an unknown opcode":   {jump(1, 2) + "\x0b\xfd\x00\x0b"},
	} {
		if got, want := string(straighten([]byte(head+c[0]+tail))), head+cmp.Or(c[1], c[0])+tail; got != want {
			t.Errorf("%s: got %x, want %x", name, got, want)
		}
	}
}

func TestForeignFilesAreRefused(t *testing.T) {
	for _, module := range []string{"", "<html>", twoSegments[:len(twoSegments)-1], preamble + "\x0b\x03\x01\x01\x00"} {
		if _, _, err := rewrite([]byte(module)); err == nil {
			t.Errorf("%q was accepted", module)
		}
	}
}

func TestOutputOfAnotherCompilerIsRefused(t *testing.T) {
	const (
		known   = "\x0a\x18\x01\x16\x00\x03\x40\x02\x40\x02\x40\x20\x00\x0e\x01\x00\x01\x0b\x41\x01\x21\x00\x0c\x01\x0b\x0b"
		unknown = "\x0a\x06\x01\x04\x00\xfd\x00\x0b"
	)
	table := func(magic string) string {
		return "\x0b\x56\x01\x00\x41\x00\x0b\x50" + magic + string(make([]byte, 72))
	}
	for name, c := range map[string]struct {
		sections string
		want     error
	}{
		"as today":               {known + table(magic), nil},
		"other instructions":     {unknown + table(magic), errFunctions},
		"another function table": {known + table("\xf2"+magic[1:]), errTable},
		"passive data":           {"\x0c\x01\x01" + known + table(magic), errForeign},
	} {
		if _, err := Slim([]byte(preamble + c.sections)); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func FuzzModule(f *testing.F) {
	f.Add([]byte(twoSegments))
	f.Add([]byte(preamble + "\x0a\x18\x01\x16\x00\x03\x40\x02\x40\x02\x40\x20\x00\x0e\x01\x00\x01\x0b\x41\x01\x21\x00\x0c\x01\x0b\x0b"))
	f.Add([]byte(preamble + "\x0b\x56\x01\x00\x41\x00\x0b\x50" + magic + "\x01" + string(make([]byte, 71))))
	f.Fuzz(func(t *testing.T, module []byte) {
		once, _, err := rewrite(module)
		if err != nil || bytes.Contains(once, []byte(magic)) {
			return
		}
		if twice, _, err := rewrite(once); err != nil || !bytes.Equal(once, twice) {
			t.Errorf("a second pass gives %q, %v; the first gave %q", twice, err, once)
		}
	})
}

// unpack does what web/validator/packed.js does.
func unpack(t *testing.T, packed []byte) []byte {
	t.Helper()
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	plain, err := io.ReadAll(r)
	if err != nil {
		t.Fatal(err)
	}
	var numbers [streams]*bytes.Buffer
	var last [streams]int64
	var module []byte
	rest := bytes.NewBuffer(plain[4+4*streams:])
	for k := range numbers {
		numbers[k] = bytes.NewBuffer(rest.Next(int(binary.LittleEndian.Uint32(plain[4+4*k:]))))
	}
	for rest.Len() > 0 {
		switch b := rest.Next(1); {
		case b[0] == marker+streams:
			module = append(module, rest.Next(1)...)
		case b[0] < marker || b[0] > marker+streams:
			module = append(module, b...)
		default:
			k := b[0] - marker
			difference, _ := binary.ReadVarint(numbers[k])
			last[k] += difference
			number := binary.AppendUvarint(nil, uint64(last[k]))
			number[len(number)-2] &= 0x7F
			module = append(module, number[:len(number)-1]...)
		}
	}
	return module
}

func FuzzPack(f *testing.F) {
	f.Add([]byte("\x20\x00\x0e\x02\x00\x00\x01\x41\xc0\x00\x21\x00\x0c\x07\x42\xa4\x80\x8c\xc3\x01\xf3\xf7\x0c\x80"))
	f.Fuzz(func(t *testing.T, code []byte) {
		module := append(binary.AppendUvarint([]byte(twoSegments+"\x0a"), uint64(len(code))), code...)
		packed, err := pack(module)
		if err != nil {
			t.Fatal(err)
		}
		if got := unpack(t, packed); !bytes.Equal(got, module) {
			t.Errorf("got %x, want %x", got, module)
		}
	})
}
