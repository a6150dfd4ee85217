package transcript

import (
	"bytes"
	"slices"
	"testing"
	"unicode/utf16"
)

const message = "UNA;*,! ~UNH*1*UTILMD;D;11A;UN;S1.1a~CTA*IC*;Jörg!*O!\n~x~UNT*3*1~"

func spellings(s string) map[Encoding][]byte {
	all := map[Encoding][]byte{UTF8: []byte("\uFEFF" + s), UTF16LE: {0xFF, 0xFE}}
	for _, unit := range utf16.Encode([]rune(s)) {
		all[Latin1] = append(all[Latin1], byte(unit))
		all[UTF16LE] = append(all[UTF16LE], byte(unit), byte(unit>>8))
		all[UTF16BE] = append(all[UTF16BE], byte(unit>>8), byte(unit))
	}
	return all
}

func TestFieldsAreTheSameInEveryEncoding(t *testing.T) {
	for encoding, input := range spellings(message) {
		var places [][2]int
		text := Read(input, func(offset, length int) { places = append(places, [2]int{offset, length}) })
		if text.Encoding != encoding || len(places) != 3 || text.PartAt(0).Directory != "D11A" {
			t.Fatalf("%s: read as %s, with segments %v and %+v", encoding, text.Encoding, places, text.PartAt(0))
		}
		s := text.Segment(places[1][0], places[1][1])
		var values []string
		for _, f := range s.Fields {
			values = append(values, f.Text())
		}
		if want := []string{"CTA", "IC", "", "Jörg*O~x"}; !slices.Equal(values, want) || s.Value(1, 1) != want[3] {
			t.Errorf("%s: fields %q, want %q", encoding, values, want)
		}
		if out, lacking := text.Latin1(); lacking != nil || !bytes.Equal(out, spellings(message)[Latin1]) {
			t.Errorf("%s: in ISO 8859-1 %q, lacking %v", encoding, out, lacking)
		}
	}
}

func TestLatin1NamesWhatItLacks(t *testing.T) {
	if out, lacking := Read([]byte("ä€"), nil).Latin1(); out != nil || lacking == nil || lacking.Rune != '€' || lacking.Offset != 2 {
		t.Errorf("got %q and %+v", out, lacking)
	}
}

func FuzzSegment(f *testing.F) {
	for _, input := range spellings(message) {
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		s, at := Read(input, nil).Segment(0, len(input)), 0
		for _, c := range s.Chars {
			if c.Offset != at || c.Size < 1 {
				t.Fatalf("%+v follows offset %d", c, at)
			}
			at += c.Size
		}
		if at != len(input) || len(s.Fields) == 0 {
			t.Fatalf("%d of %d bytes in %d fields", at, len(input), len(s.Fields))
		}
	})
}
