//go:build !js

package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

const ctrl, shift = chromedp.ModifierCtrl, chromedp.ModifierShift

func TestReplacingLinesSpoilsNoOther(t *testing.T) {
	p := openPage(t)
	for _, lineBreak := range []string{"\n", "\r\n", ""} {
		original := strings.ReplaceAll(string(example(t, "anforderung")), "\n", lineBreak)
		with := func(old, now string) {
			t.Helper()
			p.wantFile(strings.Replace(original, strings.ReplaceAll(old, "\n", lineBreak), strings.ReplaceAll(now, "\n", lineBreak), 1))
		}
		reopen := func(row, text string) {
			p.drop(upload{"a.edi", []byte(original)})
			p.Wait(`document.querySelector("[data-command=undo]").disabled`)
			p.waitVerdict("valid")
			p.clickText(row, text)
		}
		reopen("LOC", "172")
		p.Press("a", ctrl)
		p.Press(kb.Backspace)
		for _, key := range "LOC+172+41373559241'" {
			p.Press(string(key))
			if p.settle(); key == 'L' {
				p.wantLine("L'")
			}
		}
		p.waitVerdict("valid")
		with("51238696781", "41373559241")
		p.Press("a", ctrl)
		p.Press(kb.Backspace + kb.Backspace)
		with("LOC+172+51238696781'\n", "")

		reopen("BGM", "BGM")
		p.Press("a", ctrl)
		p.Press("x", ctrl)
		p.waitVerdict("invalid")
		with("BGM+7+HKN20230502A17'\n", "")
		p.Press("v", ctrl)
		p.waitVerdict("valid")
		with("", "")

		p.clickText("IMD++Z01", "IMD")
		p.Press(kb.ArrowDown, shift)
		p.Press("IMD++Z02")
		with("IMD++Z01'\nIMD++Z11'\n", "IMD++Z02'\n")

		reopen("LOC", "512")
		p.Press(strings.Repeat(kb.ArrowRight, 11), shift)
		p.paste("41373559241\r\n")
		with("51238696781", "41373559241")
	}
}

func TestACharacterOutsideLatin1StopsTheDownloadAndHasAFix(t *testing.T) {
	original := strings.NewReplacer("O'Neill", "Neill", "NB23050302", "NB23050301").Replace(string(example(t, "ablehnung")))
	p := openPage(t)
	p.drop(upload{"X.TXT.GZ", testenv.Gzip([]byte(original))})
	p.waitVerdict("valid")
	for foreign, plain := range map[string]string{"š": "s", "’": "?'", "–": "-", "€": "EUR"} {
		p.clickText("CTA", "eill")
		p.Press(foreign)
		p.waitVerdict("invalid")
		p.wantLine("CTA+IC+:Jörg N" + foreign + "eill'")
		p.Press("s", ctrl)
		p.WaitText("#notice", fmt.Sprintf("%s (%U)", foreign, []rune(foreign)[0]))
		p.Click("#notice .fix")
		p.waitVerdict("valid")
		p.WaitText("#side", "Keine Befunde")
		p.wantFile(strings.Replace(original, "Neill", "N"+plain+"eill", 1))
		p.Press("zz", ctrl)
		p.wantFile(original)
	}
	if name, _ := p.saved(func() { p.Press("s", ctrl) }); name != "X.TXT" {
		t.Errorf("the download is named %q", name)
	}

	// In a file that is patched together, one segment alone is UTF-8.
	p.drop(upload{"patched.edi", []byte(strings.Replace(original, "ABL", "ABLš", 1))})
	p.waitVerdict("invalid")
	p.Click("[data-do=download]")
	p.WaitText("#notice", "š (U+0161)")
}

func (p *page) doubleClick(selector string) {
	p.t.Helper()
	p.Click(selector)
	p.settle()
	point := browsertest.Eval[[2]float64](p.Tab, "clickPoint")
	p.Do("click again", chromedp.MouseClickXY(point[0], point[1], chromedp.ClickCount(2)))
	p.settle()
}

func (p *page) wantCount(selector string, want int) {
	p.t.Helper()
	p.Wait(fmt.Sprintf("document.querySelectorAll(%s).length === %d", browsertest.Quote(selector), want))
}

func TestNothingClosesAnEditedFileUnasked(t *testing.T) {
	p := openPage(t)
	files := []upload{{"valid.edi", example(t, "anforderung")}}
	for i := range 5 {
		files = append(files, upload{fmt.Sprintf("%d.edi", i), example(t, "anforderung-fehlerhaft")})
	}
	p.drop(files...)
	p.WaitText("#files .totals", "5 Ungültig1 Gültig")
	p.Click(`[data-do="list files faulty"]`)
	p.wantCount(".file", 5)
	p.doubleClick(`[data-close="2"]`)
	p.WaitText("#files .totals", "4 Ungültig")
	p.Click(`[data-do="list files faulty"]`)
	p.wantCount(".file", 5)

	p.clickText("BGM", "HKN")
	p.Press("X")
	p.WaitFor("#edited")
	p.WaitText(".file[data-edited]", "valid.edi")
	for _, which := range []string{"1", "all"} {
		p.doubleClick(`[data-close="` + which + `"]`)
		p.WaitText("#discard[open] ul", "valid.edi")
		p.Axe()
		p.Click("#discard [data-command=close]")
		p.wantCount(".file", 5)
	}
	if p.Go(p.server.URL); p.Questions() != 1 {
		t.Errorf("leaving with edits raised %d questions", p.Questions())
	}
	p.WaitFor("#edited")
	p.download()
	p.wantCount(".file[data-edited], #edited:not([hidden])", 0)
	if p.Go(p.server.URL); p.Questions() != 1 {
		t.Error("leaving raised a question after the download")
	}
	p.WaitFor(".file")
	p.Click("[data-command=undo]")
	p.WaitFor("#edited")
	p.Click(`[data-close=all]`)
	p.Click("[data-command=discard]")
	p.WaitFor("[data-state=start] #files:empty ~ #start")
}

