package terminal

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestSafe(t *testing.T) {
	for in, want := range map[string]string{
		"Müller ∧ €":     "Müller ∧ €",
		"a\x1b[2Jb":      `a\x1b[2Jb`,
		"a\r\n\t\x7f":    `a\x0d\x0a\x09\x7f`,
		"\u009b31m":      `\x9b31m`,
		"\x9b31m":        "\ufffd31m",
		"a\u202eb\u2066": `a\u202eb\u2066`,
		"a\u2028\u200b":  `a\u2028\u200b`,
	} {
		if got := Safe(in); got != want {
			t.Errorf("Safe(%q) = %q, want %q", in, got, want)
		}
	}
}

func FuzzSafe(f *testing.F) {
	f.Add("a\x1b]0;title\a\xc2\x9b\xff\u202e")
	f.Fuzz(func(t *testing.T, s string) {
		if got := Safe(s); !utf8.ValidString(got) || strings.ContainsFunc(got, Steers) || Safe(got) != got {
			t.Errorf("Safe(%q) = %q", s, got)
		}
	})
}

func TestOnlyTerminalsGetSequences(t *testing.T) {
	null, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer null.Close()
	var buffer bytes.Buffer
	if ColourOf(null) || ColourOf(&buffer) {
		t.Error("colour without a terminal")
	}
	status := NewStatus(&buffer)
	status.Show("1 of 2")
	status.Clear()
	if buffer.Len() > 0 {
		t.Errorf("progress without a terminal: %q", &buffer)
	}
}

func TestStatusIsReplacedAndCleared(t *testing.T) {
	var buffer bytes.Buffer
	status := Status{out: &buffer}
	status.Show("one")
	status.Show("two")
	status.Clear()
	status.Clear()
	if want := "\rone\x1b[K\rtwo\x1b[K\r\x1b[K"; buffer.String() != want {
		t.Errorf("got %q, want %q", &buffer, want)
	}
}
