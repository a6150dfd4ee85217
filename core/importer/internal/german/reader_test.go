package german

import (
	"errors"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/cond/formula"
	"ahbcheck/testdata/testenv"
)

func testTables(t testing.TB) *Tables {
	t.Helper()
	src := testenv.ReadFile(t, "testdata/99001.md")
	b, err := markdown.ReadBook("99001.md", src)
	if err != nil {
		t.Fatal(err)
	}
	tree, err := book.Build(b)
	if err != nil {
		t.Fatal(err)
	}
	return NewTables([]*book.Node{tree}, []book.Condition{{Number: "1P", Formula: "[10]"}})
}

type sample struct{ number, wording, want string }

func samples(t testing.TB) []sample {
	t.Helper()
	var src []byte
	for _, name := range []string{"sentences.txt", "variants.txt"} {
		more := testenv.ReadFile(t, "testdata/"+name)
		src = append(src, more...)
	}
	lines := filter(strings.Split(string(src), "\n"), func(line string) bool { return line != "" && line[0] != '#' })
	var all []sample
	for i := 0; i < len(lines); i += 2 {
		number, wording, _ := strings.Cut(lines[i], " ")
		all = append(all, sample{number, wording, lines[i+1]})
	}
	return all
}

func TestSentences(t *testing.T) {
	tables := testTables(t)
	for _, s := range samples(t) {
		got, err := tables.Read(s.number, s.wording)
		if errors.Is(err, ErrUnread) {
			got = "unread"
		} else if errors.As(err, new(*MismatchError)) {
			got = "mismatch"
		}
		if got != s.want {
			t.Errorf("[%s] %s\n got %s\nwant %s", s.number, s.wording, got, s.want)
		}
	}
}

// A word that the grammar does not know may turn a sentence round, wherever it stands.
func TestUnknownWordIsNeverSkipped(t *testing.T) {
	tables := testTables(t)
	for _, s := range samples(t) {
		words := strings.Fields(s.wording)
		for i := range len(words) + 1 {
			wording := strings.Join(words[:i], " ") + " außer " + strings.Join(words[i:], " ")
			if got, err := tables.Read(s.number, wording); err == nil {
				t.Errorf("%s\nwas read as %s", wording, got)
			}
		}
	}
}

func TestEndlessReadingsAreGivenUp(t *testing.T) {
	wording := "Falls " + strings.Repeat("BGM E01 (Art) ", 100) + "vorhanden"
	if got, err := testTables(t).Read("5", wording); err == nil {
		t.Errorf("got %s", got)
	}
}

func TestCheck(t *testing.T) {
	tables := testTables(t)
	for src, ok := range map[string]bool{
		"present(SEQ+Z01 / CAV+E02|E14)":                true,
		"present(SEQ+Z01[present(PIA+5)] / SG10 CCI)":   true,
		"LOC+Z16 DE3225 = value":                        true,
		"present(SEQ+Z03 / CAV+E02)":                    false,
		"present(CAV+E02|E99)":                          false,
		"present(SEQ+Z01[present(PIA+Z02)] / SG10 CCI)": false,
		"LOC+Z16 DE3224 = value":                        false,
	} {
		root, err := formula.Parse(src)
		if err != nil {
			t.Fatal(err)
		}
		if err := tables.Check(root); (err == nil) != ok {
			t.Errorf("%s: %v", src, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	tables := testTables(f)
	for _, s := range samples(f) {
		f.Add(s.number, s.wording)
	}
	f.Fuzz(func(t *testing.T, number, wording string) {
		got, err := tables.Read(number, wording)
		if err != nil {
			return
		}
		root, err := formula.Parse(got)
		if err == nil {
			err = tables.Check(root)
		}
		if err != nil {
			t.Fatalf("%q was read as %q: %v", wording, got, err)
		}
	})
}
