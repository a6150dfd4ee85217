package docs

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/internal/labels"
	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/process"
	"ahbcheck/testdata/testenv"
)

const startOfSupply = "processes/lieferbeginn/"

func TestEveryStepHasItsPlaceAndEveryRoleItsName(t *testing.T) {
	pages := draw(t, today, func(path string) bool { return strings.HasPrefix(path, "processes/") })
	for _, pr := range process.All() {
		html, err := fs.ReadFile(pages, pr.Page()+"index.html")
		if err != nil {
			t.Fatal(err)
		}
		wantAll(t, string(pages["processes/index.html"].Data), `href="`+pr.Name+`/"`)
		for _, step := range pr.Steps {
			wantAll(t, string(html), append([]string{`id="` + step.Anchor() + `"`, pr.Chapter}, step.PIDs...)...)
			for role := range strings.SplitSeq(step.From+", "+step.To, ", ") {
				if labels.Role(role).EN == "" && englishLanes[role] == "" || step.From == step.To {
					t.Errorf("%s, step %s: %s has no name, or writes to itself", pr.Name, step.Number, role)
				}
			}
		}
		// The built-in books are older than the processes of one Sparte, and their numbers may mean something else.
		if !pr.Since.IsZero() && strings.Contains(string(html), "ahb/FV2") {
			t.Errorf("%s leads to an edition that had ended before it began", pr.Name)
		}
	}
}

// wantProcessesLinked looks at a site with the current editions.
func wantProcessesLinked(t *testing.T, dir string) {
	t.Helper()
	page := func(path string) string { return string(testenv.ReadFile(t, dir, path, "index.html")) }
	wantAll(t, page(startOfSupply), `/55001/"`, `/ebd/E_0623/"`, "spätestens 11:00 Uhr am 1. Werktag nach Nr. 1", "GPKE Teil 2, Kapitel 2.1.2")
	wantAll(t, page("ahb/FV2610/ebd/E_0624"), startOfSupply+`#step-4"`)
	// No name tells that a REMADV answers an invoice.
	wantAll(t, page("ahb/FV2610/UTILMD-S2.2/55001"), startOfSupply+`#step-1"`, `href="../55002/"`, `href="../55003/"`, `href="../55022/"`)
	invoices, _ := filepath.Glob(filepath.Join(dir, "ahb/FV2610/INVOIC-*/31002/index.html"))
	if len(invoices) != 1 {
		t.Fatalf("the site has the tables %q for 31002", invoices)
	}
	invoice, _ := os.ReadFile(invoices[0])
	wantAll(t, string(invoice), `/33001/"`, "processes/netznutzungsabrechnung/#step-")
}

func TestSequenceDiagram(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "ahb/")
	tab.Click(`.site-header a[href$="processes/"]`)
	tab.Click(`main a[href="lieferbeginn/"]`)
	tab.Wait(`document.querySelector("#step-13") && document.readyState === "complete"`)

	// Each arrow runs from the middle of one role's box to that of another's.
	const arrows = `[...document.querySelectorAll(".arrow")].slice(0, 4).map(arrow => {
		const roleAt = x => [...document.querySelectorAll(".roles > div > span")].find(role => {
			const box = role.getBoundingClientRect();
			return Math.abs(box.left + box.width / 2 - x) < 2;
		})?.textContent;
		const { left, right } = arrow.getBoundingClientRect();
		return (arrow.matches(".right") ? [left, right] : [right, left]).map(roleAt).join(" ");
	})`
	for _, width := range []int64{1280, 360} {
		tab.Resize(width, 800)
		tab.Wait("innerWidth === " + browsertest.Quote(width))
		if got, want := browsertest.Eval[[]string](tab, arrows), []string{"LFN NB", "NB LFN", "NB LFA", "LFA NB"}; !slices.Equal(got, want) {
			t.Errorf("at a width of %d, the arrows join %q, want %q", width, got, want)
		}
		wantNoSidewaysScroll(t, tab)
	}
	tab.WaitText("#step-3 dl", "NB an LFA")
	tab.Axe()
}
