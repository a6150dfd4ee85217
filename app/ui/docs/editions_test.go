package docs

import (
	"bytes"
	"compress/gzip"
	"io/fs"
	"os"
	"path"
	"slices"
	"testing"
	"time"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book"
	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

func TestSiteWithTheCurrentEditions(t *testing.T) {
	folders := []string{imported.Current(t)}
	dir, books := browsertest.Site(t, folders...), loadGraph(t, folders...)

	t.Run("links", func(t *testing.T) {
		c := crawlSite(t, dir)
		c.followAll(books)
		for _, messages := range []string{"messages", "cases"} {
			c.followFindings(check.New(libraryWith(folders...)), os.DirFS(testenv.Shared(t, messages)))
		}
	})
	t.Run("size", func(t *testing.T) { wantSmall(t, os.DirFS(dir)) })
	t.Run("search", func(t *testing.T) {
		tab := browsertest.NewTab(t)
		tab.Go(browsertest.Serve(t, dir).URL + "ahb/?edition=FV2610&sparte=Gas")
		wantShown(t, tab, map[string]bool{"[href$='S2.2/55001/']": false, "[href$='G1.2/44001/']": true, "[href$='1.4c/17115/']": true})
		for _, c := range [][3]string{
			{"55001", "FV2610/UTILMD-S2.2/55001/", "55001"}, {"Kündigung", "FV2610/UTILMD-S2.2/55016/", "Kündigung"},
			{"kuendigung", "FV2610/UTILMD-S2.2/55016/", "Kündigung"},
			{"zaehlpunkt", "FV2610/UTILMD-S2.2/55062/", "Aktivierung von ZP"}, {"DTM+92", "#sg4-dtm-92", "FV2610"}, {"[931]", "conditions/#c-931", "FV2610"},
			{"Anmeldung Strom", "FV2610/UTILMD-S2.2/55001/", "55001"}, {"Anmeldung Lieferant", "FV2610/UTILMD-S2.2/55001/", "55001"},
			{"Lieferbeginn", "FV2610/UTILMD-S2.2/55001/", "55001"}, {"Anmeldung Gas", "FV2610/UTILMD-G1.2/44001/", "44001"},
			{"Start of supply", startOfSupply, "Lieferbeginn"},
		} {
			wantFound(t, tab, c[0], c[1], c[2])
		}
	})
	t.Run("processes", func(t *testing.T) { wantProcessesLinked(t, dir) })
	t.Run("changes", func(t *testing.T) { wantDamageApartFromChanges(t, dir) })
	t.Run("smallest and largest book", func(t *testing.T) {
		tab, server := browsertest.NewTab(t), browsertest.Serve(t, dir)
		byRows := func(a, b *crossref.Book) int { return len(a.Rows) - len(b.Rows) }
		for _, b := range []*crossref.Book{slices.MinFunc(books.Books, byRows), slices.MaxFunc(books.Books, byRows)} {
			rows := writtenRows(b)
			tab.Go(server.URL + rows[len(rows)*3/4].Doc())
			waitOnTop(tab)
			tab.Resize(375, 800)
			wantNoSidewaysScroll(t, tab)
			tab.Resize(1280, 800)
			tab.AxeLarge("tbody, .condition")
		}
		tab.Go(server.URL + "compare/")
		b := books.Book(book.Key{Edition: "FV2610", Type: "UTILMD", Version: "S2.2", PID: "55168"})
		wantSamePairs(t, tab, b.Older(), b)
	})
}

func (c *crawl) followFindings(checker *check.Checker, messages fs.FS) {
	followed := 0
	err := fs.WalkDir(messages, ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		input, err := fs.ReadFile(messages, file)
		if err != nil {
			return err
		}
		report, err := checker.Check(input, check.Options{Now: time.Date(2026, 12, 31, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return err
		}
		for _, f := range report.Findings {
			c.follow(f.Doc, file)
			followed++
		}
		return nil
	})
	if err != nil || followed == 0 {
		c.t.Errorf("followed %d findings: %v", followed, err)
	}
	c.t.Logf("%d findings", followed)
}

func wantSmall(t *testing.T, site fs.FS) {
	t.Helper()
	const siteLimit, pageLimit = 400e6, 250e3
	var total int64
	var largest int
	var name string
	err := fs.WalkDir(site, ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		if total += info.Size(); path.Ext(file) != ".html" || info.Size() < pageLimit {
			return nil
		}
		data, err := fs.ReadFile(site, file)
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, _ = w.Write(data)
		_ = w.Close()
		if packed.Len() > largest {
			largest, name = packed.Len(), file
		}
		return err
	})
	t.Logf("the site has %.0f MB; %s has %.0f KB gzipped", float64(total)/1e6, name, float64(largest)/1e3)
	if err != nil || total > siteLimit || largest > pageLimit {
		t.Errorf("the site or its largest page is too large, or could not be read: %v", err)
	}
}
