package docs

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
)

func wantShown(t *testing.T, tab *browsertest.Tab, want map[string]bool) {
	t.Helper()
	for selector, shown := range want {
		if browsertest.Eval[bool](tab, "document.querySelector("+browsertest.Quote(selector)+").checkVisibility()") != shown {
			t.Errorf("%s should be shown: %v", selector, shown)
		}
	}
}

// waitOnTop waits until the linked row is in view, with nothing over it.
func waitOnTop(tab *browsertest.Tab) {
	tab.Wait(`(target => { const box = target?.getBoundingClientRect();
		return box && target.contains(document.elementFromPoint(box.left + 40, box.top + 4)) })(document.querySelector(":target"))`)
}

func TestPointingAtAConditionLightsUpItsSegments(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + smallBook + "#imd-z11")
	waitOnTop(tab)
	tab.Point("#imd-z11 a.ref")
	tab.WaitText("#tip:not([hidden])", "BGM+7 ist vorhanden")
	if tab.Count(".lit") != 1 || tab.Count("#bgm.lit") != 1 {
		t.Errorf("%d rows are lit, want BGM alone", tab.Count(".lit"))
	}
	tab.Axe()
	tab.Press(kb.Escape)
	tab.Wait(`document.querySelector("#tip").hidden && !document.querySelector(".lit")`)

	// The keyboard does the same, and a package shows its prerequisites.
	tab.Go(server.URL + foreignBook)
	tab.Run(`document.querySelector("#bgm-1001-7 a.ref").focus()`)
	tab.WaitText("#tip", "IMD++Z11 ist vorhanden")
	tab.WaitFor("#imd-z11.lit")
	tab.Press(kb.Enter)
	tab.WaitFor("#c-3p:target")
}

func TestTheTableFoldsAndFiltersButNeverHidesALinkedRow(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + smallBook)
	tab.Click("#sg2-ms .fold")
	wantShown(t, tab, map[string]bool{"#sg2-ms": true, "#sg2-nad-ms": false, "#sg2-nad-mr": true})
	tab.Run(`location.hash = "sg2-nad-ms-3055"`)
	waitOnTop(tab)

	tab.Click("[name=required]")
	wantShown(t, tab, map[string]bool{"#sg2-ms-sg5-ic": false, "#sg2-ms-sg5-cta-ic": false, "#imd-z11": true})
	tab.Click("#tools [name=q]")
	tab.Type("zaehlerstaende")
	wantShown(t, tab, map[string]bool{"#imd-z11": true, "#imd-z11-7081-z12": true, "#bgm": false})
	tab.Click(`#c-2 .reads a`)
	waitOnTop(tab)

	tab.Click("[name=fold]")
	wantShown(t, tab, map[string]bool{"#sg2-nad-ms": true, "#sg2-nad-ms-3039": false})
	tab.Click("[name=unfold]")
	wantShown(t, tab, map[string]bool{"#sg2-nad-ms-3039": true})
}

func TestALinkedRowIsMarkedBelowTheFixedHeader(t *testing.T) {
	tab, server := open(t)
	for _, anchor := range []string{"imd-z11", "imd-z11-7081", "sg2-nad-mr-3055-293"} {
		tab.Go(server.URL + smallBook + "#" + anchor)
		waitOnTop(tab)
		tab.Wait(`getComputedStyle(document.querySelector(":target")).backgroundColor === "rgb(255, 241, 176)"`)
		tab.Wait(`document.elementFromPoint(100, document.querySelector("#tools").offsetHeight + 8).matches("thead th")`)
	}
}

func TestABookReadsWithoutJavaScriptAndOnPaper(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + smallBook)
	tab.Print()
	wantShown(t, tab, map[string]bool{"#tools": false, ".site-header": false, ".fold": false, "#imd-z11 p": true, "#c-2": true})

	tab = browsertest.NewTab(t)
	tab.NoScripts()
	tab.Go(server.URL + smallBook + "#imd-z11")
	wantShown(t, tab, map[string]bool{"#tools": false, "#search": false, ":target p": true, ".notice.warning": true, "#c-2": true})
}

