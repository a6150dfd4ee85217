//go:build !js

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"ahbcheck/app/tools/browsertest"
)

func TestPasteEditFixDownloadAndSearchInFirefox(t *testing.T) {
	f := browsertest.NewFirefox(t)
	server := browsertest.Serve(t, browsertest.Site(t))
	rested := func(selector, want string) {
		t.Helper()
		f.WaitText(selector, want)
		f.Wait(`!document.querySelector("[data-busy], [data-outdated]")`)
	}
	faulty := string(example(t, "ablehnung"))
	f.Copy(fromLatin1([]byte(faulty)))
	f.Go(server.URL)
	f.Click("#paste")
	f.Control("v")
	rested("#verdict", "2 Fehler")

	f.Control(".")
	rested("#verdict", "1 Fehler")
	f.Press(browsertest.End + browsertest.ArrowLeft + "-Mü€")
	rested("#side", "U+20AC")
	f.Control("s")
	f.Click("#notice .fix")
	rested("#lines", "O?'Neill-MüEUR'")
	f.Click("[data-code=unz-reference] .fix")
	rested("#verdict", "Gültig")

	f.Click(`[data-row="3"] .gloss`)
	rested(".row.current", "BGM")
	f.Control("ax")
	rested("#verdict", "Ungültig")
	f.Press("BGM+7+NEU" + browsertest.Backspace + "X")
	rested("#verdict", "Gültig")
	f.Control("zzzz")
	rested("#lines", "BGM+7+ABL20230503'")
	f.Control("yyyy")
	rested("#lines", "BGM+7+NEX'")

	f.Click("[data-do=download]")
	want := strings.NewReplacer("O'Neill", "O?'Neill-M\xfcEUR", "NB23050302", "NB23050301", "ABL20230503", "NEX").Replace(faulty)
	var got []byte
	for end := time.Now().Add(5 * time.Minute); len(got) == 0 && time.Now().Before(end); time.Sleep(50 * time.Millisecond) {
		got, _ = os.ReadFile(filepath.Join(f.Downloads, "nachricht.edi"))
	}
	if string(got) != want {
		t.Errorf("the download is\n%q\nwant\n%q", got, want)
	}

	f.Click("#search")
	f.Press("19301")
	f.WaitText("#search-results a", "19301")
	f.Press(browsertest.Enter)
	f.Wait(`location.pathname.endsWith("/19301/") && document.querySelector("table")`)
}
