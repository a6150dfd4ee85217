package check_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

// samples returns the cases that have UNA and one segment a line, as their segments without terminator.
func samples(t testing.TB) (all [][]string) {
	files, _ := filepath.Glob("../../testdata/cases/[0-9m]*.edi")
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if rest, ok := bytes.CutPrefix(src, []byte("UNA:+.? '\n")); ok {
			all = append(all, strings.Split(strings.TrimSuffix(string(rest), "'\n"), "'\n"))
		}
	}
	return all
}

func join(segments []string) []byte { return []byte(strings.Join(segments, "'") + "'") }

// essence lists the findings that do not speak of the input's form.
func essence(report *check.Report, places bool) (all []string) {
	for _, f := range report.Findings {
		if strings.HasPrefix(f.Code, "input-") {
			continue
		}
		if !places {
			f.Segment = 0
		}
		all = append(all, fmt.Sprint(f.Severity, f.Code, f.Segment, f.Tag, f.Element, f.Conditions))
	}
	slices.Sort(all)
	return append(all, string(report.Verdict))
}

func TestFindingsDoNotChangeWithTheForm(t *testing.T) {
	all := samples(t)
	testenv.Property(t, 400, func(t *rapid.T) {
		segments := rapid.SampledFrom(all).Draw(t, "message")
		form := strings.Join(segments, "'"+rapid.SampledFrom([]string{"", "\n", "\r\n", "\n    "}).Draw(t, "gap")) + "'"
		if rapid.Bool().Draw(t, "other separators") {
			form = "UNA^*.! ~" + strings.NewReplacer("?+", "+", "?:", ":", ":", "^", "+", "*", "'", "~").Replace(form)
		}
		if width := rapid.SampledFrom([]int{0, 7, 40, 80}).Draw(t, "width"); width > 0 && !strings.Contains(form, "\n") {
			form = string(bytes.Join(slices.Collect(slices.Chunk([]byte(form), width)), []byte("\n")))
		}
		input := []byte(form)
		if rapid.Bool().Draw(t, "UTF-16") {
			input = []byte{0xFF, 0xFE}
			for _, unit := range utf16.Encode([]rune(form)) {
				input = append(input, byte(unit), byte(unit>>8))
			}
		}
		want, got := essence(mustCheck(t, builtin, join(segments), check.Options{}), true), essence(mustCheck(t, builtin, input, check.Options{}), true)
		if !slices.Equal(got, want) {
			t.Fatalf("%s\n got %v\nwant %v", form, got, want)
		}
	})
}

// blocks cuts a run of variants of one position, from start on, into those variants.
func blocks(segments []string, start int) (variants [][]string, end int) {
	holds := map[string]string{"DTM": "", "IMD": "", "COM": "", "CAV": "", "CCI": "CAV", "SEQ": "RFF PIA QTY CCI CAV"}
	tag := segments[start][:3]
	inside, known := holds[tag]
	for end = start; known && segments[end][:3] == tag; {
		first := end
		for end++; strings.Contains(inside, segments[end][:3]); {
			end++
		}
		variants = append(variants, segments[first:end])
	}
	return variants, end
}

func TestFindingsDoNotChangeWithTheOrderOfVariants(t *testing.T) {
	all := samples(t)
	testenv.Property(t, 400, func(t *rapid.T) {
		segments := rapid.SampledFrom(all).Draw(t, "message")
		shuffled := slices.Clone(segments)
		for start := range segments {
			variants, end := blocks(shuffled, start)
			if len(variants) > 1 {
				copy(shuffled[start:end], slices.Concat(rapid.Permutation(variants).Draw(t, "order")...))
			}
		}
		want, got := essence(mustCheck(t, builtin, join(segments), check.Options{}), false), essence(mustCheck(t, builtin, join(shuffled), check.Options{}), false)
		if !slices.Equal(got, want) {
			t.Fatalf("%s\n got %v\nwant %v", join(shuffled), got, want)
		}
	})
}

// soundness fails unless a report's places lie in the input and its verdict agrees with its findings.
func soundness(t interface {
	Fatal(...any)
	Fatalf(string, ...any)
}, c *check.Checker, input []byte,
) {
	report := mustCheck(t, c, input, check.Options{Outline: true})
	for _, f := range report.Findings {
		if f.Offset < 0 || f.Length < 0 || f.Offset+f.Length > len(input) || f.Text == "" || strings.Contains(f.Text, "%!") && !bytes.Contains(input, []byte("%")) {
			t.Fatalf("%q: %+v", input, f)
		}
	}
	if slices.ContainsFunc(report.Findings, func(f check.Finding) bool { return f.Severity == check.Error }) != (report.Verdict == check.Invalid) {
		t.Fatalf("%q is %s: %s", input, report.Verdict, texts(report))
	}
	for _, m := range report.Messages {
		if report.Verdict == check.Valid && !slices.Contains(m.Checked, "ahb") {
			t.Fatalf("%q is valid without a table", input)
		}
	}
}

func TestAnyJumbleOfSegmentsGetsASoundReport(t *testing.T) {
	all := samples(t)
	pool := slices.Concat(all...)
	testenv.Property(t, 3000, func(t *rapid.T) {
		segments := slices.Clone(rapid.SampledFrom(all).Draw(t, "message"))
		for range rapid.IntRange(1, 5).Draw(t, "changes") {
			i, j := rapid.IntRange(0, len(segments)-1).Draw(t, "i"), rapid.IntRange(0, len(segments)-1).Draw(t, "j")
			switch rapid.IntRange(0, 3).Draw(t, "change") {
			case 0:
				segments = slices.Delete(segments, i, i+1)
			case 1:
				segments[i], segments[j] = segments[j], segments[i]
			case 2:
				segments[i] = segments[i][:min(j, len(segments[i]))]
			default:
				segments = slices.Insert(segments, i, rapid.SampledFrom(pool).Draw(t, "segment"))
			}
		}
		soundness(t, builtin, join(segments))
	})
}

func FuzzCheck(f *testing.F) {
	for _, segments := range samples(f) {
		f.Add(join(segments))
	}
	f.Fuzz(func(t *testing.T, input []byte) { soundness(t, builtin, input) })
}
