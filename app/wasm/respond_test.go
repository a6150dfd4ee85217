//go:build !js

package main

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/library"
	"ahbcheck/core/compose"
)

// tabTo presses Tab until an element has the focus.
func (p *page) tabTo(selector string) {
	p.t.Helper()
	p.WaitFor(selector)
	for range 200 {
		p.settle()
		if browsertest.Eval[bool](p.Tab, "document.activeElement.matches("+browsertest.Quote(selector)+")") {
			return
		}
		precedes := "!!(document.activeElement.compareDocumentPosition(document.querySelector(" + browsertest.Quote(selector) + ")) & Node.DOCUMENT_POSITION_PRECEDING)"
		if browsertest.Eval[bool](p.Tab, precedes) {
			p.Press(kb.Tab, chromedp.ModifierShift)
		} else {
			p.Press(kb.Tab)
		}
	}
	p.t.Fatalf("the keyboard does not reach %s", selector)
}

func (p *page) pressOn(selector, key string) {
	p.t.Helper()
	p.tabTo(selector)
	p.Press(key)
}

// wantSaved saves the open file with the keyboard.
func (p *page) wantSaved(nameStart string, parts ...string) {
	p.t.Helper()
	name, data := p.saved(func() { p.Press("s", chromedp.ModifierCtrl) })
	if !strings.HasPrefix(name, nameStart) {
		p.t.Errorf("the file is called %s, not %s…", name, nameStart)
	}
	for _, want := range parts {
		if !strings.Contains(string(data), want) {
			p.t.Errorf("the file lacks %q:\n%s", want, data)
		}
	}
}

func TestAnswersAreWrittenWithTheKeyboardAlone(t *testing.T) {
	books := someBooks(t, "FV2610/UTILMD-S2.2/5500[1-3].md", "FV2610/INVOIC-2.8e/31002.md", "FV2610/REMADV-2.9e/33001.md",
		"FV2610/UTILMD-S2.2/conditions.md", "FV2610/INVOIC-2.8e/conditions.md", "FV2610/REMADV-2.9e/conditions.md", "FV2610/ebd/E_062[23].md")
	shelf := library.New(os.DirFS(books))
	received := func(pid, path, number string) upload {
		key, err := shelf.Find(pid, "FV2610")
		if err != nil {
			t.Fatal(err)
		}
		e, err := compose.New(shelf).Write(key, compose.Wishes{From: "9900000000003", To: "9900357000004", Values: []compose.Value{{Path: path, Text: number}}})
		if err != nil {
			t.Fatal(err)
		}
		return upload{number + ".edi", e.Text}
	}
	const tab, original = `[data-do="tab respond"]`, `#files [data-do="open 1"]`
	p := openPage(t, books)
	p.drop(received("55001", "IDE+24", "V7"))
	p.waitFullEngine()

	p.pressOn(tab, kb.Enter)
	p.WaitText("#respond", "55002")
	p.Axe()
	p.pressOn(`[data-do^="respond 55002"]`, kb.Enter)
	p.WaitText("#lines", "RFF+Z13:55002")
	p.WaitFor("#form")
	p.Wait(`!document.querySelector("#verdict .invalid, #form .form-remark.error")`)
	p.wantSaved("UTILMD__9900357000004_9900000000003_", "RFF+TN:V7'", "NAD+MR+9900000000003")

	p.pressOn(original, kb.Enter)
	p.pressOn(tab, kb.Enter)
	p.pressOn(`#respond details:has([data-do^="respond 55003"]) summary`, kb.Enter)
	p.Axe()
	p.pressOn(`[data-do="respond 55003 A04:E_0622"]`, kb.Enter)
	p.WaitText("#lines", "RFF+Z13:55003")
	p.wantSaved("UTILMD__9900357000004_", "RFF+TN:V7'", "STS+E01++A04:E_0622'")

	p.drop(received("31002", "BGM DE1004", "R1"), received("31002", "BGM DE1004", "R2"), received("31002", "BGM DE1004", "R3"))
	p.WaitText("#lines", "BGM+380+R1")
	p.pressOn(tab, kb.Enter)
	p.pressOn(`[data-do="respond-along all"]`, " ")
	p.Wait(`document.querySelectorAll("#respond [checked]").length === 3`)
	p.Axe()
	p.pressOn(`[data-do^="respond 33001"]`, kb.Enter)
	p.WaitText("#lines", "RFF+Z13:33001")
	p.waitVerdict("valid")
	p.wantSaved("REMADV__9900357000004_9900000000003_", "DOC+380+R1'", "DOC+380+R2'", "DOC+380+R3'")
}

func TestFormIsReachedFromABookAndFromTheSearch(t *testing.T) {
	p := openPage(t)
	p.Go(p.server.URL + "/ahb/FV2304/ORDERS-1.2b/17301/")
	p.Tab.Click(`.contents a[href*="#form="]`)
	p.WaitText("#lines", "RFF+Z13:17301")
	p.WaitFor("#form")

	p.Click("#search")
	p.Press("19301")
	p.Click(`#search-results a[href*="#form="]`)
	p.WaitText("#lines", "RFF+Z13:19301")
}
