package fault

import (
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/codes"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/testdata/testenv/imported"
)

func target(t *testing.T, books *library.Library, name string, seed uint64) *Target {
	t.Helper()
	key, err := books.Find(name, "")
	if err != nil {
		t.Fatal(err)
	}
	e, err := example.New(books).Example(key)
	if err != nil {
		t.Fatal(err)
	}
	target, err := New(check.New(books), e.Text, check.Options{Now: e.Created}, seed)
	if err != nil {
		t.Fatal(err)
	}
	return target
}

func TestEveryAimIsMetAsTheOnlyFault(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	met := map[string]bool{}
	for _, name := range strings.Fields("13025 13017 55002 55235 31002 55001 37000") {
		target := target(t, books, name, 0)
		for _, aim := range codes.All() {
			code := aim.Name
			if met[code] {
				continue
			}
			text, found, err := target.search(aim, true)
			if err != nil {
				t.Fatalf("%s %s: %v", name, code, err)
			} else if found == nil {
				continue
			}
			report, _ := target.checker.Check(text, check.Options{Now: target.options.Now.AddDate(1, 0, 0)})
			faults := slices.DeleteFunc(report.Findings, func(f check.Finding) bool { return !isFault(f) })
			if met[code] = true; len(faults) != 1 || faults[0].Code != code || faults[0].Segment != found.Segment {
				t.Errorf("%s %s: %+v", name, code, faults)
			}
		}
	}
	for _, w := range ways() {
		for _, code := range w.aims {
			if !met[code.Name] {
				t.Errorf("no table got %s", code.Name)
			}
		}
	}
}

func TestRefusalListsWhatIsPossible(t *testing.T) {
	target := target(t, library.New(ahbdocs.FS), "17301", 0)
	for code, want := range map[string]string{"nonsense": "is not the code of a finding", "series-gap": "cannot be put into this message"} {
		if _, _, err := target.Put(code); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "segment-missing, ") {
			t.Errorf("%s: %v", code, err)
		}
	}
}

func TestSeedMovesTheFault(t *testing.T) {
	places := map[int]bool{}
	for seed := range uint64(8) {
		_, found, err := target(t, library.New(ahbdocs.FS), "17301", seed).Put("element-missing")
		if err != nil {
			t.Fatal(err)
		}
		places[found.Segment] = true
	}
	if len(places) < 3 {
		t.Errorf("only the segments %v", places)
	}
}

// A message with faults of its own keeps them, whatever is damaged.
func TestOldFaultsStay(t *testing.T) {
	books := library.New(ahbdocs.FS)
	faulty, _, err := target(t, books, "17301", 0).Put("date-invalid")
	if err != nil {
		t.Fatal(err)
	}
	again, _ := New(check.New(books), faulty, check.Options{}, 0)
	text, _, err := again.Put("segment-missing")
	report, _ := check.New(books).Check(text, check.Options{})
	if faults := slices.DeleteFunc(report.Findings, func(f check.Finding) bool { return !isFault(f) }); err != nil || len(faults) != 2 {
		t.Errorf("%+v, %v", faults, err)
	}
}

func FuzzPossible(f *testing.F) {
	f.Add("UNA:+.? 'UNB+UNOC:3+9900357000003:500+9900259000002:500+261201:0800+R1'UNH+1+MSCONS:D:04B:UN:2.4'BGM+7+DOC123'DTM+137:202211302300?+00:303'UNT+4+1'UNZ+1+R1'")
	f.Add("UNH+1+ORDERS:D:09B:UN:1.2b'NAD+MR'QTY'UNT")
	checker := check.New(library.New(ahbdocs.FS))
	f.Fuzz(func(t *testing.T, input string) {
		target, err := New(checker, []byte(input), check.Options{}, 3)
		if err != nil {
			return
		}
		possible, err := target.Possible()
		if err != nil {
			t.Fatal(err)
		}
		for _, code := range possible[:min(len(possible), 1)] {
			if _, found, err := target.Put(code); err != nil || found.Code != code {
				t.Errorf("%s: %v", code, err)
			}
		}
	})
}
