package message_test

import (
	"io"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/message"
)

// BenchmarkSizes runs each step on a time series and on one ten times as long; their MB/s should be alike.
func BenchmarkSizes(b *testing.B) {
	const head = "UNH+1+MSCONS:D:04B:UN:2.4c'BGM+7+1+9'UNS+D'NAD+DP'LOC+172+51238696781'LIN+1'"
	const value = "QTY+220:1.5'DTM+163:202612010800?+00:303'DTM+164:202612010815?+00:303'"
	for _, values := range []int{15_000, 150_000} {
		input := []byte(head + strings.Repeat(value, values) + "UNT+1+1'")
		run := func(name string, step func(*message.File) error) {
			b.Run(name+"/"+strconv.Itoa(values), func(b *testing.B) {
				b.SetBytes(int64(len(input)))
				b.ReportAllocs()
				for b.Loop() {
					if err := step(message.Read(input)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
		run("read", func(*message.File) error { return nil })
		run("set and write", func(f *message.File) error {
			if err := f.Root().Set("LIN / QTY+220", "2"); err != nil {
				return err
			}
			_, err := f.Bytes()
			return err
		})
		run("to JSON", func(f *message.File) error { return f.WriteJSON(io.Discard, message.JSONOptions{}) })
	}
}
