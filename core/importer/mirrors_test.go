package importer_test

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/core/book/markdown"
	"ahbcheck/core/importer"
	"ahbcheck/testdata/testenv"
)

type xmlNode struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []xmlNode  `xml:",any"`
}

type object = map[string]any

// asJSON gives the parts of a MIG in XML the shape that the mirror has.
func asJSON(nodes []xmlNode) (objects []object) {
	for _, n := range nodes {
		attrs := map[string]string{}
		for _, a := range n.Attrs {
			attrs[a.Name.Local] = a.Value
		}
		o := object{"name": attrs["Name"], "status": attrs["Status_Specification"]}
		most, _ := strconv.Atoi(attrs["MaxRep_Specification"])
		switch kind, id, _ := strings.Cut(n.XMLName.Local, "_"); kind {
		case "G":
			o["group"], o["max"], o["children"] = id, most, asJSON(n.Children)
		case "S":
			o["tag"], o["max"], o["elements"] = id, most, asJSON(n.Children)
		case "C":
			o["id"], o["components"] = id, asJSON(n.Children)
		case "D":
			o["id"], o["format"], o["codes"] = id, attrs["Format_Specification"], asJSON(n.Children)
		default:
			o["code"] = n.Text
		}
		objects = append(objects, o)
	}
	return objects
}

