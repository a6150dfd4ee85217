package docs

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/app/internal/comparison"
	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/tools/browsertest"
)

// The differences are those between the tables for 17301 in HKN-R 2.2d and 2.3b.
func TestComparisonOf17301(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + smallBook)
	tab.Click(`.contents a[href*="compare/"]`)
	tab.WaitFor("#pairs .changed")
	got := browsertest.Eval[[]string](tab, `[...document.querySelectorAll("#pairs :is(.changed, .added, .removed)")].map(row =>
		[row.cells[0], ...row.querySelectorAll("strong")].map(part => part.textContent).join(" | "))`)
	want := []string{
		"2380 | X | X [931] [494]", "2379 203 → 303 | X | X",
		"2380 | X | X [UB1]", "2379 102 → 303 | X | X",
		"3039 | X [R1] | X [61] ∧ [R1]",
		"3155 EM | O | X [1P0..1]", "3155 FX | O | X [1P0..1]", "3155 TE | O | X [1P0..1]",
		"3155 AJ | O | X [1P0..1]", "3155 AL | O | X [1P0..1]",
		"3039 | X | X [61]",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	tab.WaitText("#pairs .renamed", "0057 1.1m → 1.2b")
	wantShown(t, tab, map[string]bool{"#redefined": false, "#equal": false, "#pairs .calm": false})
	tab.Click("[name=differences]")
	wantShown(t, tab, map[string]bool{"#pairs .calm": true})
}

func TestChoosingBooksToCompare(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "compare/?a=FV2304/ORDERS-1.2b/17301")
	tab.Wait(`document.querySelector("#book-a").value`)
	choose := func(id, value string) {
		tab.Run(`(s => { s.value = "` + value + `"; s.dispatchEvent(new Event("change")) })(document.getElementById("` + id + `"))`)
	}
	choose("edition-b", "FV3001")
	tab.WaitText("#redefined", "BGM+Z14 ist vorhanden")
	if tab.Count(".evil") > 0 {
		t.Error("markup in a book became an element")
	}
	tab.Click("#swap")
	tab.Wait(`location.search === "?a=FV3001/ORDERS-9.9/17301&b=FV2304/ORDERS-1.2b/17301"`)
	choose("edition-a", "FV2304")
	tab.WaitFor("#equal")

	server.Break(func(path string) bool { return strings.Contains(path, "19301") })
	choose("book-b", "FV2304/ORDRSP-1.2b/19301")
	tab.WaitFor("#failed")
	wantShown(t, tab, map[string]bool{"#comparison": false, "#equal": false})
	tab.Go(server.URL + "compare/?a=../../x&b=FV2304/ORDERS-1.2b/17301")
	tab.WaitFor("#unknown")
}

func TestTheBrowserPairsRowsAsGoDoes(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "compare/")
	books := loadGraph(t, foreign).Books
	for i, b := range books {
		wantSamePairs(t, tab, books[(i+1)%len(books)], b)
	}
}

func wantSamePairs(t *testing.T, tab *browsertest.Tab, before, after *crossref.Book) {
	t.Helper()
	anchor := func(r *comparison.Row) string {
		if r == nil {
			return ""
		}
		return r.Anchor
	}
	var want []string
	for _, p := range comparison.Compare(comparison.Of(before), comparison.Of(after)) {
		want = append(want, string(p.State)+","+anchor(p.Old)+","+anchor(p.New)+","+strconv.FormatBool(p.Counts))
	}
	got := browsertest.Eval[[]string](tab, `(async pages => {
		const {compare} = await import(new URL("../assets/compare-rows.js", location.href));
		const [a, b] = await Promise.all(pages.map(async page => (await fetch("../" + page + "outline.json")).json()));
		const flat = pairs => pairs.flatMap(p => [[p.state, p.before?.anchor, p.after?.anchor, p.counts].join(), ...flat(p.inside)]);
		return flat(compare(a.rows, b.rows));
	})(`+browsertest.Quote([]string{before.Page(), after.Page()})+`)`)
	if !slices.Equal(got, want) {
		t.Errorf("%s and %s: the browser and Go pair the rows differently", before.File(), after.File())
	}
}
