package bench_test

import (
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/bench"
	"ahbcheck/app/tools/browsertest"
)

const atRest = `document.querySelector("[data-running=full]:not([data-busy], [data-outdated])")`

// keyToVerdict makes window.took the milliseconds from the next key until the verdict has changed.
const keyToVerdict = `window.took = new Promise((resolve) => {
	const verdict = () => document.querySelector("#verdict [data-verdict]").dataset.verdict, before = verdict();
	let start;
	addEventListener("keydown", (event) => start = event.timeStamp, {capture: true, once: true});
	new MutationObserver(() => verdict() !== before && resolve(performance.now() - start))
		.observe(document.querySelector("#verdict"), {subtree: true, childList: true});
}), 0`

// inNumber is a point inside the first ID of a location, or the first quantity, that is in view.
const inNumber = `(code => {
	const box = code.getBoundingClientRect();
	return [box.x + box.width * 0.8, box.y + box.height / 2];
})([...document.querySelectorAll("#lines code")].find((code) => /^(LOC|QTY)/.test(code.textContent) && code.getBoundingClientRect().y > editor.getBoundingClientRect().y))`

// typing spoils a number in a large file and mends it again, key by key.
func (s *scale) typing(b *testing.B) {
	site := browsertest.Site(b, s.books)
	server := browsertest.Serve(b, site)
	for _, c := range []struct {
		name  string
		input []byte
	}{
		{"Vorgänge", bench.UTILMD(bench.Registrations{Size: 10 * megabyte})},
		{"small messages", bench.UTILMD(bench.Registrations{Size: 10 * megabyte, Apart: true})},
		{"time series", bench.MSCONS(10 * megabyte)},
	} {
		load, tab := offer(b, site, "typing.edi", c.input), browsertest.NewTab(b)
		var firsts, keys []time.Duration
		for range 3 {
			freshPage(tab, server, "")
			tab.Run(load)
			firsts = append(firsts, milliseconds(tab, dropToVerdict))
			tab.Wait(atRest + ` && document.querySelector("#lines code")`)
			point := browsertest.Eval[[2]float64](tab, inNumber)
			tab.Do("click", chromedp.MouseClickXY(point[0], point[1]))
			for _, key := range slices.Repeat([]string{"x", kb.Backspace}, 3) {
				tab.Wait(atRest)
				tab.Run(keyToVerdict)
				tab.Press(key)
				keys = append(keys, milliseconds(tab, "took"))
			}
		}
		s.ratio("page, key to verdict / first check, 10 MB of "+c.name, 0.1, keys, firsts)
	}
}
