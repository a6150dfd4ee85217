package valuesheet

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// show writes each value as "start-end=number", in UTC.
func show(curves []*Curve) string {
	var parts []string
	for _, c := range curves {
		if name := strings.TrimSpace(c.Location + " " + c.Product); name != "" {
			parts = append(parts, name)
		}
		for _, v := range c.Values {
			parts = append(parts, v.Start.UTC().Format("0102T1504")+"-"+v.End.UTC().Format("0102T1504")+"="+v.Number+v.Kind)
		}
	}
	return strings.Join(parts, " ")
}

const (
	clean = "Beginn;Ende;Wert\n13.09.2026 23:45;14.09.2026 00:00;1234,5\n14.09.2026 00:00;14.09.2026 00:15;0,25\n"
	want  = "0913T2145-0913T2200=1234.5 0913T2200-0913T2215=0.25"
)

func spellings() map[string]string {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, ";", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String("Zähler – Süd\r\n" + strings.ReplaceAll(clean, "\n", "\r\n"))
	return map[string]string{
		"clean": clean, "UTF-16 with tabs": utf16, "Windows": windows, "BOM": "\uFEFF" + clean, "old Mac": strings.ReplaceAll(clean, "\n", "\r"),
		"titles":          "sep=;\nLastgang;;\n01.10.2026;Müller\nZeitraum;13.09.2026;14.09.2026\n;;\n" + clean + "\nSumme;;1234,75\nErstellt am 01.10.2026\n",
		"no headings":     "13.09.2026 23:45;1.234,50\n14.09.2026;0,250\n",
		"English":         "start,value\n9/13/26 11:45 PM,\"1,234.5\"\n9/14/26 12:00 AM,.25\n",
		"day first":       "start,value\n13/09/2026 23:45,1234.5\n14/09/2026 0:00,2.5E-01\n",
		"ISO":             "time,kWh\n2026-09-13T23:45:00+02:00,1234.5\n2026-09-13T22:00:00.000Z,0.25\n",
		"UTC":             "Beginn (UTC);Wert\n2026-09-13 21:45;1 234,5\n2026-09-13 22:00;0,25 kWh\n",
		"as in EDIFACT":   "202609132145+00;1234,5\n202609132200+00;0,25\n",
		"names of months": "Von;Wert\nSo, 13. September 2026 23:45 Uhr;1234,5\n14-Sep-26 00:00;0,25\n",
		"two columns":     "Nr.;Datum;Uhrzeit;Wert\n;;;kWh\n1;13.9.26;23:45:00;1234,5\n2;14.9.26;0:00:00;0,25\n",
		"one date":        "Datum;von;bis;Menge;Status\n13.09.2026;23:45;00:00;1234,5;W\n14.09.2026;00:00;00:15;0,25;W\n",
		"a range":         "Datum;Zeit;Wert\n13.09.2026;23:45 - 00:00;1234,5\n14.09.2026;00:00-00:15;0,25\n",
		"ends":            "Datum;Uhrzeit bis;Wert\n13.09.2026;24:00;1234,5\n14.09.2026;00:15;0,25\n",
		"newest first":    "Wert;Ende;Beginn\n0,25;14.09.2026 00:15;14.09.2026 00:00\n1234,5;14.09.2026 00:00;13.09.2026 23:45\n",
	}
}

func TestSpellingsGiveTheSameValues(t *testing.T) {
	for name, text := range spellings() {
		if curves, err := Read([]byte(text), Options{Step: 15 * time.Minute}); err != nil || show(curves) != want {
			t.Errorf("%s: %s, %v", name, show(curves), err)
		}
	}
}

// day writes a line for each time of a day, with the values 1, 2, 3, …
func day(heading, date, times string) string {
	text := heading + ";Wert\n"
	for i, clock := range strings.Fields(times) {
		text += fmt.Sprintf("%s %s;%d\n", date, clock, i+1)
	}
	return text
}

