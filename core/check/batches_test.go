package check_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// model is a message with Vorgänge, as segments with their terminators.
type model struct {
	header    []string // from UNB on
	vorgaenge [][]string
}

// models reads the files that have one such message, by the message's type and version.
func models(t testing.TB, pattern string) (all [][]model) {
	t.Helper()
	files, _ := filepath.Glob(pattern)
	places := map[string]int{}
	for _, file := range files {
		input := testenv.ReadFile(t, file)
		var m model
		var unh []string
		for offset, length := range message.Read(input).Places() {
			switch segment := string(input[offset : offset+length]); segment[:min(len(segment), 4)] {
			case "UNT+", "UNZ+":
			case "IDE+":
				m.vorgaenge = append(m.vorgaenge, []string{segment})
			case "UNH+":
				unh = append(unh, strings.Split(segment, "+")[2])
				m.header = append(m.header, "UNH+1+"+strings.SplitN(segment, "+", 3)[2])
			default:
				if last := len(m.vorgaenge) - 1; last >= 0 {
					m.vorgaenge[last] = append(m.vorgaenge[last], segment)
				} else {
					m.header = append(m.header, segment)
				}
			}
		}
		if len(unh) != 1 || m.vorgaenge == nil || !strings.HasPrefix(m.header[0], "UNB+") {
			continue
		}
		if _, known := places[unh[0]]; !known {
			places[unh[0]], all = len(all), append(all, nil)
		}
		all[places[unh[0]]] = append(all[places[unh[0]]], m)
	}
	if all == nil {
		t.Fatalf("no Vorgänge in %s", pattern)
	}
	return all
}

// drawLong draws a file of one or two messages with many Vorgänge, of up to three use cases.
func drawLong(t *rapid.T, all [][]model) (segments []string) {
	kin := rapid.SampledFrom(all).Draw(t, "version")
	chosen := rapid.SliceOfN(rapid.SampledFrom(kin), 1, 3).Draw(t, "models")
	segments = []string{chosen[0].header[0]}
	for range rapid.IntRange(1, 2).Draw(t, "messages") {
		start := len(segments)
		segments = append(segments, chosen[0].header[1:]...)
		for i := range rapid.IntRange(4, 14).Draw(t, "Vorgänge") {
			m := chosen[0]
			if i > 1 {
				m = rapid.SampledFrom(chosen).Draw(t, "model")
			}
			vorgang := m.vorgaenge[min(i, len(m.vorgaenge)-1)]
			number := rapid.IntRange(0, 60).Draw(t, "number") // some twice
			segments = append(append(segments, fmt.Sprintf("IDE+%s+V%d'", strings.Split(vorgang[0], "+")[1], number)), vorgang[1:]...)
		}
		segments = append(segments, fmt.Sprintf("UNT+%d+1'", len(segments)-start+1))
	}
	return append(segments, "UNZ+1+1'")
}

// drawEdit changes a file as a user's key, cut or paste might.
func drawEdit(t *rapid.T, segments []string) []string {
	segments = slices.Clone(segments)
	// Rapid prefers small numbers, which would all be in the header.
	i, j := int(rapid.Uint32().Draw(t, "i")*7919%uint32(len(segments))), rapid.IntRange(0, len(segments)-1).Draw(t, "j")
	at := j % (len(segments[i]) + 1)
	switch rapid.IntRange(0, 8).Draw(t, "edit") {
	case 6, 7, 8:
		at = max(len(segments[i])-1-j%4, 0)
		segments[i] = segments[i][:at] + "7" + segments[i][at:]
	case 0, 1:
		segments[i] = segments[i][:at] + rapid.SampledFrom([]string{"1", "Z", "\xfc", "ü", "+", "'", "?", "\n", " "}).Draw(t, "key") + segments[i][at:]
	case 2:
		segments[i] = segments[i][:at] + segments[i][min(at+1, len(segments[i])):]
	case 3:
		return slices.Delete(segments, i, min(i+1+j%3*j%20, len(segments)-1))
	case 4:
		return slices.Insert(segments, i, slices.Clone(segments[j:min(j+1+i%2*15, len(segments))])...)
	default:
		segments[i], segments[j] = segments[j], segments[i]
	}
	return segments
}

// onBothShelves runs a test with our own cases, and with the vendor's messages and all books.
func onBothShelves(t *testing.T, test func(t *testing.T, c *check.Checker, all [][]model)) {
	t.Run("built in", func(t *testing.T) { test(t, builtin, models(t, "../../testdata/cases/*.edi")) })
	t.Run("imported", func(t *testing.T) {
		c := check.New(library.New(ahbdocs.FS, os.DirFS(imported.Current(t))))
		test(t, c, models(t, filepath.Join(testenv.Shared(t, "messages"), "vendor/*/*.edi")))
	})
}