func TestTheListOfBooksFiltersByDirection(t *testing.T) {
	tab, server := open(t)
	// The foreign book goes from UBA to NB and from NB to LF, but not from UBA to LF.
	for query, want := range map[string]int{"edition=FV3001&from=NB&to=LF": 1, "from=UBA&to=LF": 0, "type=ORDERS&from=UBA": 3} {
		tab.Go(server.URL + "ahb/?" + query)
		if got := tab.Count(".item:not([hidden])"); got != want {
			t.Errorf("%s: %d books, want %d", query, got, want)
		}
	}
	tab.Go(server.URL + "ahb/")
	tab.Click("#filter [name=q]")
	tab.Type("kuendigung 11016")
	tab.Click(".item:not([hidden]) a")
	tab.WaitText("h1", "11016")
}

func TestEveryKindOfPageIsAccessibleAndFitsANarrowWindow(t *testing.T) {
	tab, server := open(t)
	for i, path := range []string{
		"ahb/", smallBook + "#imd-z11", foreignBook + "#c-1", "ahb/FV3001/ORDERS-9.9/mig/", "ahb/FV3001/ORDERS-9.9/conditions/",
		"ahb/FV2404/UTILMD-S1.1a/conditions/ub1/", "compare/?a=FV2304/ORDERS-1.2b/17301&b=FV3001/ORDERS-9.9/17301",
		"changes/FV3001/", "changes/FV3001/ORDERS-9.9/", "coverage/", "guides/", "guides/reading/", "guides/hkn-r-2.3b/", "findings/unt-count/",
	} {
		tab.Go(server.URL + path)
		tab.Wait(`!location.search || document.querySelector("#pairs td")`)
		for j, width := range []int64{1280, 375} {
			tab.Resize(width, 800)
			tab.Scheme([]string{"light", "dark"}[(i+j)%2])
			tab.Axe()
			wantNoSidewaysScroll(t, tab)
		}
	}
}

func wantNoSidewaysScroll(t *testing.T, tab *browsertest.Tab) {
	t.Helper()
	if page := browsertest.Eval[string](tab, `document.documentElement.scrollWidth > innerWidth ? location.pathname : ""`); page != "" {
		t.Errorf("%s scrolls sideways", page)
	}
}

func TestPaperSaysThatRowsAreFilteredOut(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + smallBook)
	tab.Click("[name=required]")
	tab.Click("#tools [name=q]")
	tab.Type("NAD")
	wantShown(t, tab, map[string]bool{"#filtered": false})
	tab.Print()
	tab.WaitText("#filtered", `Filtern: "NAD" · Nur Pflicht`)
	wantShown(t, tab, map[string]bool{"#filtered": true, "#filtered .folded": false})

	tab.Go(server.URL + foreignBook)
	wantShown(t, tab, map[string]bool{"#filtered": false})
	tab.Run(`document.querySelector("[name=fold]").click()`)
	wantShown(t, tab, map[string]bool{"#filtered .folded": true})
	tab.Go(server.URL + "ahb/?type=ORDERS")
	tab.WaitText("#filtered", "ORDERS")
	tab.Go(server.URL + "compare/?a=FV2304/ORDERS-1.2b/17301&b=FV3001/ORDERS-9.9/17301")
	tab.WaitFor("[name=differences]:checked")
}

func TestFiltersGoByTheLanguageThatIsShown(t *testing.T) {
	tab, server := open(t)
	for _, c := range [][3]string{{smallBook, "#imd-z11", "BGM+7 present"}, {"ahb/FV2304/ORDERS-1.2b/conditions/", "#c-2", "BGM+7 looks"}} {
		path, row, english := c[0], c[1], c[2]
		tab.Go(server.URL + path)
		tab.Click("main [name=q]")
		tab.Type(english)
		wantShown(t, tab, map[string]bool{row: false, "#no-rows": true})
		tab.Click("#switch-lang")
		wantShown(t, tab, map[string]bool{row: true, "#no-rows": false})
		tab.Click("#switch-lang")
	}
}
