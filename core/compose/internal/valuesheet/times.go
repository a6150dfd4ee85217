package valuesheet

import (
	"strings"
	"time"

	"ahbcheck/core/internal/dates"
)

// reading is what a clock showed.
type reading struct {
	wall    time.Time // as a time in UTC; zero if the row has no such time
	offset  time.Duration
	zoned   bool // the offset is known; otherwise it was a German clock
	dayOnly bool // no cell of its column has a time of day
	written string
}

// rowTimes are the times of one row. At least one is given.
type rowTimes struct{ start, end reading }

// times reads the start and the end of each row.
func (t *table) times(l *layout) ([]rowTimes, error) {
	all := make([]rowTimes, len(t.rows))
	for _, m := range l.moments {
		stamps, err := t.stamps(m, l.zone)
		if err != nil {
			return nil, err
		}
		dayOnly := true
		for _, s := range stamps {
			dayOnly = dayOnly && !s.Clocked
		}
		for i, s := range stamps {
			r := t.rows[i]
			wall, exists := s.Wall()
			read := reading{wall, s.Offset, s.Zoned, dayOnly, m.text(r)}
			if !exists {
				return nil, atLine(r.line, badTime.With(short(read.written)))
			} else if wall.Second() != 0 {
				return nil, atLine(r.line, hasSeconds.With(short(read.written)))
			}
			place := &all[i].start
			if m.end {
				place = &all[i].end
			}
			if !place.merge(read) {
				return nil, atLine(r.line, timesDiffer.With(short(place.written), short(read.written)))
			}
			if s.Until != 0 {
				all[i].end = read
				all[i].end.wall = wall.Add(s.Until - s.Clock)
			}
		}
	}
	// With one date for both, 23:45 to 00:00 ends on the next day.
	if m := l.moments; len(m) == 2 && m[0].column == m[1].column {
		for i := range all {
			if r := &all[i]; !r.end.wall.IsZero() && r.start.wall.Sub(r.end.wall) > time.Hour {
				r.end.wall = r.end.wall.AddDate(0, 0, 1)
			}
		}
	}
	return all, nil
}

func (m moment) text(r row) string {
	return strings.TrimSpace(r.cell(m.column) + " " + r.cell(m.clock))
}

// merge takes a second column for the same time, such as the one in UTC that the page exports. It
// reports whether the two agree.
func (r *reading) merge(other reading) bool {
	if !r.wall.IsZero() {
		ours, theirs := r.instants(false), other.instants(false)
		if len(ours) == 0 || len(theirs) == 0 || !ours[0].Equal(theirs[0]) && !ours[len(ours)-1].Equal(theirs[len(theirs)-1]) {
			return false
		}
	}
	if !r.zoned {
		*r = other
	}
	return true
}

// stamps reads the cells of one moment.
func (t *table) stamps(m moment, zoneColumn int) ([]dates.Stamp, error) {
	stamps := make([]dates.Stamp, len(t.rows))
	for i, r := range t.rows {
		s, ok := readStamp(r.cell(m.column))
		if ok && m.clock >= 0 { // a spreadsheet may have added 00:00 to the date
			clock, isClock := readStamp(r.cell(m.clock))
			ok = isClock && !clock.Dated && (s.Clock == 0 || s.Clock == clock.Clock)
			s.Clocked, s.Clock, s.Until, s.Zoned, s.Offset = true, clock.Clock, clock.Until, clock.Zoned, clock.Offset
		}
		if ok && !s.Zoned {
			if s.Zoned = m.utc; !m.utc && zoneColumn >= 0 {
				s.Offset, ok = dates.ReadZone(r.cell(zoneColumn))
				s.Zoned = true
			}
		}
		if !ok || !s.Dated {
			return nil, atLine(r.line, badTime.With(short(m.text(r))))
		}
		stamps[i] = s
	}
	return stamps, t.orderDayAndMonth(stamps, m)
}

// orderDayAndMonth settles dates such as 01/02/2026 by one of the column that can be read in one way only.
func (t *table) orderDayAndMonth(stamps []dates.Stamp, m moment) error {
	dayFirst, monthFirst, unclear := false, false, -1
	for i, s := range stamps {
		if s.Slashed {
			dayFirst, monthFirst = dayFirst || s.Day > 12, monthFirst || s.Month > 12
			if unclear < 0 && s.Day != s.Month {
				unclear = i
			}
		}
	}
	if unclear >= 0 && dayFirst == monthFirst {
		return atLine(t.rows[unclear].line, unclearDate.With(short(t.rows[unclear].cell(m.column))))
	}
	for i := range stamps {
		if s := &stamps[i]; s.Slashed && monthFirst {
			s.Day, s.Month = s.Month, s.Day
		}
	}
	return nil
}

// readStamp reads a cell. A year in which no value can have been measured shows that the cell is something else.
func readStamp(cell string) (dates.Stamp, bool) {
	const firstYear, lastYear = 1990, 2099
	s, ok := dates.ReadStamp(cell)
	return s, ok && (!s.Dated || s.Year >= firstYear && s.Year <= lastYear)
}