func TestReturningFromARuleKeepsFindingAndUndo(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.Press(".", ctrl)
	p.WaitText("#verdict", "3 Fehler")
	p.Click("[data-code=segment-missing] [data-do^=why]")
	p.Click("[data-code=segment-missing] a.doc")
	p.WaitFor(":target")
	p.Go(p.server.URL) // not Back, which may bring the whole page out of the browser's memory
	p.WaitFor(".selected[data-code=segment-missing] .why")
	p.Click("[data-command=undo]")
	p.WaitText("#verdict", "4 Fehler")
	if p.wantFile(string(example(t, "anforderung-fehlerhaft"))); p.Questions() > 0 {
		t.Error("following a link raised a question")
	}

	// As the first release stored it.
	p.Go(p.server.URL + "guides/")
	p.Run(`sessionStorage.setItem(Object.keys(sessionStorage)[0], JSON.stringify({format: 1, resume: "open 7",
		files: [{id: 7, name: "old.edi", failure: "", bytes: ` + browsertest.Quote(fromLatin1(example(t, "ablehnung"))) + `}]}))`)
	p.Go(p.server.URL)
	p.WaitText("#verdict", "2 Fehler")
	p.wantFile(string(example(t, "ablehnung")))
}

func TestTheCaretStaysOnANarrowScreen(t *testing.T) {
	p := openPage(t)
	p.Resize(390, 660)
	p.pick("vorgaenge")
	for _, key := range []string{kb.F8, kb.F8, kb.PageUp, kb.PageUp, kb.PageUp, kb.ArrowDown, kb.End, kb.PageDown, kb.PageDown, kb.ArrowUp, kb.Home, kb.F8} {
		p.Press(key)
		p.settle()
		p.Wait(`(({x, top, bottom}, caret) => top >= 0 && bottom <= innerHeight && x + caret >= 0 && x + caret <= innerWidth)(
			line.getBoundingClientRect(), line.selectionEnd * ruler.offsetWidth / 100)`)
	}
}

func TestCodesAreThoseOfTheMissingElement(t *testing.T) {
	p := openPage(t)
	p.paste(strings.Replace(fromLatin1(example(t, "antwort")), "STS+E01++A01:E_0020'", "STS+E01'", 1))
	p.Click("[data-code=element-missing] .what")
	p.WaitText("#reading .fields [aria-current]", "9013")
	p.wantCount(`[data-do="code E01"]`, 0)

	p.paste(strings.Replace(fromLatin1(example(t, "anforderung")), "4399902157025::9'", "4399902157025'", 1))
	p.WaitText("#verdict", "ORDERS")
	p.Click("[data-code=element-missing] .what")
	p.Click(`[data-do="code 9"]`)
	p.wantLine("NAD+MS+4399902157025::9'")
	p.waitVerdict("valid")
}

func TestCtrlPeriodFixesDigitsCodesAndMissingSegments(t *testing.T) {
	original := fromLatin1(example(t, "anforderung"))
	p := openPage(t)
	for _, damage := range [][2]string{
		{"51238696781", "51238696782"}, {"MR+9900357000003", "MR+9900357000004"}, {"LOC+172", "LOC+"},
		{"0814?+00:303", "0814?+00:304"}, {"0814?+00:303", "0814?+00"}, {"NAD+DP'\n", ""},
	} {
		p.paste(strings.Replace(original, damage[0], damage[1], 1))
		p.WaitFor(".finding.selected .fix")
		p.Press(".", ctrl)
		p.WaitText("#side", "Keine Befunde")
		p.wantFile(original)
	}
}

func TestAnAnswerIsShownWithItsQuestion(t *testing.T) {
	p := openPage(t)
	p.pick("antwort")
	p.doubleClick(`[data-do="partner role 9900357000003 NB"]`)
	p.wantCount(".answers li", 1)
	p.WaitText(".answers li", "Welche Marktrolle hat 9900357000003? NB")
	p.WaitText(".answers", "bis Sie diesen Tab schließen")
	p.Click("[data-do=remember]")
	p.WaitText(".answers", "bleiben auf diesem Gerät")

	p.drop(upload{"fact.edi", testenv.ReadFile(t, testenv.Root(t), "ahbdocs", "findings", "question-fact.edi")})
	p.Click(`[data-do^=assume][data-do$=yes]`)
	p.waitFullEngine()
	for range 2 {
		p.WaitText(".answers li", "[314] Sind alle OBIS-Kennzahlen aufgeführt")
		p.WaitText(".answers", "nur für diese Datei, bis Sie sie schließen")
		p.Go(p.server.URL)
	}
}
