package valuesheet

import (
	"cmp"
	"strings"
	"time"
)

// Curve holds the values of one product at one location, in the order of time and without a gap.
// Location, Product, Meter and Unit are empty if the file does not say.
type Curve struct {
	Location, Product, Meter string
	Unit                     string // in capitals: "KWH", "KW"
	Values                   []Value
}

// Value is one line's quantity.
type Value struct {
	Start, End time.Time // equal for a meter reading
	Number     string    // with a decimal point, and no needless zeros
	Kind       string    // DE6063; empty for an ordinary value
	Line       int
}

// Options say what the message that is to hold the values is like.
type Options struct {
	Step     time.Duration // how long each value must last; 0 for any time
	DayStart int           // the hour at which a day starts: 6 for gas
	Instants bool          // a value has one time, and no period
}

// Read reads a file. The error names the cause, and the line if there is one.
func Read(data []byte, o Options) ([]*Curve, error) {
	t, err := findTable(data)
	if err != nil {
		return nil, err
	}
	l, err := t.layout()
	if err != nil {
		return nil, err
	}
	if err := t.dropAsides(l); err != nil {
		return nil, err
	}
	times, err := t.times(l)
	if err != nil {
		return nil, err
	}
	var curves []*Curve
	for _, column := range l.values {
		more, err := t.curves(l, column, times, o)
		if err != nil {
			return nil, err
		}
		curves = append(curves, more...)
	}
	return curves, nil
}

// curves reads one column of values, and sorts its lines by location and product.
func (t *table) curves(l *layout, column int, times []rowTimes, o Options) (curves []*Curve, err error) {
	numbers, err := t.numbers(column)
	if err != nil {
		return nil, err
	}
	type name struct{ location, product, meter string }
	named, timesOf := map[name]*Curve{}, map[*Curve][]rowTimes{}
	for i, r := range t.rows {
		n := name{r.cell(l.location), cmp.Or(r.cell(l.product), obisIn(t.heading(column))), r.cell(l.meter)}
		unit := cmp.Or(numbers[i].unit, unitOf(r.cell(l.unit)), unitIn(t.heading(column)), strings.ToUpper(r.cell(l.unit)), t.unitAbove())
		c := named[n]
		if c == nil {
			c = &Curve{Location: n.location, Product: n.product, Meter: n.meter, Unit: unit}
			named[n], curves = c, append(curves, c)
		}
		if c.Unit = cmp.Or(c.Unit, unit); unit != "" && unit != c.Unit {
			return nil, atLine(r.line, twoUnits.With(unit, c.Unit))
		}
		kind, known := kindOf(r.cell(l.kind))
		if !known {
			return nil, atLine(r.line, unknownStatus.With(short(r.cell(l.kind))))
		}
		c.Values = append(c.Values, Value{Number: numbers[i].text, Kind: kind, Line: r.line})
		timesOf[c] = append(timesOf[c], times[i])
	}
	for _, c := range curves {
		if err := setPeriods(c.Values, timesOf[c], l.unnamedTime, o); err != nil {
			return nil, err
		}
	}
	return curves, nil
}

// kindOf reads a status as a code of DE6063, which the check will judge, or as metering systems print it.
func kindOf(status string) (code string, known bool) {
	switch strings.ToLower(status) {
	case "", "w", "wahr", "wahrer wert", "true", "true value", "ok", "gültig", "valid", "gemessen", "measured":
		return "", true
	case "e", "ersatzwert", "substitute", "substitute value":
		return "67", true
	case "v", "vorläufig", "vorläufiger wert", "provisional":
		return "Z18", true
	}
	return status, len(status) >= 2 && len(status) <= 3 && isDigits(strings.TrimPrefix(status, "Z"))
}
