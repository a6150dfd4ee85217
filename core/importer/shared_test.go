package importer_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/markdown"
	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
)

func TestAllSources(t *testing.T) {
	var sources []string
	for _, name := range []string{"flat", "word", "xml", "xml-rebuilt"} {
		sources = append(sources, testenv.Shared(t, "sources/"+name))
	}
	r := importInto(t, t.TempDir(), sources...)
	if r.Count(importer.Failed) > 0 {
		t.Errorf("not imported: %v", r.Notices[:r.Count(importer.Failed)])
	}
	tables, folders := map[string]int{}, map[string]int{}
	for _, f := range r.Folders {
		edition, name, _ := strings.Cut(f.Path, "/")
		tables[edition] += f.Tables
		folders[edition]++
		if edition == "FV2604" && !f.MIG && name != "UTILMD-S2.1" {
			t.Errorf("%s has no MIG", f.Path)
		}
	}
	for edition, want := range map[string]int{"FV2610": 486, "FV2604": 499} {
		if tables[edition] != want || folders[edition] != 18 {
			t.Errorf("%s: %d tables in %d folders, want %d in 18", edition, tables[edition], folders[edition], want)
		}
	}
	r.wantRows(t, current, "SG4|STS|9013#3||\nSG4|STS|9013#3|E01|S [9P0..1]")
	r.wantRows(t, previous, "SG4|STS|9013#2|ZAP|X\nSG4|STS|9013#3|E01|S [9P0..1]")
	r.wantRows(t, "FV2610/UTILMD-S2.2/55640.md", "SG6|DTM|||Muss [131] ⊻ [401]")
	r.wantNotice(t, importer.Mended, "FV2610_55001", "SEQ", "taken from FV2604")
	t.Run("no row is lost in silence", r.accountForFlatRows)
}

// accountForFlatRows finds each line of each flat table in its book, or in a notice about that table.
func (r result) accountForFlatRows(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/flat"), "*", "*[0-9].json"))
	books, notices := map[string]string{}, map[string][]importer.Notice{}
	for path := range r.files {
		books[path[:6]+filepath.Base(path)] = path
	}
	for _, n := range r.Notices {
		notices[n.File] = append(notices[n.File], n)
	}
	for _, path := range paths {
		var table struct {
			Lines []struct {
				Segment string `json:"segment_code"`
				Element string `json:"data_element"`
				Code    string `json:"value_pool_entry"`
			}
		}
		data, _ := os.ReadFile(path)
		name := strings.Split(strings.TrimSuffix(filepath.Base(path), ".json"), "_")
		file := books[name[1]+name[2]+".md"]
		b, err := markdown.ReadBook(file, []byte(r.files[file]))
		if err != nil || json.Unmarshal(data, &table) != nil {
			t.Fatalf("%s: %v", path, err)
		}
		have := map[[3]string]int{}
		for _, row := range b.Rows {
			id, _, _ := strings.Cut(row.Element, "#")
			have[[3]string{row.Segment, id, row.Code}]++
		}
		for _, l := range table.Lines {
			key := [3]string{l.Segment, l.Element, l.Code}
			have[key]--
			if have[key] < 0 && !slices.ContainsFunc(notices[path], func(n importer.Notice) bool {
				return strings.Contains(n.Place+n.Text, l.Segment) && strings.Contains(n.Place+n.Text, l.Element)
			}) {
				t.Errorf("%s lacks %q", file, key)
			}
		}
	}
	if len(paths) != 975 {
		t.Errorf("looked at %d tables with a Prüfidentifikator", len(paths))
	}
}

func TestOutputDoesNotDependOnTheOrderOfSources(t *testing.T) {
	sources, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/flat"), "*", "*_55[06]0?.json"))
	sources = append(sources, testenv.Shared(t, "sources/xml"))
	first := importInto(t, t.TempDir(), sources...)
	slices.Reverse(sources)
	if second := importInto(t, t.TempDir(), sources...); len(first.files) < 50 || !reflect.DeepEqual(first, second) {
		t.Errorf("the books or the report differ (%d and %d files)", len(first.files), len(second.files))
	}
}
