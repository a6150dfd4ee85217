//go:build !js

package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// openLeanPage opens a page whose full engine stays on the wire until it is released.
func openLeanPage(t *testing.T) (p *page, release func()) {
	t.Helper()
	p = openPage(t)
	full, released := p.fullEngine(), make(chan struct{})
	p.server.Break(func(path string) bool {
		if path == full {
			<-released
		}
		return false
	})
	release = sync.OnceFunc(func() { close(released) })
	t.Cleanup(release)
	return p, release
}

func (p *page) requested(path string) bool {
	return slices.ContainsFunc(p.server.Requests(), func(r browsertest.Request) bool { return r.Path == path })
}

func TestFullEngineLoadsAfterTheFirstVerdict(t *testing.T) {
	p := openPage(t)
	p.Wait("navigator.serviceWorker.controller")
	p.WaitFor("[data-running=lean]")
	if p.requested(p.fullEngine()) {
		t.Error("the start page has asked for the full engine")
	}
	p.pick("anforderung")
	p.waitFullEngine()

	// It is on the device now, so the next visit starts with it.
	p.Wait(`caches.match(` + browsertest.Quote(p.fullEngine()) + `)`)
	p.Run(`addEventListener("pagehide", () => sessionStorage.clear())`)
	p.server.Break(func(string) bool { return true })
	p.Go(p.server.URL)
	p.WaitFor("[data-state=start][data-running=full]")
}

func TestLeanEngineLacksTheFeatures(t *testing.T) {
	lean, full := testenv.ReadFile(t, browsertest.WASM(t, "lean")), testenv.ReadFile(t, browsertest.WASM(t, "full"))
	// A Go program holds the names of its functions, for its tracebacks.
	for _, name := range []string{"(*App).viewClaim", "check.(*memory).playBack", "(*App).answer", "(*App).migrate", "(*App).anonymize", "(*App).viewPlot", "trace.Join", "process.readLinks", "lists.(*Shelf).Entry", "(*App).reportFile", "sheet.(*CSV)", "message.ReadJSON", "archive/zip.", "unpack.Decode", "message.(*File).WriteJSON"} {
		if inLean, inFull := bytes.Contains(lean, []byte(name)), bytes.Contains(full, []byte(name)); inLean || !inFull {
			t.Errorf("%s: in the lean engine: %t; in the full one: %t", name, inLean, inFull)
		}
	}
}

// sight is all that the user sees, and where the next key would go.
const sight = `JSON.stringify([
	...["verdict", "files", "tabs", "side", "lines", "reading"].map((id) => [document.getElementById(id).innerHTML, document.getElementById(id).scrollTop]),
	editor.scrollTop, editor.scrollLeft, line.value, line.selectionStart, line.selectionEnd, document.activeElement.id])`

// wantUnnoticedTakeover lets the full engine in, and fails if anything in sight changes or the page gets busy.
func (p *page) wantUnnoticedTakeover(release func()) {
	p.t.Helper()
	p.WaitFor("[data-running=lean]")
	p.Run(`new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))`) // scrolling reports itself late
	p.settle()
	before := browsertest.Eval[string](p.Tab, sight)
	p.Run(`window.noticed = [];
		new MutationObserver((changes) => noticed.push(...changes.map((c) => c.attributeName ?? c.target.id)))
			.observe(document.getElementById("validator"), {subtree: true, childList: true, attributeFilter: ["data-busy"]})`)
	release()
	p.waitFullEngine()
	if after := browsertest.Eval[string](p.Tab, sight); after != before {
		p.t.Errorf("before: %s\nafter:  %s", before, after)
	}
	if noticed := browsertest.Eval[[]string](p.Tab, "noticed"); len(noticed) > 0 {
		p.t.Errorf("the takeover changed %q", noticed)
	}
}

func TestTakeoverKeepsEditsSelectionAndScrolling(t *testing.T) {
	p, release := openLeanPage(t)
	original := faultyUTILMD(300)
	p.drop(upload{"many.edi", original})
	p.waitVerdict("invalid")
	p.Click(`[data-do="tab units"]`)
	p.Click("#units-turn1")
	p.Click(`[data-do="unit 150"]`)
	p.clickText("IDE+24+V150'", "V150")
	p.Press("X")
	p.WaitText("#side", "XV150")
	p.Press(kb.ArrowDown+kb.ArrowDown, chromedp.ModifierShift)
	p.settle()
	p.Run("editor.scrollTop += 130; side.scrollTop = 70")
	p.wantUnnoticedTakeover(release)

	p.Press(kb.Delete)
	p.settle()
	if rest := p.download(); bytes.Contains(rest, []byte("V150'")) || !bytes.Contains(rest, []byte("V151'")) {
		t.Error("the selected rows were not the ones deleted")
	}
	p.Click("[data-command=undo]")
	p.Click("[data-command=undo]")
	p.wantFile(string(original))
}

