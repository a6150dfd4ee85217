package process

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
)

// Deadline is the latest time at which a step's message may arrive.
type Deadline struct {
	// Words is such as "spätestens 11:00 Uhr am 1. Werktag nach Nr. 1 (Anmeldung)". It is empty if messages
	// do not show what the deadline runs from; Case then describes it.
	Words lang.T
	Case  lang.T // where it holds, if not everywhere, or a remark

	from  *Step    // the step whose message gives the time; nil for the step's own
	date  string   // the path of that time; empty for when the message arrived
	upon  *Step    // the step that this one reacts to; nil for none
	tests []test   // of the message that gives the time
	paths []string // at which the tests look
	moves []move   // none if it cannot be computed
	clock string   // "11:00"; empty for the end of the day
}

// move goes so many units forward or back.
type move struct {
	count int
	unit  string
}

// The units of a move.
const (
	workdays = "WT"
	days     = "T"
	months   = "M"
	hours    = "h"
	minutes  = "min"
)

const (
	notComputed = "-"
	clockLayout = "15:04"
)

// readDeadline reads the row of the process's last step, which may refer only to steps before it.
func (p *Process) readDeadline(cell func(column string) string, dates map[string]lang.T) (d *Deadline, err error) {
	d = &Deadline{Case: lang.T{DE: cell("Fall"), EN: cell("Case")}}
	for _, word := range strings.Fields(cell("Ab")) {
		if _, isDate := dates[word]; isDate {
			d.date = word
		} else if d.from = p.step(word); d.from == nil {
			return nil, fmt.Errorf("%q is neither an earlier step nor a date of %s", word, datesFile)
		}
	}
	if d.upon = d.from; cell("Auf") != "" {
		if d.upon = p.step(cell("Auf")); d.upon == nil {
			return nil, fmt.Errorf("there is no earlier step %q", cell("Auf"))
		}
	}
	for _, words := range list(cell("Wenn")) {
		t, path, err := readTest(words)
		if err != nil {
			return nil, err
		}
		d.tests, d.paths = append(d.tests, t), append(d.paths, path)
	}
	if cell("Frist") == notComputed {
		return d, nil
	}
	if d.from == nil && d.date == "" {
		return nil, fmt.Errorf("the deadline %q runs from nothing", cell("Frist"))
	}
	if err := d.readMoves(cell("Frist")); err != nil {
		return nil, err
	}
	d.Words = d.word(dates)
	return d, nil
}

func (d *Deadline) readMoves(cell string) error {
	for _, part := range list(cell) {
		if _, err := time.Parse(clockLayout, part); err == nil && d.moves != nil {
			d.clock = part
			continue
		}
		number, unit, _ := strings.Cut(part, " ")
		count, err := strconv.Atoi(number)
		if err != nil || !slices.Contains([]string{workdays, days, months, hours, minutes}, unit) {
			return fmt.Errorf("%q is no step in time such as +1 WT", part)
		}
		d.moves = append(d.moves, move{count, unit})
	}
	return nil
}

// exact reports whether the deadline counts hours or minutes, and not days.
func (d *Deadline) exact() bool {
	return slices.ContainsFunc(d.moves, func(m move) bool { return m.unit == hours || m.unit == minutes })
}

// after returns the last second that keeps a deadline which runs from a time.
func (d *Deadline) after(t time.Time) time.Time {
	for _, m := range d.moves {
		t = m.apply(t)
	}
	if t = legaltime.German(t); d.exact() {
		return t
	}
	year, month, day := t.Date()
	if clock, err := time.Parse(clockLayout, d.clock); err == nil {
		return legaltime.Date(year, month, day, clock.Hour(), clock.Minute(), 0)
	}
	return legaltime.Date(year, month, day, 23, 59, 59)
}

func (m move) apply(t time.Time) time.Time {
	switch m.unit {
	case workdays:
		return legaltime.AddWorkdays(t, m.count)
	case days:
		return legaltime.Add(t, 0, m.count)
	case months:
		return legaltime.Add(t, m.count, 0)
	case hours:
		return t.Add(time.Duration(m.count) * time.Hour)
	}
	return t.Add(time.Duration(m.count) * time.Minute)
}
