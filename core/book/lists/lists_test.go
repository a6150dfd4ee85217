package lists_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
)

func builtIn(more ...fs.FS) *lists.Shelf {
	return lists.Of(library.New(append([]fs.FS{ahbdocs.FS}, more...)...))
}

func mustList(t testing.TB, shelf *lists.Shelf, name, edition, pid string) *lists.List {
	t.Helper()
	list, err := shelf.List(name, edition, pid)
	if list == nil {
		t.Fatalf("%s is not at hand: %v", name, err)
	}
	return list
}

func file(path, content string) fstest.MapFS { return fstest.MapFS{path: {Data: []byte(content)}} }

func ExampleShelf_List() {
	shelf := lists.Of(library.New(ahbdocs.FS))
	list, _ := shelf.List("Produkte", "FV2604", "")
	code := []byte("9991000002082")
	fmt.Println(list.Find(code).Name, list.Property(code, "Länge"), list.Binding)
	// Output: Bilanzkreis [17] true
}

func TestSelections(t *testing.T) {
	shelf := builtIn()
	for _, c := range []struct{ name, pid, has, lacks string }{
		{"OBIS-MSCONS", "13017", "1-0:1.8.0 1-65:2.8.62 1-1:1.8.63 1-1:1.8.0*255 1-01:1.8.0", "1-66:1.8.0 1-1:1.8.64 1-1:3.8.1 1-b:1.8.e 1-:1.8. 1-1:1.29.0"},
		{"OBIS-MSCONS", "13007", "7-64:70.67.20 7-0:99.45.72", "7-65:70.67.20 7-0:70.67.21 7-0:99.45.16"},
		{"OBIS-MSCONS", "13022", "AUA FPA", "SOL 1-1:1.29.0"},
		{"OBIS-Gas", "", "7-20:99.33.17", "1-1:1.8.0 AUA"},
		{"Artikel-INVOIC", "31001", "9990001000376 1-01-1-001 9991000000044-01", "9990001000269 1-01-1 9991000000044-00 999100000004-01"},
		{"Artikel-UTILMD", "", "1-01-1 1-08-2-05315000-01", "1-01-1-001 1-08-2-05315000-1 1-08-2-0531500A-01 1-08-2-05315000-01-1"},
		{"Artikelgruppen-PRICAT", "", "1-08-1 1-08-5", "1-08-6 1-08-1-001"},
		{"Produkte-Anmeldung", "55077", "9991000002082 9991000002090", "9991000002727 9991000002553"},
		{"Produkte-Anmeldung", "55003", "9991000002090 9991000002727", "9991000002553"}, // no product is marked for a rejection
		{"Technik-LF", "", "9991000002305", "9991000002321"},
	} {
		list := mustList(t, shelf, c.name, "FV2604", c.pid)
		for _, code := range strings.Fields(c.has + " " + c.lacks) {
			if want := slices.Contains(strings.Fields(c.has), code); list.Has([]byte(code)) != want {
				t.Errorf("%s for %q: has %s is not %t", c.name, c.pid, code, want)
			}
		}
		for _, sample := range list.Samples() {
			if !list.Has([]byte(sample)) {
				t.Errorf("%s lacks its sample %s", c.name, sample)
			}
		}
	}
}

func TestAnEmptyCellLiftsAProperty(t *testing.T) {
	for _, c := range []struct{ pid, code, want string }{
		{"13009", "7-0:33.47.0", "Z27"}, {"13009", "7-0:33.86.0", "7 Z27"}, {"13019", "1-1:1.9.0", ""}, {"13019", "0815", ""},
	} {
		got := mustList(t, builtIn(), "OBIS-MSCONS", "FV2610", c.pid).Property([]byte(c.code), "BGM")
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s in %s: got %q, want %q", c.code, c.pid, got, c.want)
		}
	}
}

