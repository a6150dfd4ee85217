package series

import (
	"slices"
	"testing"
	"time"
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
			for _, gap := range s.Gaps() {
				if gap.Start >= gap.End {
					t.Fatalf("empty gap %v", gap)
				}
			}
		}
	})
}
