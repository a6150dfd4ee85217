package importer_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestPackageKeepsItsMeaningDespiteNewRows(t *testing.T) {
	table := func(version string, codes int, conditions string) string {
		rows := "|BGM|||Muss||" + conditions
		for i := range codes {
			rows += fmt.Sprintf("\n|BGM|1001|Z%02d|X [4P0..1]", i)
		}
		return flatTable(version, "55001", rows)
	}
	for known, taken := range map[int]bool{9: true, 8: false} {
		r := files{
			"FV2610/a.json": table("S2.2", 10, ""),
			"FV2604/a.json": table("S2.1", known, "[2] Wenn BGM+E02 vorhanden;[4P] [2]"),
		}.imported(t)
		if got := strings.Contains(r.files["FV2610/UTILMD-S2.2/conditions.md"], "`[2]`"); got != taken {
			t.Errorf("%d of 10 rows unchanged: package taken = %v", known, got)
		}
	}
}

func TestShellOfAGroupDemandsNothing(t *testing.T) {
	files{"FV2610/a.json": flatTable("S2.2", "55001", vorgang+"SG5||||Muss\nSG5|LOC|||Muss")}.imported(t).wantRows(t, current, "SG5||||?!")
}

func TestPositionsFromQuotedSegments(t *testing.T) {
	const sts = vorgang + "SG4|STS|||Muss [1]||[1] Wenn %s vorhanden\nSG4|STS|9015|7|X\nSG4|STS|9013|E03|X\nSG4|STS|9013|ZW3|X\nSG4|STS|9013|ZW4|X"
	for quoted, want := range map[string]string{
		"STS+7++xxx+ZW3 / ZW4": "SG4|STS|9013#1|E03|X\nSG4|STS|9013#2|ZW3|X\nSG4|STS|9013#2|ZW4|X",
		"STS+7++xxx+ZW4":       "SG4|STS|9013||!",
		"STS+7+++ZW3/ZW4":      "SG4|STS|9013||!",
	} {
		files{"FV2610/a.json": flatTable("S2.2", "55001", fmt.Sprintf(sts, quoted))}.imported(t).wantRows(t, current, want)
	}
}

func TestColumnsOfAnExportWithoutStatuses(t *testing.T) {
	table := flatTable("2.2", "Fehlermeldung", `|BGM
		|BGM|1001|312|X|Anerkennung
		|BGM|1001|313|X|Systemfehler meldung
		SG3|NAD
		SG3|NAD|3035|MS|X
		SG3|NAD|3035|MR|X
		SG3|NAD|3039||X`)
	table = strings.NewReplacer("UTILMD", "APERAK", "Muss", "", "Probe", "Fehlermeldung").Replace(table)
	r, path := files{"FV2610/a.json": table}.imported(t), "FV2610/APERAK-2.2/fehlermeldung.md"
	r.wantRows(t, path, "|BGM|||Muss\n|BGM|1001|313|X")
	r.wantRows(t, path, "SG3|NAD|3035|MS|X\nSG3|NAD|3039||X\nSG3||||!\nSG3|NAD|||Muss\nSG3|NAD|3035|MR|X\nSG3|NAD|3039||X")
}

func TestErrorCodeOfContrlIsNotDemandedWithoutItsStatus(t *testing.T) {
	table := flatTable("2.0b", "Probe", "|UCI\n|UCI|0020||X\nSG1|UCM\nSG1|UCM|0085|12|X")
	table = strings.NewReplacer("UTILMD", "CONTRL", "Muss", "").Replace(table)
	files{"FV2610/a.json": table}.imported(t).wantRows(t, "FV2610/CONTRL-2.0b/probe.md", "SG1|UCM|0085||K!\nSG1|UCM|0085|12|X")
}
