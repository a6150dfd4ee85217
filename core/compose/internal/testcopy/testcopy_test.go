package testcopy

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

func copier(books *library.Library, now string) *Copier {
	at, _ := time.Parse(time.DateOnly, now)
	return New(books, check.New(books), check.Options{Now: at})
}

// request was made on Thursday, 15 October 2026, in summer time.
func request(dates string) string {
	return "UNB+UNOC:3+9900357000003:500+9900259000002:500+261015:0815+DATEI4711'UNH+1+UTILMD:D:11A:UN:S2.2'BGM+E01+BELEG4711'" +
		"DTM+137:202610150815?+00:303'IDE+24+VORGANG4711'" + dates + "LOC+Z16+41373559241'RFF+Z13:55001'NAD+Z09+++Lindner:Gerda::::Z01'UNT+9+1'UNZ+1+DATEI4711'"
}

func mustCopy(t *testing.T, c *Copier, input string) string {
	t.Helper()
	r, err := c.Copy([]byte(input))
	if err != nil || !r.Same {
		t.Fatalf("%+v, %v", r, err)
	}
	return string(r.Text)
}

func TestDatesMove(t *testing.T) {
	for name, c := range map[string]struct{ now, dates, want string }{
		"by weeks, into winter":         {"2026-12-01", "DTM+92:202610192200?+00:303'", "+261126:0915+ 137:202611260915?+00 92:202611302300?+00"},
		"a month's start":               {"2026-12-20", "DTM+92:202610312300?+00:303'", "137:202612150915?+00 92:202612312300?+00"},
		"a month's last day":            {"2026-11-20", "DTM+92:20260901:102'DTM+93:20260930:102'", "92:20261001: 93:20261031:"},
		"a German offset":               {"2026-11-20", "DTM+92:202610010000?+02:303'", "92:202611010000?+01"},
		"no date":                       {"2026-12-01", "DTM+92:202613012200?+00:303'DTM+93:99991231:102'", "92:202613012200 93:99991231"},
		"back, and not into the future": {"2026-10-20", "DTM+92:202610192200?+00:303'", "137:202610080815 92:202610122200"},
		"no room":                       {"2026-10-20", "DTM+92:202610312300?+00:303'", "137:202610150815 92:202610312300"},
		// One week later, this hour would be the two from 02:00 to 03:00 on 25 October.
		"not onto a change of clocks": {"2026-10-25", "DTM+163:202610172300?+00:303'DTM+164:202610180000?+00:303'", "137:202610080815"},
	} {
		text := mustCopy(t, copier(library.New(ahbdocs.FS), c.now), request(c.dates))
		for want := range strings.FieldsSeq(c.want) {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %s in %s", name, want, text)
			}
		}
	}
}

func TestCopyStaysInItsEdition(t *testing.T) {
	may := strings.NewReplacer("261015", "260514").Replace(request(""))
	if text := mustCopy(t, copier(library.New(ahbdocs.FS), "2026-12-01"), may); !strings.Contains(text, "137:202609240815") {
		t.Error(text)
	}
}

func TestSetSharesNewReferences(t *testing.T) {
	books := library.New(ahbdocs.FS)
	c := copier(books, "2026-12-01")
	first := mustCopy(t, c, request(""))
	answer := mustCopy(t, c, strings.NewReplacer("4711", "0815", "NAD+Z09", "RFF+TN:VORGANG4711'NAD+Z09").Replace(request("")))
	get := func(text, path string) string {
		value, _ := message.Read([]byte(text)).Root().Get(path)
		return value
	}
	for _, old := range []string{"4711", "41373559241", "Lindner"} {
		if strings.Contains(first+answer, old) {
			t.Errorf("%s stays in %s", old, first+answer)
		}
	}
	if id := get(first, "IDE+24"); id == "" || id != get(answer, "RFF+TN") || id == get(answer, "IDE+24") || get(first, "LOC+Z16") != get(answer, "LOC+Z16") {
		t.Errorf("the answer does not fit:\n%s\n%s", first, answer)
	}
	if !strings.Contains(first, "++++++1'UNH+1+") || get(first, "RFF+Z13") != "55001" {
		t.Error(first)
	}
	if later := mustCopy(t, copier(books, "2026-12-02"), request("")); get(later, "IDE+24") == get(first, "IDE+24") {
		t.Errorf("another set has the same references: %s", later)
	}
}

func TestRemarks(t *testing.T) {
	c := copier(library.New(ahbdocs.FS), "2026-12-01")
	if _, err := c.Copy([]byte("Hallo")); err == nil {
		t.Error("a copy of no message")
	}
	if r, _ := c.Copy([]byte("UNH+1+UTILMD:D:11A:UN:S2.2'UNT+2+1'")); !strings.Contains(r.Remarks[1].EN, "no test mark") {
		t.Error(r.Remarks)
	}
	// The test mark mends this fault.
	r, _ := c.Copy([]byte(strings.Replace(request(""), "DATEI4711'", "DATEI4711++++++22'", 1)))
	if r.Same || !strings.Contains(r.Remarks[1].EN, "Gone: envelope-element (Segment 1). New: –") {
		t.Error(r.Remarks)
	}
}

func TestVendorFindingsStay(t *testing.T) {
	const sample = 7 // every seventh file
	root := testenv.Shared(t, "messages/vendor")
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	c, files, all, same, moved := copier(books, "2027-03-01"), 0, 0, 0, 0
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		if files++; files%sample != 0 {
			return nil
		}
		r, err := c.Copy(testenv.ReadFile(t, path))
		if err != nil {
			return nil //nolint:nilerr // it holds no message, and does not count
		}
		if all++; r.Same {
			same++
		} else {
			t.Log(path, r.Remarks[len(r.Remarks)-1].EN)
		}
		if r.Remarks[0] != datesStay {
			moved++
		}
		return nil
	})
	if t.Logf("%d copies, %d with the same findings, %d with moved dates", all, same, moved); err != nil || all < 1000/sample || same*100 < all*99 || moved*2 < all {
		t.Error("too few", err)
	}
}

func FuzzCopy(f *testing.F) {
	f.Add(request("DTM+92:202610010000?+02:303'DTM+492:202609:610'"))
	f.Add("UNB'UNH+1'DTM+137:20261015:102'")
	books := library.New(ahbdocs.FS)
	checker := check.New(books)
	f.Fuzz(func(t *testing.T, input string) {
		r, err := New(books, checker, check.Options{Now: time.Unix(1.8e9, 0)}).Copy([]byte(input))
		if err == nil && r.Same && message.Read(r.Text).Len() != message.Read([]byte(input)).Len() {
			t.Errorf("the segments differ: %q", r.Text)
		}
	})
}
