package bench_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// searchToTable puts a text into the inbox's search, and gives the milliseconds until the table is laid out.
const searchToTable = `new Promise((resolve) => {
	const [text, box, body] = [%q, document.getElementById("inbox-query"), document.getElementById("inbox-body")];
	const start = performance.now();
	new MutationObserver(() => body.firstElementChild.dataset.search === text && body.scrollHeight && resolve(performance.now() - start))
		.observe(body, {childList: true});
	box.value = text;
	box.dispatchEvent(new Event("input", {bubbles: true}));
})`

// clickToTable clicks a button, and gives the milliseconds until the table has been drawn anew and laid out.
const clickToTable = `new Promise((resolve) => {
	const [body, start] = [document.getElementById("inbox-body"), performance.now()];
	new MutationObserver(() => body.querySelector("table") && body.scrollHeight && resolve(performance.now() - start)).observe(body, {childList: true});
	document.querySelector(%q).click();
})`

// inboxTimes is how long the user waits for the table.
type inboxTimes struct{ keys, sortings, returns []time.Duration }

// inbox measures a large inbox against a small one. Both fill a page of rows.
func (s *scale) inbox(b *testing.B) {
	server, tab := browsertest.Serve(b, browsertest.Site(b, s.books)), browsertest.NewTab(b)
	day, _ := filepath.Glob(filepath.Join(testenv.Root(b), "testdata", "inbox", "*.edi")) // the pattern is sound
	measure := func(count int) (times inboxTimes) {
		folder, paths := b.TempDir(), make([]string, count)
		for i := range paths {
			// Each copy of the day has a supplier of its own, and so its own cases.
			data := bytes.ReplaceAll(testenv.ReadFile(b, day[i%len(day)]), []byte("9900357000004"), fmt.Appendf(nil, "9900357%06d", i/len(day)))
			paths[i] = filepath.Join(folder, fmt.Sprintf("%04d.edi", i))
			if err := os.WriteFile(paths[i], data, 0o644); err != nil {
				b.Fatal(err)
			}
		}
		freshPage(tab, server, "")
		tab.Run(pickToTotals)
		tab.Do("pick the files", chromedp.SetUploadFiles("#picker", paths))
		milliseconds(tab, "took")
		tab.Click(`[data-do="inbox"]`)
		tab.Wait(`document.querySelector("[data-case]") && !document.querySelector("#inbox-state progress")`)
		for _, column := range []string{"process", "partner", "location", "amount", "verdict", "state", "file", "date", "date"} {
			times.sortings = append(times.sortings, milliseconds(tab, fmt.Sprintf(clickToTable, `[data-do="inbox sort `+column+`"]`)))
		}
		for row := range 9 {
			tab.Click(fmt.Sprintf(".inbox-table tr:nth-child(%d) .opener", row+1))
			tab.WaitFor("#validator:not([data-busy]) .plain-view")
			times.returns = append(times.returns, milliseconds(tab, fmt.Sprintf(clickToTable, `[data-do="inbox"]`)))
		}
		const inAllFiles = "9900259000002 unoc" // the second word is in no column
		for i := range len(inAllFiles) {
			times.keys = append(times.keys, milliseconds(tab, fmt.Sprintf(searchToTable, inAllFiles[:i+1])))
		}
		return times
	}
	large, small := measure(5000), measure(200)
	s.ratio("the inbox, 5,000 files / 200: a key in the search", 2, large.keys, small.keys)
	s.ratio("the same: sorting", 2, large.sortings, small.sortings)
	s.ratio("the same: the way back from a file", 2, large.returns, small.returns)
}