// said lists what a report says, in any order.
func said(report *check.Report) []string {
	all := []string{fmt.Sprint(report.Verdict, report.Messages, report.Tally)}
	for _, f := range report.Findings {
		if f.Severity == check.Error || f.Severity == check.Warning {
			all = append(all, fmt.Sprint(f.Severity, f.Code, f.Message, f.Unit, f.Segment, f.Offset, f.Length, f.Text, f.Fix))
		} else { // said once, at whichever place is met first
			all = append(all, fmt.Sprint(f.Severity, f.Code, f.Ask))
		}
	}
	for _, u := range report.Units {
		u.Questions = min(u.Questions, 1)
		all = append(all, fmt.Sprint(u))
	}
	for _, line := range report.Outline {
		all = append(all, fmt.Sprintf("line %d %d %t %p", line.Offset, line.Depth, line.Opens, line.Node))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func without(these, others []string) []string {
	return slices.DeleteFunc(slices.Clone(these), func(s string) bool { _, found := slices.BinarySearch(others, s); return found })
}

func TestBatchesFindWhatTheWholeMessageDoes(t *testing.T) {
	onBothShelves(t, func(t *testing.T, c *check.Checker, all [][]model) {
		batched := 0
		testenv.Property(t, 300, func(t *rapid.T) {
			segments := drawLong(t, all)
			for range rapid.IntRange(0, 2).Draw(t, "edits") {
				segments = drawEdit(t, segments)
			}
			input, o := []byte(strings.Join(segments, "\n")), check.Options{ListAll: true, Outline: true}
			want := mustCheck(t, c, input, o)
			o.Memory = check.NewMemory()
			got := mustCheck(t, c.WithBatchesOf(2), input, o)
			if a, b := said(got), said(want); !slices.Equal(a, b) {
				t.Fatalf("%s\nonly in batches:\n%s\nonly as a whole:\n%s", input, strings.Join(without(a, b), "\n"), strings.Join(without(b, a), "\n"))
			}
			if checked, _ := o.Memory.Pieces(); checked > 2*len(got.Messages) {
				batched++
			}
		})
		if batched < 100 {
			t.Errorf("only %d of the files were checked in batches", batched)
		}
	})
}

func TestACheckAfterAnEditGivesTheReportOfAFreshOne(t *testing.T) {
	onBothShelves(t, func(t *testing.T, c *check.Checker, all [][]model) {
		c, others, recalled, played := c.WithBatchesOf(2), samples(t), 0, 0
		testenv.Property(t, 100, func(t *rapid.T) {
			segments, memory := drawLong(t, all), check.NewMemory()
			gap := rapid.SampledFrom([]string{"", "\n"}).Draw(t, "gap")
			for range rapid.IntRange(0, 3).Draw(t, "further interchanges") {
				segments = append(segments, strings.SplitAfter(string(join(rapid.SampledFrom(others).Draw(t, "other"))), "'")...)
			}
			o := check.Options{Outline: true, Repeats: rapid.IntRange(0, 3).Draw(t, "repeats")}
			for range 8 {
				input := []byte(strings.Join(segments, gap))
				want, again := mustCheck(t, c, input, o), o
				if again.Memory = memory; memory.PlaysBack(input) {
					played++
				}
				if got := mustCheck(t, c, input, again); !reflect.DeepEqual(got, want) {
					t.Fatalf("%s\n%s", input, difference(got, want))
				}
				_, n := memory.Pieces()
				segments, recalled = drawEdit(t, segments), recalled+n
			}
		})
		if recalled < 1000 || played < 50 {
			t.Errorf("only %d pieces were recalled, and %d inputs played back", recalled, played)
		}
	})
}

func difference(got, want *check.Report) string {
	for i := range min(len(got.Findings), len(want.Findings)) {
		if !reflect.DeepEqual(got.Findings[i], want.Findings[i]) {
			return fmt.Sprintf(" got %+v\nwant %+v", got.Findings[i], want.Findings[i])
		}
	}
	return fmt.Sprint(without(said(got), said(want)), without(said(want), said(got)), got.Unlisted, want.Unlisted, got.Units, want.Units)
}

func TestTheReportOnLongMessagesIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	onBothShelves(t, func(t *testing.T, c *check.Checker, all [][]model) {
		testenv.Property(t, 40, func(t *rapid.T) {
			segments := drawLong(t, all)
			for range rapid.IntRange(0, 6).Draw(t, "edits") {
				segments = drawEdit(t, segments)
			}
			// Only a large input is spread over the cores.
			input := []byte(strings.Join(segments, "") + strings.Repeat("\n", 256<<10))
			o := check.Options{Repeats: rapid.IntRange(0, 3).Draw(t, "repeats")}
			runtime.GOMAXPROCS(1)
			want := mustCheck(t, c.WithBatchesOf(2), input, o)
			runtime.GOMAXPROCS(rapid.IntRange(2, 8).Draw(t, "cores"))
			if got := mustCheck(t, c.WithBatchesOf(2), input, o); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s\n%s", strings.Join(segments, "\n"), difference(got, want))
			}
		})
	})
}

func TestAKeyInALongMessageCostsOneBatch(t *testing.T) {
	header, vorgang, _ := strings.Cut(string(sample(t, "55062-valid")), "IDE+24+")
	vorgang, end, _ := strings.Cut(vorgang, "UNT+")
	vorgang, _, _ = strings.Cut(vorgang, "IDE+")
	var body strings.Builder
	for i := range 3000 {
		fmt.Fprintf(&body, "IDE+24+%d%s", i, vorgang)
	}
	input, o := []byte(header+body.String()+"UNT+"+end), check.Options{Memory: check.NewMemory()}
	mustCheck(t, builtin, input, o)
	for name, c := range map[string]struct {
		old, edited string
		played      bool
	}{
		"a value":       {"IDE+24+1500" + vorgang, "IDE+24+1500" + strings.Replace(vorgang, "LOC+", "LOC+7", 1), true},
		"a new line":    {"IDE+24+1500", "FTX+ACB+++Text'IDE+24+1500", false},
		"a new Vorgang": {"IDE+24+1500", "IDE+24+NEW" + vorgang + "IDE+24+1500", false},
	} {
		edited := edit(input, c.old, c.edited)
		played := o.Memory.PlaysBack(edited)
		mustCheck(t, builtin, edited, o)
		// The frame is always checked, and a new Vorgang may move a cut or two.
		if checked, recalled := o.Memory.Pieces(); played != c.played || checked > 4 || recalled < 15 {
			t.Errorf("%s: played back: %t; %d pieces checked and %d recalled", name, played, checked, recalled)
		}
		mustCheck(t, builtin, input, o)
	}
}
