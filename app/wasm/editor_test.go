//go:build !js

package main

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
)

func (p *page) wantFile(want string) {
	p.t.Helper()
	p.settle()
	if got := string(p.download()); got != want {
		p.t.Errorf("the file is\n%q\nwant\n%q", got, want)
	}
	p.Run(`document.getElementById("line").focus()`)
}

func (p *page) wantLine(want string) {
	p.t.Helper()
	p.Wait(`document.getElementById("line").value === ` + browsertest.Quote(want))
}

func TestMarksGhostLinesAndTheVerdictLine(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	for _, part := range []string{"Ungültig", "4 Fehler", "ORDERS 1.2b", "17301 Anforderung", "FV2304", "keine Testdatei", "0 offen, 0 ungelesen"} {
		p.WaitText("#verdict", part)
	}
	marks := browsertest.Eval[string](p.Tab, `[...document.querySelectorAll("#lines .mark")].map((m) => m.textContent).join("")`)
	if want := "202306010000?+00" + "51238696782" + "13"; marks != want {
		t.Errorf("marked is %q, want %q", marks, want)
	}
	p.Wait(`document.querySelector(".row.ghost").previousElementSibling.textContent.includes("IMD++Z01")`)
	p.Wait(`(([nad, loc]) => loc > nad)(["NAD+DP", "LOC"].map((tag) =>
		[...document.querySelectorAll("#lines code")].find((c) => c.textContent.startsWith(tag)).getBoundingClientRect().x))`)

	p.Run(`{ const s = document.querySelector("[data-do=edition]"); s.value = "FV2110"; s.dispatchEvent(new Event("change", {bubbles: true})) }`)
	p.WaitFor(`#verdict a[href*="FV2110"]`)

	p.paste(strings.Replace(fromLatin1(example(t, "anforderung")), "HKN0004711'", "HKN0004711++++++1'", 1))
	p.WaitText("#verdict .test", "Testdatei")
}

func TestRepairByKeyboardAlone(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.wantLine("DTM+203:202306010000?+00:303'")
	p.WaitText("#line-findings", "deutscher Zeit")
	p.Press(".", chromedp.ModifierCtrl)
	p.WaitText("#verdict", "3 Fehler")

	p.Press(kb.F8)
	p.WaitText("#reading", "fehlt")
	p.Press(kb.Enter + "Z11")
	p.WaitText("#verdict", "1 Fehler")

	p.Press(kb.F8)
	p.Press(kb.End + kb.ArrowLeft + kb.Backspace + "1")
	p.waitVerdict("valid")
	p.WaitText("#spoken", "Gültig")
	p.wantFile(strings.ReplaceAll(string(example(t, "anforderung")), "4711", "4712"))
}

func TestLinesAreAddedSelectedAndRemoved(t *testing.T) {
	for name, lineBreak := range map[string]string{"CRLF": "\r\n", "one line": ""} {
		t.Run(name, func(t *testing.T) {
			original := strings.ReplaceAll(string(example(t, "anforderung")), "\n", lineBreak)
			p := openPage(t)
			p.drop(upload{"a.edi", []byte(original)})
			p.waitVerdict("valid")
			p.clickText("NAD+DP", "DP")
			p.Press(kb.Enter + "FTX+AAO+++Tür'")
			p.WaitText("#verdict", "Fehler")
			p.wantFile(strings.Replace(original, "NAD+DP'", "NAD+DP'"+lineBreak+"FTX+AAO+++T\xfcr'", 1))

			p.Press("a", chromedp.ModifierCtrl)
			p.Press(kb.Backspace)
			p.waitVerdict("valid")
			p.wantFile(original)

			p.clickText("IMD++Z01", "IMD")
			p.Press(kb.ArrowDown, chromedp.ModifierShift)
			p.Press(kb.Delete)
			p.WaitText("#verdict", "Fehler")
			p.wantFile(strings.Replace(original, "IMD++Z01'"+lineBreak+"IMD++Z11'"+lineBreak, "", 1))
			p.Press("z", chromedp.ModifierCtrl)
			p.waitVerdict("valid")

			p.clickText("UNS", "UNS")
			p.paste("NAD+DP'\nLOC+172+41373559241'\n")
			p.wantFile(strings.Replace(original, "UNS", "NAD+DP'"+lineBreak+"LOC+172+41373559241'"+lineBreak+"UNS", 1))
		})
	}
}

func TestTypingOnTheStartPage(t *testing.T) {
	p := openPage(t)
	p.Click("#paste")
	p.Type(fromLatin1(example(t, "anforderung")))
	p.waitVerdict("valid")
	p.Click("[data-command=new]")
	p.Click("#paste")
	p.Press("UNH+1+ORDERS:D:09B:UN:1.2b'BGM+7+1'")
	p.WaitText("#verdict", "ORDERS 1.2b")
	p.wantFile("UNH+1+ORDERS:D:09B:UN:1.2b'BGM+7+1'")
}

