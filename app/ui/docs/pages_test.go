package docs

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/xuri/excelize/v2"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
)

const today = "2026-12-01"

func wantAll(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("missing: %s", part)
		}
	}
}

func TestMarkupInABookStaysText(t *testing.T) {
	for path, file := range draw(t, today, func(path string) bool { return strings.HasSuffix(path, ".html") }) {
		for _, live := range []string{"class=evil>", `href="javascript`, "a.png"} {
			if bytes.Contains(file.Data, []byte(live)) {
				t.Errorf("%s holds %s", path, live)
			}
		}
	}
	wantAll(t, drawOne(t, today, foreignBook+"index.html"),
		"&lt;script class=evil&gt;alert(1)&lt;/script&gt; Klick Bild", `<a href="../conditions/">Bedingungen</a>`)
}

func TestDefectsAreMarked(t *testing.T) {
	wantAll(t, drawOne(t, today, foreignBook+"index.html"), "mehrdeutig oder beschädigt sind: 1.", `href="#bgm-1004"`,
		`<p class="defect">`, "Die Zelle &lt;b class=evil&gt;endet.", "undecided</span></span> X [914] ∧")
}

func TestLinksLeadBothWays(t *testing.T) {
	wantAll(t, drawOne(t, today, foreignBook+"index.html"), `href="../mig/#bgm"`, `href="../conditions/#c-3p"`, `href="#c-4"`)
	wantAll(t, drawOne(t, today, "ahb/FV3001/ORDERS-9.9/mig/index.html"), `href="../17301/#bgm"`,
		"<span>1:1</span><code>an..3</code><span>C002</span>", "bis 5-mal", "?+00:303&#39;")
	wantAll(t, drawOne(t, today, "ahb/FV2304/ORDERS-1.2b/conditions/index.html"), `href="../17301/#bgm"`, `href="../17301/#imd-z11"`)
	wantAll(t, drawOne(t, today, smallBook+"index.html"), `href="../../ORDRSP-1.2b/19301/"`, `guides/hkn-r-2.3b/"`)
	wantAll(t, drawOne(t, today, "ahb/FV2304/ORDRSP-1.2b/19301/index.html"), `href="../../ORDERS-1.2b/17301/"`)
}

func TestAnEditionSaysThatItIsOutOfDate(t *testing.T) {
	const notice = `data-from="2023-10-01"><span class="notice warning">`
	for day, outdated := range map[string]bool{"2023-09-30": false, "2023-10-01": true} {
		if strings.Contains(drawOne(t, day, smallBook+"index.html"), notice) != outdated {
			t.Errorf("on %s, the notice should show: %v", day, outdated)
		}
	}
}

func TestCoverageCountsByKind(t *testing.T) {
	// Two formulas, a question, nothing checked in part, one unread, and a hint without a formula.
	wantAll(t, drawOne(t, today, "coverage/index.html"),
		`ORDERS 9.9</a></th><td>2</td><td>1</td><td>0</td><td>0</td><td>1</td><td>1</td><td>0</td><td><meter value="50"`)
}

func TestChangesNameTheRowsAndTheRedefinedConditions(t *testing.T) {
	wantAll(t, drawOne(t, today, "changes/FV3001/ORDERS-9.9/index.html"), "FV2304/ORDERS-1.2b/17301/#dtm-203",
		"?a=FV2304/ORDERS-1.2b/17301&amp;b=FV3001/ORDERS-9.9/17301", "BGM+7 ist vorhanden", "BGM+Z14 ist vorhanden")
}

func TestABookShowsItsExample(t *testing.T) {
	wantAll(t, drawOne(t, today, smallBook+"index.html"), "../../../../#example="+smallBook+"example.edi", `<a href="#sg1-rff-z13">RFF+Z13:17301&#39;</a>`)
	wantAll(t, drawOne(t, today, smallBook+"example.edi"), "RFF+Z13:17301'")
}

func TestAFindingsPageMarksThePlace(t *testing.T) {
	wantAll(t, drawOne(t, today, "findings/unt-count/index.html"), "<mark>", `class="notice error"`, "#example=findings/unt-count/example.edi")
}

func TestDownloadsHoldTheTable(t *testing.T) {
	const name = foreignBook + "FV3001-ORDERS-17301."
	files := draw(t, today, func(path string) bool { return strings.HasPrefix(path, name) })
	wantAll(t, string(files[name+"csv"].Data), "\uFEFFGruppe;Segment;DE;Code;Name;Status;Bedingung;Hinweis;Mangel\r\n",
		";UNH;;;'=1+1;Muss;", ";IMD;;;Leistungsbeschreibung;Muss [2];[2] BGM+Z14 ist vorhanden;;\r\n")

	var exported exportedBook
	if err := json.Unmarshal(files[name+"json"].Data, &exported); err != nil || exported.Format != 1 || len(exported.Rows) != 8 ||
		exported.Rows[6].Anchor != "imd-z11" || exported.Conditions[1].Formula != "present(BGM+Z14)" {
		t.Errorf("JSON: %+v, %v", exported, err)
	}
	if b, err := markdown.ReadBook("download", files[name+"md"].Data); err != nil || len(b.Rows) != 8 {
		t.Errorf("Markdown: %+v, %v", b, err)
	}
	workbook, err := excelize.OpenReader(bytes.NewReader(files[name+"xlsx"].Data))
	if err != nil {
		t.Fatal(err)
	}
	if rows, err := workbook.GetRows("17301"); err != nil || len(rows) != 9 || rows[2][2] != "0062" {
		t.Errorf("Excel: %q, %v", rows, err)
	}
}

func TestABrokenLinkInAGuideStopsTheBuild(t *testing.T) {
	guide := fstest.MapFS{"guides/new.de.md": {Data: []byte("---\nformat: 1\n---\n\n# Neu\n\n[weg](../FV2304/ORDERS-1.2b/1.md)\n")}}
	if _, err := Files(library.New(ahbdocs.FS, guide), time.Now()); err == nil || !strings.Contains(err.Error(), "guides/new") {
		t.Errorf("got %v, want an error that names the guide", err)
	}
}
