package validator

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

// The built-in books have 17301 in FV2110, and in FV2304, which has another version and other forms of dates.
func orderOf2021(t *testing.T) []byte {
	t.Helper()
	return testenv.ReadFile(t, testenv.Root(t), "testdata/cases/17301-2021-valid.edi")
}

// migrated carries out a script, lets the page finish its work, and draws all panels.
func (b *bench) migrated(script ...string) {
	for b.do(script...); b.last.More; {
		b.do("idle")
	}
	b.do("reveal")
}

func TestMigrationGroupsTheOpenFilesByCause(t *testing.T) {
	old := orderOf2021(t)
	b := newBench(exampleNamed(t, "anforderung-fehlerhaft"), old, old, nil)
	b.migrated("migration")
	for _, part := range []string{"2 mit neuen Fehlern in FV2304", "1 ohne neue Fehler in FV2304", "1 Kein Ergebnis", "war schon vorher ungültig", "ORDERS DTM+137", "in 2 Dateien"} {
		b.want(t, "side", part)
	}
	_, cause, _ := strings.Cut(b.last.Panels["side"], `href="./ahb/FV2304/ORDERS-1.2b/17301/#dtm-137`)
	_, show, _ := strings.Cut(cause, `data-do="`)
	show, _, _ = strings.Cut(show, `"`)
	if f := b.do(show); f.File != 2 || !strings.HasPrefix(f.Line.Text, "DTM+137") {
		t.Fatalf("%q leads to file %d, %+v", show, f.File, f.Line)
	}
	b.want(t, "side", `durch "1.2b"`)

	// The tab follows an edit and the language, and a new worker comes back to it.
	b.contents[1] = exampleNamed(t, "anforderung")
	b.migrated("edited", "lang en")
	b.want(t, "side", "2 without new errors in FV2304")
	restarted := newBench(b.contents...)
	restarted.migrated(b.last.Resume)
	restarted.want(t, "side", "1 mit neuen Fehlern in FV2304")

	if f := b.do("migration close", "migration save", "migration to FV9999"); strings.Contains(f.Panels["tabs"], "Migration") || f.Save != nil || f.More {
		t.Errorf("the tab is still there: %s", f.Panels["tabs"])
	}
}

func TestNoteOnAnotherEditionLeadsToTheMigration(t *testing.T) {
	b := newBench(orderOf2021(t))
	const offer = "migration to FV2304"
	if strings.Contains(b.last.Panels["side"], offer) || !strings.Contains(b.do("edition FV2304").Panels["side"], offer) {
		t.Fatalf("want the offer only with the chosen edition: %s", b.last.Panels["side"])
	}
	// The file is compared with what it was in its own edition, and not with the check that the user has just seen.
	b.migrated(offer)
	b.want(t, "side", "mit neuen Fehlern in FV2304")
	if strings.Contains(b.last.Panels["side"], "ungeprüft") {
		t.Error(b.last.Panels["side"])
	}
}

func TestMigratedFilesAreSaved(t *testing.T) {
	old := orderOf2021(t)
	b := newBench(old, old, []byte("no message"), nil)
	one := b.do("migration", "migration save").Save
	if one == nil || !bytes.Contains(one.Data, []byte(":UN:1.2b'")) || bytes.Contains(b.contents[0], []byte("1.2b")) {
		t.Fatalf("want a copy in the new version, got %+v", one)
	}
	all := b.do("migration zip").Save
	b.want(t, "notice", "Im Archiv fehlt")
	archive, err := zip.NewReader(bytes.NewReader(all.Data), int64(len(all.Data)))
	if err != nil || len(archive.File) != 2 {
		t.Fatalf("want an archive of two files: %v", err)
	}
	for _, name := range []string{"file", "2/file"} {
		if data, err := fs.ReadFile(archive, name); err != nil || !bytes.Equal(data, one.Data) {
			t.Errorf("%s holds %q: %v", name, data, err)
		}
	}
}
