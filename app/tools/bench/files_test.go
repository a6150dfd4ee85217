package bench_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"ahbcheck/app/tools/bench"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// pickToTotals makes window.took give the milliseconds from the choice of files until each has its last verdict.
const pickToTotals = `window.took = new Promise((resolve) => document.addEventListener("change", () => {
	const start = performance.now();
	const done = () => document.querySelector("[data-running=full]:not([data-busy]) #files .totals:not(:has(progress))");
	new MutationObserver(() => done() && resolve(performance.now() - start))
		.observe(document.body, {subtree: true, childList: true, attributes: true});
}, {capture: true})); 0`

// files measures many small files, as a day's inbox has them.
func (s *scale) files(b *testing.B) {
	const count, rounds = 2000, 3
	server, tab := browsertest.Serve(b, browsertest.Site(b, s.books)), browsertest.NewTab(b)
	measure := func(work string, status int, samples ...[]byte) {
		folder, paths := b.TempDir(), make([]string, count)
		for i := range paths {
			paths[i] = filepath.Join(folder, fmt.Sprintf("%04d.edi", i))
			if err := os.WriteFile(paths[i], samples[i%len(samples)], 0o644); err != nil {
				b.Fatal(err)
			}
		}
		page := func() time.Duration {
			freshPage(tab, server, "")
			tab.Run(pickToTotals)
			tab.Do("pick the files", chromedp.SetUploadFiles("#picker", paths))
			return milliseconds(tab, "took")
		}
		command := timed(b, status, "env", "GOMAXPROCS=1", s.command, "validate", "--books", s.books, folder)
		s.compare("page / command on one core, 2,000 "+work, 8, rounds, page, command)
	}
	measure("Anmeldungen", 0, bench.UTILMD(bench.Registrations{}))
	measure("mixed files", 1, smallCases(b)...)
}

// smallCases returns the test cases of at most 4 KB, which are of many use cases and often faulty.
func smallCases(b *testing.B) (cases [][]byte) {
	files, _ := filepath.Glob(filepath.Join(testenv.Root(b), "testdata", "cases", "[0-9]*.edi")) // the pattern is sound
	for _, file := range files {
		if data := testenv.ReadFile(b, file); len(data) <= 4096 && bytes.Contains(data, []byte("UNH")) {
			cases = append(cases, data)
		}
	}
	return cases
}

// freshPage opens a page of the site with a new engine and no files, and gives that time to warm up.
func freshPage(tab *browsertest.Tab, server *browsertest.Server, page string) {
	tab.Go(server.URL + "404.html")
	tab.Run("sessionStorage.clear()")
	tab.Go(server.URL + page)
	tab.Run("new Promise((resolve) => setTimeout(resolve, 1500))")
}

// milliseconds returns the time that a script gives.
func milliseconds(tab *browsertest.Tab, script string) time.Duration {
	return time.Duration(browsertest.Eval[float64](tab, script) * float64(time.Millisecond))
}

// offer puts a file into a site, and returns the script that loads it as window.input.
func offer(b *testing.B, site, name string, data []byte) string {
	if err := os.WriteFile(filepath.Join(site, name), data, 0o644); err != nil {
		b.Fatal(err)
	}
	return `fetch("` + name + `").then((response) => response.blob()).then((blob) => void (window.input = blob))`
}
