package bench_test

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/bench"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/unpack"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// groups measures ten times the groups: of every table, and of the inputs in ../shared/load. It checks in this
// process and on one core, so that neither the start of a command nor further cores flatter the larger input.
func (s *scale) groups(b *testing.B) {
	const target, rounds = 12, 7
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(b)))
	shapes, err := bench.Shapes(books, "FV2610")
	if err != nil {
		b.Fatal(err)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	c := check.New(books)

	// Of the many ratios the worst is reported, so each compares the best of its times: noise only adds to a time.
	worst, from := 0.0, ""
	for _, shape := range dearest(b, c, shapes) {
		o := check.Options{Now: shape.Created}
		small, large := fastest(rounds, checking(b, c, shape.Message(1000), o), checking(b, c, shape.Message(10_000), o))
		if ratio := large / small; ratio > worst {
			worst, from = ratio, fmt.Sprintf("%.1f ms / %.1f ms, %s", large, small, shape.Name)
		}
	}
	s.note("ten times any group of any table, at worst", worst, target, "×", from)

	files, _ := filepath.Glob(filepath.Join(testenv.Shared(b, "load"), "*.edi.gz")) // the pattern is right
	for _, file := range files {
		name := strings.TrimSuffix(file, ".edi.gz")
		if tenfold := name + "0.edi.gz"; slices.Contains(files, tenfold) {
			o := check.Options{Now: bench.Now}
			small, large := fastest(rounds, checking(b, c, unpacked(b, file), o), checking(b, c, unpacked(b, tenfold), o))
			s.note("ten times "+filepath.Base(name), large/small, target, "×", fmt.Sprintf("%.1f ms / %.1f ms", large, small))
		}
	}
}

// dearest returns the shapes of one group in which a segment takes longest, among some hundred copies. What grows
// faster than its message is among them.
func dearest(b *testing.B, c *check.Checker, shapes []bench.Shape) []bench.Shape {
	const copies, kept = 400, 30
	shapes = slices.DeleteFunc(shapes, func(s bench.Shape) bool { return s.Together })
	costs := map[string]float64{}
	// The second round is for those that the loading of a book or a pause has put in front.
	for _, keep := range []int{10 * kept, kept} {
		for _, shape := range shapes {
			input := shape.Message(copies)
			took := checking(b, c, input, check.Options{Now: shape.Created, Repeats: 1})()
			costs[shape.Name] = took.Seconds() / float64(bytes.Count(input, []byte("'")))
		}
		slices.SortFunc(shapes, func(x, y bench.Shape) int { return cmp.Compare(costs[y.Name], costs[x.Name]) })
		shapes = shapes[:min(keep, len(shapes))]
	}
	return shapes
}

// checking returns a job that checks an input.
func checking(b *testing.B, c *check.Checker, input []byte, o check.Options) func() time.Duration {
	return func() time.Duration {
		start := time.Now()
		if _, err := c.Check(input, o); err != nil {
			b.Fatal(err)
		}
		return time.Since(start)
	}
}

// fastest runs two jobs in turn, and returns the least time of each in milliseconds.
func fastest(rounds int, one, other func() time.Duration) (first, second float64) {
	a, b := one(), other()
	for range rounds - 1 {
		a, b = min(a, one()), min(b, other())
	}
	return a.Seconds() * 1000, b.Seconds() * 1000
}

func unpacked(b *testing.B, file string) (data []byte) {
	for f := range unpack.Files(file, testenv.ReadFile(b, file)) {
		if f.Err != nil {
			b.Fatal(f.Err)
		}
		data = f.Data
	}
	return data
}
