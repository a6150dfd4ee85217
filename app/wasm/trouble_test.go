//go:build !js

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/browsertest"
)

func TestRulesThatFailToLoadGiveNoVerdict(t *testing.T) {
	p := openPage(t)
	p.server.Break(func(path string) bool { return strings.HasPrefix(path, "rules/") })
	p.pick("anforderung")
	p.waitVerdict("none")
	p.WaitText("#verdict", "Die Regeln ließen sich nicht laden")
	p.WaitText("#lines", "LOC+172")
	p.server.Break(nil)
	p.Click("[data-do=retry]")
	p.waitVerdict("valid")
}

func TestEngineThatFailsToLoad(t *testing.T) {
	tab := browsertest.NewTab(t)
	p := &page{tab, t, browsertest.Serve(t, browsertest.Site(t))}
	p.server.Break(func(path string) bool { return strings.HasSuffix(path, ".wasm.bin") })
	p.Go(p.server.URL)
	p.WaitFor("[data-trouble=engine]")
	p.paste(fromLatin1(example(t, "anforderung")))
	p.WaitFor("[data-trouble=engine]")
	p.server.Break(nil)
	p.Click("[data-trouble=engine] button")
	p.waitVerdict("valid")
}

func TestWorkerThatDiesIsReplaced(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.waitFullEngine()
	// An answer of the wrong type makes the Go program panic.
	p.Run(`window.poisoned = 1;
		const post = Worker.prototype.postMessage;
		Worker.prototype.postMessage = function (message, transfer) {
			post.call(this, message.answer?.[0] === 85 && poisoned-- > 0 ? {answer: 7} : message, transfer);
		}; 0`)
	p.Click("[data-code=unt-count] .fix")
	p.WaitFor("[data-trouble=died]")
	p.WaitText("#verdict", "3 Fehler")

	p.Run("poisoned = Infinity")
	p.Click("[data-command=undo]")
	p.WaitFor("[data-trouble=hopeless]")
	p.wantFile(string(example(t, "anforderung-fehlerhaft")))
	p.Run("poisoned = 0")
	p.Click("[data-trouble=hopeless] button")
	p.WaitText("#verdict", "4 Fehler")
}

// builtChanged is the folder of changedSite, once a test has asked for it.
var builtChanged string

// changedSite returns a build in which 17301 no longer allows the code of the examples.
func changedSite(t *testing.T) string {
	t.Helper()
	if builtChanged != "" {
		return builtChanged
	}
	const name = "FV2304/ORDERS-1.2b/17301.md"
	dir := t.TempDir()
	src, err := ahbdocs.FS.ReadFile(name)
	file := filepath.Join(dir, name)
	if err = errors.Join(err, os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, bytes.ReplaceAll(src, []byte("| Z11 "), []byte("| Z99 ")), 0o600)); err != nil {
		t.Fatal(err)
	}
	builtChanged = browsertest.Site(t, dir)
	return builtChanged
}

func TestOfflineAndNewDeployment(t *testing.T) {
	p := servePatiently(t)
	p.Go(p.server.URL)
	p.pick("antwort")
	p.Wait("navigator.serviceWorker.controller")
	p.Click("[data-command=device]")
	p.Click("[data-edition=FV2304] button")
	p.WaitFor("[data-edition=FV2304] .when-done")

	p.goOffline()
	p.revisit()
	p.pick("antwort") // used before
	p.waitVerdict("open")
	p.drop(upload{"stored.edi", example(t, "anforderung")})
	p.waitVerdict("valid")
	p.drop(upload{"neither.edi", example(t, "vorgaenge")})
	p.waitVerdict("none")

	// The open page keeps its own rules; the next visit has the new ones, also in the stored edition.
	p.server.Deploy(changedSite(t))
	p.server.Break(nil)
	p.drop(upload{"old.edi", example(t, "anforderung")})
	p.waitVerdict("valid")
	p.revisit()
	p.waitStored()
	p.goOffline()
	p.revisit()
	p.drop(upload{"new.edi", example(t, "anforderung")})
	p.waitVerdict("invalid")

	p.Click("[data-command=device]")
	p.WaitFor("[data-edition=FV2304] .when-done")
	p.Click("[data-command=clear]")
	p.WaitFor("[data-edition=FV2304] button")
}

// interchange puts the segments of one message into an envelope.
func interchange(application string, segments []string) []byte {
	return fmt.Appendf(nil, "UNA:+.? 'UNB+UNOC:3+9900357000003:500+9900259000002:500+240415:0800+R1%s'%s'UNT+%d+1'UNZ+1+R1'",
		application, strings.Join(segments, "'"), len(segments)+1)
}

