//go:build !js

package main

import (
	"bytes"
	"strings"
	"testing"

	"ahbcheck/testdata/testenv"
)

func fixture(t *testing.T, name string) upload {
	t.Helper()
	return upload{name, testenv.ReadFile(t, "testdata", name)}
}

func TestFaultyTimesAndMeterReadings(t *testing.T) {
	p := openPage(t)
	show := func(f upload, want string) {
		t.Helper()
		p.drop(f)
		p.Click(`[data-do="tab values"]`)
		p.WaitText(".values", want)
	}
	csv := func() []byte {
		_, data := p.saved(func() { p.Click("[data-do=values]") })
		return data
	}

	// The second quarter of an hour ends a year early, and the third has no time.
	show(upload{"reversed.edi", interchange("++TL", strings.Fields(`UNH+1+MSCONS:D:04B:UN:2.4 LOC+172+DE1 LIN+1 PIA+5+1-1?:1.29.0:SRW
		QTY+220:1 DTM+163:202206010000?+00:303 DTM+164:202206010015?+00:303 QTY+220:2 DTM+163:202206010015?+00:303 DTM+164:202106010030?+00:303
		QTY+220:3 QTY+220:4 DTM+163:202206010045?+00:303 DTM+164:202206010100?+00:303`))}, "Ende vor Beginn1Ohne Zeit, nicht gezeichnet1Summe10")
	p.WaitText(".values figcaption", "01.06.2022, 02:00 MESZ01.06.2022, 03:00 MESZ")
	p.Click("rect.reversed")
	p.WaitText(".row.current", "QTY+220:2")

	readings := fixture(t, "readings.edi")
	readings.data = bytes.Replace(readings.data, []byte("10350.5'\n"), []byte("10350.5'\nDTM+9:20260928:102'\n"), 1)
	show(readings, "Differenz720")
	p.WaitText(".meter-readings", "(+350,5)Nutzungszeitpunkt 01.10.2026, 00:00 MESZ · Ablesedatum 28.09.2026")
	if strings.Contains(p.Text(".values"), "Summe") {
		t.Error("meter readings are summed")
	}
	wantAll(t, "the CSV", csv(), ";1ESY1160123456;01.10.2026 00:00;28.09.2026;350,5\r\n", ";1ESY1160123456;01.11.2026 00:00;;369,5\r\n")
	p.Axe()

	readings.data = bytes.Replace(readings.data, []byte("10720"), []byte("7"), 1)
	show(readings, "Der Stand fällt am 01.11.2026")

	show(fixture(t, "change.edi"), "Zähler OLD111")
	p.WaitText(".values option + option", "Zähler NEW222")
	wantAll(t, "the CSV", csv(), ";OLD111;01.11.2026 00:00;;\r\n", ";NEW222;01.11.2026 00:00;;\r\n")
}
