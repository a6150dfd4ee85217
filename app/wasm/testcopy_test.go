//go:build !js

package main

import (
	"bytes"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestTestCopyWithAFault(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung")
	p.waitFullEngine()
	p.Click("[data-do=anonymize]")
	p.WaitFor("#copy-kind")
	p.Run(`document.getElementById("copy-kind").focus()`)
	p.Press(kb.ArrowDown)
	p.WaitText("#anonymous pre", "++++++1'")
	p.Wait(`document.activeElement.id === "copy-kind"`)
	p.Press(kb.Tab)
	p.Wait(`document.activeElement.id === "copy-fault"`)
	p.Press(kb.ArrowDown)
	p.WaitText("#anonymous .notice.warning", "CONTRL 21")
	p.Axe()
	name, saved := p.saved(func() { p.Click(`[data-do="anonymize save"]`) })
	if name != "testkopie.edi" || !bytes.Contains(saved, []byte("\t")) {
		t.Errorf("%s lacks the invalid character:\n%s", name, saved)
	}
}

func TestNewMessageFromASheet(t *testing.T) {
	p := openPage(t)
	p.pick("lastgang")
	p.waitFullEngine()
	p.Click(`[data-do="tab values"]`)
	p.WaitFor("#pick-sheet")
	p.stage(upload{"juni.csv", []byte("Z\xE4hlwerk S\xFCd\r\nBeginn;Wert\r\n01.06.2022 00:00;1.000,5\r\n01.06.2022 00:15;234\r\n")})
	// No test can work the browser's own dialog, so the picker answers its click at once.
	p.Run(`document.getElementById("sheet-picker").addEventListener("click", (event) => {
		event.preventDefault();
		const chosen = new DataTransfer();
		chosen.items.add(staged[0]);
		event.target.files = chosen.files;
		event.target.dispatchEvent(new Event("change"));
	})`)
	p.Click("#pick-sheet")
	p.WaitText("#files [aria-current]", "juni.edi")
	p.WaitText("#side .values", "234,5")
}
