package process

import (
	"strings"
	"testing"
	"testing/fstest"

	"ahbcheck/ahbdocs/processes"
)

const twoSteps = "---\nformat: 1\n---\n| Nr | PID | Frist | Ab | Auf | Wenn |\n|-|-|-|-|-|-|\n| 1 | 90001 | | | | |\n| 2 | 90002 | "

func readWith(t testing.TB, file string) error {
	t.Helper()
	dates, err := processes.FS.ReadFile(datesFile)
	if err != nil {
		t.Fatal(err)
	}
	_, err = readAll(fstest.MapFS{datesFile: {Data: dates}, "x.md": {Data: []byte(file)}})
	return err
}

func TestAFaultyRowIsNamed(t *testing.T) {
	for cells, want := range map[string]string{
		"+1 Woche | 1 | | ":      "+1 Woche",
		"11:00 | 1 | | ":         "11:00",
		"+1 WT | | | ":           "from nothing",
		"+1 WT | 7 | | ":         `"7"`,
		"+1 WT | 1 DTM+999 | | ": "DTM+999",
		"+1 WT | 1 | 9 | ":       `"9"`,
		"+1 WT | 1 | | not ((":   "",
	} {
		if err := readWith(t, twoSteps+cells+" |\n"); err == nil || !strings.HasPrefix(err.Error(), "x.md:7:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", cells, err)
		}
	}
	for _, cells := range []string{"agrees | back | A = B", "confirms | up | A = B", "confirms | back | A"} {
		if _, err := readLinks([]byte("---\nformat: 1\n---\n| Art | Weg | Bezug |\n|-|-|-|\n| " + cells + " |\n")); err == nil || !strings.Contains(err.Error(), ":6:") {
			t.Errorf("%s: got %v", cells, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(twoSteps + "-1 WT, 0 T, 13:00 | 1 DTM+92 | 1 | not future DTM+92, type A B |\n")
	f.Fuzz(func(t *testing.T, file string) {
		if err := readWith(t, file); err != nil && !strings.HasPrefix(err.Error(), "x.md:") {
			t.Errorf("the fault names no file: %v", err)
		}
	})
}
