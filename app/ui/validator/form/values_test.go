package form

import (
	"testing"

	"ahbcheck/core/market/legaltime"
)

func TestDatesAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct{ code, text, want string }{
		{"303", "1.2.2027", "202701312300+00"},
		{"303", "01.02.2027 06:00", "202702010500+00"},
		{"303", "2027-02-01", "202701312300+00"},
		{"303", "2027-07-01T06:00", "202707010400+00"},
		{"303", "1.7.2027, 6:00 Uhr", "202707010400+00"},
		{"303", "31.10.2027 02:30 MESZ", "202710310030+00"}, // the hour that autumn has twice
		{"303", "31.10.2027 02:30 CET", "202710310130+00"},
		{"303", "31.10.2027 02:30", "202710310130+00"},
		{"304", "1.2.2027 06:00:07", "20270201050007+00"},
		{"203", "1.7.2027 06:00", "202707010600"},
		{"102", "1.2.2027", "20270201"},
		{"610", "02/2027", "202702"},
		{"610", "2027-02", "202702"},

		{"303", "1.2.27", ""},
		{"303", "2.2027", ""},
		{"303", "1/2/2027", ""},
		{"303", "29.2.2027", ""},
		{"303", "1.2.2027 24:00", ""},
		{"303", "1.2.2027 06", ""},
		{"303", "1.2.2027 06:00:07", ""},
		{"303", "28.3.2027 02:30", ""}, // the hour that spring lacks
		{"303", "1.2.2027 06:00 MESZ", ""},
		{"102", "1.2.2027 06:00", ""},
		{"610", "15.2.2027", ""},
	} {
		format, _ := formatOf(c.code)
		got := ""
		if at, _, err := format.read(c.text); err == nil {
			got = format.write(at)
		}
		if got != c.want {
			t.Errorf("%q as %s is %q, not %q", c.text, c.code, got, c.want)
		}
	}
}

// FuzzDates holds that a date that was read is shown as a text that gives it again.
func FuzzDates(f *testing.F) {
	for _, text := range []string{"1.2.2027", "31.10.2027 02:30 MESZ", "2027-02-01T06:00:07", "02/2027", "31.12.9999"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, code := range []string{"303", "304", "102", "610"} {
			format, _ := formatOf(code)
			at, _, err := format.read(text)
			if err != nil {
				continue
			}
			written, ok := legaltime.Parse([]byte(format.write(at)), code)
			again, _, err := format.read(format.show(written))
			if !ok || err != nil || !again.Equal(at) {
				t.Errorf("%q as %s is %v, and then %v, %v", text, code, at, again, err)
			}
		}
	})
}

func TestNumbersGetTheFilesDecimalMark(t *testing.T) {
	for text, want := range map[string]string{
		"1,5": "1.5", "1.5": "1.5", "-1.234,50": "-1234.50", "1234": "1234", "1,": "1,", "1.2,3": "1.2,3", "1,234.5": "1,234.5", "x,1": "x,1",
	} {
		if got := numberOf(text, '.'); got != want {
			t.Errorf("%q gives %q, not %q", text, got, want)
		}
	}
	if got := numberOf("1.5", ','); got != "1,5" {
		t.Errorf("with a comma as the mark: %q", got)
	}
}
