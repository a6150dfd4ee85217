package mend

import (
	"testing"

	"ahbcheck/core/expr"
)

// An empty value means that the cell must stay broken.
var statuses = map[string]string{
	"Muss [1]\u00a0∧ [2]\r\nSoll [3]": "Muss [1] ∧ [2] Soll [3]",
	"X [931][494]":                    "X [931] [494]",
	"X [1] U [2] O [3]":               "X [1] U [2] O [3]",
	"X [1] V [2] v [3]":               "X [1] ∨ [2] ∨ [3]",
	"X [1] ^ [2] Λ [3]":               "X [1] ∧ [2] ∧ [3]",
	"Χ":                               "X",
	"Х [1P01]":                        "X [1P0..1]",
	"x [ 12P1…n ]":                    "X [12P1..n]",
	"X [2P1.5]":                       "X [2P1..5]",
	"Mus [9 2]]":                      "Muss [92]",
	"X [1] ∧ [2])":                    "X [1] ∧ [2]",
	"X (([1] ∨ [2])":                  "X ([1] ∨ [2])",
	"X [1] ∧ [2] ∨ [3])":              "",
	"X ([1] ∧ [2]":                    "",
	"X [1] ∧":                         "",
	"X [1P011]":                       "",
	"[1] ∧ [2]":                       "",
	"":                                "",
}

func TestStatus(t *testing.T) {
	for cell, want := range statuses {
		if got, _, ok := Status(cell); ok != (want != "") || ok && got != want {
			t.Errorf("%q: got %q, %t; want %q", cell, got, ok, want)
		}
	}
}

func FuzzStatus(f *testing.F) {
	for cell := range statuses {
		f.Add(cell)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		status, _, ok := Status(cell)
		if _, err := expr.Parse(status); ok != (err == nil) {
			t.Errorf("%q gives %q, %t: %v", cell, status, ok, err)
		}
		if again, mended, _ := Status(status); mended || again != status {
			t.Errorf("%q gives %q, and then %q", cell, status, again)
		}
	})
}

func TestName(t *testing.T) {
	words := Vocabulary{}
	words.Learn("Produktidentifikation, Übertragungsdatei")
	for name, want := range map[string]string{
		"(Produktidentifikat ion)": "(Produktidentifikation)",
		"Übertra-gungsdatei":       "Übertragungsdatei",
		"Nachrichten- Kopfsegment": "Nachrichten-Kopfsegment",
		"Ein- und Auszug":          "Ein- und Auszug",
		"Übertragung an LF":        "Übertragung an LF",
	} {
		if got := words.Name(name); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}

func TestSameMeaning(t *testing.T) {
	const wording = "Wenn STS+7++E01 im Vorgang steht"
	for other, want := range map[string]bool{
		"Wenn STS+7++E01 (Einzug) im Vor gang steht.": true,
		"Wenn STS+7++E01 im Vorg":                     true,
		"Wenn STS+7++E01 im Vorgnag steht":            true,
		"Wenn STS+7++E02 im Vorgang steht":            false,
		"Wenn STS+7++E01 nicht im Vorgang steht":      false,
		"Falls der Kunde STS+7++E01 wünscht":          false,
	} {
		if got := SameMeaning(wording, other); got != want {
			t.Errorf("%q: got %t", other, got)
		}
	}
}