// Summer time starts on 29 March and ends on 25 October 2026, each at 01:00 UTC.
func TestClocksChange(t *testing.T) {
	const spring = "0328T2300-0329T0000=1 0329T0000-0329T0100=2 0329T0100-0329T0200=3"
	const autumn = "1024T2300-1025T0000=1 1025T0000-1025T0100=2 1025T0100-1025T0200=3 1025T0200-1025T0300=4"
	for text, want := range map[string]string{
		day("Beginn", "29.03.2026", "00:00 01:00 03:00"):                           spring,
		day("Ende", "29.03.2026", "01:00 03:00 04:00"):                             spring,
		day("Ende", "29.03.2026", "01:00 02:00 04:00"):                             spring,
		day("Zeit", "29.03.2026", "00:00-01:00 01:00-02:00 03:00-04:00"):           spring,
		day("Beginn", "25.10.2026", "01:00 02:00 02:00 03:00"):                     autumn,
		day("Beginn", "25.10.2026", "01:00 2A:00 2B:00 03:00"):                     autumn,
		day("Beginn", "25.10.2026", "01:00 02:00MESZ 02:00MEZ 03:00"):              autumn,
		day("Ende", "25.10.2026", "02:00 02:00 03:00 04:00"):                       autumn,
		day("Ende", "25.10.2026", "02:00 03:00 03:00 04:00"):                       autumn,
		day("Zeit", "25.10.2026", "01:00-02:00 02:00-02:00 02:00-03:00 3:00-4:00"): autumn,
		day("Zeit", "25.10.2026", "01:00-02:00 02:00-03:00 02:00-03:00 3:00-4:00"): autumn,
		"Tag;Wert\n24.10.2026;1\n25.10.2026;2\n":                                   "1023T2200-1024T2200=1 1024T2200-1025T2300=2",
	} {
		if curves, err := Read([]byte(text), Options{}); err != nil || show(curves) != want {
			t.Errorf("%s%s, %v", text, show(curves), err)
		}
	}
}

func TestOtherTables(t *testing.T) {
	const september = "0901T0400-1001T0400=7"
	for text, want := range map[string]string{
		"von;bis;Wert\n01.09.2026;30.09.2026;7\n":                           september,
		"von;bis;Wert\n01.09.2026;01.10.2026;7\n":                           september,
		"Monat;Wert\n01.09.2026;7\n01.10.2026;8\n":                          september + " 1001T0400-1101T0500=8",
		"von;bis;1-1:1.9.0;1-1:2.9.0 [kWh]\n01.09.2026;30.09.2026;7;7\n":    "1-1:1.9.0 " + september + " 1-1:2.9.0 " + september,
		"MaLo;von;bis;Wert\nA;1.9.2026;30.9.2026;7\nB;1.9.2026;30.9.2026;7": "A " + september + " B " + september,
		"von;bis;Wert;Status\n01.09.2026;30.09.2026;7;E\n":                  september + "67",
		"von;bis;Wert\n01.09.2026;30.09.2026;1,234\n":                       "0901T0400-1001T0400=1.234",
	} {
		if curves, err := Read([]byte(text), Options{DayStart: 6}); err != nil || show(curves) != want {
			t.Errorf("%s%s, %v", text, show(curves), err)
		}
	}
}

