package choose_test

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/core/book/library"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/choose"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/passtest"
)

func TestTheBestBookAtHandIsChosen(t *testing.T) {
	withMIG := passtest.Books([]string{"mig SG4 DTM+92 : R 1"})
	onlyMIG := maps.Clone(withMIG)
	maps.DeleteFunc(onlyMIG, func(name string, _ *fstest.MapFile) bool { return strings.Contains(name, "55999") })
	for _, c := range []struct {
		name     string
		books    fstest.MapFS
		old, new string
		layer    compile.Layer
		other    bool
		remarks  string
	}{
		{"its own table", withMIG, "", "", compile.AHB, false, ""},
		{"a PID that the MIG lacks", withMIG, "55999", "55998", compile.MIG, false, codes.CodeNotAllowed.Name},
		{"a PID of four digits", passtest.Books(nil), "55999", "5599", compile.Directory, false, codes.CodeNotAllowed.Name},
		{"no version", withMIG, ":S9.9", "", compile.AHB, true, codes.VersionAbsent.Name + " " + codes.ElementMissing.Name},
		{"a PID without a table or a MIG", passtest.Books(nil), "55999", "55998", compile.Directory, false, codes.TableAbsent.Name},
		{"a version without tables", onlyMIG, "", "", compile.MIG, false, codes.OnlyMIG.Name},
		{"the table of another version", withMIG, "S9.9", "S9.8", compile.AHB, true, codes.VersionAbsent.Name},
		{"the MIG of another version", onlyMIG, "S9.9", "S9.8", compile.MIG, true, codes.VersionAbsent.Name},
		{"no PID, which is a finding of its own", withMIG, "RFF+Z13", "RFF+TN", compile.MIG, false, ""},
	} {
		m := passtest.Survey(t, bytes.Replace(passtest.UTILMD(""), []byte(c.old), []byte(c.new), 1))
		choice, err := choose.New(library.New(c.books)).Choose(choose.Request{Message: m})
		if err != nil {
			t.Fatal(err)
		}
		g, said := &choice.Readings[0], passtest.Faults{}
		if g.Remark(m, &said); g.Plan.Root.Layer != c.layer || g.OtherVersion != c.other || said.Codes() != c.remarks {
			t.Errorf("%s: layer %s, other version %t, remarks %q", c.name, g.Plan.Root.Layer, g.OtherVersion, said.Codes())
		}
	}
}

func TestEachPIDHasOneReading(t *testing.T) {
	m := passtest.Survey(t, passtest.UTILMD("~ IDE+24+B RFF+Z13:55998 IDE+24+C ~"))
	choice, err := choose.New(library.New(passtest.Books(nil))).Choose(choose.Request{Message: m})
	if err != nil || len(choice.Readings) != 2 || !slices.Equal(choice.Owners, []int{0, 1, 0}) {
		t.Fatalf("%+v, %v", choice, err)
	}
	for i, u := range m.Units {
		for owner := range choice.Readings {
			if choice.Readings[owner].Covers(u.Node) != (owner == choice.Owners[i]) {
				t.Errorf("reading %d is wrong about unit %d", owner, i)
			}
		}
	}
}
