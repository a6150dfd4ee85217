package docs

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
)

func TestCodeListPages(t *testing.T) {
	const conditions = "FV3001/ORDERS-9.9/conditions.md"
	text := func(s string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(s)} }
	more := fstest.MapFS{
		"lists/Technik_9.md": text("---\nformat: 1\nlist: Technik\nversion: 9\n---\n\n# <b>Neu\n\n| Code | Name | Besteller |\n|---|---|---|\n| 9991000002305 | <i>iMS | LF |\n"),
		conditions: text("---\nformat: 1\nedition: FV3001\ntype: ORDERS\nversion: 9.9\n---\n\n| Nr | Art | Formel | Text |\n|---|---|---|---|\n" +
			"| 1 | question | `BGM DE1004 in list \"Technik-LF\" or BGM DE1004 in list \"../<Eigene>\"` | |\n"),
	}
	files, err := Files(library.New(ahbdocs.FS, os.DirFS(foreign), more), time.Date(2026, 5, 1, 0, 0, 0, 0, time.UTC))
	if err != nil {
		t.Fatal(err)
	}
	wanted := map[string][]string{
		"lists/":                            {`obis/"`, `technik-lf/"`, "Entwurf"},
		"lists/technik/":                    {"&lt;b&gt;Neu", "&lt;i&gt;iMS", "Einbau iMS", `id="code-9991000002321"`, foreignBook + "#"},
		"lists/technik-lf/":                 {"Besteller = LF", "technik/#code-9991000002305", foreignBook + "#"},
		"lists/laender/":                    {"ahb/FV2304/", "-3207"}, // no condition names it there
		"lists/--_2f__3c_eigene_3e_/":       {"../&lt;Eigene&gt;.csv", foreignBook + "#"},
		"ahb/FV3001/ORDERS-9.9/conditions/": {`lists/technik-lf/"`},
		foreignBook:                         {`lists/technik-lf/"`},
	}
	for _, file := range files {
		path := strings.TrimSuffix(file.Path, "index.html")
		if wanted[path] == nil {
			continue
		}
		page, err := file.Draw()
		if err != nil || strings.Count(string(page), `id="code-9991000002305"`) > 1 || strings.Contains(string(page), "<i>iMS") {
			t.Errorf("%s fails, repeats an anchor or makes markup of a name: %v", path, err)
		}
		wantAll(t, string(page), wanted[path]...)
		delete(wanted, path)
	}
	if len(wanted) > 0 {
		t.Errorf("the site lacks %v", wanted)
	}
}

func TestCodesOfTheListsAreFound(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "lists/")
	for _, c := range [][3]string{
		{"1-7?:1.29.0", "lists/obis/#code-1-b-1-29-0", "Lastgang"}, {"1-08-2-05315000-01", "lists/artikel-id/#code-1-08-2-ags-kg", "Konzessionsabgabe"},
		{"Marktprämie", "lists/produkteigenschaften/", "9991000002420"}, {"9991000002082", "lists/produkte/", "Bilanzkreis"},
	} {
		wantFound(t, tab, c[0], c[1], c[2])
	}
	tab.Press("\r")
	tab.WaitText("tr:target", "Bilanzkreis")
	tab.Axe()
	tab.Resize(390, 800)
	wantNoSidewaysScroll(t, tab)
}
