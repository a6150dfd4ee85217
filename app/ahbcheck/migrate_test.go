package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/core/check"
	"ahbcheck/testdata/testenv"
)

// The built-in books have 17301 in a version of 2021 and in FV2304, which has other forms of dates.
func migrate(args ...string) outcome {
	return ahbcheck("", append([]string{"migrate", "--now", now, "--to", "FV2304"}, args...)...)
}

func TestMigrateReportsByCause(t *testing.T) {
	old := readText(t, sample("17301-2021-valid"))
	dir := folderWith(t, "a.edi", old, "b.edi", old, "c.edi", readText(t, sample("17301-check-digit")))
	o := migrate(dir)
	if o.status != exitInvalid || !strings.Contains(o.stdout, "b.edi: with new errors in FV2304") || !strings.Contains(o.stdout, " in 2 files · ORDERS DTM+137") ||
		strings.Contains(o.stdout, "c.edi") || !strings.HasSuffix(o.stdout, "3 files: 1 without new errors in FV2304, 2 with new errors in FV2304\n") {
		t.Errorf("got %+v", o)
	}
	if o := migrate(filepath.Join(dir, "a.edi")); !strings.Contains(o.stdout, `changed: UNH DE0057: "`) || !strings.Contains(o.stdout, "&b=FV2304/ORDERS-1.2b/17301\n") {
		t.Errorf("got %+v", o)
	}
	for file, want := range map[string]int{"a.edi": exitInvalid, "c.edi": exitTrouble} {
		if o := migrate(filepath.Join(dir, file), filepath.Join(dir, "absent.edi")); o.status != want {
			t.Errorf("%s and a file that is absent: got %+v", file, o)
		}
	}
	o = migrate("--json", filepath.Join(dir, "c.edi"))
	if r := o.reports(t)[0]; o.status != exitOK || r.Verdict != check.Open || len(r.Findings) > 0 || !strings.Contains(o.stdout, `"verdict_after":"invalid"`) {
		t.Errorf("an old error is neither new nor valid: %+v", o)
	}
}

func TestMigrateWritesInsideItsFolderAndOverwritesNothing(t *testing.T) {
	old := readText(t, sample("17301-2021-valid"))
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	entry, _ := archive.Create("../../up.edi")
	_, _ = entry.Write([]byte(old))
	_ = archive.Close()
	dir := folderWith(t, "sub/a.edi", old, "b.TXT.GZ", string(testenv.Gzip([]byte(old))), "c.zip", packed.String())
	out := filepath.Join(t.TempDir(), "out")
	if o := migrate("--out", out, dir); o.stderr != "" {
		t.Fatalf("got %+v", o)
	}
	for _, name := range []string{"sub/a.edi", "b.TXT", "up.edi"} {
		if text := readText(t, filepath.Join(out, name)); !strings.Contains(text, ":UN:1.2b'") {
			t.Errorf("%s is %s", name, text)
		}
	}
	if beside, _ := os.ReadDir(filepath.Dir(out)); len(beside) != 1 {
		t.Errorf("beside the folder: %v", beside)
	}
	if o := migrate("--out", dir, dir); o.status != exitTrouble || readText(t, filepath.Join(dir, "sub/a.edi")) != old {
		t.Errorf("got %+v", o)
	}
}

func TestAnotherEditionPointsToMigrate(t *testing.T) {
	o := validate("--edition", "FV2304", sample("17301-2021-valid"))
	if o.status != exitUnchecked || !strings.Contains(o.stdout, "ahbcheck migrate --to FV2304") || strings.Contains(o.stdout, "ahbcheck update") {
		t.Errorf("got %+v", o)
	}
	for _, args := range [][]string{{"migrate", sample("17301-valid")}, {"migrate", "--to", "FV9999", sample("17301-valid")}} {
		if o := ahbcheck("", args...); o.status != exitTrouble || !strings.Contains(o.stderr, "edition") {
			t.Errorf("%v: got %+v", args, o)
		}
	}
}
