// Package curve gives an MSCONS its values: those of a CSV file, or invented ones for any period. The solver
// cannot search among thousands of values. So it writes a short model, whose group of one value (SG10) is then
// copied for each; and the check judges the whole.
package curve

import (
	"cmp"
	"slices"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/compose/internal/valuesheet"
	"ahbcheck/core/lang"
)

// Order is what the user wants.
type Order struct {
	Wishes  []example.Wish
	Sheet   []byte    // the CSV file; nil if there is none
	Created time.Time // zero leaves the document's date to us
}

// Message is an interchange that the solver or this package has written.
type Message struct {
	Text     []byte
	Created  time.Time
	Faults   []check.Finding
	Invented []example.Invented
}

// Solver writes the short message for some wishes.
type Solver func(wishes []example.Wish, created time.Time) (*Message, error)

// MostValues keeps a message below the 999,999 segments that UNT can count.
const MostValues = 300_000

// job is the work on one order.
type job struct {
	Order
	solve  Solver
	period period
	models map[modelKey]*model
}

// Write fills the order. One that asks for no series is left to the solver.
func Write(o Order, solve Solver, checker *check.Checker) (*Message, error) {
	j := &job{Order: o, solve: solve, models: map[modelKey]*model{}}
	j.Wishes, j.period = cutPeriod(o.Wishes)
	if o.Sheet == nil && j.period == (period{}) {
		return solve(o.Wishes, o.Created)
	}
	plain, err := j.model(modelKey{})
	switch {
	case o.Sheet == nil && err != nil:
		return solve(o.Wishes, o.Created)
	case o.Sheet == nil && plain.step() == 0:
		wanted, _ := j.period.read(plain.dayStart()) // the solver says what is wrong with it
		j.dateAfter(wanted.end, plain)
		return solve(o.Wishes, j.Created)
	case err != nil:
		return nil, err
	}
	curves, err := j.curves(plain)
	if err != nil {
		return nil, err
	}
	j.dateAfter(spanOf(curves).end, plain)
	if more := plain.wishesOf(curves[0]); more != nil || !j.Created.Equal(o.Created) {
		j.Wishes, j.models = append(more, j.Wishes...), map[modelKey]*model{}
	}
	d, err := j.fill(curves)
	if err != nil {
		return nil, err
	}
	return d.judged(checker)
}

// dateAfter keeps the values from being younger than the document, unless the user has dated that.
func (j *job) dateAfter(end time.Time, usual *model) {
	if j.Created.IsZero() && end.After(usual.Created) {
		j.Created = end
	}
}

// curves returns the values of the file, or of the period; where there are both, those of the file in the period.
func (j *job) curves(m *model) ([]*valuesheet.Curve, error) {
	wanted, err := j.period.read(m.dayStart())
	if err != nil {
		return nil, err
	} else if j.Sheet == nil {
		return invent(wanted, m.step())
	}
	o := valuesheet.Options{DayStart: m.dayStart(), Instants: !m.hasPeriods()}
	if m.step() <= quarterHour { // a model's longer values are a choice in some tables, and the check knows in which
		o.Step = m.step()
	}
	curves, err := valuesheet.Read(j.Sheet, o)
	if err != nil {
		return nil, inSheet.Err(lang.OfError(err))
	}
	count := 0
	for _, c := range curves {
		if j.period != (period{}) {
			if err := crop(c, wanted); err != nil {
				return nil, err
			}
		}
		if count += len(c.Values); count > MostValues {
			return nil, tooMany.Err(MostValues)
		}
	}
	return curves, nil
}

// judged checks the filled message. A fault that the model did not have is the user's to mend.
func (d *draft) judged(checker *check.Checker) (*Message, error) {
	text, err := d.file.Bytes()
	if err != nil {
		return nil, err
	}
	out := &Message{Text: text, Created: d.created}
	var lines []int // of the file, by segment
	for segment := range d.file.Root().Segments() {
		lines = append(lines, d.notes[segment].line)
		for _, value := range d.notes[segment].invented {
			value.Segment = len(lines)
			out.Invented = append(out.Invented, value)
		}
	}
	reports := map[lang.Lang]*check.Report{}
	report := func(l lang.Lang) *check.Report {
		if reports[l] == nil {
			r, failure := checker.Check(text, check.Options{Now: d.created, Language: l})
			reports[l], err = cmp.Or(r, &check.Report{}), cmp.Or(err, failure)
		}
		return reports[l]
	}
	for i, f := range report(lang.German).Findings {
		switch {
		case f.Severity != check.Error && f.Severity != check.Warning:
		case slices.ContainsFunc(d.faults, func(old check.Finding) bool { return old.Code == f.Code && old.Tag == f.Tag }):
			out.Faults = append(out.Faults, f)
		case len(report(lang.English).Findings) <= i:
			return nil, err
		default:
			words := lang.T{DE: f.Text, EN: report(lang.English).Findings[i].Text}
			if line := lines[min(max(f.Segment, 1), len(lines))-1]; line > 0 {
				return nil, inLine.Err(line, words)
			}
			return nil, unfit.Err(words)
		}
	}
	return out, err
}
