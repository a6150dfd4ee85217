package bench_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"testing"
	"time"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// clickToCopy gives the milliseconds from a click on the button until the copy without personal data is shown.
const clickToCopy = `new Promise((resolve) => {
	const start = performance.now();
	new MutationObserver(() => resolve(performance.now() - start)).observe(document.getElementById("anonymous"), {attributeFilter: ["open"]});
	document.querySelector("[data-do=anonymize]").click();
})`

// anonymousCopy measures the copy without personal data of a list of 36,000 locations, which has 10 MB.
func (s *scale) anonymousCopy(b *testing.B) {
	const rounds = 3
	packed, err := gzip.NewReader(bytes.NewReader(testenv.ReadFile(b, testenv.Shared(b, "load/55065-list-36000.edi.gz"))))
	if err != nil {
		b.Fatal(err)
	}
	list, err := io.ReadAll(packed)
	if err != nil {
		b.Fatal(err)
	}
	site := browsertest.Site(b, s.books)
	server, tab, load := browsertest.Serve(b, site), browsertest.NewTab(b), offer(b, site, "list.edi", list)
	var checked time.Duration
	var memory float64
	copied := func() time.Duration {
		freshPage(tab, server, "")
		tab.Run(load)
		checked = milliseconds(tab, dropToVerdict)
		tab.WaitFor("[data-running=full]:not([data-busy])")
		took := milliseconds(tab, clickToCopy)
		tab.Click(`[data-do="anonymize copy"]`)
		tab.WaitFor("#copy-state[data-state]")
		memory = max(memory, browsertest.Eval[float64](tab, `Number(document.querySelector("[data-memory]").dataset.memory)`))
		return took
	}
	s.compare("page, copy without personal data / check, 10 MB list", 3, rounds, copied, func() time.Duration { return checked })
	s.note("memory of the worker after that copy", memory/megabyte, 200, "MB", "")
}
