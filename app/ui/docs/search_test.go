package docs

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
)

// wantFound searches, and looks among the first three results for one whose address and title hold these.
func wantFound(t *testing.T, tab *browsertest.Tab, query, address, title string) {
	t.Helper()
	tab.Run(`document.querySelector("#search").value = ""; document.querySelector("#search").dispatchEvent(new Event("input"))`)
	tab.Click("#search")
	tab.Type(query)
	tab.WaitFor("#search-results a")
	results := browsertest.Eval[[][]string](tab, `[...document.querySelectorAll("#search-results a")].slice(0, 3).map(a => [a.href, a.innerText])`)
	if !slices.ContainsFunc(results, func(r []string) bool { return strings.Contains(r[0], address) && strings.Contains(r[1], title) }) {
		t.Errorf("%s: got %q, want %s with %s", query, results, address, title)
	}
}

func TestSearch(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "guides/")
	if slices.ContainsFunc(server.Requests(), func(r browsertest.Request) bool { return strings.Contains(r.Path, "search.json") }) {
		t.Error("the index was loaded before anyone searched")
	}
	for _, c := range [][3]string{
		{"55062", "/55062/", "55062"}, {"Kündigung", "/11016/", "Kündigung"}, {"zaehlpunkt", "ahb/", "Zählpunkt"},
		{"DTM+92", "#sg4-dtm-92", "DTM+92"}, {"[931]", "conditions/#c-931", "[931]"}, {"ub1", "#c-ub1", "[UB1]"},
		{"DE3225", "-3225", "3225"}, {"z11 lastgang", "-z11", "Lastgangdaten"}, {"unt-count", "findings/unt-count/", ""},
		{"class=evil anforderung", foreignBook, "<img src=x class=evil>"},
		{"E9001", "ebd/E_9001/", "E_9001"}, {"a02:e9001", "ebd/E_9001/#a02", "A02"}, {"Bescherung Anforderung", foreignBook, "17301"},
	} {
		wantFound(t, tab, c[0], c[1], c[2])
	}
	tab.Axe()
	tab.Type("xyzzy")
	tab.WaitFor("#search-panel .when-none")

	tab.Go(server.URL + smallBook)
	tab.Run(`document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "/", bubbles: true}))`)
	tab.Type("19301")
	tab.WaitFor("#search-results a")
	tab.Press(kb.ArrowDown + kb.Enter)
	tab.Wait(`location.pathname.endsWith("FV2110/ORDRSP-1.1k/19301/")`)
}

func TestSearchSaysSoIfItsIndexIsLostAndTriesAgain(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "guides/")
	server.Break(func(path string) bool { return strings.HasSuffix(path, "search.json") })
	tab.Click("#search")
	tab.Type("173")
	tab.WaitFor("#search-panel .when-error")
	server.Break(nil)
	tab.Type("01")
	tab.WaitText("#search-results", "17301")
}

func TestSearchBySparte(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "guides/")
	tab.Click("#search")
	tab.Type("55062")
	tab.WaitText("#search-results", "55062")
	tab.Click("#search-sparte [value=Gas]")
	tab.Wait(`!document.querySelector("#search-results [href*='/55062/']") && document.activeElement.id === "search"`)
	tab.Press(kb.Tab + kb.ArrowLeft)
	tab.WaitFor("#search-results [href*='/55062/']")
	tab.Press(kb.Tab)
	tab.Wait(`document.querySelector("#search-panel").hidden`)
}

func TestSearchPrefersTheOpenPage(t *testing.T) {
	tab, server := open(t)
	// The index has these rows under other books: a newer edition's, or the first of the folder.
	for _, c := range [][3]string{
		{smallBook, "NAD+MR", "#sg2-nad-mr"}, {smallBook, "lastgangdaten", "#imd-z11-7081-z11"}, {smallBook, "931", "#c-931"},
		{smallBook, "DE1004", "#bgm-1004"}, {loopingTree, "A01", "#a01"}, {loopingTree, "preis stimmt", "#schritt-20"},
	} {
		tab.Go(server.URL + "guides/")
		tab.Go(server.URL + c[0])
		tab.Click("#search")
		tab.Type(c[1])
		tab.WaitText("#search-results a:first-child", "Auf dieser Seite")
		tab.Press(kb.Enter)
		tab.Wait(`location.href === ` + browsertest.Quote(server.URL+c[0]+c[2]))
	}
	wantFound(t, tab, "17301", "/17301/", "17301")
}
