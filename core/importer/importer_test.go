package importer_test

import (
	"context"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/importer"
	"ahbcheck/core/limits"
)

func (r result) wantFiles(t *testing.T, want ...string) {
	t.Helper()
	got := slices.DeleteFunc(slices.Sorted(maps.Keys(r.files)), func(path string) bool { return strings.HasSuffix(path, "conditions.md") })
	if !slices.Equal(got, want) {
		t.Errorf("wrote %q, want %q", got, want)
	}
}

func TestBadFilesAreNamedAndTheOthersImported(t *testing.T) {
	good := flatTable("S2.2", "55001", "")
	sources := files{"FV2610/good.json": good, "FV2610/notes.pdf": "%PDF", "FV2610/.hidden.json": "{", "undated.json": good}
	reasons := map[string]string{"undated.json": "--edition"}
	for name, c := range map[string][2]string{
		"cut.json":      {good[:200], "line 1: the JSON is damaged"},
		"deep.json":     {strings.Repeat(`{"a":`, 20_000), "JSON is damaged"},
		"field.json":    {`{"meta": {}, "lines": [{"name": 1}]}`, "wrong type"},
		"foreign.json":  {`{"rows": []}`, "neither an AHB nor a MIG"},
		"headless.json": {`{"meta": {"pruefidentifikator": "55001"}, "lines": []}`, "UNH 0065"},
		"empty.json":    {"", "empty"},
		"pid.json":      {flatTable("S2.2", "../../x", ""), "will not do"},
		"mig.json":      {flatTable("S2.2", "conditions", ""), "will not do"},
		"version.json":  {flatTable("1/../../x", "55001", ""), "will not do"},
		"type.json":     {strings.Replace(good, "UTILMD", "../X", 1), "is unknown"},
		"long.json":     {flatTable("S2.2", "55002", strings.Repeat("|DTM|||Muss\n", limits.SourceRows)), "more rows"},
		"cut.xml":       {"<AHB>\n<AWF>", "line 2: the XML is damaged"},
		"deep.xml":      {"<AHB>" + strings.Repeat("<a>", 100), "nested deeper"},
		"entity.xml":    {`<!DOCTYPE AHB [<!ENTITY a SYSTEM "good.json">]><AHB>&a;</AHB>`, "XML is damaged"},
		"foreign.xml":   {"<html></html>", "neither an AHB nor a MIG"},
		"bare.xml":      {"<AHB/>", "no readable table"},
		"text.docx":     {"no archive", ""},
		"huge.json":     {"{", "larger than the limit"},
	} {
		sources["FV2610/"+name], reasons[name] = c[0], c[1]
	}
	dir := sources.write(t)
	if err := os.Truncate(filepath.Join(dir, "FV2610/huge.json"), limits.SourceBytes+1); err != nil {
		t.Fatal(err)
	}
	r := importInto(t, t.TempDir(), dir, filepath.Join(dir, "absent"))
	r.wantFiles(t, current)
	reasons["absent"] = "no such file"
	for name, reason := range reasons {
		r.wantNotice(t, importer.Failed, name, reason)
	}
	r.wantNotice(t, importer.Remark, "notes.pdf")
	if got := r.Count(importer.Failed); got != len(reasons) {
		t.Errorf("%d failures, want %d", got, len(reasons))
	}
}

func TestPrecedence(t *testing.T) {
	r := files{
		"FV2610/a.json": flatTable("S2.2", "55001", ""),
		"FV2610/b.xml":  xmlAHB("S2.2", "01.04.2026", "Alt"),
		"FV2610/c.xml":  xmlAHB("S2.2", "01.08.2026", "Neu"),
	}.imported(t)
	if !strings.Contains(r.files[current], "name: Neu") {
		t.Errorf("the later XML must win:\n%s", r.files[current])
	}
	r.wantNotice(t, importer.Superseded, "a.json", "c.xml", "XML beats")
	r.wantNotice(t, importer.Superseded, "b.xml", "c.xml", "later publication")
}

func TestEditions(t *testing.T) {
	sources := files{
		"FV2604/AHB_FV2610_55001.json": flatTable("S2.1", "55001", ""),
		"FV2604/x/a.json":              flatTable("S2.1", "55002", ""),
		"mig.xml":                      xmlMIG("S2.1", "E01"),
		"lone.xml":                     xmlMIG("G1.1", "E01"),
		"ahb.xml":                      xmlAHB("S2.0", "24.10.2023", "Probe"),
	}
	r := sources.imported(t)
	r.wantFiles(t, "FV2404/UTILMD-S2.0/55001.md", "FV2510/UTILMD-G1.1/mig.md", "FV2604/UTILMD-S2.1/55002.md",
		"FV2604/UTILMD-S2.1/mig.md", "FV2610/UTILMD-S2.1/55001.md", "FV2610/UTILMD-S2.1/mig.md")
	r.wantNotice(t, importer.Remark, "ahb.xml", "FV2404")

	out := t.TempDir()
	if _, err := importer.Import(t.Context(), []string{sources.write(t)}, out, importer.Options{Edition: "FV2704"}); err != nil {
		t.Fatal(err)
	}
	if entries, _ := os.ReadDir(out); len(entries) != 1 || entries[0].Name() != "FV2704" {
		t.Errorf("with an edition given, wrote %v", entries)
	}
	if _, err := importer.Import(t.Context(), nil, out, importer.Options{Edition: "../x"}); err == nil {
		t.Error("an edition that leaves the folder was accepted")
	}
}

