package bench_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"
	"time"

	"ahbcheck/app/tools/bench"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// dropToVerdict drops window.input on the page, and gives the milliseconds until a verdict is shown.
const dropToVerdict = `new Promise((resolve) => {
	const dataTransfer = new DataTransfer();
	dataTransfer.items.add(new File([input], "input.edi"));
	const start = performance.now();
	new MutationObserver(() => document.querySelector("#verdict [data-verdict]") && resolve(performance.now() - start))
		.observe(document.body, {subtree: true, childList: true, attributes: true});
	document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
})`

// plainSplit gives the milliseconds that the plainest JavaScript needs to take the same text apart.
const plainSplit = `input.text().then((text) => {
	const start = performance.now();
	window.parts = text.split("'").map((segment) => segment.split("+").map((element) => element.split(":")));
	return performance.now() - start;
})`

func (s *scale) page(b *testing.B) {
	site := browsertest.Site(b, s.books)
	server, tab := browsertest.Serve(b, site), browsertest.NewTab(b)
	const name = "input.edi"
	load := offer(b, site, name, bench.MSCONS(10*megabyte))
	// Each run has a fresh page, so the engine has loaded no rule.
	run := func(script string) func() time.Duration {
		return func() time.Duration {
			freshPage(tab, server, "")
			tab.Run(load)
			return milliseconds(tab, script)
		}
	}
	tab.Go(server.URL)
	run(dropToVerdict)()
	fullEngine := browsertest.Eval[string](tab, `document.getElementById("validator").dataset.fullEngine`)
	s.note("loaded before the first verdict, gzipped", loaded(b, server, site, name, fullEngine)/megabyte, 1.5, "MB", "")
	tab.Wait(`document.querySelector("[data-running=full]:not([data-busy])")`)
	memory := browsertest.Eval[float64](tab, `Number(document.querySelector("[data-memory]").dataset.memory)`)
	s.note("memory of the worker, 10 MB MSCONS", memory/megabyte, 100, "MB", fmt.Sprint("verdict: ", browsertest.Eval[string](tab, `document.querySelector("#verdict [data-verdict]").dataset.verdict`)))
	s.compare("page, drop to verdict / JavaScript split, 10 MB MSCONS", 1, 11, run(dropToVerdict), run(plainSplit))
}

// loaded returns the gzipped size of all different files that the page has asked for, but the input
// and the full engine, which loads after the verdict, and what the page between two rounds has asked for.
func loaded(b *testing.B, server *browsertest.Server, site, input, fullEngine string) float64 {
	var packed bytes.Buffer
	seen := map[string]bool{input: true, fullEngine: true, "404.html": true, "favicon.ico": true}
	for _, request := range server.Requests() {
		path := strings.TrimPrefix(request.Path, "/") // the browser asks for its icon outside the site
		if seen[path] {
			continue
		}
		if seen[path] = true; path == "" || strings.HasSuffix(path, "/") {
			path += "index.html"
		}
		data := testenv.ReadFile(b, site, path)
		w := gzip.NewWriter(&packed)
		if _, err := w.Write(data); err != nil || w.Close() != nil {
			b.Fatal(err)
		}
	}
	return float64(packed.Len())
}
