//go:build !js

package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/unpack"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

func TestPasteFollowTheRuleAndComeBack(t *testing.T) {
	p := openPage(t)
	p.paste(fromLatin1(example(t, "anforderung-fehlerhaft")))
	p.waitVerdict("invalid")
	p.WaitText(".finding", "Prüfziffer von 51238696782")
	p.Click(`.finding a.doc[href$="3225"]`)
	p.WaitText(":target", "3225")

	p.Run("history.back()")
	p.waitVerdict("invalid")
	p.WaitText("#lines", "LOC+172+51238696782'")
	if stored := browsertest.Eval[string](p.Tab, "JSON.stringify([localStorage, sessionStorage, history.state, document.cookie])"); strings.Contains(stored, "UNH") {
		t.Errorf("the open page has stored the message: %s", stored)
	}

	// Each request is a plain GET of a file that the site has, so none can carry anything.
	for _, request := range p.server.Requests() {
		_, err := os.Stat(filepath.Join(browsertest.Site(t), request.Path))
		head, body, _ := strings.Cut(request.Raw, "\r\n\r\n")
		if line, _, _ := strings.Cut(head, "\r\n"); err != nil || body != "" || !strings.HasPrefix(line, "GET ") || strings.Contains(line, "?") {
			t.Errorf("unexpected request:\n%s", request.Raw)
		}
		for _, secret := range []string{"51238696782", "9900357000003", "HKN0004712"} {
			if strings.Contains(request.Raw, secret) {
				t.Errorf("a request carries %s:\n%s", secret, request.Raw)
			}
		}
	}
	for _, url := range p.URLs() {
		if !strings.HasPrefix(url, p.server.URL) && !strings.HasPrefix(url, "blob:") {
			t.Errorf("request to a third party: %s", url)
		}
	}
}

func TestAddressOpensOnlyExamplesOfTheSite(t *testing.T) {
	p := openPage(t)
	for _, path := range []string{"../x.edi", "/x.edi", p.server.URL + "x.edi", "a/%2e%2e/%2e%2e/x.edi", "sw.js"} {
		p.Run(`document.querySelector("[data-trouble=example]").hidden = true; location.hash = ` + browsertest.Quote("example="+path))
		p.WaitFor("[data-trouble=example]")
	}
	for _, url := range p.URLs() {
		if strings.HasSuffix(url, "x.edi") && !strings.Contains(url, "#") {
			t.Errorf("%s was requested", url)
		}
	}
	p.Go(p.server.URL + "ahb/FV2304/ORDERS-1.2b/17301/")
	p.Go(browsertest.Eval[string](p.Tab, `document.querySelector("a[href*='#example=']").href`))
	p.waitVerdict("valid")
}

func readAll(t *testing.T, patterns ...string) []upload {
	t.Helper()
	var files []upload
	for _, pattern := range patterns {
		names, _ := filepath.Glob(pattern)
		if len(names) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, name := range names {
			data := testenv.ReadFile(t, name)
			files = append(files, upload{filepath.Base(name), data})
		}
	}
	return files
}

// wantNativeReports drops files, and compares the page's JSON report with that of the native engine.
func (p *page) wantNativeReports(books *library.Library, files []upload) []check.Report {
	p.t.Helper()
	p.drop(files...)
	p.Wait(`document.querySelector(".file") && !document.querySelector("#files progress")`)
	lines := bytes.Split(bytes.TrimSpace(p.report("json")), []byte("\n"))
	if len(lines) != len(files) {
		p.t.Fatalf("%d reports for %d files", len(lines), len(files))
	}
	checker, reports := check.New(books), make([]check.Report, len(files))
	var clues check.Clues
	for _, f := range files {
		input, _ := unpack.Decode(unpacked(p.t, f))
		found, err := checker.Clues(f.name, input, check.Options{})
		if err != nil {
			p.t.Fatal(err)
		}
		clues.Add(found)
	}
	for i, f := range files {
		input, encoding := unpack.Decode(unpacked(p.t, f))
		native, err := checker.Check(input, check.Options{Lang: "de", ListAll: true, Decoded: encoding, Others: func() check.Clues { return clues }})
		if err != nil {
			p.t.Fatal(err)
		}
		native.File, reports[i] = f.name, *native
		encoded, _ := json.Marshal(native)
		var got, want map[string]any
		err = errors.Join(json.Unmarshal(lines[i], &got), json.Unmarshal(encoded, &want))
		if delete(got, "replies"); err != nil || !reflect.DeepEqual(got, want) {
			p.t.Errorf("%s: %v\nin the page: %s\nnative:      %s", f.name, err, lines[i], encoded)
		}
	}
	return reports
}