func largeMSCONS(size int) []byte {
	segments := strings.Fields("UNH+1+MSCONS:D:04B:UN:2.4 BGM+7+D1+9 DTM+137:202206012330?+00:303 RFF+Z13:13018 NAD+MS+9900357000003::293 NAD+MR+9900259000002::293 UNS+D")
	const perLocation, bytesPerValue = 2880, 73
	stamp := func(i int) string {
		return time.Date(2022, 4, 1, 0, 15*i, 0, 0, time.UTC).Format("200601021504") + "?+00:303"
	}
	for location := range size/perLocation/bytesPerValue + 1 {
		segments = append(segments, "NAD+DP", fmt.Sprintf("LOC+172+DE00012345678%020d", location),
			"DTM+163:"+stamp(0), "DTM+164:"+stamp(perLocation), "LIN+1", "PIA+5+1-1?:1.29.0:SRW")
		for i := range perLocation {
			segments = append(segments, fmt.Sprintf("QTY+220:%d.%03d", i%7, i%1000), "DTM+163:"+stamp(i), "DTM+164:"+stamp(i+1))
		}
	}
	return interchange("++TL", segments)
}

func faultyUTILMD(units int) []byte {
	segments := strings.Fields("UNH+1+UTILMD:D:11A:UN:S1.1a BGM+Z07+D1 DTM+137:202404150800?+00:303 NAD+MS+9900357000003::293 NAD+MR+9900259000002::293")
	for i := range units {
		segments = append(segments, fmt.Sprint("IDE+24+V", i), "DTM+159:202404302300?+00:303", fmt.Sprintf("LOC+Z15+DE00012345678%020d", i), "RFF+Z13:55063")
	}
	return interchange("", segments)
}

// holdChecks keeps the worker waiting for its file, so that a test can act in the middle of a check.
const holdChecks = `window.held = true;
	const post = Worker.prototype.postMessage;
	Worker.prototype.postMessage = function (message, transfer) {
		if (held && message.answer?.length > 100000) held = false;
		else post.call(this, message, transfer);
	}; 0`

func (p *page) scrollToEnd(last string) {
	p.t.Helper()
	p.Run(`document.getElementById("editor").scrollTop = 1e9`)
	p.Wait(`(box => document.elementsFromPoint(box.x + 60, box.bottom - 30).some((e) => e.matches(".row") && /` + last + `/.test(e.textContent)))` +
		`(document.getElementById("editor").getBoundingClientRect())`)
	if rows := p.Count(".row"); rows > 150 {
		p.t.Errorf("%d rows are drawn", rows)
	}
}

func TestLargeMSCONS(t *testing.T) {
	p := openPage(t)
	p.stage(upload{"year.edi", largeMSCONS(10 << 20)})
	p.Run(holdChecks)
	p.Run(dropStaged)
	p.Tab.WaitFor("#busy progress")
	p.Wait("!held")
	p.cancel()
	p.waitVerdict("none")
	p.WaitText("#verdict", "abgebrochen")
	p.scrollToEnd("UN[TZ]")

	p.Run(`new MutationObserver(() => window.progressed ||= progress.value > 0).observe(document.getElementById("progress"), {attributes: true})`)
	p.Click("[data-do=retry]")
	p.Wait(`document.querySelector("[data-verdict]:not([data-verdict=none])") && window.progressed`)
	p.Click(`[data-do="tab values"]`)
	p.WaitText("#side", "2.880")
	p.clickText("UNZ", "R1")
	for _, key := range []string{"x", kb.Backspace} {
		// Polling could miss a check that is over before it looks.
		p.Run(`window.began = false;
			new MutationObserver((changes) => window.began ||= changes.some((c) => c.oldValue === null))
				.observe(document.body, {subtree: true, attributeFilter: ["data-busy"], attributeOldValue: true})`)
		p.Press(key)
		p.Wait(`window.began || document.querySelector("[data-busy]")`)
		p.settle()
	}
	if memory := browsertest.Eval[int](p.Tab, `Number(document.getElementById("validator").dataset.memory)`); memory > 90e6 {
		t.Errorf("the worker has %d bytes of memory, besides its copy of the file", memory)
	} else {
		t.Logf("the worker has %d bytes of memory", memory)
	}

	// This is too large to keep while the user is away, so the rule gets a tab of its own.
	p.Click(`[data-do="tab findings"]`)
	p.Run(`addEventListener("click", (event) => event.preventDefault())`)
	p.Click("a.doc")
	p.WaitFor("a.doc[target=_blank]")
}

func TestTenThousandFaultyVorgaenge(t *testing.T) {
	p := openPage(t)
	p.stage(upload{"", faultyUTILMD(10_000)})
	p.Run("staged[0].text().then((text) => { window.text = text })")
	p.Run(holdChecks)
	p.pasteValue("text")
	p.Wait("!held")
	p.cancel()
	p.Click("[data-do=retry]")
	p.waitVerdict("invalid")
	p.WaitText(".finding", "10.000-mal")
	p.scrollToEnd("UN[TZ]")
	p.Click(`[data-do="tab units"]`)
	p.WaitText("#side", "10.000 von 10.000 mit Fehlern")
	p.Click("#units-turn1")
	p.Click(`[data-do="unit 100"]`)
	p.WaitText("#lines", "IDE+24+V100'")
	p.Press(kb.End, chromedp.ModifierCtrl)
	p.wantLine("UNZ+1+R1'")
}
