package bench_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"text/tabwriter"
	"time"

	"ahbcheck/app/tools/bench"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

func TestMain(m *testing.M) { os.Exit(browsertest.Main(m)) }

// scale measures the product against its targets. It judges nothing: timings depend on the machine.
type scale struct {
	books, command string
	rows           []string
}

// BenchmarkTargets prints the table of docs/performance.md.
func BenchmarkTargets(b *testing.B) {
	s := &scale{books: imported.Current(b), command: buildCommand(b)}
	b.Run("speed", s.speed)
	b.Run("growth", s.growth)
	b.Run("groups", s.groups)
	b.Run("replies", s.replies)
	b.Run("trace", s.trace)
	b.Run("memory", s.memory)
	b.Run("start", s.start)
	b.Run("page", s.page)
	b.Run("typing", s.typing)
	b.Run("files", s.files)
	b.Run("inbox", s.inbox)
	b.Run("copy", s.anonymousCopy)
	b.Run("rewriter", s.rewriter)
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	for _, row := range slices.Insert(s.rows, 0, "\nwork\tmeasured\ttarget\t\tfrom") {
		_, _ = fmt.Fprintln(table, row)
	}
	if err := table.Flush(); err != nil {
		b.Fatal(err)
	}
}

func (s *scale) note(work string, measured, target float64, unit, from string) {
	verdict := "holds"
	if measured > target {
		verdict = "MISSED"
	}
	s.rows = append(s.rows, fmt.Sprintf("%s\t%.2f %s\t%g %s\t%s\t%s", work, measured, unit, target, unit, verdict, from))
}

// compare runs two jobs in turn, and notes the ratio of their median times.
func (s *scale) compare(work string, target float64, rounds int, ours, theirs func() time.Duration) {
	var times [2][]time.Duration
	for range rounds {
		times[0], times[1] = append(times[0], ours()), append(times[1], theirs())
	}
	s.ratio(work, target, times[0], times[1])
}

// ratio notes the ratio of two medians.
func (s *scale) ratio(work string, target float64, ours, theirs []time.Duration) {
	slices.Sort(ours)
	slices.Sort(theirs)
	a, b := ours[len(ours)/2], theirs[len(theirs)/2]
	s.note(work, a.Seconds()/b.Seconds(), target, "×", fmt.Sprintf("%.1f ms / %.1f ms", a.Seconds()*1000, b.Seconds()*1000))
}

const megabyte = 1_000_000

func (s *scale) speed(b *testing.B) {
	mscons, utilmd := save(b, bench.MSCONS(10*megabyte)), save(b, bench.UTILMD(bench.Registrations{Size: 10 * megabyte}))
	s.compare("command / gzip -6, 10 MB MSCONS", 0.5, 9, s.validation(b, mscons, 0), timed(b, 0, "gzip", "-6", "-c", mscons))
	s.compare("command / gzip -6, 10 MB UTILMD", 1, 9, s.validation(b, utilmd, 0), timed(b, 0, "gzip", "-6", "-c", utilmd))
}

func (s *scale) growth(b *testing.B) {
	tenfold := func(work string, status int, input func(times int) []byte) {
		s.compare("ten times "+work, 12, 5, s.validation(b, save(b, input(10)), status), s.validation(b, save(b, input(1)), status))
	}
	const size = 2 * megabyte
	tenfold("the MSCONS", 0, func(n int) []byte { return bench.MSCONS(n * size) })
	tenfold("the UTILMD", 0, func(n int) []byte { return bench.UTILMD(bench.Registrations{Size: n * size}) })
	tenfold("the faulty Vorgänge", 1, func(n int) []byte { return bench.UTILMD(bench.Registrations{Size: n * size, Faulty: true}) })
	tenfold("the groups of one Vorgang", 0, func(n int) []byte { return bench.UTILMD(bench.Registrations{Products: n * 9000}) })
}

func (s *scale) memory(b *testing.B) {
	for i, input := range [][]byte{bench.MSCONS(100 * megabyte), bench.UTILMD(bench.Registrations{Size: 100 * megabyte})} {
		peak := peakMemory(b, s.arguments(save(b, input))...)
		s.note("peak memory / input, 100 MB "+[]string{"MSCONS", "UTILMD"}[i], peak/float64(len(input)), 3, "×", fmt.Sprintf("%.0f MB", peak/megabyte))
	}
}

func (s *scale) start(b *testing.B) {
	small := filepath.Join(testenv.Root(b), "testdata", "cases", "55062-valid.edi")
	builtin := timed(b, 0, s.command, "validate", small)
	s.compare("one small message, with / without the imported books", 2, 41, s.validation(b, small, 0), builtin)
	current := save(b, bench.UTILMD(bench.Registrations{}))
	s.compare("the same, for a message of the imported books", 2, 41, s.validation(b, current, 0), builtin)
}
