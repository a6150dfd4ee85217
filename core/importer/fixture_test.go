package importer_test

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book/library"
	"ahbcheck/core/book/markdown"
	"ahbcheck/core/importer"
)

// files are the contents of a folder, by path.
type files map[string]string

// flatTable writes a flat export. Each line of rows is group|segment|element|code|status, then optionally a
// name and conditions, in which ; parts the lines.
func flatTable(version, pid, rows string) string {
	return flatRows(pid, "|UNH|||Muss\n|UNH|0065|UTILMD|X\n|UNH|0057|"+version+"|X\n"+strings.TrimSpace(rows))
}

// flatRows is flatTable without the rows of UNH.
func flatRows(pid, rows string) string {
	var lines []map[string]string
	for row := range strings.SplitSeq(rows, "\n") {
		if row == "" {
			continue
		}
		c := strings.Split(strings.TrimSpace(row)+"||||||", "|")
		lines = append(lines, map[string]string{
			"segment_group_key": c[0], "segment_code": c[1], "data_element": c[2], "value_pool_entry": c[3],
			"ahb_expression": c[4], "name": c[5], "conditions": strings.ReplaceAll(c[6], ";", "\n"),
		})
	}
	data, _ := json.Marshal(map[string]any{"meta": map[string]string{"pruefidentifikator": pid, "description": "Probe"}, "lines": lines})
	return string(data)
}

const vorgang = "SG4||||Muss\nSG4|IDE|||Muss\nSG4|IDE|7495|24|X\n"

func xmlHeader(version, status string) string {
	return `<S_UNH ` + status + `><D_0057 ` + status + `><Code AHB_Status="X">` + version + `</Code></D_0057></S_UNH>`
}

func xmlAHB(version, published, name string) string {
	return `<AHB Veroeffentlichungsdatum="` + published + `"><AWF Pruefidentifikator="55001" Beschreibung="` + name +
		`"><M_UTILMD>` + xmlHeader(version, `AHB_Status="Muss"`) + `</M_UTILMD></AWF></AHB>`
}

// xmlMIG has an STS+7 with these codes at each position of 9013.
func xmlMIG(version string, positions ...string) string {
	const required = ` Status_Specification="M"`
	sts := `<D_9015` + required + `><Code>7</Code></D_9015>`
	for _, codes := range positions {
		sts += `<C_C556 Status_Specification="D"><D_9013` + required + `><Code>` + strings.ReplaceAll(codes, " ", "</Code><Code>") + `</Code></D_9013></C_C556>`
	}
	return `<M_UTILMD Veroeffentlichungsdatum="01.04.2025">` + xmlHeader(version, required) +
		`<G_SG4 MaxRep_Specification="9"` + required + `><S_IDE` + required + `><D_7495` + required + `><Code>24</Code></D_7495></S_IDE>` +
		`<S_STS` + required + `>` + sts + `</S_STS></G_SG4></M_UTILMD>`
}

func (f files) write(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	for path, content := range f {
		path = filepath.Join(dir, path)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func readFiles(t testing.TB, dir string) files {
	t.Helper()
	all := files{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(dir, path))
		all[path] = string(content)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// result is a finished import whose books have no fault.
type result struct {
	*importer.Report
	files files
}

func importInto(t testing.TB, out string, sources ...string) result {
	t.Helper()
	report, err := importer.Import(t.Context(), sources, out, importer.Options{Lang: "en"})
	if err != nil {
		t.Fatal(err)
	}
	for _, fault := range library.New(os.DirFS(out)).Verify() {
		t.Error(fault)
	}
	return result{report, readFiles(t, out)}
}

func (f files) imported(t testing.TB) result {
	t.Helper()
	return importInto(t, t.TempDir(), f.write(t))
}

// wantRows checks that a book holds these rows in a run, written as for flatTable and with ! after a marked one.
func (r result) wantRows(t *testing.T, path, want string) {
	t.Helper()
	b, err := markdown.ReadBook(path, []byte(r.files[path]))
	if err != nil {
		t.Fatalf("%v; notices: %v", err, r.Notices)
	}
	got := "\n"
	for _, row := range b.Rows {
		got += strings.Join([]string{row.Group, row.Segment, row.Element, row.Code, row.Status}, "|")
		if row.Defect != "" {
			got += "!"
		}
		got += "\n"
	}
	if want = strings.ReplaceAll(strings.TrimSpace(want), "\t", ""); !strings.Contains(got, "\n"+want+"\n") {
		t.Errorf("%s holds%s\nwant\n%s", path, got, want)
	}
}

// wantNotice checks for a notice whose file, book, place and text together hold all the parts.
func (r result) wantNotice(t *testing.T, kind importer.Kind, parts ...string) {
	t.Helper()
	if !slices.ContainsFunc(r.Notices, func(n importer.Notice) bool {
		whole := n.File + " " + n.Book + " " + n.Place + " " + n.Text
		return n.Kind == kind && !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(whole, part) })
	}) {
		t.Errorf("no %s notice with %q among %v", kind, parts, r.Notices)
	}
}
