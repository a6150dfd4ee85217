package compose

import (
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/compose/internal/curve"
	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/lang"
)

// seriesType is the type of message that holds measured values.
const seriesType = "MSCONS"

var sheetNeedsSeries = lang.T{DE: "Werte aus einer CSV-Datei gibt es nur für MSCONS, nicht für %s", EN: "values from a CSV file are for MSCONS only, not for %s"}

// writeSeries has the solver write a short message, and package curve fill it with the period's or the sheet's values.
func (c *Composer) writeSeries(key book.Key, w Wishes) (*Example, error) {
	if key.Type != seriesType {
		return nil, sheetNeedsSeries.Err(key.Type)
	}
	solve := func(wishes []example.Wish, created time.Time) (*curve.Message, error) {
		short := w
		short.Now, short.Values = created, nil
		for _, wish := range wishes {
			short.Values = append(short.Values, Value(wish))
		}
		e, err := c.solve(key, short)
		if err != nil {
			return nil, err
		}
		m := &curve.Message{Text: e.Text, Created: e.Created, Faults: e.Faults}
		for _, value := range e.Invented {
			m.Invented = append(m.Invented, example.Invented(value))
		}
		return m, nil
	}
	m, err := curve.Write(curve.Order{Wishes: wishesOf(w.Values), Sheet: w.Sheet, Created: w.Now}, solve, c.checker)
	if err != nil {
		return nil, err
	}
	e := &Example{Text: m.Text, Created: m.Created, Faults: m.Faults}
	for _, value := range m.Invented {
		e.Invented = append(e.Invented, Invented(value))
	}
	return e, nil
}
