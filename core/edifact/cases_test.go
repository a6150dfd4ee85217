package edifact_test

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/edifact"
	"ahbcheck/testdata/testenv"
)

type testCase struct {
	name  string
	want  [][]string // code, segment, and the marked text if the case gives it
	input []byte
}

func cases(t testing.TB) (all []testCase) {
	t.Helper()
	data := testenv.ReadFile(t, "testdata/cases.txt")
	headers := strings.NewReplacer("<UNB>", "UNB+UNOC:3+A:500+B:500+230502:0800+R1", "<UNH>", "UNH+1+ORDERS:D:09B:UN:1.2b")
	for _, block := range strings.Split(string(data), "\n== ")[1:] {
		lines := strings.Split(block, "\n")
		c := testCase{name: lines[0]}
		for lines = lines[1:]; len(lines) > 0 && strings.HasPrefix(lines[0], "-> "); lines = lines[1:] {
			c.want = append(c.want, strings.SplitN(lines[0][3:], " ", 3))
		}
		input, err := strconv.Unquote(`"` + headers.Replace(strings.Join(lines, `\n`)) + `"`)
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		c.input = []byte(input)
		all = append(all, c)
	}
	return all
}

func TestCases(t *testing.T) {
	for _, c := range cases(t) {
		r := read(c.input)
		if len(r.faults) != len(c.want) {
			t.Errorf("%s: got %v, want %v", c.name, r.codes(), c.want)
			continue
		}
		for i, f := range r.faults {
			offset, length := r.Locate(f.Span)
			got := []string{f.Code.Name, strconv.Itoa(f.Segment), string(c.input[offset : offset+length])}
			if !slices.Equal(got[:len(c.want[i])], c.want[i]) {
				t.Errorf("%s: got %q, want %q", c.name, got, c.want[i])
			}
		}
	}
}

func TestARepairLeavesNoFault(t *testing.T) {
	repairs := 0
	for _, c := range cases(t) {
		r := read(c.input)
		if len(r.faults) != 1 || r.faults[0].Fix == nil {
			continue
		}
		repairs++
		offset, length := r.Locate(r.faults[0].Fix.Span)
		mended := slices.Concat(c.input[:offset], []byte(r.faults[0].Fix.With), c.input[offset+length:])
		if left := read(mended).codes(); left != nil {
			t.Errorf("%s: %s still has %v", c.name, mended, left)
		}
	}
	if repairs < 10 {
		t.Errorf("only %d cases offer a repair", repairs)
	}
}

func TestFloodsEndInAnErrorAndFewFaults(t *testing.T) {
	for _, unit := range []string{"?", "'", "A", "\x00", "\n", "U", "UNA", "UNH+", "A'", "NAD+O'Ne", "?x", "’"} {
		r := read(append([]byte("UNH+1+ORDERS:D:09B:UN:1.2b'"), bytes.Repeat([]byte(unit), 200_000)...))
		if !slices.ContainsFunc(r.faults, isError) || len(r.faults) > 1000 {
			t.Errorf("%q: %d faults, %.200v", unit, len(r.faults), r.codes())
		}
	}
}

func isError(f edifact.Fault) bool { return f.Severity == "error" }

func FuzzReader(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(c.input)
		f.Add(encodeUTF16(string(c.input), true))
	}
	f.Fuzz(checkOffsets[*testing.T])
}

// checkOffsets asserts what holds for any input.
func checkOffsets[T interface{ Fatalf(string, ...any) }](t T, input []byte) {
	before := bytes.Clone(input)
	r := read(input)
	inside := func(s edifact.Span) {
		if offset, length := r.Locate(s); s.Start > s.End || offset < 0 || length < 0 || offset+length > len(input) {
			t.Fatalf("%v lies at %d+%d in %q", s, offset, length, input)
		}
	}
	for _, f := range r.faults {
		if inside(f.Span); f.Fix != nil {
			inside(f.Fix.Span)
		}
	}
	for _, m := range r.messages {
		for i, s := range m.Segments {
			inside(s.Span)
			for _, field := range m.Split(i, nil) {
				raw := m.Data[field.Start:field.End]
				if found := m.Value(i, int(field.Element), int(field.Component)); !bytes.Equal(found, raw) {
					t.Fatalf("Value gives %q and Split %q in %q", found, raw, input)
				}
				if text := m.Text(raw); !m.Equal(raw, text) || m.Length(raw) != len([]rune(text)) {
					t.Fatalf("Text, Equal and Length disagree on %q", raw)
				}
			}
		}
	}
	if len(r.messages) == 0 && !slices.ContainsFunc(r.faults, isError) {
		t.Fatalf("neither a message nor an error in %q", input)
	}
	if !bytes.Equal(before, input) {
		t.Fatalf("the input was changed")
	}
}

func BenchmarkReader(b *testing.B) {
	const values = 30_000
	input := []byte("UNB+UNOC:3+A:500+B:500+230502:0800+R1'UNH+1+MSCONS:D:04B:UN:2.4'" +
		strings.Repeat("QTY+220:12.345'DTM+163:202305020800?+00:303'DTM+164:202305020815?+00:303'", values) +
		"UNT+" + strconv.Itoa(3*values+2) + "+1'UNZ+1+R1'")
	b.SetBytes(int64(len(input)))
	b.ReportAllocs()
	var m edifact.Message
	for b.Loop() {
		if r := edifact.NewReader(input); !r.Next(&m) || len(r.Faults()) > 0 {
			b.Fatal(r.Faults())
		}
	}
}