func TestImportInStepsEqualsImportAtOnce(t *testing.T) {
	parts := []string{
		files{"FV2510/mig.xml": xmlMIG("S2.1", "E01", "ZW4")}.write(t),
		files{"FV2604/a.json": flatTable("S2.1", "55001", reasons("E01 ZW4")+"SG4|STS|9013|ZW5|X [501]||[501] Hinweis: eins")}.write(t),
		files{"FV2604/b.json": flatTable("S2.1", "55002", reasons("E01")+"SG4|STS|9013|ZW4|X [502]||[502] Hinweis: zwei")}.write(t),
	}
	want := importInto(t, t.TempDir(), parts...)
	out := t.TempDir()
	var got result
	for _, part := range append(parts, parts[1]) {
		got = importInto(t, out, part)
	}
	if !maps.Equal(got.files, want.files) {
		t.Errorf("in steps:\n%v\nat once:\n%v", got.files, want.files)
	}
}

func TestAFormulaWrittenIntoTheOutputStays(t *testing.T) {
	const path = "FV2610/UTILMD-S2.2/conditions.md"
	source := files{"FV2610/a.json": flatTable("S2.2", "55001", "|DTM|||Muss [1]||[1] Blau ist grün\n|DTM|2380||X")}.write(t)
	edited := importInto(t, t.TempDir(), source).files
	before, _, _ := strings.Cut(edited[path], "| 1 ")
	edited[path] = before + "| 1 | formula | `present(BGM+E01)` | Blau ist grün |\n"
	if got := importInto(t, edited.write(t), source).files[path]; !strings.Contains(got, "present(BGM+E01)") {
		t.Errorf("the formula is gone:\n%s", got)
	}
}

func TestAFailedImportLeavesTheOutputAlone(t *testing.T) {
	source := files{"FV2604/a.json": flatTable("S2.1", "55001", ""), "FV2610/a.json": flatTable("S2.2", "55001", "")}.write(t)
	before := files{"FV2604/notes.txt": "mine", "FV2610": "a file where a folder must go"}
	out := before.write(t)
	if _, err := importer.Import(t.Context(), []string{source}, out, importer.Options{}); err == nil {
		t.Error("no error for a file in the way")
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	fresh := filepath.Join(out, "fresh")
	if _, err := importer.Import(ctx, []string{source}, fresh, importer.Options{Progress: func(int, int) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("after an interruption: %v", err)
	}
	if entries, _ := os.ReadDir(out); len(entries) != 2 || !maps.Equal(readFiles(t, out), before) {
		t.Errorf("the output holds %v", entries)
	}
}

func TestNothingIsWrittenThroughALink(t *testing.T) {
	out, elsewhere := files{"FV2610/notes.txt": ""}.write(t), t.TempDir()
	if err := os.Symlink(elsewhere, filepath.Join(out, "FV2610/UTILMD-S2.2")); err != nil {
		t.Skip(err)
	}
	_, err := importer.Import(t.Context(), []string{files{"FV2610/a.json": flatTable("S2.2", "55001", "")}.write(t)}, out, importer.Options{})
	if got := readFiles(t, elsewhere); err == nil || len(got) > 0 {
		t.Errorf("error %v, wrote %v", err, got)
	}
}

func TestCodeLists(t *testing.T) {
	r := files{"a/Ländercodes.csv": "Code;Land\r\nAT;\xd6sterreich\r\n", "b/Ländercodes.csv": "DE"}.imported(t)
	if want := (files{"lists/Ländercodes.csv": "AT,Österreich\n"}); !maps.Equal(r.files, want) {
		t.Errorf("wrote %q", r.files)
	}
	r.wantNotice(t, importer.Superseded, "Ländercodes")
}

// Whatever a source holds, the books that come of it have no fault.
func FuzzImport(f *testing.F) {
	f.Add(flatTable("S2.2", "55001", reasons("/ E01 / ZW4 E01")+"SG5|LOC|||Muss [1] ∧||[1] Eins;[2P] [1]\nSG5|LOC|3225||X [2P01]"))
	f.Add(flatTable("S2.2", "55001", "SG10|CAV|7110|A|X\nSG10|CAV|7110||X\nSG8||||\n|UNB|0007#2|14|X\nSG99|DTM|||Soll"))
	f.Add(xmlMIG("S2.1", "E01 E03", "ZW4"))
	f.Add(`{"schema_version":2,"message_type":"UTILMD","release":"S2.2","structure":[{"group":"SG4","status":"R","children":[` +
		`{"tag":"IDE","status":"M","max":1,"elements":[{"id":"7495","status":"M","format":"an..3","codes":[{"code":"24"}]}]}]}]}`)
	f.Add(xmlAHB("S2.2", "01.04.2026", "Probe"))
	f.Fuzz(func(t *testing.T, content string) {
		r := files{"FV2610/a.json": content}.imported(t)
		if len(r.files) == 0 && r.Count(importer.Failed) == 0 {
			t.Error("neither a book nor a failure")
		}
	})
}
