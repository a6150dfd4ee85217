package importer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

func TestEditionsByTheMirrorsName(t *testing.T) {
	for dates, want := range map[string]string{
		"20230330_99991231_20251211": "FV2304 FV2310 FV2404 FV2410 FV2504 FV2510 FV2604 FV2610",
		"20260401_20260930_20260401": "FV2604",
		"20231001_20240402_20231001": "FV2310",               // FV2404 started on 3 April
		"20231001_20250605_20231001": "FV2310 FV2404 FV2410", // and FV2504 on 6 June
		"20250606_20260331_20250606": "FV2504 FV2510",
		"20251211_20260331_20251211": "FV2510", // a correction that holds from its Stand
		"20260327_20260331_20260327": "FV2510",
		"20261001_20260805_20260629": "FV2610", // replaced before its edition started
		"20270401_99991231_20270401": "FV2704",
	} {
		valid, _ := readMirrorName("AHB_INSRPT_1.1g_" + dates + "_oxox_12008.docx")
		if got := strings.Join(valid.editions("FV2610"), " "); got != want {
			t.Errorf("%s: got %s, want %s", dates, got, want)
		}
	}
}

func TestAnOpenEndStopsAtASuccessor(t *testing.T) {
	d := reading(source.Word, "", opening)
	d.Source, d.valid = "UTILMD Anwendungshandbuch Strom 2.2", validity{"2025-10-01", source.OpenEnd}
	for successor, want := range map[[2]string]string{
		{"S2.3", ""}:    "FV2510 FV2604",
		{"S2.2", "2.3"}: "FV2510 FV2604",
		{"S2.2", "2.2"}: "FV2510 FV2604 FV2610",
		{"G1.2", "1.2"}: "FV2510 FV2604 FV2610",
	} {
		known := newTimeline(time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC))
		known.add(book.Key{Edition: "FV2610", Type: "UTILMD", Version: successor[0]}, successor[1])
		if got := strings.Join(known.editionsOf(d), " "); got != want {
			t.Errorf("beside %v: got %s, want %s", successor, got, want)
		}
	}
}

func TestACopyIsNotParsedAgain(t *testing.T) {
	known := parsed{}
	read := func(name string) *source.Table {
		path := filepath.Join(t.TempDir(), "a.xml")
		if err := os.WriteFile(path, []byte(`<AHB><AWF Beschreibung="`+name+`"/></AHB>`), 0o666); err != nil {
			t.Fatal(err)
		}
		f, err := known.read(path)
		if err != nil {
			t.Fatal(err)
		}
		return f.Tables[0]
	}
	if first, again, other := read("eins"), read("eins"), read("zwei"); first != again || other.Name != "zwei" {
		t.Errorf("the copy was parsed again (%t), or another file was not (%q)", first != again, other.Name)
	}
}