func TestFixesUndoAndDownloadChangeNothingElse(t *testing.T) {
	original := bytes.ReplaceAll(example(t, "ablehnung"), []byte("\n"), []byte("\r\n"))
	fixed := strings.NewReplacer("O'Neill", "O?'Neill", "NB23050302", "NB23050301").Replace(string(original))
	wide := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(fromLatin1(original))) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	p := openPage(t)
	for _, f := range []upload{{"latin.edi", original}, {"utf8.edi", []byte("\uFEFF" + fromLatin1(original))}} {
		p.drop(f)
		p.waitVerdict("invalid")
		p.WaitText("#lines", "Jörg O'Neill")
		p.Click("[data-code=character-unreleased] .fix")
		p.WaitText("#verdict", "1 Fehler")
		p.Click("[data-code=unz-reference] .fix")
		p.waitVerdict("valid")
		p.wantFile(fixed)
		p.Click("[data-command=undo]")
		p.Click("[data-command=undo]")
		p.wantFile(string(original))
		p.Click("[data-command=redo]")
		p.Click("[data-command=redo]")
		p.waitVerdict("valid")
	}
	p.drop(upload{"wide.edi", wide})
	p.waitVerdict("invalid")
	p.clickText("CTA", "'Neill")
	p.Press("?")
	p.WaitText("#verdict", "1 Fehler")
	p.wantFile(strings.Replace(string(original), "O'N", "O?'N", 1))
	if name, _ := p.saved(func() { p.Press("s", chromedp.ModifierCtrl) }); name != "wide.edi" {
		t.Errorf("the download is named %q", name)
	}

	p.paste(strings.Replace(fromLatin1(original), "Jörg", "Jörg €", 1))
	p.waitVerdict("invalid")
	p.Click("[data-do=download]")
	p.WaitText("#notice", "€ (U+20AC)")
}

func TestRepeatsAreFoldedAndFixedTogether(t *testing.T) {
	p := openPage(t)
	p.pick("vorgaenge")
	p.WaitText(".finding.selected", "2-mal, zuerst in Segment 27")
	p.Click("#occurrence-next")
	p.WaitText(".row.current .number", "35")

	p.Click(`[data-do="tab units"]`)
	p.WaitText("#side", "3 von 5 mit Fehlern")
	p.Click(`[data-do="list units faulty"]`)
	p.Wait(`document.querySelectorAll(".units .field").length === 3`)
	p.Click(`[data-do="unit 4"]`)
	p.WaitText(".row.current", "LOC+Z15")

	p.Click(`[data-do="tab findings"]`)
	p.Click(`.fix[data-do$=" all"]`)
	p.WaitText("#verdict", "1 Fehler")
	p.Click("[data-command=undo]")
	p.WaitText("#verdict", "3 Fehler")

	p.Run(`document.querySelector(".finding .what").focus()`)
	p.Press(kb.ArrowDown)
	p.Wait(`document.activeElement.matches(".selected [data-do='finding 1']")`)
}

func TestPlainReading(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung")
	p.clickText("DTM+203", "2023")
	p.WaitText("#reading [aria-current]", "01.06.2023, 00:00 MESZ")
	p.WaitText("#reading .rule", "[UB1]")
	p.WaitFor(`#reading .rule a[href$="dtm-203-2380"]`)

	p.clickText("IMD++Z11", "Z11")
	p.WaitText("#reading .fields [aria-current]", "Lastgangdaten")
	p.WaitText("#reading .codes", "Zählerstände")
	p.Click(`[data-do="code Z12"]`)
	p.wantLine("IMD++Z12'")

	p.paste(fromLatin1(example(t, "anforderung-fehlerhaft")))
	p.Click("[data-code=segment-missing] .fix")
	p.wantLine("IMD++'")
	p.Click(`[data-do="code Z11"]`)
	p.WaitText("#verdict", "2 Fehler")
}

func TestWhyLeadsToSegmentsAndRules(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.Click(`[data-code=segment-missing] [data-do^=why]`)
	p.WaitText(".tree li li", "trifft zu: [2] BGM+7 ist vorhanden")
	p.Click(".tree [data-do^=segment]")
	p.WaitText(".row.current", "BGM+7")
	p.Click(".tree li li a")
	p.WaitText(":target", "BGM+7")
}

func TestAnswersAndRememberedRoles(t *testing.T) {
	p := openPage(t)
	stored := func() string { return browsertest.Eval[string](p.Tab, "JSON.stringify(localStorage)") }
	p.pick("antwort")
	p.waitVerdict("open")
	p.Click(`[data-do="partner role 9900357000003 BIKO"]`)
	p.waitVerdict("invalid")
	p.Click(`.answers [data-do^=partner]`)
	p.Click(`[data-do="partner role 9900357000003 NB"]`)
	p.waitVerdict("valid")
	if strings.Contains(stored(), "9900357000003") {
		t.Error("a role was stored without consent")
	}

	p.Click("[data-do=remember]")
	p.WaitFor(".answers [data-do=forget]")
	p.Run(`addEventListener("pagehide", () => sessionStorage.clear())`)
	p.Go(p.server.URL)
	p.pick("antwort")
	p.waitVerdict("valid")
	p.Click(".answers [data-do=forget]")
	p.waitVerdict("open")
	if strings.Contains(stored(), "9900357000003") {
		t.Error("a role is still stored")
	}
}
