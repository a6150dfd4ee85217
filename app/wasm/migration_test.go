//go:build !js

package main

import (
	"bytes"
	"testing"

	"ahbcheck/testdata/testenv"
)

func TestWhatBreaksInTheNextEdition(t *testing.T) {
	old := testenv.ReadFile(t, testenv.Root(t), "testdata/cases/17301-2021-valid.edi")
	p := openPage(t)
	p.drop(upload{"alt.edi", old}, upload{"neu.edi", example(t, "anforderung")})
	p.waitFullEngine()
	p.Click("#verdict [data-do=migration]")
	const done = ".migration[aria-busy=false]"
	p.WaitText(done, "1 mit neuen Fehlern in FV2304")
	p.WaitText(done, "1 ohne neue Fehler in FV2304")
	p.Axe()

	// A cause leads to its row, and the tab is there again on the way back.
	p.Click(`.migration a[href*="#dtm-137"]`)
	p.Wait(`location.pathname.includes("/FV2304/ORDERS-1.2b/17301/") && document.querySelector(":target")`)
	p.Go(p.server.URL)
	p.WaitText(done, "1 mit neuen Fehlern in FV2304")

	name, saved := p.saved(func() { p.Click(`[data-do="migration save"]`) })
	if name != "alt.edi" || !bytes.Contains(saved, []byte(":UN:1.2b'")) {
		t.Errorf("%s is not migrated:\n%s", name, saved)
	}
	p.Click(`[data-do="migration open"]`)
	p.WaitText("#files [aria-current]", "FV2304/alt.edi")
	p.WaitText("#verdict", "ORDERS 1.2b")
	p.waitVerdict("invalid")
	if opened := p.download(); !bytes.Equal(opened, saved) {
		t.Errorf("the file that was opened is another:\n%s", opened)
	}
}
