package bench_test

import (
	"bytes"
	"os"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/bench"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv/imported"
)

var options = check.Options{Now: bench.Now, Lang: "en", Roles: map[string]string{bench.Sender: "MSB"}}

func checker(t testing.TB) *check.Checker {
	t.Helper()
	return check.New(library.New(ahbdocs.FS, os.DirFS(imported.FV2610(t))))
}

func TestTheInputsAreWhatTheyClaim(t *testing.T) {
	c := checker(t)
	for name, input := range map[string][]byte{
		"MSCONS":  bench.MSCONS(600_000),
		"UTILMD":  bench.UTILMD(bench.Registrations{Size: 50_000}),
		"groups":  bench.UTILMD(bench.Registrations{Products: 300}),
		"faulty!": bench.UTILMD(bench.Registrations{Size: 50_000, Faulty: true}),
	} {
		report, err := c.Check(input, options)
		if err != nil {
			t.Fatal(err)
		}
		// No right Anmeldung has so many products: each is the same one, which its Produktpaket may hold once.
		errors, warnings := map[string]int{"faulty!": 1}[name], map[string]int{"groups": 300}[name]
		for _, u := range report.Units {
			if u.Errors != errors || u.Warnings != warnings || u.PID == "" {
				t.Fatalf("%s: %+v: %+v", name, u, report.Findings)
			}
		}
	}
}

// BenchmarkCheck is the engine alone, for profiling.
func BenchmarkCheck(b *testing.B) {
	c := checker(b)
	for _, input := range []struct {
		name string
		data []byte
	}{
		{"MSCONS", bench.MSCONS(10e6)},
		{"UTILMD", bench.UTILMD(bench.Registrations{Size: 10e6})},
		{"faulty", bench.UTILMD(bench.Registrations{Size: 10e6, Faulty: true})},
		{"apart", bench.UTILMD(bench.Registrations{Size: 10e6, Apart: true})},
		{"groups", bench.UTILMD(bench.Registrations{Products: 40_000})},
	} {
		b.Run(input.name, func(b *testing.B) {
			b.SetBytes(int64(len(input.data)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := c.Check(input.data, options); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkEdit is the engine's part in a key in the page, for profiling.
func BenchmarkEdit(b *testing.B) {
	c := checker(b)
	for name, input := range map[string][]byte{
		"MSCONS": bench.MSCONS(10e6),
		"UTILMD": bench.UTILMD(bench.Registrations{Size: 10e6}),
		"apart":  bench.UTILMD(bench.Registrations{Size: 10e6, Apart: true}),
	} {
		o := options
		o.Outline, o.Memory = true, check.NewMemory()
		states := [][]byte{input, bytes.Replace(input, []byte("LOC+"), []byte("LOC+7"), 1)}
		b.Run(name, func(b *testing.B) {
			_, err := c.Check(input, o)
			b.ReportAllocs()
			for key := 1; b.Loop() && err == nil; key++ {
				_, err = c.Check(states[key%2], o)
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
