package bench_test

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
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
	shapes = slices.DeleteFunc(shapes, func(s bench.Shape) bool { return s.Together })
	costs := map[string]float64{}
	// The first round is small, since it has all shapes. The second drops those that a pause has put in front.
	for _, round := range []struct{ copies, keep int }{{50, 400}, {500, 15}} {
		for _, shape := range shapes {
			input := shape.Message(round.copies)
			took := checking(b, c, input, check.Options{Now: shape.Created, Repeats: 1})()
			costs[shape.Name] = took.Seconds() / float64(bytes.Count(input, []byte("'")))
		}
		slices.SortFunc(shapes, func(x, y bench.Shape) int { return cmp.Compare(costs[y.Name], costs[x.Name]) })
		shapes = shapes[:min(round.keep, len(shapes))]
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

// fastest runs the check of a small input and that of ten times as much in turn, and returns the least time of each
// in milliseconds. The small one's is the mean of ten in a row: a single run could slip between two garbage collections.
func fastest(rounds int, small, large func() time.Duration) (ofSmall, ofLarge float64) {
	ofSmall, ofLarge = math.Inf(1), math.Inf(1)
	for range rounds {
		var ten time.Duration
		for range 10 {
			ten += small()
		}
		ofSmall, ofLarge = min(ofSmall, ten.Seconds()*100), min(ofLarge, large().Seconds()*1000)
	}
	return ofSmall, ofLarge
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
