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

// inbox measures a large inbox against a small one, each in a tab of its own. Both fill a page of rows.
func (s *scale) inbox(b *testing.B) {
	server := browsertest.Serve(b, browsertest.Site(b, s.books))
	tabs := []*browsertest.Tab{openInbox(b, server, 5000), openInbox(b, server, 200)}
	compare := func(work string, rounds int, measure func(tab *browsertest.Tab, round int) time.Duration) {
		var times [2][]time.Duration
		for round := range rounds {
			for i, tab := range tabs {
				times[i] = append(times[i], measure(tab, round))
			}
		}
		s.ratio("the inbox, 5,000 files / 200: "+work, 2, times[0], times[1])
	}
	columns := []string{"process", "partner", "location", "amount", "verdict", "state", "file", "date"}
	compare("sorting", 2*len(columns), func(tab *browsertest.Tab, round int) time.Duration {
		return milliseconds(tab, fmt.Sprintf(clickToTable, `[data-do="inbox sort `+columns[round%len(columns)]+`"]`))
	})
	compare("the way back from a file", 15, func(tab *browsertest.Tab, round int) time.Duration {
		tab.Click(fmt.Sprintf(".inbox-table tr:nth-child(%d) .opener", round+1))
		tab.WaitFor("#validator:not([data-busy]) .plain-view")
		return milliseconds(tab, fmt.Sprintf(clickToTable, `[data-do="inbox"]`))
	})
	const inAllFiles = "9900259000002 unoc" // the second word is in no column
	compare("a key in the search", len(inAllFiles), func(tab *browsertest.Tab, round int) time.Duration {
		return milliseconds(tab, fmt.Sprintf(searchToTable, inAllFiles[:round+1]))
	})
}

// openInbox shows copies of the day in testdata/inbox. Each has a supplier of its own, and so its own cases.
func openInbox(b *testing.B, server *browsertest.Server, files int) *browsertest.Tab {
	day, _ := filepath.Glob(filepath.Join(testenv.Root(b), "testdata", "inbox", "*.edi")) // the pattern is sound
	tab, folder, paths := browsertest.NewTab(b), b.TempDir(), make([]string, files)
	for i := range paths {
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
	return tab
}
