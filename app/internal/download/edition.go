package download

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"time"

	"ahbcheck/core/book/library"
)

var editionName = regexp.MustCompile(`FV\d\d(?:0[1-9]|1[0-2])`)

// IsEdition reports whether a text has the shape of an edition's name.
func IsEdition(name string) bool { return name != "" && editionName.FindString(name) == name }

// editionOf names the half year of a day. An edition is called after April or October even if it starts late.
func editionOf(day string) string {
	t, _ := time.Parse(time.DateOnly, day) // days are checked where they are read
	year, month := t.Year(), time.October
	switch {
	case t.Month() < time.April:
		year--
	case t.Month() < time.October:
		month = time.April
	}
	return fmt.Sprintf("FV%02d%02d", year%100, month)
}

// usualStart is the first day of the month that an edition is called after.
func usualStart(edition string) string {
	t, _ := time.Parse("FV0601", edition) // names are checked where they are read
	return t.Format(time.DateOnly)
}

// calendar holds the first day of each edition. Their names sort by time.
type calendar map[string]string

// calendarOf holds the editions that a library knows of, with or without books.
func calendarOf(books *library.Library) (calendar, error) {
	editions, err := books.Calendar()
	c := calendar{}
	for _, e := range editions {
		if IsEdition(e.Name) {
			c[e.Name] = e.Start.Format(time.DateOnly)
		}
	}
	return c, err
}

// presume adds an edition at its usual start, unless it is known.
func (c calendar) presume(edition string) {
	if c[edition] == "" {
		c[edition] = usualStart(edition)
	}
}

// around returns the edition in force on a day, and the list of the one before, itself and the next, as far as
// they are known.
func (c calendar) around(day string) (inForce string, editions []string) {
	names := slices.Sorted(maps.Keys(c))
	var known []library.Edition
	for _, name := range names {
		start, _ := time.Parse(time.DateOnly, c[name]) // days are checked where they are read
		known = append(known, library.Edition{Name: name, Start: start})
	}
	at, _ := time.Parse(time.DateOnly, day)
	inForce = library.InForce(known, at)
	started := slices.Index(names, inForce) + 1
	return inForce, names[max(started-2, 0):min(started+1, len(names))]
}

// EditionsAround names the editions of the half year of a time, and of the half years before and after it.
func EditionsAround(now time.Time) []string {
	var names []string
	for _, months := range []time.Month{-6, 0, 6} {
		names = append(names, editionOf(time.Date(now.Year(), now.Month()+months, 1, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)))
	}
	return names
}
