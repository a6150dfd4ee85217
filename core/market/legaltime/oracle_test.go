package legaltime_test

import (
	"strings"
	"testing"
	"time"

	"ahbcheck/core/market/legaltime"
	"ahbcheck/testdata/testenv"
)

func TestTheCalendarAgreesWithAnIndependentOne(t *testing.T) {
	const fiveYears = 5*365 + 2
	table := testenv.ReadFile(t, testenv.Shared(t, "oracles/working-days.csv"))
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	for _, row := range rows {
		cells := strings.Split(row, ",")
		day, err := time.Parse(time.DateOnly, cells[0])
		if err != nil || legaltime.Workday(day) != (cells[1] == "yes") {
			t.Errorf("we differ on %s (%v)", row, err)
		}
	}
	if len(rows) < fiveYears {
		t.Errorf("only %d days were compared", len(rows))
	}
}
