//go:build !js

package main

import (
	"bytes"
	"path"
	"slices"
	"testing"

	"ahbcheck/app/tools/browsertest"
)

// servePatiently serves the site with a service worker that waits a hundred times as long. After three seconds it
// would take the server for gone and show the stored page, and a busy machine can take that long.
func servePatiently(t *testing.T) *page {
	t.Helper()
	p := &page{browsertest.NewTab(t), t, browsertest.Serve(t, browsertest.Site(t))}
	p.server.Prepend("sw.js", `{ const wait = setTimeout; self.setTimeout = (then, milliseconds) => wait(then, 100 * milliseconds) }`)
	return p
}

// revisit opens the page anew, without the files that were open.
func (p *page) revisit() {
	p.t.Helper()
	p.Run(`addEventListener("pagehide", () => sessionStorage.clear())`)
	p.Go("about:blank")
	p.Go(p.server.URL)
}

func (p *page) goOffline() { p.server.Break(func(string) bool { return true }) }

// waitStored waits until this page is the one that serves offline.
func (p *page) waitStored() {
	p.t.Helper()
	p.Wait(`(async () => {
		const {rules, worker} = document.getElementById("validator").dataset;
		const pages = (await caches.keys()).filter((name) => name.includes(":page:"));
		return localStorage.getItem("ahbcheck:settings")?.includes(rules) && pages.length === 1 && await caches.match(worker) &&
			navigator.serviceWorker.controller?.state === "activated";
	})()`)
}

func (p *page) wantRequestTo(verdict string) {
	p.t.Helper()
	p.drop(upload{"a.edi", example(p.t, "anforderung")})
	p.waitVerdict(verdict)
}

func TestAServerThatHangsOrIsGone(t *testing.T) {
	p := openPage(t)
	p.pick("anforderung-fehlerhaft")
	p.waitFullEngine()
	p.waitStored()

	p.goOffline()
	p.Click(".finding a.doc")
	p.WaitText("[data-trouble=unreachable]:not([hidden])", "nicht erreichbar")
	p.WaitText("#verdict", "4 Fehler")

	p.server.Break(func(string) bool { <-t.Context().Done(); return true })
	p.revisit()
	p.wantRequestTo("valid")
}

// The request is valid by the first deployment's rules, and invalid by the second's.
func TestADeploymentThatIsHalfServedOrCached(t *testing.T) {
	p := servePatiently(t)
	first, second := browsertest.Site(t), changedSite(t)
	p.server.AllowCaching()
	p.Go(p.server.URL)
	p.wantRequestTo("valid")
	p.waitFullEngine()
	p.waitStored()
	p.server.Deploy(second)

	// Without its scripts, the new page is not shown.
	p.server.Lose(func(file string) bool { return path.Base(file) == "main.js" })
	p.revisit()
	p.wantRequestTo("valid")

	// Without its book it gives no verdict, and the old page goes on serving offline.
	book := ruleHolding(t, second, "pid: 17301", "| Z99 ")
	p.server.Lose(func(file string) bool { return file == book })
	p.revisit()
	p.wantRequestTo("none")
	p.Wait(`caches.match(document.getElementById("validator").dataset.worker).then(Boolean)`)
	p.goOffline()
	p.revisit()
	p.wantRequestTo("valid")

	// The old page tells when the server has no more of its rules.
	p.server.Break(nil)
	unused := ruleHolding(t, first, "pid: 55063")
	p.server.Lose(func(file string) bool { return file == unused })
	p.drop(upload{"b.edi", example(t, "vorgaenge")})
	p.WaitFor("[data-trouble=outdated]")

	// The new one comes although the browser may still cache the old, and stores the books that were used.
	p.server.Lose(nil)
	p.revisit()
	p.waitStored()
	p.goOffline()
	p.revisit()
	p.wantRequestTo("invalid")
}

// ruleHolding returns the path of the rule file that holds all of some texts.
func ruleHolding(t *testing.T, site string, texts ...string) string {
	t.Helper()
	for _, f := range readAll(t, site+"/rules/*") {
		if !slices.ContainsFunc(texts, func(text string) bool { return !bytes.Contains(f.data, []byte(text)) }) {
			return "rules/" + f.name
		}
	}
	t.Fatalf("no rule file holds %q", texts)
	return ""
}
