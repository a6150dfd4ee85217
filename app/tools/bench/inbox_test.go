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

// inbox measures a key in the search of a large inbox and of a small one. Both fill a page of rows.
func (s *scale) inbox(b *testing.B) {
	server, tab := browsertest.Serve(b, browsertest.Site(b, s.books)), browsertest.NewTab(b)
	day, _ := filepath.Glob(filepath.Join(testenv.Root(b), "testdata", "inbox", "*.edi")) // the pattern is sound
	keys := func(count int) (times []time.Duration) {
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
		tab.Click(`[data-do="inbox sort date"]`)
		tab.WaitFor("[aria-sort]")
		const inAllFiles = "9900259000002 unoc" // the second word is in no column
		for i := range len(inAllFiles) {
			times = append(times, milliseconds(tab, fmt.Sprintf(searchToTable, inAllFiles[:i+1])))
		}
		return times
	}
	s.ratio("a key in the inbox's search, 5,000 files / 200", 2, keys(5000), keys(200))
}