// jsonMIG converts a MIG in XML, and adds these keys.
func jsonMIG(t *testing.T, source, version string, mig object) string {
	t.Helper()
	var root xmlNode
	if err := xml.Unmarshal([]byte(source), &root); err != nil {
		t.Fatal(err)
	}
	parts := map[bool][]object{}
	for _, o := range asJSON(root.Children) {
		envelope := o["tag"] == "UNA" || o["tag"] == "UNB" || o["tag"] == "UNZ"
		parts[envelope] = append(parts[envelope], o)
	}
	mig["schema_version"], mig["message_type"], mig["release"] = 2, strings.TrimPrefix(root.XMLName.Local, "M_"), version
	mig["envelope"], mig["structure"] = parts[true], parts[false]
	data, err := json.Marshal(mig)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAMIGInJSONGivesTheBookOfItsXML(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/xml-rebuilt"), "*.xml"))
	fromXML, fromJSON := files{}, files{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		name := strings.TrimSuffix(filepath.Base(path), ".xml")
		fromXML["FV2604/"+name+".xml"] = string(data)
		fromJSON["FV2604/"+name+"/mig.json"] = jsonMIG(t, string(data), name[strings.LastIndex(name, "_")+1:], object{})
	}
	want, got := fromXML.imported(t).files, fromJSON.imported(t).files
	if len(want) != 17 || len(got) != 17 {
		t.Fatalf("%d and %d books, want 17", len(want), len(got))
	}
	rows := func(path, content string) any {
		b, err := markdown.ReadBook(path, []byte(content))
		if err != nil {
			t.Fatal(err)
		}
		for i := range b.Rows {
			b.Rows[i].Line = 0
		}
		return []any{b.Key, b.Directory, b.Rows}
	}
	for path := range want {
		if !reflect.DeepEqual(rows(path, got[path]), rows(path, want[path])) {
			t.Errorf("%s differs", path)
		}
	}
}

func TestEachEditionGetsItsOwnMIGOfAVersion(t *testing.T) {
	tables := files{"FV2604/a.json": flatTable("S2.1", "55001", ""), "FV2610/a.json": flatTable("S2.1", "55001", "")}.write(t)
	old := jsonMIG(t, xmlMIG("S2.1", "E01"), "S2.1", object{"valid_from": "2025-04-01", "valid_until": "2026-09-30"})
	next := jsonMIG(t, xmlMIG("S2.1", "E03"), "S2.1", object{"valid_from": "2026-10-01", "source": object{"file": "MIG_Stand_06.08.2026.pdf"}})
	for way, steps := range map[string][]files{
		"by their dates":   {{"fv20250401/mig.json": old, "fv20261001/mig.json": next, "fv20261001/ahb.json": `{"release": "S2.1"}`}},
		"by their folders": {{"FV2604/mig.json": old, "FV2610/mig.json": next}},
		"one by one":       {{"mig.json": old}, {"mig.json": next}},
		"the later first":  {{"mig.json": next}, {"mig.json": old}},
	} {
		t.Run(way, func(t *testing.T) {
			out := t.TempDir()
			r := importInto(t, out, tables)
			for _, step := range steps {
				r = importInto(t, out, step.write(t))
			}
			r.wantRows(t, "FV2604/UTILMD-S2.1/mig.md", "SG4|STS|9013#1|E01|")
			r.wantRows(t, "FV2610/UTILMD-S2.1/mig.md", "SG4|STS|9013#1|E03|")
			if r.files["FV2510/UTILMD-S2.1/mig.md"] != "" || r.Count(importer.Failed)+r.Count(importer.Superseded) > 0 {
				t.Errorf("folders %v, notices %v", r.Folders, r.Notices)
			}
		})
	}
}

func TestAWordFileIsFiledWhereverItHolds(t *testing.T) {
	const name = "AHB_INSRPT_1.1g_20230330_99991231_20251211_oxox_12008.docx"
	path := testenv.Shared(t, "sources/word-rebuilt/"+name)
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	byName, byFolder := importInto(t, t.TempDir(), path).files, files{"FV2604/" + name: string(data), "FV2610/" + name: string(data)}.imported(t).files
	if len(byFolder) != 2*(8+1) || byName["FV2210/INSRPT-1.1a/23001.md"] != "" {
		t.Errorf("%d files in two editions; FV2210 holds %.50q", len(byFolder), byName["FV2210/INSRPT-1.1a/23001.md"])
	}
	for file, want := range byFolder {
		if byName[file] != want {
			t.Errorf("%s differs", file)
		}
	}
}

func TestDamagedHeadersOfFlatExports(t *testing.T) {
	for damage, header := range map[string]string{
		"swapped":          "|UNH|0065|Netzanschluss-Stammdaten|X|UTILMD\n|UNH|0057|Versionsnummer der BDEW- Nachrichtenbeschrei bung|X|S2.2",
		"cut off":          "|UNH|0065|UTILM|X|Netzanschluss-\n|UNH|0057|S2.2|X",
		"cut to a prefix":  "|UNH|0065|UTIL|X\n|UNH|0054|Ausgabe 2011 - A|X|11A\n|UNH|0057|S2.2|X",
		"wrapped in place": "|UNH|0065|UTILM D|X\n|UNH|0057|S2. 2|X",
		"wrapped to a row": "|UNH|0065|UTILM|X\n|UNH|0065|D||Stammdaten\n|UNH|0057|S2.2|X",
		"in one cell":      "|UNH|0065|UTILMD Stammdaten|X\n|UNH|0057||X|S2.2 Versionsnummer",
	} {
		t.Run(damage, func(t *testing.T) {
			r := files{"FV2610/a.json": flatRows("55001", "|UNH|||Muss\n"+header)}.imported(t)
			r.wantRows(t, current, "|UNH|||Muss\n|UNH|0065|UTILMD|X")
			r.wantRows(t, current, "|UNH|0057|S2.2|X")
			r.wantNotice(t, importer.Mended, "UNH 0065", "UTILMD")
			if strings.Contains(r.files[current], "| D ") {
				t.Errorf("the rest of the type is a code:\n%s", r.files[current])
			}
		})
	}
	r := files{"FV2610/a.json": flatRows("17001", "|UNH|0065|ORD|X\n|UNH|0057|1.4c|X")}.imported(t)
	r.wantNotice(t, importer.Failed, `"ORD" is unknown`)
}

func TestEnvelopeRowsAndTreeKeys(t *testing.T) {
	const envelope = "|UNB|||Muss\n|UNB|0004||X\n|UNB|0007|14|X\n|UNB|0010||X\n|UNB|0007|500|X\n"
	table := flatRows("55001", envelope+"|UNH|||Muss\n|UNH|0065|UTILMD|X\n|UNH|0057|S2.2|X\n"+vorgang+
		"SG4|STS|||Muss\nSG4|STS|9015|E01|X\nSG4|STS|9013||X\nSG4|STS|1131|E_0622|X\n"+trailer+"\n|UNZ|||Muss\n|UNZ|0036||X\n|UNZ|0020||X")
	table = strings.NewReplacer(`"value_pool_entry":"E_0622"`, `"value_pool_entry":"E_0622","ebd_key":"E_0622"`, `"name"`, `"ebd_key":null,"name"`).Replace(table)
	r := files{"FV2610/a.json": table}.imported(t)
	r.wantRows(t, current, "|UNB|0004||X\n|UNB|0007#1|14|X\n|UNB|0010||X\n|UNB|0007#2|500|X\n|UNH|||Muss")
	r.wantRows(t, current, "SG4|STS|1131#3|E_0622|X\n"+trailer+"\n|UNZ|||Muss")
	if len(r.Notices) > 0 {
		t.Error(r.Notices)
	}
}

func TestAJSONFileThatIsNoTreeReplacesNone(t *testing.T) {
	const head = `{"metadata": {"ebd_code": "E_9001"}`
	r := files{"FV2610/E_9001.a.outcomes.json": head + `, "outcomes": []}`, "FV2610/E_9001.bare.json": head + "}", "FV2610/E_9001.json": tree}.imported(t)
	if !strings.Contains(r.files["FV2610/ebd/E_9001.md"], "A02") || r.Count(importer.Failed) != 1 {
		t.Errorf("wrote %v; %v", r.files, r.Notices)
	}
	r.wantNotice(t, importer.Remark, "outcomes.json", "Skipped")
	r.wantNotice(t, importer.Failed, "bare.json", "rows")
}
