package importer_test

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/lists"
	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
)

func tablesByFile(t *testing.T, shelf *lists.Shelf) map[string]*lists.Table {
	t.Helper()
	all, err := shelf.Tables()
	if err != nil {
		t.Fatal(err)
	}
	byFile := map[string]*lists.Table{}
	for _, table := range all {
		byFile[strings.TrimSuffix(filepath.Base(table.File()), ".md")] = table
	}
	return byFile
}

func TestTheOfficialCodeLists(t *testing.T) {
	out := t.TempDir()
	report, err := importer.Import(t.Context(), []string{testenv.Shared(t, "sources/word-code-lists")}, out, importer.Options{})
	if err != nil || report.Count(importer.Failed)+report.Count(importer.Unreadable) > 0 {
		t.Fatal(err, report)
	}
	shelf := lists.Of(library.New(ahbdocs.FS, os.DirFS(out)))
	tables := tablesByFile(t, shelf)

	// The built-in tables are a model's reading of later versions. Each code that differs was looked up in both documents.
	for _, c := range []struct {
		read, builtIn string
		codes         int
		columns       []string
		changed       string
	}{
		{"Artikelnummern_5.2", "Artikelnummern_5.6", 47, []string{"PID", "MaBiS", "Einheit", "Zeitanteilig", "Auslaufend"}, "9990001000699"},
		{"Artikel-ID_5.2", "Artikel-ID_5.6", 255, []string{"Art", "Bereich", "UTILMD", "PRICAT", "INVOIC", "Preis", "Gebildet aus"}, "1-08-6-001 1-10-3-002"},
		{"OBIS_2.4a", "OBIS_2.5c-draft", 195, []string{"Sparte"}, "1-1:1.9.e"},
	} {
		read, own := tables[c.read], tables[c.builtIn]
		if read == nil || !read.Binds("FV2210") || !slices.Equal(read.Columns, own.Columns) {
			t.Fatalf("%s is %+v", c.read, read)
		}
		var changed []string
		codes := map[string]bool{}
		for _, row := range read.Rows {
			codes[row.Code] = true
			same := func(other lists.Row) bool {
				differs := func(column string) bool { return !slices.Equal(row.Properties[column], other.Properties[column]) }
				return other.Code == row.Code && !slices.ContainsFunc(c.columns, differs)
			}
			if !slices.ContainsFunc(own.Rows, same) {
				changed = append(changed, row.Code)
			}
		}
		if len(codes) != c.codes || strings.Join(changed, " ") != c.changed {
			t.Errorf("%s has %d codes, and differs in %q", c.read, len(codes), changed)
		}
	}
	if got := tables["Artikel-ID_5.2"].Source; !strings.HasSuffix(got, "Stand 25.10.2022") {
		t.Errorf("the correction has lost against %s", got)
	}
	own := tablesByFile(t, lists.Of(library.New(ahbdocs.FS)))["Temperaturanbieter_1.0i"]
	if got := tables["Temperaturanbieter_1.0i"]; !reflect.DeepEqual(got.Rows, own.Rows) || !got.Binds("FV2610") || !got.Binds("FV2204") {
		t.Errorf("the built-in version has become %+v", got)
	}

	for _, c := range []struct{ name, pid, has, lacks string }{
		{"OBIS-MSCONS", "13017", "1-65:1.8.9", "1-1:1.8.10"},
		{"OBIS-MSCONS", "13003", "1-1:2.29.0", "1-2:2.29.0"},
		{"OBIS-MSCONS", "13008", "7-64:99.41.16", "7-65:99.41.16"},
		{"OBIS-MSCONS", "13021", "WID", "AUA"},
		{"Artikel-UTILMD", "", "1-08-2-05315000-03", "1-08-2-05315000-04"},
		{"Artikel-INVOIC", "31001", "9990001000376", "1-02-0-015"},
	} {
		list, err := shelf.List(c.name, "FV2210", c.pid)
		if err != nil || !list.Binding || !list.Has([]byte(c.has)) || list.Has([]byte(c.lacks)) {
			t.Errorf("%s for %q does not bind, lacks %s or has %s (%v)", c.name, c.pid, c.has, c.lacks, err)
		}
	}
}

func TestTheEditionsOfACodeList(t *testing.T) {
	found, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/word-code-lists"), "*OBIS*")) // the pattern is sound
	content := string(testenv.ReadFile(t, found[0]))
	for name, want := range map[string]string{
		"FV2304/list.docx": "FV2304",
		"list.docx":        "FV2210", // it was published on 01.04.2022
		"Codeliste_OBIS_2.4a_20221001_20230930_20221001_ooox_1.docx": "FV2210, FV2304",
		"Codeliste_OBIS_2.4a_20221001_99991231_20221001_ooox_1.docx": "FV2210",
	} {
		out := t.TempDir()
		importInto(t, out, files{name: content}.write(t))
		if got := string(testenv.ReadFile(t, out, "lists/OBIS_2.4a.md")); !strings.Contains(got, "editions: "+want+"\n") {
			t.Errorf("%s gives\n%.200s", name, got)
		}
	}
}
