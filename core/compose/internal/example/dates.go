package example

import (
	"cmp"
	"slices"
	"time"

	"ahbcheck/core/market/legaltime"
)

// date returns a plausible DE2380. What is measured or billed lies in the last month, and what is
// agreed or ordered starts with the next.
func (it item) date() string {
	name := it.row.Row.Name + " " + it.codeName()
	months, span := 1, 12
	if slices.Contains([]string{"MSCONS", "INVOIC", "REMADV", "COMDIS", "IFTSTA", "INSRPT"}, it.row.Book.Type) ||
		mentions(it.row.Book.Name, "clearing", "reklamation") || it.get("2005") == "163" || it.get("2005") == "164" {
		months, span = -1, 1
	}
	months += span * it.parent().ordinalOrZero()
	switch qualifier := it.get("2005"); {
	case qualifier == "137" && !it.parent().parent().exists(), mentions(name, "version", "statusvergabe", "bearbeitung", "erstellung"):
		return it.formatTime(it.created)
	case mentions(name, "fällig"):
		return it.formatTime(it.dayStart(legaltime.AddWorkdays(it.created, 12)))
	case qualifier == "137", qualifier == "171":
		return it.formatTime(it.dayStart(legaltime.AddWorkdays(it.created, -3)))
	case mentions(name+" ", "ende", " bis "):
		months += span
	}
	return it.formatTime(it.monthStart(months))
}

// dayStart is midnight, or the start of the gas day.
func (j *job) dayStart(t time.Time) time.Time {
	if j.gas {
		return atHour(t, 6)
	}
	return atHour(t, 0)
}

func atHour(t time.Time, hour int) time.Time {
	year, month, day := legaltime.German(t).Date()
	return legaltime.Date(year, month, day, hour, 0, 0)
}

// monthStart is the start of the month that lies so many after the document's.
func (j *job) monthStart(months int) time.Time {
	return j.dayStart(legaltime.Add(legaltime.Truncate(j.created, legaltime.Month), months, 0))
}

// landmarks are the instants that rules ask for most.
func (j *job) landmarks() []time.Time {
	toJanuary := 1 - int(j.created.Month())
	all := []time.Time{j.created}
	for _, t := range []time.Time{
		j.monthStart(-1), j.monthStart(0), j.monthStart(1), j.monthStart(2), j.created, legaltime.AddWorkdays(j.created, 1),
		j.monthStart(toJanuary + 12), j.monthStart(toJanuary), j.monthStart(toJanuary + 24), j.monthStart(-2), j.monthStart(14),
	} {
		all = append(all, j.dayStart(t), atHour(t, 0), atHour(t, 6))
	}
	return all
}

func (it item) formatTimes(times []time.Time) []string {
	values := make([]string, len(times))
	for i, t := range times {
		values[i] = it.formatTime(t)
	}
	return values
}

// layouts are those of the format codes in DE2379 that name a part of a time on German clocks.
var layouts = map[string]string{"106": "0102", "401": "1504"}

// timeless holds values for the format codes that name no instant; a duration is 1.
var timeless = map[string]string{"104": "01010131", "501": "08001700", "Z01": "01MM", "802": "12"}

func (it item) formatTime(t time.Time) string {
	code := cmp.Or(it.get("2379"), "303")
	return cmp.Or(legaltime.Format(t, code), legaltime.German(t).Format(layouts[code]), timeless[code], "1")
}
