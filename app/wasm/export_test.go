//go:build !js

package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

func wantAll(t *testing.T, what string, got []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !bytes.Contains(got, []byte(part)) {
			t.Errorf("%s lacks %q:\n%.3000s", what, part, got)
		}
	}
}

func TestValuesAsPlotAndCSV(t *testing.T) {
	p := openPage(t)
	p.pick("lastgang")
	p.Click(`[data-do="tab values"]`)
	p.WaitFor("svg rect")
	if got := [3]int{p.Count("rect.true"), p.Count("rect.substitute"), p.Count("rect.gap")}; got != [3]int{86, 6, 1} {
		t.Errorf("true values, substitutes and gaps: %v", got)
	}
	p.Click("rect.substitute")
	p.WaitText(".row.current", "QTY+67")
	name, csv := p.saved(func() { p.Click("[data-do=values]") })
	if name != "lastgang-werte.csv" {
		t.Errorf("the file is named %q", name)
	}
	wantAll(t, "the CSV", csv, "\uFEFFLokation;", ";01.06.2022 00:00;01.06.2022 00:15;31.05.2022 22:00;3,000;;220;", ";01.06.2022 17:30;01.06.2022 18:30;01.06.2022 15:30;;;;Lücke;")
}

func zipped(t *testing.T, files ...upload) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i, f := range files {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: f.name, Method: []uint16{zip.Deflate, zip.Store}[i%2]})
		if err == nil {
			_, err = w.Write(f.data)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestManyFilesPackedAndDamaged(t *testing.T) {
	valid, faulty := example(t, "anforderung"), example(t, "vorgaenge")
	archive := zipped(t, upload{"eingang/gültig.txt", valid}, upload{"b.txt.gz", testenv.Gzip(faulty)}, upload{"leer/", nil})
	p := openPage(t)
	p.drop(upload{"tag.zip", archive}, upload{"c.txt.gz", testenv.Gzip(example(t, "antwort"))},
		upload{"cut.gz", testenv.Gzip(valid)[:60]}, upload{"cut.zip", archive[:200]},
		upload{"deep.gz", testenv.Gzip(testenv.Gzip(testenv.Gzip(valid)))}, upload{"empty.txt", nil})
	p.WaitText("#files .totals", "2 Ungültig2 Gültig3 Kein Ergebnis") // the other files tell the roles that c.txt leaves open
	p.WaitText(".file:has([aria-current])", "tag.zip/eingang/gültig.txt")
	p.WaitText(".file.error", "UTILMD 55062 55063Ungültig: 3 Fehler")
	for file, want := range map[string]string{"2": "3 Fehler", "4": "gzip-Daten sind beschädigt", "5": "zip-Daten sind beschädigt", "6": "Grenze von 2 Ebenen"} {
		p.Click(`[data-do="open ` + file + `"]`)
		p.WaitText("#verdict", want)
	}
	p.Click(`[data-close="1"]`)
	p.Wait(`document.querySelectorAll(".file").length === 6`)
	p.Click(`[data-close=all]`)
	p.WaitFor("#paste")

	p.stage(upload{"slow.zip", archive})
	p.Run(`{ const read = staged[0].arrayBuffer(); staged[0].arrayBuffer = () => new Promise((resolve) => window.release = () => resolve(read)) }; 0`)
	p.Run(dropStaged)
	p.cancel()
	p.Run("release()")
	p.settle()
	p.WaitFor("[data-state=start] #files:empty ~ #start")
}

func TestReports(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung")
	p.drop(upload{"b.edi", example(t, "vorgaenge")})
	p.waitVerdict("invalid")
	wantAll(t, "the HTML", p.report("html"), "anforderung.edi", "Gültig", "2-mal, zuerst in Segment 27",
		"DTM+159:<mark>202404302300?+00</mark>:303", `href="`+p.server.URL+"ahb/FV2404/UTILMD-S1.1a/55063/#")
	wantAll(t, "the CSV", p.report("csv"), "anforderung.edi;Gültig;", "b.edi;Ungültig;Fehler;", ";55063;MABIS24041504;35;DTM;2380;")
	p.Run(`window.print = () => window.printed = ` + printedText + `; 0`)
	p.Click("#report-button")
	p.Click(`[data-do="report print"]`)
	p.Wait(`window.printed?.includes("Prüfbericht") && printed.includes("MABIS24041505")`)
}

// printedText does what a browser does when it prints, and gives the text on the paper.
const printedText = `(dispatchEvent(new Event("beforeprint")), [document.getElementById("paper").textContent, dispatchEvent(new Event("afterprint"))][0])`

func TestReportsListEveryPlaceAndTheReplies(t *testing.T) {
	const units = 1100 // more than the page marks
	p := openPage(t)
	p.drop(upload{"many.edi", faultyUTILMD(units)}, upload{"bestellung.edi", []byte(request)}, upload{"aperak.edi", []byte(refusal)})
	p.waitVerdict("invalid")
	p.WaitFor("[data-printable]")
	reports := map[string][]byte{"print": []byte(browsertest.Eval[string](p.Tab, printedText)), "html": p.report("html"), "csv": p.report("csv")}
	for format, report := range reports {
		named := map[string]bool{}
		for _, id := range regexp.MustCompile(`[ ;]V\d+`).FindAll(report, -1) {
			named[string(id[1:])] = true
		}
		if len(named) != units {
			t.Errorf("%s names %d of %d faulty Vorgänge", format, len(named), units)
		}
		wantAll(t, format, report, "APERAK Z35", "berechtigt", "APERAK Z41", "kein Fehler gefunden", "Datum")
	}
	if bytes.Contains(reports["html"], []byte("<b>Datum")) {
		t.Error("the partner's words became markup")
	}

	name, lines := p.saved(func() {
		p.Click("#report-button")
		p.Click(`[data-do="report json"]`)
	})
	many, _, _ := bytes.Cut(lines, []byte("\n"))
	if n := bytes.Count(many, []byte(`"element":"2380"`)); name != "pruefbericht.jsonl" || n != units {
		t.Errorf("%s has %d findings on a date", name, n)
	}
	wantAll(t, "the JSON", lines, `"replies":[{"file":"bestellung.edi"`, `"stance":"disagree"`)
}

func TestTheBrowsersPrintNeverGivesAnOutdatedReport(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.WaitFor("[data-printable]")
	wantAll(t, "the paper", []byte(browsertest.Eval[string](p.Tab, printedText)), "Prüfbericht", "4 Fehler")
	p.Click("[data-code=unt-count] .fix")
	p.WaitText("#verdict", "3 Fehler")
	if paper := browsertest.Eval[string](p.Tab, printedText); !strings.Contains(paper, "noch nicht fertig") && !strings.Contains(paper, "3 Fehler") {
		t.Errorf("just after an edit, the paper says: %s", paper)
	}
	p.WaitFor("[data-printable]")
	p.Run(`dispatchEvent(new Event("beforeprint"))`)
	p.Print()
	p.Wait(`document.body.innerText.includes("Ungültig 3 Fehler") && !document.getElementById("validator").checkVisibility()`)
}

func TestCopyWithoutPersonalData(t *testing.T) {
	p := openPage(t)
	p.pick("vorgaenge")
	p.Run(`navigator.clipboard.writeText = async (text) => { window.copied = text }; 0`)
	p.Click("[data-do=anonymize]")
	p.WaitText("#anonymous .notice.ok", "dieselben Befunde")
	preview := p.Text("#anonymous pre")
	p.Click(`[data-do="anonymize copy"]`)
	p.WaitFor("#copy-state .when-done")
	copied := browsertest.Eval[string](p.Tab, "copied")
	if copied != preview {
		t.Errorf("copied:\n%s\nshown:\n%s", copied, preview)
	}
	for _, personal := range []string{"Jürgen", "Beispiel", "bilanzierung@", "00000004101"} {
		if strings.Contains(copied, personal) {
			t.Errorf("the copy holds %q", personal)
		}
	}
	p.Click("#anonymous [data-command=close]")
	p.paste(copied)
	p.WaitText("#files .totals", "2 Ungültig")
	p.WaitText("#verdict", "3 Fehler")
}

func TestMarkupAndFormulasStayText(t *testing.T) {
	const markup = `<img src=x id=injected>"><b id=injected>`
	books := t.TempDir()
	for _, name := range []string{"17301.md", "conditions.md"} {
		name = "FV2304/ORDERS-1.2b/" + name
		src, err := ahbdocs.FS.ReadFile(name)
		src = bytes.ReplaceAll(src, []byte("Lastgangdaten"), []byte(markup))
		src = bytes.ReplaceAll(src, []byte("name: Anforderung"), []byte("name: A"+markup))
		src = regexp.MustCompile("formula +\\| `present\\(BGM\\+7\\)`").ReplaceAll(src, []byte("question | `ask de:\"<b id=injected>?\" en:\"?\"`"))
		if err = errors.Join(err, os.MkdirAll(filepath.Dir(filepath.Join(books, name)), 0o700), os.WriteFile(filepath.Join(books, name), src, 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	message := strings.NewReplacer("51238696781", markup, "HKN20230502A17", "=1?+1", "UNT+13+1", "UNT+13+"+markup).Replace(string(example(t, "anforderung")))
	p := openPage(t, books)
	p.drop(upload{markup, []byte(markup + "\n" + message)}, upload{"=cmd()", []byte(message)}, upload{"@a", nil})
	p.waitVerdict("invalid")
	p.clickText("IMD++Z11", "Z11")
	for _, panel := range []string{"#files", "#verdict", "#lines", "#side", "#reading"} {
		p.WaitText(panel, "<img src=x")
	}
	p.paste(strings.Replace(message, "IMD++Z11'\n", "", 1))
	p.WaitText(".finding.question", "<b id=injected>?")
	p.Click(`.choices [data-do$=" yes"]`)
	p.WaitText(".answers", "<b id=injected>?")
	p.WaitFor(".row.ghost.error")
	if html := p.report("html"); bytes.Contains(html, []byte("<img")) || bytes.Contains(html, []byte("<b id")) {
		t.Errorf("the report holds markup:\n%s", html)
	}
	wantAll(t, "the CSV", p.report("csv"), "\r\n'=cmd();", "\r\n'@a;", ";17301;'=1+1;")
	p.Click("[data-do=anonymize]")
	p.WaitFor("#anonymous pre")
	if n := p.Count("#injected, #validator img"); n > 0 {
		t.Errorf("%d elements came from the input", n)
	}
}

func TestLanguagesThemesAndNarrowWindowsAreAccessible(t *testing.T) {
	p := openPage(t)
	both := func() {
		t.Helper()
		for _, scheme := range []string{"dark", "light"} {
			p.settle()
			p.Scheme(scheme)
			p.Axe()
		}
	}
	both()
	p.drop(upload{"a.edi", example(t, "anforderung-fehlerhaft")}, upload{"b.edi", example(t, "antwort")}, upload{"c.edi", example(t, "lastgang")})
	p.Click(`[data-do="why 2"]`)
	both()
	p.Click("[data-do=anonymize]")
	p.WaitFor("#anonymous pre")
	both()
	p.Click("#anonymous [data-command=close]")

	p.Click("#switch-lang")
	p.WaitText("#verdict", "4 errors")
	p.WaitText(".finding", "check digit")
	p.Click(`[data-do="open 2"]`)
	p.WaitText("#verdict", "55064")
	both()

	p.Resize(380, 700)
	p.Click(`[data-do="open 3"]`)
	p.Click(`[data-do="tab values"]`)
	p.WaitText("#side", "Substitute values")
	both()
	if !browsertest.Eval[bool](p.Tab, "document.documentElement.scrollWidth <= innerWidth") {
		t.Error("the narrow page scrolls sideways")
	}
	p.Click("[data-command=device]")
	both()
}