func unpacked(t *testing.T, f upload) []byte {
	t.Helper()
	if !strings.HasSuffix(f.name, ".gz") {
		return f.data
	}
	r, err := gzip.NewReader(bytes.NewReader(f.data))
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(r)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Both are held to the native build, and so to each other.
func TestFindingsAreThoseOfTheNativeBuild(t *testing.T) {
	root := testenv.Root(t)
	files := readAll(t, root+"/testdata/cases/*.edi", root+"/testdata/cases/*.gz", root+"/ahbdocs/findings/*.edi")
	for name, flags := range map[string][]string{"rewritten engine": nil, "plain engine": {"--plain-engine"}} {
		t.Run(name, func(t *testing.T) {
			p := visit(t, browsertest.NewTab(t), browsertest.SiteWith(t, flags...))
			served := unpacked(t, upload{".gz", testenv.ReadFile(t, browsertest.SiteWith(t, flags...), p.fullEngine())})
			if plain := bytes.Equal(served, testenv.ReadFile(t, browsertest.WASM(t, "full"))); plain != (flags != nil) {
				t.Fatalf("the site has the compiler's own output: %t", plain)
			}
			p.wantNativeReports(library.New(ahbdocs.FS), files)
		})
	}
}

func TestMarketFilesAreUncheckedWithoutTheirBooks(t *testing.T) {
	files := readAll(t, testenv.Shared(t, "messages/market")+"/*")
	p := openPage(t)
	for _, report := range p.wantNativeReports(library.New(ahbdocs.FS), files) {
		if report.Verdict != check.Unchecked || len(report.Findings) > 15 {
			t.Errorf("%s: %s with %d findings", report.File, report.Verdict, len(report.Findings))
		}
	}
	p.WaitText("#files .totals", "5 Ungeprüft")
	p.waitVerdict("unchecked")
}

func TestImportedEdition(t *testing.T) {
	books := imported.FV2610(t)
	cases := testenv.Root(t) + "/testdata/cases/"
	p := openPage(t, books)

	// The budget holds for the largest type, on a site that has a whole edition more.
	p.drop(readAll(t, cases+"55001-code-in-wrong-position.edi")...)
	p.waitVerdict("invalid")
	p.WaitText("#verdict", "FV2610")
	p.wantLoadedAtMost(browsertest.Site(t, books), 1_500_000)

	p.Click(".finding.error a.doc")
	p.Wait(`location.pathname.includes("/FV2610/UTILMD-S2.2/55001/") && document.querySelector(":target")`)
	p.Run("sessionStorage.clear()")
	p.Go(p.server.URL)
	p.wantNativeReports(library.New(ahbdocs.FS, os.DirFS(books)), readAll(t, cases+"*.edi"))
}

func TestBytesBeforeTheFirstVerdict(t *testing.T) {
	p := openPage(t)
	p.paste(fromLatin1(example(t, "vorgaenge")))
	p.waitVerdict("invalid")
	p.wantLoadedAtMost(browsertest.Site(t), 1_500_000)
}

// wantLoadedAtMost adds up the gzipped sizes of the files that the page itself has loaded so far, but
// for the full engine and its parts: TestFullEngineLoadsAfterTheFirstVerdict shows that no verdict waits for it.
func (p *page) wantLoadedAtMost(site string, limit int) {
	p.t.Helper()
	total, full := 0, p.fullEngine()
	for _, url := range browsertest.Eval[[]string](p.Tab, `[location.href + "index.html", ...performance.getEntriesByType("resource").map((e) => e.name)]`) {
		path, ok := strings.CutPrefix(url, p.server.URL)
		if !ok || path == full || strings.Contains(path, "/later-") {
			continue
		}
		size := len(testenv.Gzip(testenv.ReadFile(p.t, site, path)))
		total += size
		p.t.Log(size, path)
	}
	if p.t.Logf("%d bytes, gzipped", total); total > limit || total < limit/2 {
		p.t.Errorf("the page loads %d bytes before its first verdict; the limit is %d", total, limit)
	}
}
