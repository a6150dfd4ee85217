//go:build !js

package main

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/testdata/testenv"
)

// TestInbox walks from the files to a case, into a file and back. It asserts nothing that depends on today's date.
func TestInbox(t *testing.T) {
	p := openPage(t)
	var files []upload
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "testdata", "inbox", "*.edi"))
	for _, path := range paths {
		files = append(files, upload{filepath.Base(path), testenv.ReadFile(t, path)})
	}
	waitRows := func(count string) {
		t.Helper()
		p.Wait(`document.querySelectorAll(".inbox-table tbody tr").length === ` + count)
		p.settle()
	}
	waitFocus := func(selector string) {
		t.Helper()
		p.Wait(`document.activeElement.matches('` + selector + `')`)
		p.settle()
	}
	p.drop(files...)
	p.waitFullEngine()
	p.WaitFor("#files .totals:not(:has(progress))")
	p.Click(`[data-do="inbox"]`)
	p.WaitText("#inbox-head", "6 Dateien · 5 Fälle")
	p.Wait(`!document.querySelector("#inbox-state progress")`)
	waitRows("8")
	p.Axe()

	waitFocus("#inbox-body")
	p.Press(kb.ArrowDown)
	waitFocus(`[data-do="inbox open 1 0"]`)

	p.Click(`[data-do="inbox sort amount"]`)
	p.WaitText(".inbox-table tbody tr:first-child", "19,00")
	p.Click("#inbox-query")
	waitFocus("#inbox-query")
	p.Press("remadv")
	p.WaitFor(`[data-search="remadv"]`)
	waitRows("2")
	p.Press(kb.ArrowDown)
	waitFocus(`[data-do="inbox open 5 0"]`)
	p.Press(kb.Enter)
	p.WaitFor("#lines .row.current")
	p.WaitText(".plain-view td", "19,00")
	p.WaitText(".case-of-file", "Anderer Betrag als in der Rechnung")
	p.Axe()
	waitFocus("#line")
	p.Press("i", chromedp.ModifierCtrl)
	waitFocus(`[data-do="inbox open 5 0"]`)
	p.Wait(`document.getElementById("inbox-query").value === "remadv"`)
	waitRows("2")

	p.Click(`#inbox [data-do="inbox case 5 0"]`)
	p.WaitText(".timeline [data-code=case-amount-differs]", "Überweist 19")
	p.Axe()
	waitFocus("#inbox-body")
	p.Press(kb.Escape)
	waitFocus(`[data-do="inbox case 5 0"]`)

	if name, data := p.saved(func() { p.Click(`[data-do="inbox export"]`) }); name != "posteingang.xlsx" || !bytes.HasPrefix(data, []byte("PK")) {
		t.Errorf("%q was saved, with %d bytes", name, len(data))
	}
}
