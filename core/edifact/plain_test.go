package edifact

import "testing"

func TestACharacterOutsideUNOCHasItsPlainEquivalentAsRepair(t *testing.T) {
	for foreign, want := range map[string]string{
		"š": "s", "Ł": "L", "ő": "o", "ż": "z", "ı": "i", "ř": "r", "œ": "oe", "’": "?'", "–": "-", "€": "EUR", "„": `"`, "\u200b": "",
		"\x80": "EUR", "\x96": "-", "\x9a": "s", "\x9f": "Y", "\t": " ", "Ж": "none", "\x81": "none",
	} {
		r := NewReader([]byte("UNH+1+ORDERS:D:09B:UN:1.2b'CTA+IC+:a" + foreign + "b'UNT+3+1'"))
		for r.Next(new(Message)) {
			continue
		}
		got := "no fault"
		for _, f := range r.Faults() {
			if f.Code.Name != "character-invalid" {
				continue
			}
			if got = "none"; f.Fix != nil {
				got = f.Fix.With
			}
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", foreign, got, want)
		}
	}
}
