package anonymize

import (
	"bytes"
	"regexp"
	"slices"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/message"
)

// tables lists the books of the edition in force that have a Prüfidentifikator.
func tables(t *testing.T, books *library.Library) []book.Key {
	keys, err := books.Keys()
	keys = slices.DeleteFunc(keys, func(key book.Key) bool { return key.Edition != "FV2610" || key.PID == "" })
	if err != nil || len(keys) < 480 {
		t.Fatalf("%d tables, %v", len(keys), err)
	}
	return keys
}

// personalName matches what the books call the data of a person, a place or a device.
var personalName = regexp.MustCompile(`^(ID (der|einer) (ruhenden )?(Markt|Mess|Netz|Lokation$|Tranche|Steuer|Techn)[^/]*$|Referenz auf ID der Markt|Identifikator|Meldepunkt|Zählpunkt|` +
	`Gerätenummer|Herstellernummer|Kundennummer|Konfigurations-ID|SIM|Modem|Name|Beteiligter$|Straße|Ort$|Ortsteil|Postleitzahl|Kontakt|Nummer / |Fax|IBAN|BIC|IP-Adr|Link|Freier Text$|Text )`)

func TestExampleOfEveryPID(t *testing.T) {
	books, checker := currentBooks(t)
	composer, personal := example.New(books), 0
	for _, key := range tables(t, books) {
		example, err := composer.Example(key)
		if err != nil {
			t.Fatal(err)
		}
		result, report := copyOf(t, checker, key.PID, example.Text)
		for s := range report.Tree(example.Text).Root().Segments() {
			for _, f := range s.Fields() {
				d, copied := s.Describe(f), result.Output[f.Offset:][:f.Length]
				kept := bytes.Equal(copied, example.Text[f.Offset:][:f.Length])
				switch {
				case f.Value == "" || d.Row == nil:
				case d.Code != nil && !kept:
					t.Errorf("%s: the code %s in %s became %s", key.PID, f.Value, s, copied)
				case d.Code == nil && personalName.MatchString(d.Row.Row.Name) && d.ID != "3207":
					if personal++; kept {
						t.Errorf("%s: %s keeps its %s", key.PID, s, d.Row.Row.Name)
					}
				}
			}
		}
	}
	if personal < 1000 {
		t.Errorf("the examples have only %d personal values", personal)
	}
}

// An example leaves out what is optional. This goes through all rows, and puts personal data into every field,
// whatever belongs there.
func TestNoRowKeepsPersonalData(t *testing.T) {
	books, _ := currentBooks(t)
	seen := map[string]bool{}
	for _, key := range tables(t, books) {
		root, err := books.Tree(key)
		if err != nil {
			t.Fatal(err)
		}
		root.Walk(func(row *book.Node) {
			if row.Kind != book.SegmentNode || row.Row.Segment[0] == 'U' { // the envelope holds only numbers of documents and partners
				return
			}
			names := key.Type + row.Label() + row.Row.Name
			for _, element := range row.Children {
				names += element.Row.Name
			}
			if !seen[names] {
				seen[names] = true
				plantIn(t, row)
			}
		})
	}
}

// What the books call the number of a document, in which only the IDs of locations are replaced; and what they
// call a segment or an element in which even a plain number names a thing.
var (
	documentName = regexp.MustCompile(`(?i)(Vorgangs|Dokumenten|Nachrichten|Listen|Referenz)nummer|Version|Prüfid|Rechnung|Lieferschein|Gegenvorschlag|` +
		`Referenzangaben|Reklamation|Bestellung|COMDIS|vorangegangen|Original|Angebot|Anfrage|stornier|Dokuments`)
	thingName = regexp.MustCompile(`Gerätenummer|Gateway|Kundennummer|Konfigurations-ID|SIM|IMSI|ID (der|einer) (Markt|Mess|Netz|Tranche|Steuer|Techn|Summen)|Steuernummer|Fax`)
)

func plantIn(t *testing.T, row *book.Node) {
	tag, qualifier := row.Row.Segment, ""
	if q := row.Qualifier(); q != nil && slices.Contains(q.Fields, 0) {
		qualifier = q.Children[0].Row.Code
	}
	for i, f := range row.Layout.Fields {
		name, used := row.Row.Name, false
		for _, element := range row.Children {
			if slices.Contains(element.Fields, i) {
				name, used = name+" "+element.Row.Name, true
			}
		}
		planted := []string{"41373559241", "DE00056266802AO6G56M11SN51G21M24S"}
		switch {
		case used && thingName.MatchString(name) && slices.Contains([]string{"1154", "3225", "7110", "9012"}, f.ID):
			planted = append(planted, "Lindner", "1EMH0047110815", "47110815")
		case f.ID == "1004", slices.Contains([]string{"CNI 1490", "IDE 7402", "EQD 8260"}, tag+" "+f.ID):
		case f.ID == "3039" && (qualifier == "MS" || qualifier == "MR"), f.ID == "1154" && documentName.MatchString(name):
		default:
			planted = append(planted, "Lindner", "1EMH0047110815")
		}
		for _, value := range planted {
			s := message.NewSegment(tag, []string{qualifier})
			s.SetValue(f.Element, f.Component, value)
			if out := Apply([]byte("UNH+1'"+s.String()+"'"), []check.Line{{}, {Node: row}}).Output; bytes.Contains(out, []byte(value)) {
				t.Errorf("%s, %s: %s stays", row.Book.PID, name, s)
			}
		}
	}
}
