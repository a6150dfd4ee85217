package legaltime

import (
	"testing"
	"time"
	_ "time/tzdata"
)

func TestGermanTimeAgreesWithTheZoneDatabase(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	for at := time.Date(1970, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() < 2045; at = at.Add(time.Hour) {
		for _, instant := range []time.Time{at.Add(-time.Second), at} {
			_, got := German(instant).Zone()
			if _, want := instant.In(berlin).Zone(); got != want {
				t.Fatalf("%v: offset %d, want %d", instant, got, want)
			}
		}
		wall := at.In(berlin)
		repeated := at.Add(time.Hour).In(berlin).Hour() == wall.Hour()
		if got := Date(wall.Year(), wall.Month(), wall.Day(), wall.Hour(), 0, 0); !got.Equal(at) && !repeated {
			t.Fatalf("%v became %v", wall, got)
		}
	}
}

func TestParse(t *testing.T) {
	for _, c := range [][3]string{
		{"202305020800?+00", "303", "2023-05-02 08:00:00"}, {"202305020800+02", "303", "2023-05-02 06:00:00"},
		{"20230502080030-01", "304", "2023-05-02 09:00:30"}, {"202305020800", "203", "2023-05-02 06:00:00"},
		{"20240229", "102", "2024-02-28 23:00:00"}, {"202407", "610", "2024-06-30 22:00:00"}, {"2024", "602", "2023-12-31 23:00:00"},
		{"20230229", "102"}, {"20231232", "102"}, {"202305022400", "203"}, {"202305020800", "303"}, {"202305020800+0", "303"},
		{"202305020800+00", "203"}, {"2023050A", "102"}, {"202313", "610"}, {"", "102"},
	} {
		got, ok := Parse([]byte(c[0]), c[1])
		if ok != (c[2] != "") || ok && got.Format(time.DateTime) != c[2] || Valid([]byte(c[0]), c[1]) != ok {
			t.Errorf("%v: got %v, %v", c, got, ok)
		}
	}
	for c, want := range map[[2]string]bool{
		{"0229", "106"}: true, {"0230", "106"}: false, {"01011231", "104"}: true, {"2400", "401"}: true, {"2401", "401"}: false,
		{"06002200", "501"}: true, {"12", "802"}: true, {"1.5", "802"}: false, {"anything", "Z01"}: true,
	} {
		if Valid([]byte(c[0]), c[1]) != want {
			t.Errorf("%v: want %v", c, want)
		}
	}
}

func TestCalendar(t *testing.T) {
	noon := func(year int, month time.Month, day int) time.Time { return Date(year, month, day, 12, 0, 0) }
	for i, c := range [][2]time.Time{
		{Add(noon(2024, 1, 31), 1, 0), noon(2024, 2, 29)},
		{Add(noon(2024, 3, 30), 0, 1), noon(2024, 3, 30).Add(23 * time.Hour)},
		{Truncate(noon(2024, 10, 27), Day), time.Date(2024, 10, 26, 22, 0, 0, 0, time.UTC)},
		{Truncate(time.Date(2024, 3, 31, 22, 30, 0, 0, time.UTC), Month), Date(2024, 4, 1, 0, 0, 0)},
		{Truncate(noon(2024, 7, 7), Year), Date(2024, 1, 1, 0, 0, 0)},
		{AddWorkdays(noon(2024, 3, 28), 1), noon(2024, 4, 2)},     // Easter
		{AddWorkdays(noon(2024, 12, 27), -1), noon(2024, 12, 23)}, // Christmas
		{AddWorkdays(noon(2026, 6, 3), 1), noon(2026, 6, 5)},      // Fronleichnam
		{AddWorkdays(noon(2026, 11, 17), 1), noon(2026, 11, 19)},  // Buß- und Bettag
		{AddWorkdays(noon(2019, 3, 7), 1), noon(2019, 3, 11)},     // Frauentag
		{AddWorkdays(noon(2018, 3, 7), 1), noon(2018, 3, 8)},
	} {
		if !c[0].Equal(c[1]) {
			t.Errorf("case %d: got %v, want %v", i, c[0], c[1])
		}
	}
}
