package library

import (
	"slices"
	"testing"
)

func FuzzSoundFirstColumnAgreesWithEncodingCSV(f *testing.F) {
	for _, src := range []string{"", "a\nb,c\n", "a\r\n\r\n,b\r\nc\r", "\"a,\"\"b\"\"\",\"c\n\"\"d\"\n\"\"\n\"e\r\nf\"", " a ;b\n\"\"\"\"", "a\"b"} {
		f.Add(src)
	}
	f.Fuzz(func(t *testing.T, src string) {
		got := soundFirstColumn(src)
		if want, err := firstColumn([]byte(src)); err == nil && !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", src, got, want)
		}
	})
}
