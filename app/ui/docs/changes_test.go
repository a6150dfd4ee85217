package docs

import (
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/library"
)

// wantDamageApartFromChanges looks at FV2610 against FV2604. What is expected was read in the two exports.
func wantDamageApartFromChanges(t *testing.T, dir string) {
	t.Helper()
	const folder = "FV2610/UTILMD-S2.2/"
	tab, server := browsertest.NewTab(t), browsertest.Serve(t, dir)
	counts := func(selector string) string {
		return browsertest.Eval[string](tab, `[...document.querySelectorAll(`+browsertest.Quote(selector)+`)]
			.map(count => parseInt(count.textContent) + " " + count.querySelector(".en").textContent).filter(count => !/^0|renamed/.test(count)).join(", ")`)
	}
	// All have lost the contact in SG3. 55126 and 55173 differ otherwise only by broken rows and by scraps of hints.
	for pid, want := range map[string]string{"55126": "1 removed, 2 unclear", "55173": "1 removed, 1 unclear", "55669": "1 added, 2 removed, 1 unclear"} {
		tab.Go(server.URL + "changes/" + folder)
		listed := counts("#pid-" + pid + " .count")
		tab.Go(server.URL + "compare/?a=FV2604/UTILMD-S2.1/" + pid + "&b=" + folder + pid)
		tab.WaitFor("#pairs .unclear")
		if compared := counts("[id^=count-]"); listed != want || compared != want {
			t.Errorf("%s: the changes count %q and the comparison %q, want %q", pid, listed, compared, want)
		}
	}
	tab.Go(server.URL + "ahb/" + folder + "conditions/")
	for _, id := range []string{"#c-2006", "#c-2009"} {
		tab.WaitText(id+" .says", "SEQ+Z01")
		tab.WaitText(id+" .lost", "Bruchstück")
		tab.WaitText(id+" dl", "Datenclearing")
	}
	tab.WaitText("#c-ub1 .says", "Uhr")
}

// drawFrom draws one page of a site with just these files. A table's rows are separated by semicolons.
func drawFrom(t *testing.T, path string, tables map[string][2]string) string {
	t.Helper()
	books := fstest.MapFS{}
	for name, file := range tables {
		head := "format: 1\nedition: " + name[:len("FV3001")] + "\n" + file[0]
		books[name] = &fstest.MapFile{Data: []byte("---\n" + head + "\n---\n|" + strings.ReplaceAll(file[1], ";", "|\n|") + "|\n")}
	}
	files, err := Files(library.New(books), time.Time{})
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		if file.Path == path+"index.html" {
			page, err := file.Draw()
			if err != nil {
				t.Fatal(err)
			}
			return string(page)
		}
	}
	t.Fatalf("the site has no %s", path)
	return ""
}

const ordersHead = "type: ORDERS\nversion: 1\ndirectory: D09B"

func TestChangesShowNewConditionsAndTrees(t *testing.T) {
	const rows, conditions, steps = "Gruppe|Segment|DE|Code|Name|Status;", "Nr|Art|Formel|Text;", "Schritt|Frage|Antwort|Weiter|Code|Bedeutung;"
	tables := map[string][2]string{
		"FV3001/ORDERS-1/1.md":          {ordersHead + "\npid: 1", rows + "|BGM||||Muss [1]"},
		"FV3001/ORDERS-1/conditions.md": {ordersHead, conditions + "1|unread||Wenn es regnet"},
		"FV3002/ORDERS-1/1.md":          {ordersHead + "\npid: 1", rows + "|BGM||||Muss [2] ∧ [3]"},
		"FV3002/ORDERS-1/conditions.md": {ordersHead, conditions + "2|unread||Wenn es regnet;3|unread||Wenn es schneit"},
		"FV3001/ebd/E_0001.md":          {"tree: E_0001", steps + "1|Früh?|ja|2||;||nein||A01|Spät;2|Gut?|ja||A02|Gut;||nein||A03|Schlecht"},
		"FV3002/ebd/E_0001.md":          {"tree: E_0001", steps + "10|Früh?|nein||A01|Spät;||ja|20||;20|Gut?|ja||A02|Gut;||nein||A03|Schlecht"},
		"FV3001/ebd/E_0002.md":          {"tree: E_0002", steps + "1|Früh?|ja|2||;||nein||A01|Spät;2|Gut?|ja||A02|Gut;||nein||A03|Schlecht"},
		"FV3002/ebd/E_0002.md":          {"tree: E_0002", steps + "1|Früh?|ja||A02|Gut;||nein||A07|Spät"},
		"FV3001/ebd/E_0003.md":          {"tree: E_0003", steps + "1|Alt?|ja||A01|;||nein||A02|"},
		"FV3002/ebd/E_0004.md":          {"tree: E_0004", steps + "1|Neu?|ja||A01|;||nein||A02|"},
		"FV3001/ebd/S_0001.md":          {"tree: S_0001", "Code|Bedeutung;E15|Gut"},
	}
	page := drawFrom(t, "changes/FV3002/ORDERS-1/", tables)
	if strings.Count(page, "Wenn es schneit") != 2 || strings.Contains(page, "Wenn es regnet") {
		t.Error("want the new condition at its row and in the list, and not the one that has only a new number")
	}
	wantAll(t, drawFrom(t, "changes/FV3002/", tables), "1 geändert, 1 neu, 1 entfallen, 1 unverändert", "importiert ist: 1.", `href="ebd/"`)
	wantAll(t, drawFrom(t, "changes/FV3002/ebd/", tables), `id="e_0002"`, "<mark>A07</mark>", "E_0002/#schritt-2", "FV3001/ebd/E_0003/", "FV3002/ebd/E_0004/")
}

// The places are those of the UN directory D.09B.
func TestAMIGRowShowsOnlyThePlacesThatItStandsFor(t *testing.T) {
	page := drawFrom(t, "ahb/FV3001/ORDERS-1/mig/", map[string][2]string{"FV3001/ORDERS-1/mig.md": {ordersHead,
		"Gruppe|Segment|DE|Code|Name|Status;SG2|NAD||||M;SG2|NAD|3039|||R;SG2|NAD|3055|||R;SG2|NAD|3042|||R;" +
			"SG2|NAD||||M;SG2|NAD|3229|||R;SG2|NAD|3055|||R;SG29|LIN||||M;SG29|LIN|1082|||R",
	}})
	var got []string
	for _, rest := range strings.Split(page, `<div class="layout"><span>`)[1:] {
		got = append(got, rest[:strings.IndexByte(rest, '<')])
	}
	if want := "2:1 | 2:3 | 5:1, 5:2, 5:3, 5:4 | 7:1 | 7:3 | 1"; strings.Join(got, " | ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}
