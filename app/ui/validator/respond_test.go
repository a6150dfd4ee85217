//go:build !lean

package validator

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
)

func TestRegistrationIsRejectedByMeaning(t *testing.T) {
	b := newFormBench(t, currentBooks(t), []byte(registration))
	b.send("tab respond")
	for _, want := range []string{"55002", "55003", "Gründen wählen"} {
		b.want(t, "side", want)
	}
	b.send("respond 55003 A04:E_0622")
	b.wantText("NAD+MS+9902345670004", "NAD+MR+9901234560003", "RFF+TN:V09'", "STS+E01++A04:E_0622'", "RFF+Z13:55003'")
	if b.last.Verdict == check.Invalid || b.tab != tabForm {
		t.Errorf("the tab is %s, with %v", b.tab, b.doc.report.Findings)
	}

	b.send("open 1", "respond 55003 X99")
	b.want(t, "notice", "Es wurde keine Antwort geschrieben.")
	b.want(t, "notice", "X99")
}

func invoice(t *testing.T, books *library.Library, from, to, number string) []byte {
	t.Helper()
	key, err := books.Find("31002", "FV2610")
	if err != nil {
		t.Fatal(err)
	}
	e, err := compose.New(books).Write(key, compose.Wishes{
		From: from, To: to, Now: time.Date(2026, 11, 2, 9, 0, 0, 0, time.UTC), Values: []compose.Value{{Path: "BGM DE1004", Text: number}},
	})
	if err != nil {
		t.Fatal(err)
	}
	return e.Text
}

func TestInvoicesArePaidForEachPartner(t *testing.T) {
	const us, grid, otherGrid = "9902345670004", "9901234560003", "9900000000003"
	books := currentBooks(t)
	b := newFormBench(t, books,
		invoice(t, books, grid, us, "R1"), invoice(t, books, grid, us, "R2"), invoice(t, books, grid, us, "R3"), invoice(t, books, grid, us, "R1"),
		invoice(t, books, otherGrid, us, "R4"), invoice(t, books, us, grid, "OURS"), []byte(registration))
	b.send("tab respond")
	b.want(t, "side", "Alle gleichartigen Dateien (4)")
	b.send("respond-along all", "respond-along 3", "respond-along 6", "respond 33001")
	if len(b.contents) != 9 {
		t.Fatalf("there are %d files: %s", len(b.contents), b.last.Panels["notice"])
	}
	for i, want := range []string{"R1 R2", "R4"} {
		var paid []string
		for line := range strings.Lines(string(b.contents[7+i])) {
			if number, ok := strings.CutPrefix(line, "DOC+380+"); ok {
				paid = append(paid, strings.TrimSuffix(number, "'\n"))
			}
		}
		if got := strings.Join(paid, " "); got != want {
			t.Errorf("payment %d is for %q, not %q", i+1, got, want)
		}
	}
	if !strings.Contains(b.last.Panels["side"], `id="form-notes"`) {
		t.Error("nothing tells of the invoice that came twice")
	}
}

func TestDraftStaysATestFileUntilItIsFinished(t *testing.T) {
	b := newFormBench(t, books)
	b.send("form-new FV2304/ORDERS-1.2b/17301")
	b.set("UNB", "0035", "")
	b.want(t, "side", "solange ein Wert erfunden ist")

	clear(b.formFile(1).invented)
	b.set("NAD+MS", "3039", "")
	b.set("UNB", "0035", "")
	b.want(t, "side", "solange sie einen Fehler hat")
	b.wantText("++1'\nUNH")

	b.set("NAD+MS", "3039", "4399902157025")
	b.set("UNB", "0035", "")
	if bytes.Contains(b.doc.input, []byte("++1'\nUNH")) {
		t.Errorf("it is still a test file:\n%s", b.doc.input)
	}

	// Another worker knows whose file it is, and gives it BDEW's name.
	again := newFormBench(t, books, b.doc.input)
	again.send(b.last.Resume, "download")
	unb := again.doc.text.Segment(1)
	if want := fmt.Sprintf("ORDERS__4399902157025_%s_20%s_%s.txt", unb.Value(2, 0), unb.Value(3, 0), unb.Value(4, 0)); again.last.Save.Name != want {
		t.Errorf("it is saved as %s, not %s", again.last.Save.Name, want)
	}
}