func TestRefusalsNameCauseAndLine(t *testing.T) {
	two := func(first, second string) string {
		return "Beginn;Wert\n01.09.2026 00:00;" + first + "\n01.09.2026 00:15;" + second + "\n"
	}
	for text, want := range map[string]string{
		"":                    "no line has a date",
		"PK\x03\x04":          "save the sheet as CSV",
		two("", "1"):          "line 2: the value is missing",
		"46266,5;12\n":        `line 1: "46266,5" is a number`,
		two("1.234", "987"):   `line 2: "1.234" may have thousands or decimals`,
		two("1.5", "1,5"):     `line 3: "1.5" (line 2) has a decimal point`,
		two("1", ""):          "line 3: the value is missing",
		two("1", "#NV"):       `line 3: "#NV" is not a number`,
		two("1", "1,2E+11"):   `line 3: "1,2E+11" is not a number`,
		two("1", "1.23,4"):    `line 3: "1.23,4" is not a number`,
		two("1 kWh", "1 MWh"): "line 3: the unit is MWH",
		two(`"1`, "2"):        "line 2: a quotation mark",
		two("1", "2") + ";3":  `line 4: "" is not a time`,
		"Start,Value\n2026-09-01 00:00,1\n2026-09-01 00:15,12,5\n":                `line 3: in "12,5" the comma`,
		"Start,Value\n01/09/2026 00:00,1\n01/09/2026 00:15,2\n":                   "line 2: in \"01/09/2026 00:00\" the day or the month",
		"Beginn;Wert\n01.09.2O26 00:00;1\n01.09.2026 00:15;2\n01.09.2026 00:30;3": `line 2: "01.09.2O26 00:00" is not a time`,
		"Beginn;Bezug;Einspeisung\n01.09.2026 00:00;1;2\n":                        "line 2: several columns may be the values (2 Bezug, 3 Einspeisung)",
		"Beginn;Wert;Status\n01.09.2026 00:00;1;G\n":                              `line 2: the status "G"`,
		"Datum;Zeit;Wert\n01.09.2026;0,25;1\n":                                    `line 2: "0,25" is not a time`,
		"Beginn;Beginn (UTC);Wert\n01.09.2026 00:00;01.09.2026 00:00;1\n":         "line 2: \"01.09.2026 00:00\" and",
		"Zeitzone: UTC\n" + two("1", "2"):                                         "line 1: this line says UTC",
		day("Beginn", "31.09.2026", "00:00"):                                      `line 2: "31.09.2026 00:00" is not a time`,
		day("Zeit", "01.09.2026", "00:15 00:30"):                                  "line 2: 01.09.2026 00:15 may be the start or the end",
		day("Beginn", "01.09.2026", "00:00 00:15 00:45"):                          "line 4: there is no value from 01.09.2026 00:30 to 01.09.2026 00:45",
		day("Beginn", "01.09.2026", "00:00 00:15 00:15"):                          "line 4: 01.09.2026 00:15 has a value already, in line 3",
		day("Beginn", "01.09.2026", "00:00 01:00"):                                "line 2: the value lasts 60 minutes; this use case demands 15",
		day("Beginn", "29.03.2026", "01:45 02:00"):                                `line 3: "29.03.2026 02:00" does not exist`,
		day("Beginn", "25.10.2026", "02:15 02:30 02:45 03:00"):                    "line 5: there is no value from 25.10.2026 02:00 to 25.10.2026 03:00; on this day",
		day("Beginn", "25.10.2026", "01:30 02:15 01:45 02:00"):                    "occurs twice",
	} {
		if curves, err := Read([]byte(text), Options{Step: 15 * time.Minute}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n%s, %v", text, show(curves), err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range spellings() {
		f.Add([]byte(text), false)
	}
	f.Add([]byte(day("Ende", "25.10.2026", "02:00 03:00 03:00 04:00")), true)
	f.Fuzz(func(t *testing.T, data []byte, instants bool) {
		curves, err := Read(data, Options{Instants: instants})
		if err == nil && len(curves) == 0 || err != nil && strings.Contains(err.Error(), "%!") && !strings.Contains(string(data), "%") {
			t.Fatalf("%d curves, %v", len(curves), err)
		}
		for _, c := range curves {
			for i, v := range c.Values {
				if again, ok := readQuantity(v.Number, '.'); !ok || again.text != v.Number {
					t.Errorf("the number %q", v.Number)
				}
				if !instants && (!v.End.After(v.Start) || i > 0 && !v.Start.Equal(c.Values[i-1].End)) {
					t.Errorf("the series is broken: %s", show(curves))
				}
			}
		}
	})
}