func TestTakeoverChecksALargeFileOutOfSight(t *testing.T) {
	p, release := openLeanPage(t)
	p.drop(upload{"month.edi", largeMSCONS(2 << 20)}, upload{"a.edi", example(t, "anforderung")}, upload{"b.edi", example(t, "vorgaenge")})
	p.Wait(`document.querySelector("#lines .row") && !document.querySelector("#files progress")`)
	// With several files the page waits for the full engine to pair them, until the user does something.
	p.Tab.Click(`[data-do="tab findings"]`)
	p.scrollToEnd("UN[TZ]")
	p.wantUnnoticedTakeover(release)
}

func TestTakeoverKeepsAnEmptyLine(t *testing.T) {
	p, release := openLeanPage(t)
	p.pick("anforderung")
	p.clickText("BGM", "BGM")
	p.Press(kb.End + kb.Enter)
	p.wantLine("")
	p.wantUnnoticedTakeover(release)
	p.Type("FTX+ACB")
	p.WaitText("#lines .row.current", "FTX+ACB'")
	p.waitVerdict("invalid")
}

func TestTypingThroughTheTakeoverLosesNothing(t *testing.T) {
	p, release := openLeanPage(t)
	original := string(faultyUTILMD(300))
	p.drop(upload{"many.edi", []byte(original)})
	p.waitVerdict("invalid")
	p.clickText("IDE+24+V1'", "V1")
	release()
	typed := ""
	for after := 0; after < 3; after += p.Count("[data-running=full]") {
		key := fmt.Sprint(len(typed) % 10)
		p.Press(key)
		// Ever longer pauses, so that one of them is long enough on any machine.
		p.Run(fmt.Sprintf("new Promise((resolve) => setTimeout(resolve, %d))", min(15*len(typed), 3000)))
		if typed += key; len(typed) > 100 {
			t.Fatal("the full engine never took over")
		}
	}
	p.wantFile(strings.Replace(original, "+V1'", "+"+typed+"V1'", 1))
}

func TestActionWaitsForTheFullEngine(t *testing.T) {
	p, release := openLeanPage(t)
	p.pick("anforderung-fehlerhaft")
	name, report := p.saved(func() {
		p.Click("#report-button")
		p.Click(`[data-do="report csv"]`)
		p.Tab.WaitFor("#full-awaited")
		p.Axe()
		// Checking goes on meanwhile.
		p.Tab.Click("[data-code=unt-count] .fix")
		p.Tab.WaitText("#verdict", "3 Fehler")
		release()
	})
	if !strings.HasSuffix(name, ".csv") || !bytes.Contains(report, []byte("51238696782")) || bytes.Contains(report, []byte("unt-count")) {
		t.Errorf("saved %s:\n%s", name, report)
	}
	p.Wait(`document.getElementById("full-awaited").hidden`)
}

func TestViewAndRejectionWaitForTheFullEngine(t *testing.T) {
	p, release := openLeanPage(t)
	p.pick("lastgang")
	p.Click(`[data-do="tab values"]`)
	p.Tab.WaitText("#side", "noch nicht geladen")
	p.Tab.WaitFor("#full-awaited")
	p.drop(upload{"aperak.edi", []byte(refusal)}, upload{"bestellung.edi", []byte(request)})
	p.Wait(`document.querySelectorAll(".file").length === 3 && !document.querySelector("#files progress")`)
	release()
	p.wantPlacesMarked()
}

func TestCheckingGoesOnWithoutTheFullEngine(t *testing.T) {
	p := openPage(t)
	full := p.fullEngine()
	p.server.Break(func(path string) bool { return path == full })
	p.pick("anforderung-fehlerhaft")
	p.WaitText("#full-missing", "Berichte")
	p.Axe()
	p.Click("[data-code=unt-count] .fix")
	p.WaitText("#verdict", "3 Fehler")
	p.Click("[data-do=anonymize]")
	p.WaitFor("#full-missing")
	p.drop(upload{"a.edi", example(t, "anforderung")}, upload{"b.edi", example(t, "antwort")})
	p.WaitText("#files .totals", "1 Offen")

	p.server.Break(nil)
	p.Click("#full-missing button")
	p.waitFullEngine()
	if p.Count("#full-missing:not([hidden]), dialog[open]") > 0 {
		t.Error("the notice has stayed, or an action that had failed was carried out after all")
	}
}

func TestStoredEditionHasBothEngines(t *testing.T) {
	p := openPage(t)
	p.Wait("navigator.serviceWorker.controller")
	p.Click("[data-command=device]")
	p.Click("[data-edition=FV2304] button")
	p.WaitFor("[data-edition=FV2304] .when-done")
	p.server.Break(func(string) bool { return true })
	p.Go(p.server.URL)
	p.drop(upload{"a.edi", example(t, "anforderung")})
	p.waitVerdict("valid")
	if report := p.report("json"); !bytes.Contains(report, []byte(`"verdict":"valid"`)) {
		t.Errorf("the report is %s", report)
	}
}
