package process_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/market/legaltime"
)

const minute = "2006-01-02 15:04"

// at reads a German time.
func at(s string) time.Time {
	t, err := time.Parse(minute, (s + " 00:00")[:len(minute)])
	if err != nil {
		panic(err)
	}
	return legaltime.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), 0).UTC()
}

// strom makes a message from its segments, such as "BGM+E01" and "DTM+92=2027-01-01".
func strom(pid, arrived string, segments ...string) process.Message {
	find := func(path string) int {
		return slices.IndexFunc(segments, func(s string) bool { return s == path || strings.HasPrefix(s, path+"=") })
	}
	return process.Message{
		PID: pid, Sparte: "Strom", Time: at(arrived),
		Has: func(path string) bool { return find(path) >= 0 },
		Date: func(path string) time.Time {
			if find(path) < 0 {
				return time.Time{}
			}
			return at(segments[find(path)][len(path)+1:])
		},
	}
}

func shown(due process.Due, ok bool) string {
	if !ok {
		return "none"
	}
	return due.Time.Format(minute)
}

// BDEW's guide "Lieferantenwechsel 24 Stunden (Strom)" 1.7, chapters 9.1 and 9.2.
func TestTheWorkedDatesOfTheGuide(t *testing.T) {
	for end, want := range map[string]string{"2025-10-07": "2025-10-05 23:59", "2025-10-05": "2025-10-01 23:59"} {
		if got := shown(process.LeadTime(strom("55004", "2025-09-01", "DTM+93="+end))); got != want {
			t.Errorf("an end on %s must be sent by %s, want %s", end, got, want)
		}
	}
}

func TestLeadTimes(t *testing.T) {
	const sent = "2026-11-02 08:00"
	for _, c := range []struct {
		name string
		m    process.Message
		want string
	}{
		{"31 December is no working day", strom("55001", sent, "DTM+92=2027-01-01"), "2026-12-29 23:59"},
		{"an EEG plant cannot be told from another", strom("55077", sent, "DTM+92=2026-12-01"), "2026-11-29 23:59"},
		{"no date", strom("55001", sent), "none"},
		{"before the rules began", strom("55001", "2025-05-02", "DTM+92=2025-05-03"), "none"},
		{"default supply", strom("55013", sent, "BGM+E01", "DTM+92=2026-11-09"), "2026-11-06 13:00"},
		{"default supply may be in the past", strom("55013", sent, "BGM+E01", "DTM+92=2026-10-01"), "none"},
		{"the assignment for want of an answer is no notice", strom("55013", sent, "BGM+Z89", "DTM+92=2026-11-03"), "none"},
		{"the end of an authorisation has its own rule", strom("55007", sent, "BGM+E02", "STS+7++ZQ7", "DTM+93=2026-12-01"), "none"},
		{"15 days for a meter operator, less Buß- und Bettag", strom("55042", sent, "DTM+76=2026-12-01"), "2026-11-09 23:59"},
		{"7 for a first installation", strom("55042", sent, "STS+7++E02", "DTM+76=2026-12-01"), "2026-11-20 23:59"},
		{"none for a closure", strom("55051", sent, "STS+7++Z33", "DTM+93=2026-11-01"), "none"},
		{"a disconnection from a day on", strom("17115", sent, "DTM+469=2026-12-15"), "2026-12-07 23:59"},
		{"one on a day", strom("17115", sent, "DTM+203=2026-12-15 10:00"), "2026-11-27 23:59"},
		{"an answer has no lead time", strom("55002", sent, "DTM+92=2026-11-03"), "none"},
	} {
		if got := shown(process.LeadTime(c.m)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAnswers(t *testing.T) {
	const friday = "2026-10-23 14:00" // the clocks change on the Sunday after
	invoice := func(pid, payment string) process.Message { return strom(pid, friday, "DTM+265="+payment) }
	gas := invoice("31002", "2026-11-13")
	gas.Sparte = "Gas"
	for _, c := range []struct {
		name, reply string
		chain       []process.Message
		want        string
	}{
		{"a confirmation", "55002", []process.Message{strom("55001", friday)}, "2026-10-26 11:00"},
		{"the day is the German one", "55003", []process.Message{strom("55001", "2026-10-27 00:30")}, "2026-10-28 11:00"},
		{"a deregistration", "55005", []process.Message{strom("55004", friday)}, "2026-10-26 06:00"},
		{"a notice", "55018", []process.Message{strom("55016", friday)}, "2026-10-26 23:59"},
		{"the old supplier counts from the registration", "55011", []process.Message{strom("55010", "2026-10-26 06:00", "DTM+154=2026-10-23")}, "2026-10-26 09:00"},
		{"default supply ahead", "55014", []process.Message{strom("55013", friday, "BGM+E01", "DTM+92=2026-10-26")}, "2026-10-23 15:00"},
		{"default supply behind", "55014", []process.Message{strom("55013", friday, "BGM+E01", "DTM+92=2026-10-01")}, "2026-10-26 15:00"},
		{"an invoice", "33001", []process.Message{invoice("31002", "2026-11-13")}, "2026-11-09 23:59"},
		{"after an objection", "33001", []process.Message{strom("29001", "2026-11-10"), invoice("31002", "2026-11-13")}, "2026-11-13 23:59"},
		{"whose invoice is not at hand", "33001", []process.Message{strom("29001", "2026-11-10")}, "none"},
		{"an invoice of three processes", "33001", []process.Message{invoice("31009", "2026-11-13")}, "2026-11-13 23:59"},
		{"a deadline that had passed", "33001", []process.Message{invoice("31002", "2026-10-26")}, "none"},
		{"no document on gas is at hand", "33001", []process.Message{gas}, "none"},
		{"a rejection may have been forwarded", "19114", []process.Message{strom("17113", friday)}, "none"},
		{"another request's answer", "55005", []process.Message{strom("55001", friday)}, "none"},
	} {
		if got := shown(process.AnswerDue(c.reply, c.chain[0], c.chain[1:]...)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestCONTRLAndAPERAK(t *testing.T) {
	for _, c := range [][5]string{
		{"CONTRL", "UTILMD", "Gas", "2026-11-06 20:00", "2026-11-07 02:00"},
		{"CONTRL", "CONTRL", "Gas", "2026-11-06 20:00", "none"},
		{"APERAK", "UTILMD", "Strom", "2026-11-06 20:00", "2026-11-06 20:45"},
		{"APERAK", "ORDERS", "Strom", "2026-11-07 08:00", "2026-11-08 12:00"},
		{"APERAK", "MSCONS", "Strom", "2026-11-06 20:00", "2026-11-09 12:00"},
		{"APERAK", "UTILMD", "Gas", "2026-11-06 20:00", "2026-11-11 23:59"},
		{"APERAK", "APERAK", "Strom", "2026-11-06 20:00", "none"},
		{"APERAK", "UTILMD", "Strom", "2026-09-30 17:00", "2026-09-30 17:45"},
		{"APERAK", "UTILMD", "Strom", "2026-09-30 17:30", "none"},
		{"APERAK", "UTILMD", "Strom", "2026-10-01 23:30", "none"},
		{"APERAK", "UTILMD", "Strom", "2026-10-02 00:00", "2026-10-02 00:45"},
	} {
		if got := shown(process.AnswerDue(c[0], process.Message{Type: c[1], Sparte: c[2], Time: at(c[3])})); got != c[4] {
			t.Errorf("%q: got %s", c, got)
		}
	}
}