func TestWhichVersionCounts(t *testing.T) {
	const old, added = "9991000002305", "4711"
	newer := func(head string) fs.FS {
		return file("lists/Technik_1.10.md", "---\nformat: 1\nlist: Technik\nversion: 1.10\neditions: FV2610\n"+head+
			"---\n| Code | Name | Besteller |\n| 4711 | Neu | LF |\n")
	}
	for _, c := range []struct {
		what, edition             string
		layer                     fs.FS
		binding, hasOld, hasAdded bool
	}{
		{"the edition's own", "FV2604", newer("complete: yes\n"), true, true, false},
		{"an older one alone", "FV2610", fstest.MapFS{}, false, true, false},
		{"a newer one, whole", "FV2610", newer("complete: yes\n"), true, false, true},
		{"a newer one, in part", "FV2610", newer(""), false, true, true},
		{"a draft", "FV2610", newer("complete: yes\ndraft: yes\n"), false, true, true},
		{"an edition to come", "FV2704", newer("complete: yes\n"), false, true, true},
		{"a CSV file", "FV2604", file("lists/technik-lf.csv", "4711,Neu\n"), true, false, true},
	} {
		list := mustList(t, builtIn(c.layer), "Technik-LF", c.edition, "")
		if list.Binding != c.binding || list.Has([]byte(old)) != c.hasOld || list.Has([]byte(added)) != c.hasAdded {
			t.Errorf("%s: binding %t with %v", c.what, list.Binding, list.Samples())
		}
	}
	list := mustList(t, builtIn(newer("complete: yes\n")), "Technik-Netzlokation", "FV2610", "")
	if list.Binding || !list.Has([]byte("9991000002389")) {
		t.Errorf("a version without the column Ebene was used: %v", list.Samples())
	}
}

func TestCSVFilesHavePlaceholdersForOBIS(t *testing.T) {
	list := mustList(t, builtIn(file("lists/Eigene.csv", "1-b:1.8.e\nb\n")), "Eigene", "FV2610", "")
	for code, want := range map[string]bool{"1-200:1.8.7": true, "1-1:1.8.0*255": true, "b": true, "5": false, "1-1:2.8.0": false} {
		if list.Has([]byte(code)) != want {
			t.Errorf("has %s is not %t", code, want)
		}
	}
}

func TestAnEmptyOrUnknownListIsNotAtHand(t *testing.T) {
	for _, name := range []string{"Verwendungszwecke", "Farben", "selections", "../editions"} {
		if list, err := builtIn().List(name, "FV2610", ""); list != nil || err != nil {
			t.Errorf("%s: got %v, %v", name, list, err)
		}
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	const head, table = "---\nformat: 1\nlist: A\n", "---\n| Code | Name |\n| 1 | x |\n"
	for _, c := range []struct{ file, content, want string }{
		{"A.md", "---\nformat: 1\n" + table, "lists/A.md:1: the head lacks"},
		{"A.md", "---\nformat: 2\nlist: A\n" + table, "this release reads format 1"},
		{"A.md", head + "complete: ja\n" + table, "not yes or no"},
		{"A.md", head + "placeholders: b = 9..1\n" + table, "no range"},
		{"A.md", head + "placeholders: b\n" + table, "is not of the form"},
		{"A.md", head + "ends: 2\n" + table, "cut off"},
		{"A.md", head + table + "| | y |\n", "lists/A.md:7: the row has no code"},
		{"A.md", head + "---\n| Name | Code |\n", "must start with the columns"},
		{"A_1.md", "---\nformat: 1\nlist: B\n" + table, "belongs at lists/B.md"},
		{"selections.md", "---\nformat: 1\n---\n| Name | Tabelle | Zeichen |\n| A | B | x |\n", "lists/selections.md:5:"},
	} {
		if _, err := builtIn(file("lists/"+c.file, c.content)).List("A", "", ""); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestBuiltInTablesAreAsWriteWritesThem(t *testing.T) {
	tables, err := builtIn().Tables()
	if err != nil || len(tables) == 0 {
		t.Fatal(len(tables), err)
	}
	for _, table := range tables {
		if src, _ := fs.ReadFile(ahbdocs.FS, table.File()); !bytes.Equal(src, lists.Write(table)) {
			t.Errorf("%s should read:\n%s", table.File(), lists.Write(table))
		}
	}
}

func TestALookupAllocatesNothing(t *testing.T) {
	list, code, other := mustList(t, builtIn(), "OBIS-MSCONS", "FV2610", "13009"), []byte("7-0:33.86.0"), []byte("1-1:1.8.0")
	if n := testing.AllocsPerRun(10, func() { list.Has(code); list.Known(other); list.Property(code, "BGM") }); n > 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("---\nformat: 1\nlist: A\nplaceholders: b = 01..03; c = n2\n---\n| Code | Name | P |\n| 1-b:c | x | 1, 2 |\n", "1-02:33")
	f.Fuzz(func(t *testing.T, src, code string) {
		list, _ := lists.Of(library.New(file("lists/A.md", src))).List("A", "", "")
		if list != nil && list.Has([]byte(code)) != (list.Known([]byte(code)) != nil) {
			t.Errorf("a whole table knows %q and does not have it", code)
		}
	})
}
