package compose

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
	"ahbcheck/core/message/series"
	"ahbcheck/testdata/testenv/imported"
)

// seriesWriter writes an MSCONS for a sheet, if there is one, and some PATH=VALUE. What it writes must have no fault.
func seriesWriter(t *testing.T) func(pid, sheet string, values ...string) (*Example, error) {
	books := library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
	c := New(books)
	return func(pid, sheet string, values ...string) (*Example, error) {
		t.Helper()
		key, err := books.Find(pid, "FV2610")
		if err != nil {
			t.Fatal(err)
		}
		var w Wishes
		if sheet != "" {
			w.Sheet = []byte(sheet)
		}
		for _, value := range values {
			path, text, _ := strings.Cut(value, "=")
			w.Values = append(w.Values, Value{path, text})
		}
		e, err := c.Write(key, w)
		if err != nil {
			return nil, err
		}
		report, err := c.checker.Check(e.Text, check.Options{Now: e.Created})
		for _, f := range report.Findings {
			if f.Severity == check.Error || f.Severity == check.Warning {
				t.Errorf("%s %v: %s", pid, values, f.Text)
			}
		}
		file := message.Read(e.Text)
		for _, v := range e.Invented {
			if got := file.Segment(v.Segment).Value(v.Position-1, v.Component-1); got != v.Text {
				t.Fatalf("%s: %+v stands at %q", pid, v, got)
			}
		}
		return e, err
	}
}

func TestSeriesFillsAnyPeriod(t *testing.T) {
	write := seriesWriter(t)
	for _, c := range []struct {
		pid, values, start string
		count              int
	}{
		{"13025", "DTM+163=2026-10-25", "2026-10-24 22:00:00", 100},
		{"13025", "DTM+164=29.03.2027", "2027-03-27 23:00:00", 92},
		{"13018", "DTM+163=2026-06-01 DTM+164=2026-10-01", "2026-05-31 22:00:00", 122 * 96}, // more than one position holds
		{"13008", "DTM+163=2026-10-24 DTM+164=2026-10-25", "2026-10-24 04:00:00", 25},       // a gas day
		{"13003", "DTM+492=2026-02", "2026-01-31 23:00:00", 28 * 96},
		{"13013", "DTM+492=10.2026", "2026-09-30 22:00:00", 31},
		{"13019", "DTM+163=2026-01-01 DTM+164=2027-01-01", "2025-12-31 23:00:00", 1},
	} {
		e, err := write(c.pid, "", strings.Fields(c.values)...)
		if err != nil {
			t.Fatal(c, err)
		}
		all, _ := message.Read(e.Text).Root().Find("QTY")
		start := series.Extract(e.Text)[0].Values[0].Start
		if got := time.Unix(start, 0).UTC().Format(time.DateTime); len(all) != c.count || got != c.start {
			t.Errorf("%v: %d values from %s", c, len(all), got)
		}
	}
}

func TestSheetGivesItsValues(t *testing.T) {
	write := seriesWriter(t)
	const sheet = "Lokation;Produkt;Beginn;Wert;Status\n41373559241;1-1:2.29.0;01.09.2026 00:00;1.234,5;W\n41373559241;1-1:2.29.0;01.09.2026 00:15;0;E\n"
	for _, c := range []struct{ pid, sheet, value, want string }{
		{"13025", sheet, "", "LOC+172+41373559241'DTM+163:202608312200?+00:303'DTM+164:202608312230?+00:303'LIN+1'PIA+5+1-1?:2.29.0:SRW'" +
			"QTY+220:1234.5'DTM+163:202608312200?+00:303'DTM+164:202608312215?+00:303'QTY+67:0'DTM+163:202608312215?+00:303'DTM+164:202608312230?+00:303'STS+Z32"},
		{"13025", sheet, "LOC+172=51238696781", "LOC+172+51238696781'"},
		{"13025", sheet + "51238696781;1-1:1.29.0;02.09.2026 00:00;7;W\n", "", "LOC+172+51238696781'DTM+163:202609012200?+00:303'DTM+164:202609012215?+00:303'LIN+1'PIA+5+1-1?:1.29.0:SRW'QTY+220:7'"},
		{"13019", "von;bis;kWh\n1.1.2026;30.6.2026;1750\n", "", "QTY+220:1750'DTM+163:202512312300?+00:303'DTM+164:202606302200?+00:303'"},
		{"13017", "Datum;Zählerstand\n1.8.2026;100\n1.9.2026;250\n", "", "QTY+220:250'DTM+7:202608312200?+00:303'UNT+15+2'"},
	} {
		e, err := write(c.pid, c.sheet, strings.Fields(c.value)...)
		if err != nil {
			t.Fatal(c, err)
		}
		if text := string(bytes.ReplaceAll(e.Text, []byte("\n"), nil)); !strings.Contains(text, c.want) {
			t.Errorf("%s lacks %s", text, c.want)
		}
	}
}

func TestUnfitSeriesAreRefused(t *testing.T) {
	write := seriesWriter(t)
	sheet := func(heading, value string) string {
		return "Beginn;" + heading + "\n01.09.2026 00:00;1\n01.09.2026 00:15;" + value + "\n"
	}
	for _, c := range []struct{ pid, sheet, values, want string }{
		{"13025", sheet("Wert", "-1"), "", "line 3: QTY"},
		{"13025", sheet("Wert", "0,1234"), "", "line 3: QTY"},
		{"13025", sheet("Leistung (kW)", "2"), "", "line 2: the unit is KW, but 1-1:1.29.0 is sent in kWh"},
		{"13025", sheet("Wert", "2"), "DTM+163=2026-09-01", "do not fill the period from 01.09.2026 00:00 to 02.09.2026 00:00"},
		{"13003", sheet("Wert", "2"), "", "lacks the values from"},
		{"55001", sheet("Wert", "2"), "", "for MSCONS only"},
		{"13025", "", "DTM+163=2026-09-02 DTM+164=2026-09-01", "is not after the start"},
		{"13025", "", "DTM+163=2026-09-01 DTM+164=2026-09-01T00:20", "values of 15 minutes"},
		{"13025", "", "DTM+163=2000-01-01 DTM+164=2026-01-01", "limit of 300000"},
		{"13025", "", "DTM+163=morgen", `"morgen" is not a time`},
		{"13013", "", "DTM+492=13.2026", "is not a month"},
	} {
		if _, err := write(c.pid, c.sheet, strings.Fields(c.values)...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: %v", c, err)
		}
	}
}
