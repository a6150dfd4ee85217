package series

import (
	"slices"
	"testing"
	"time"

	"ahbcheck/core/market/legaltime"
)

// The night in which the clocks go back: 02:00 occurs twice, and neither time is a gap.
const message = "UNA:+,? 'UNH+1+MSCONS:D:04B:UN:2.4c'LOC+172+41373559241'DTM+163:202410262345?+00:303'DTM+164:202410270200?+00:303'" +
	"LIN+1'PIA+5+1-1?:1.29.0:SRW'" +
	"QTY+220:1,5:KWH'DTM+163:202410270200?+02:303'DTM+164:202410270200?+01:303'" +
	"QTY+220:x'DTM+163:202410270130?+00:303'DTM+164:202410270145?+00:303'" +
	"QTY+67:-0,25'DTM+163:202410270200?+01:303'DTM+164:202410270215?+01:303'" +
	"LIN+2'PIA+5+1-1?:1.8.0:SRW'QTY+220:4711'DTM+7:202410270000?+00:303'UNT+21+1'" +
	"UNH+2+ORDERS:D:09B:UN:1.2b'LIN+1'QTY+145:1'UNT+4+2'"

func at(minutes int) int64 { return time.Date(2024, 10, 27, 0, minutes, 0, 0, time.UTC).Unix() }

func TestExtract(t *testing.T) {
	all := Extract([]byte(message))
	if len(all) != 2 {
		t.Fatalf("%d series", len(all))
	}
	s := all[0]
	if s.Location != "41373559241" || s.Product != "1-1:1.29.0" || s.Unit != "KWH" || s.Sum().Format(',') != "1,25" {
		t.Errorf("%+v, with the sum %v", s, s.Sum())
	}
	if v := s.Values[2]; v.Kind != Substitute || v.Period != (Period{at(60), at(75)}) || v.Segment != 13 || s.Values[1].Numeric {
		t.Errorf("values: %+v", s.Values)
	}
	want := []Stretch{{Period{at(-15), at(0)}, 7}, {Period{at(75), at(90)}, 10}, {Period{at(105), at(120)}, 10}}
	if gaps := s.Gaps(); !slices.Equal(gaps, want) {
		t.Errorf("gaps %v, want %v", gaps, want)
	}
	if reading := all[1]; reading.Values[0].Period != (Period{at(0), at(0)}) || reading.Gaps() != nil {
		t.Errorf("a meter reading is an instant, without gaps: %+v", reading)
	}
}

func FuzzExtract(f *testing.F) {
	f.Add([]byte(message))
	f.Fuzz(func(t *testing.T, input []byte) {
		for _, s := range Extract(input) {
			for _, advance := range s.Advances() {
				if advance.Start >= advance.End {
					t.Fatalf("advance in no time: %v", advance)
				}
			}
			for _, gap := range s.Gaps() {
				if gap.Start >= gap.End {
					t.Fatalf("empty gap %v", gap)
				}
			}
		}
	})
}

func TestMeasure(t *testing.T) {
	for want, products := range map[Measure][]string{
		Amounts:  {"1-1:1.29.0", "1-1:1.9.0", "7-10:99.33.17", "7-0:3.21.0", "7-0:33.86.0", "AUA", ""},
		Readings: {"1-1:1.8.0", "1-65:2.8.63", "7-0:3.0.0", "7-1:13.2.0", "7-0:61.0.0"},
		Levels:   {"1-1:1.6.0", "7-0:54.0.22", "7-0:52.0.22", "7-0:70.8.16"},
	} {
		for _, product := range products {
			if got := (&Series{Product: product}).Measure(); got != want {
				t.Errorf("%s has the measure %d, want %d", product, got, want)
			}
		}
	}
}

func TestReadingsAreSubtractedPerMeterInTheOrderOfTime(t *testing.T) {
	reading := func(meter, number, time string) string {
		return "UNH+1+MSCONS:D:04B:UN:2.5'LOC+172+DE1'RFF+MG:" + meter + "'LIN+1'PIA+5+1-1?:1.8.0:SRW'QTY+220:" + number +
			"'DTM+9:20241026:102'DTM+7:20241027" + time + "?+00:303'UNT+9+1'"
	}
	all := Extract([]byte(reading("OLD", "130.5", "0030") + reading("NEW", "3", "0030") + reading("OLD", "999", "0000") + reading("OLD", "100", "0000")))
	if len(all) != 2 || all[0].Meter != "OLD" || all[1].Meter != "NEW" || all[1].Advances() != nil {
		t.Fatalf("%d series: %+v", len(all), all)
	}
	if got := all[0].Advances(); len(got) != 1 || got[0].Period != (Period{at(0), at(30)}) || got[0].Number.Format('.') != "30.5" {
		t.Errorf("advances: %+v", got)
	}
	// 26 October begins at 22:00 UTC on the day before.
	if v := all[1].Values[0]; v.Start != at(30) || v.Valid.At != at(30) || v.Read != (Moment{at(-26 * 60), legaltime.Day}) {
		t.Errorf("the reading is %+v", v)
	}
}
