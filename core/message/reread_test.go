package message_test

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
)

func TestRereadGivesWhatReadDoes(t *testing.T) {
	files, _ := filepath.Glob("../../testdata/cases/*.edi")
	testenv.Property(t, 1000, func(t *rapid.T) {
		var input []byte
		for _, name := range rapid.SliceOfN(rapid.SampledFrom(files), 1, 2).Draw(t, "files") {
			content, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			input = append(input, content...)
		}
		file := message.Read(input)
		for range 4 {
			at := int(rapid.Uint32().Draw(t, "at") * 7919 % uint32(len(input)+1))
			end := min(at+rapid.IntRange(0, 2).Draw(t, "deleted"), len(input))
			key := rapid.SampledFrom([]string{"", "7", "7", "A", "\xfc", "ü", "+", "'", "?", "\n"}).Draw(t, "key")
			input = slices.Concat(input[:at], []byte(key), input[end:])
			if file = file.Reread(input); !reflect.DeepEqual(file, message.Read(input)) {
				t.Fatalf("%q at %d: %q", key, at, input)
			}
		}
	})
}
