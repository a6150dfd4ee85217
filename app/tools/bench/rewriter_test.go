package bench_test

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"testing"
	"time"

	"ahbcheck/app/internal/slim"
	"ahbcheck/app/tools/bench"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// rewriter measures what app/internal/slim gains over the engine that "--plain-engine" serves.
func (s *scale) rewriter(b *testing.B) {
	const rounds = 5
	site := browsertest.Site(b, s.books)
	server, tab := browsertest.Serve(b, site), browsertest.NewTab(b)
	load, module := offer(b, site, "series.edi", bench.MSCONS(10*megabyte)), testenv.ReadFile(b, browsertest.WASM(b, "lean"))

	// Each form gets a copy of the start page with no other engine, so that none takes over during the check.
	engines := regexp.MustCompile(`data-engine="[^"]*" data-full-engine="[^"]*"`)
	serve := func(page string, pack func([]byte) ([]byte, error)) (size float64, check func() time.Duration) {
		engine, err := pack(module)
		if err != nil {
			b.Fatal(err)
		}
		name, start := fmt.Sprintf("validator/%.8x.wasm.bin", sha256.Sum256(engine)), testenv.ReadFile(b, site, "index.html")
		if !engines.Match(start) {
			b.Fatal("the start page names no engines")
		}
		offer(b, site, name, engine)
		offer(b, site, page, engines.ReplaceAllLiteral(start, []byte(`data-engine="`+name+`"`)))
		return float64(len(engine)), func() time.Duration {
			freshPage(tab, server, page)
			tab.Run(load)
			return milliseconds(tab, dropToVerdict)
		}
	}
	size, check := serve("rewritten.html", slim.Slim)
	plainSize, plainCheck := serve("plain.html", slim.Plain)
	s.note("rewritten / plain lean engine, gzipped size", size/plainSize, 1, "×", fmt.Sprintf("%.2f MB / %.2f MB", size/megabyte, plainSize/megabyte))
	s.compare("rewritten / plain lean engine, drop to verdict, 10 MB MSCONS", 1, rounds, check, plainCheck)
}
