package download

import (
	"path/filepath"
	"strings"
	"testing"

	"ahbcheck/app/internal/download/downloadtest"
	"ahbcheck/testdata/testenv"
)

func TestACodeListHoldsInTheEditionsOfItsListing(t *testing.T) {
	w := newWorld(t)
	found, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "sources/word-code-lists"), "*OBIS*")) // the pattern is sound
	w.publish(2, "COMDIS AHB 1.0c", "2026-04-01", olderWord)
	w.publish(3, "Codeliste der OBIS-Kennzahlen und Medien 2.4a - informatorische Lesefassung", "2026-04-01", "")
	w.Offer(3, testenv.ReadFile(t, found[0]))
	// Neither of these may be asked for: one is no Word file, and the start of the other opens no edition.
	w.Entries = append(w.Entries, downloadtest.NewEntry(4, downloadtest.PDF, "Codeliste der Zeitreihentypen 1.1d", "2021-10-01", ""))
	w.publish(5, "Codeliste der Konfigurationen 1.5", "2027-04-01", "")
	w.Editions = nil
	result := w.update()
	if list := w.books()["lists/OBIS_2.4a.md"]; failed(result) != "" || !strings.Contains(list, "editions: FV2604, FV2610\ncomplete: yes") {
		t.Errorf("%s\n%.300s", failed(result), list)
	}
	if w.update().Import != nil {
		t.Error("the second run has imported again")
	}
}
