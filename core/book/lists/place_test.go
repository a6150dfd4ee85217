package lists_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/ahbdocs/general"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/testdata/testenv/imported"
)

// place reads "PIA 7140 7143=Z11".
func place(words string) lists.Place {
	w := strings.Fields(words + " =")
	element, code, _ := strings.Cut(w[2], "=")
	return lists.Place{Tag: w[0], Element: w[1], Beside: func(id string) string { return map[string]string{element: code}[id] }}
}

func TestCodesHaveNamesWithoutABook(t *testing.T) {
	// A user's list decides what is right, and takes no name away.
	shelf := builtIn(file("lists/Produkte.csv", "9991000002082\n"))
	for _, c := range []struct{ place, code, name, doc string }{
		{"PIA 7140 7143=Z11", "9991000002082", "Bilanzkreis", "lists/produkte/#code-9991000002082"},
		{"PIA 7140 7143=Z12", "9991000000713", "Schaltzeitdefinition", "lists/konfigurationen/#code-9991000000713"},
		{"LIN 7140 7143=Z01", "9990001000269", "Wirkarbeit", "lists/artikelnummern/#code-9990001000269"},
		{"RFF 1154 1153=Z10", "1-7:1.29.0", "Lastgang", "lists/obis/#code-1-b-1-29-0"},
		{"NAD 3207", "DE", "Deutschland", "lists/laender/#code-de"},
		{"RFF 1154 1153=TN", "9992000000026", "", ""}, // a reference that only looks like a code
		{"PIA 7140 7143=Z11", "1234", "", ""},
		{"CAV 7111", "LGS", "", ""}, // only a book tells the group
	} {
		e, err := shelf.Entry(place(c.place), c.code)
		if err != nil || !strings.Contains(e.Name, c.name) || e.Doc() != c.doc {
			t.Errorf("%s in %s: %q at %q, %v", c.code, c.place, e.Name, e.Doc(), err)
		}
	}
}

func TestRowsNameTheirLists(t *testing.T) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	shelf := lists.Of(books)
	for _, c := range []struct{ book, row, list, code, name string }{
		{"UTILMD S2.2 55001", "PIA+5 DE7140", "Produkte-Anmeldung", "9991000000044", "Menge jährlich"}, // a wrong one, too
		{"UTILMD S2.2 55001", "CAV+ZH9 DE7110", "Produkteigenschaften", "9991000002420", "Marktprämie"},
		{"UTILMD S2.2 55168", "RFF+Z31/Z39 DE1154", "Lokationsbuendel", "9992000000026", "Verbrauch"},
		{"UTILMD S2.2 55062", "CAV DE7111", "Zeitreihentypen", "LGS", "Lastgangsumme"},
	} {
		w := strings.Fields(c.book)
		root, err := books.Tree(book.Key{Edition: "FV2610", Type: w[0], Version: w[1], PID: w[2]})
		if err != nil {
			t.Fatal(err)
		}
		found := false
		root.Walk(func(n *book.Node) {
			if n.Kind == book.ElementNode && strings.HasPrefix(n.Label(), c.row) {
				p := lists.Place{Tag: n.Row.Segment, Element: rowpath.ElementID(n), Row: n}
				names, _ := shelf.Names(p)
				e, _ := shelf.Entry(p, c.code)
				found = found || slices.Equal(names, []string{c.list}) && strings.Contains(e.Name, c.name)
			}
		})
		if !found {
			t.Errorf("%s has no row %s that takes from %s and names %s", c.book, c.row, c.list, c.code)
		}
	}
}

func TestUsualPlacesNameBuiltInTables(t *testing.T) {
	tables, _ := builtIn().Tables()
	for _, cells := range general.Cells(general.Names) {
		for _, name := range strings.Fields(cells[len(cells)-1]) {
			if !slices.ContainsFunc(tables, func(t *lists.Table) bool { return t.Name == name }) {
				t.Errorf("there is no table %q", name)
			}
		}
	}
}

func TestPatternTakesWhatTheLookupTakes(t *testing.T) {
	table := &lists.Table{Placeholders: "b = 0..65; AGS = n8"}
	for _, c := range []struct{ code, takes, refuses string }{
		{"1-b:1.8.0", "1-65:1.8.0", "1-66:1.8.0"}, {"1-b:1.8.0", "1-0:1.8.0", "1-0:1x8.0"}, {"(1-AGS", "(1-05315000", "(1-0531500"},
	} {
		if pattern := regexp.MustCompile(table.Pattern(c.code)); !pattern.MatchString(c.takes) || pattern.MatchString(c.refuses) {
			t.Errorf("%s has the pattern %s", c.code, pattern)
		}
	}
	if table.Pattern("b") != "" || table.Pattern("1-1:1.8.0") != "" {
		t.Error("a code without placeholders has a pattern")
	}
}

func TestPagesStayInTheirFolder(t *testing.T) {
	for name, want := range map[string]string{"Messprodukte für Blindarbeit": "lists/messprodukte-fuer-blindarbeit/", "../a#": "lists/--_2f_a_23_/"} {
		if got := lists.Page(name); got != want {
			t.Errorf("%s lies at %s", name, got)
		}
	}
}
