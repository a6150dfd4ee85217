package download

import (
	"maps"
	"slices"
	"strconv"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
)

func TestTitles(t *testing.T) {
	const word, corrected = " - informatorische Lesefassung", " - konsolidierte Lesefassung mit Fehlerkorrekturen "
	for text, want := range map[string][3]string{ // document, version, Stand
		"MSCONS AHB 3.1g":                  {"AHB MSCONS", "3.1g", ""},
		" MSCONS  AHB 3.1g" + word + " ":   {"AHB MSCONS", "3.1g", ""},
		"UTILMD MIG Gas G1.1" + word:       {"MIG UTILMD Gas", "1.1", ""},
		"MSCONS AHB 3.1" + word + " a":     {"AHB MSCONS", "3.1a", ""},
		"UTILMD MIG Gas 1.1":               {"MIG UTILMD Gas", "1.1", ""},
		"UTILMD MIG S2.2":                  {"MIG UTILMD Strom", "2.2", ""},
		"UTILMD Strom AHB 2.2":             {"AHB UTILMD Strom", "2.2", ""},
		"APERAK / CONTRL AHB 2.4a" + word:  {"AHB APERAK / CONTRL", "2.4a", ""},
		"Entscheidungsbaum-Diagramme 4.0b": {"EBD", "4.0b", ""},

		"PRICAT AHB 2.0f" + word + corrected + "Stand: 11.12.2025":       {"AHB PRICAT", "2.0f", "2025-12-11"},
		"PRICAT AHB 2.0f" + corrected + "Stand 6.11.2024" + word:         {"AHB PRICAT", "2.0f", "2024-11-06"},
		"ORDERS MIG" + word + " 1.3" + corrected + "Stand: 26.07.2024":   {"MIG ORDERS", "1.3", "2024-07-26"},
		"UTILMD MIG Strom v" + word[1:] + corrected + "Stand:12.07.2024": {"MIG UTILMD Strom", "", "2024-07-12"},

		"Codeliste der Temperaturanbieter 1.0i":                  {"Codeliste Temperatur", "1.0i", ""},
		"Codeliste der Artikelnummern und Artikel-ID 5.6" + word: {"Codeliste Artikelnummern", "5.6", ""},

		"Codeliste der Zeitreihentypen 1.1d": {},
		"Hinweise - zum MSCONS AHB 3.1g":     {},
		"":                                   {},
	} {
		var got [3]string
		if title, ok := parseTitle(text); ok {
			got = [3]string{title.document(), title.version, title.stand}
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func catalogueOf(t *testing.T, server *downloadtest.Server) catalogue {
	t.Helper()
	entries, err := newClient("test", quick).listing(t.Context(), server.URL)
	if err != nil {
		t.Fatal(err)
	}
	return newCatalogue(entries)
}

func ids(holding map[string][]upload) (all []int) {
	for _, uploads := range holding {
		for _, u := range uploads {
			all = append(all, u.id)
		}
	}
	return slices.Sorted(slices.Values(all))
}

func TestTheEditionInForceGetsItsNewestWordFiles(t *testing.T) {
	server := downloadtest.NewServer(t)
	server.ListRecorded()
	server.ListLater()
	var want []int
	for _, row := range downloadtest.Table(t, "fv2610.csv") {
		if row["newest"] == "yes" && row["format"] == "docx" && slices.Contains([]string{kindAHB, kindMIG, kindTrees, kindList}, row["kind"]) {
			id, _ := strconv.Atoi(row["fileId"])
			want = append(want, id)
		}
	}
	slices.Sort(want)
	if got := ids(catalogueOf(t, server).holding("FV2610", "2026-10-01", "2026-12-01")); len(want) != 43 || !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestTheRecordedListing(t *testing.T) {
	server := downloadtest.NewServer(t)
	server.ListRecorded()
	listed := catalogueOf(t, server)
	starts := listed.editions()
	for edition, want := range map[string]string{"FV2404": "2024-04-03", "FV2504": "2025-06-06", "FV2510": "2025-10-01", "FV2604": "2026-04-01", "FV2610": ""} {
		if starts[edition] != want {
			t.Errorf("%s starts on %q, want %q", edition, starts[edition], want)
		}
	}
	for _, c := range []struct {
		trap, edition, document string
		want                    int
	}{
		{"unchanged since 2023", "FV2604", "AHB INSRPT", 12008},
		{"and so in the edition before", "FV2510", "AHB INSRPT", 12008},
		{"the first edition stays open-ended", "FV2604", "AHB UTILMD Strom", 12020},
		{"a correction is valid from its Stand", "FV2510", "AHB PRICAT", 12016},
		{"a correction belongs to its version's edition", "FV2504", "AHB MSCONS", 11889},
		{"a first edition is valid from later than the Stand", "FV2604", "AHB PARTIN", 12010},
		{"the old version ends on the new one's first day", "FV2510", "MIG QUOTES", 12049},
		{"one Stand twice", "FV2504", "MIG ORDERS", 11509},
		{"a version was withdrawn", "FV2504", "EBD", 11739},
		{"a later version never came into force", "FV2604", "MIG MSCONS", 9650},
		{"a document was split", "FV2510", "AHB APERAK / CONTRL", 0},
		{"a document ended with a postponed edition", "FV2504", "AHB UTILMD MaBiS", 0},
		{"a document begins later", "FV2504", "AHB APERAK", 0},
		{"a code list starts within an edition", "FV2504", "Codeliste Artikelnummern", 11909},
		{"a code list's correction is valid from its Stand", "FV2510", "Codeliste OBIS", 11911},
		{"a title has no version", "FV2404", "MIG UTILMD Strom", 10274},
	} {
		got := 0
		for _, u := range listed.holding(c.edition, starts[c.edition], "2026-02-05")[c.document] {
			got = u.id
		}
		if got != c.want {
			t.Errorf("%s: %s in %s is file %d, want %d", c.trap, c.document, c.edition, got, c.want)
		}
	}
	for _, edition := range []string{"FV2510", "FV2604"} {
		if holding := listed.holding(edition, starts[edition], "2026-02-05"); len(ids(holding)) != 42 {
			t.Errorf("%s has not 18 AHBs, 18 MIGs, 5 code lists and the trees, but %q", edition, slices.Sorted(maps.Keys(holding)))
		}
	}
}

func TestInventedTraps(t *testing.T) {
	file := func(id int, title, from, to string) entry {
		return entry{id, "ORDERS AHB " + title, downloadtest.Word, true, from + "T00:00:00", to}
	}
	old := file(1, "1.0", "2030-04-01", "")
	paid, link := file(2, "1.0 Stand: 01.06.2030", "2030-04-01", ""), file(0, "1.0 Stand: 01.06.2030", "2030-04-01", "")
	pdf := file(2, "1.0 - informatorische Lesefassung Stand: 01.06.2030", "2030-04-01", "")
	paid.IsFree, pdf.FileType = false, downloadtest.PDF
	for trap, c := range map[string]struct {
		entries []entry
		want    []int
	}{
		"paid":                                {[]entry{paid}, []int{1}},
		"a link":                              {[]entry{link}, []int{1}},
		"a PDF with the title of a Word file": {[]entry{pdf}, []int{1}},
		"a draft":                             {[]entry{file(2, "1.1 - Konsultationsfassung", "2030-08-01", "")}, []int{1}},
		"the year 1":                          {[]entry{file(2, "1.0", "0001-01-01", "")}, []int{1}},
		"no date":                             {[]entry{file(2, "1.1", "soon", "")}, []int{1}},
		"the next edition's":                  {[]entry{file(2, "1.1", "2031-04-01", "")}, []int{1}},
		"the old version stays open":          {[]entry{file(2, "1.1", "2030-10-01", "")}, []int{2}},
		"a correction before the start":       {[]entry{file(2, "1.1", "2031-04-01", ""), file(3, "1.1 Stand: 05.11.2030", "2030-11-05", "")}, []int{1}},
		"the lower number has the later Stand": {
			[]entry{file(3, "1.0 Stand: 30.05.2030", "2030-04-01", ""), file(2, "1.0 Stand: 1.06.2030", "2030-04-01", "")}, []int{2},
		},
		"only the correction has the end":    {[]entry{file(2, "1.0 Stand: 01.06.2030", "2030-06-01", "2030-09-30T22:00:00")}, nil},
		"a version follows within":           {[]entry{file(2, "1.1", "2030-11-15", "")}, []int{1, 2}},
		"a version will follow, but not yet": {[]entry{file(2, "1.1", "2031-01-15", "")}, []int{1}},
	} {
		if got := ids(newCatalogue(append(c.entries, old)).holding("FV3010", "2030-10-01", "2030-12-01")); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", trap, got, c.want)
		}
	}
}

func TestFileNamesFollowTheMirrorsScheme(t *testing.T) {
	const word = " - informatorische Lesefassung"
	for want, e := range map[string]entry{
		"AHB_MSCONS_3.1g_20260401_20260930_20260401_ooox_7.docx": {Title: "MSCONS AHB 3.1g" + word, ValidTo: "2026-09-30T00:00:00"},
		"EBD_4.2_20260401_99991231_20251211_oxox_7.docx":         {Title: "Entscheidungsbaum-Diagramme 4.2 - außerordentliche Veröffentlichung Stand: 11.12.2025"},
		"AHB_UTILMD_G1.1_20260401_99991231_20260327_xoxx_7.docx": {Title: "UTILMD AHB Gas 1.1 - konsolidierte Lesefassung mit Fehlerkorrekturen Stand: 27.03.2026"},
	} {
		e.FileID, e.FileType, e.IsFree, e.ValidFrom = 7, downloadtest.Word, true, "2026-04-01T00:00:00"
		for _, versions := range newCatalogue([]entry{e}) {
			if got := versions[0].newestWord().fileName(); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func FuzzListing(f *testing.F) {
	f.Add(`{"data":[{"fileId":1,"title":"ORDERS AHB 1.0 Stand: 1.06.2030","fileType":"docx","isFree":true,"validFrom":"2030-04-01T00:00:00"},
		{"fileId":2,"title":"ORDERS AHB","isFree":true,"validFrom":"2030-05-01","validTo":"2030-01-01"}]}`)
	f.Fuzz(func(t *testing.T, listing string) {
		p, _ := parsePage([]byte(listing))
		listed := newCatalogue(p.Entries)
		for edition, start := range listed.editions() {
			for _, uploads := range listed.holding(edition, start, start) {
				if name := uploads[0].fileName(); !IsEdition(edition) || unsafeInName.ReplaceAllString(name, "_") != name {
					t.Errorf("edition %q, file %q", edition, name)
				}
			}
		}
	})
}
