package main

import (
	"slices"
	"time"

	"ahbcheck/app/internal/expected"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
	"ahbcheck/core/rejection"
)

// writeFaulty writes the example with one fault, and says where that is and what a receiver must answer.
func (c *call) writeFaulty(books *library.Library, composer *compose.Composer, e *compose.Example, code string, seed uint64) error {
	options := check.Options{Now: e.Created, Language: c.lang}
	text, found, err := composer.Break(e.Text, code, seed, options)
	if err != nil {
		return err
	}
	c.writeMessage(text)
	for _, words := range expected.OnFault(rejection.New(books), text, found, options) {
		c.warn(lang.Problem{Text: words})
	}
	return nil
}

// tellFaults names the first of the faults that are left. It checks again, to get them in the user's language.
func (c *call) tellFaults(books *library.Library, key book.Key, e *compose.Example) error {
	report, err := check.New(books).Check(e.Text, check.Options{Now: e.Created, Edition: key.Edition, Language: c.lang, Repeats: 1})
	if err != nil {
		return err
	}
	const most = 5
	faults := slices.DeleteFunc(report.Findings, func(f check.Finding) bool { return f.Severity != check.Error && f.Severity != check.Warning })
	for _, f := range faults[:min(len(faults), most)] {
		c.warn(faultLeft.Err(f.Line, f.Text, f.Code))
	}
	return nil
}

// tellValues sums up each series, so that the user can see that the sheet was read as it was meant.
func (c *call) tellValues(text []byte) {
	const most = 10
	german := func(at int64) string { return legaltime.German(time.Unix(at, 0)).Format("02.01.2006 15:04") }
	all := series.Extract(text)
	for _, s := range all[:min(len(all), most)] {
		var sum lang.T
		if s.Measure() == series.Amounts {
			sum = lang.T{DE: ", Summe " + s.Sum().Format(','), EN: ", sum " + s.Sum().Format('.')}
		}
		c.warn(valuesRead.Err(s.Location, s.Product, german(s.Values[0].Start), german(s.Values[len(s.Values)-1].End), len(s.Values), sum))
	}
}

var faultLeft = lang.T{DE: "Zeile %d: %s [%s]", EN: "line %d: %s [%s]"}

var valuesRead = lang.T{DE: "%s %s: %s bis %s deutscher Zeit, Werte: %d%s", EN: "%s %s: %s to %s German time, values: %d%s"}
