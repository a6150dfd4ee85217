//go:build !js

package main

import (
	"bytes"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"ahbcheck/testdata/testenv"
)

func TestPlainViewLeadsToSegmentsAndPrints(t *testing.T) {
	invoice := testenv.ReadFile(t, testenv.Root(t), "app", "ui", "validator", "testdata", "invoice.edi")
	p := openPage(t)
	p.drop(upload{"rechnung.edi", bytes.Replace(invoice, []byte("UNT+31"), []byte("UNT+30"), 1)})
	p.waitVerdict("invalid")
	p.waitFullEngine()
	p.Click(`[data-do="tab plain"]`)
	p.WaitText(".plain-view .party", "Netz <b>Nord</b> GmbH")
	p.WaitText(".plain-view .remark.error", "UNT")

	p.Click(`.plain-view td [data-do="segment 17"]`)
	p.WaitText(".row.current", "MOA+203:1006,17")
	p.WaitText(".plain-view [aria-current]", "1.006,17")
	p.Axe()

	p.Click(`[data-do="plain technical"]`)
	p.WaitText(".plain-view", "UNOC")
	p.Wait(`document.activeElement.dataset.do === "plain technical"`)
	p.Press(kb.Tab + kb.Tab)
	p.Wait(`document.activeElement.dataset.do === "segment 6"`)
	p.Press(kb.Enter)
	p.WaitText(".row.current", "NAD+MS")

	p.Run(`window.print = () => window.printed = ` + printedText + `; 0`)
	p.Click(`[data-do="plain print"]`)
	p.Wait(`window.printed?.includes("rechnung.edi · Ungültig") && printed.includes("Rechnungsbetrag") && !printed.includes("Prüfbericht")`)
	p.Wait(printedText + `.includes("Prüfbericht")`)
}
