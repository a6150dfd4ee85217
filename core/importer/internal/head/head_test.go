package head

import (
	"fmt"
	"testing"

	"ahbcheck/core/book"
)

var directions = map[string]string{
	"LF an NB":                     `[LF] [NB] ""`,
	"NB → LF, NB → MSB":            `[NB NB] [LF MSB] ""`,
	"NB an LF / MSB LF an NB, BKV": `[NB NB LF LF] [LF MSB NB BKV] ""`,
	"NB / ÜNB an BIKO":             `[NB ÜNB] [BIKO BIKO] ""`,
	"LFA → LFN":                    `[LF] [LF] "LFA → LFN"`,
	"LF → NB (Gas), LF → ,":        `[LF] [NB] "LF → NB (Gas), LF → ,"`,
	"NB an LF / MSB an NB":         `[] [] "NB an LF / MSB an NB"`,
	"zurück an den Absender":       `[] [] "zurück an den Absender"`,
}

func TestRoles(t *testing.T) {
	for direction, want := range directions {
		m := book.Meta{Direction: direction}
		setRoles(&m)
		if got := fmt.Sprintf("%v %v %q", m.From, m.To, m.Direction); got != want {
			t.Errorf("%q: got %s, want %s", direction, got, want)
		}
	}
}

func FuzzRoles(f *testing.F) {
	for direction := range directions {
		f.Add(direction)
	}
	f.Fuzz(func(t *testing.T, direction string) {
		m := book.Meta{Direction: direction}
		if setRoles(&m); len(m.From) != len(m.To) {
			t.Errorf("%v to %v", m.From, m.To)
		}
	})
}

func TestSparteAndProcess(t *testing.T) {
	for _, c := range []struct{ sender, receiver, label, want string }{
		{"293", "293", "WiM Strom / Probe", "Strom, WiM Strom"},
		{"332", "332", "GeLi Gas / Probe", "Gas, GeLi Gas"},
		{"332", "293", "Rückmeldung / Probe", ", "},
	} {
		b := &book.Book{Meta: book.Meta{Key: book.Key{PID: "17999"}}, Rows: []book.Row{
			{Segment: "RFF", Element: "1154", Code: "17999", Name: c.label},
			{Segment: "NAD", Element: "3035", Code: "MS"}, {Segment: "NAD", Element: "3055", Code: c.sender},
			{Segment: "NAD", Element: "3035", Code: "MR"}, {Segment: "NAD", Element: "3055", Code: c.receiver},
		}}
		if Complete(b); b.Sparte+", "+b.Process != c.want {
			t.Errorf("%v: got %q, %q", c, b.Sparte, b.Process)
		}
	}
}

func TestLink(t *testing.T) {
	var books []*book.Book
	for _, b := range [][3]string{
		{"10001", "Probe", "LF an NB"},
		{"10002", "Bestätigung der Probe", "NB an LF"},
		{"10003", "Ablehnung Probe", "MSB an LF"},
		{"10010", "Probe monatlich", "LF an NB"},
		{"10011", "Antwort auf Probe", "NB an LF"},
		{"10020", "Änderung Daten", "NB an LF"},
		{"10030", "Rückmeldung/Anfrage Daten", "LF an NB"},
	} {
		books = append(books, &book.Book{Meta: book.Meta{Key: book.Key{PID: b[0]}, Name: b[1], Direction: b[2]}})
		Complete(books[len(books)-1])
	}
	Link(books)
	got := ""
	for _, b := range books {
		got += fmt.Sprint(b.Answers)
	}
	if want := "[10002][][][10011][][10030][]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
