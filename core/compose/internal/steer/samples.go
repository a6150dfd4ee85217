package steer

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/legaltime"
)

// few bounds how many values are tried where any other would do.
const few = 4

func texts(all ...string) (values []value) {
	for _, text := range all {
		values = append(values, value{text: text})
	}
	return values
}

var someIdentifiers = texts(example.Identifiers()...)

func identifiers() []value { return slices.Clone(someIdentifiers) }

// plausible lists what the generator would write into a field; nothing if it has no row.
func (d *Draft) plausible(at slot) []string {
	if element := d.element(at); element != nil {
		return d.Values(at.segment, element)
	}
	return nil
}

// others lists values of the same kind as the one that a field has.
func (d *Draft) others(at slot) (others []string) {
	now := at.text()
	for _, id := range someIdentifiers {
		if len(id.text) == len(now) && id.text[0] == now[0] {
			others = append(others, id.text)
		}
	}
	if n, err := strconv.Atoi(now); err == nil && others == nil {
		others = append(others, strconv.Itoa(n+1), strconv.Itoa(n+2), strconv.Itoa(n+3), strconv.Itoa(n+4))
	}
	stem := now[:len(now)-1]
	return slices.Concat(others, d.plausible(at), []string{stem + "2", stem + "3", stem + "4", stem + "5"})
}

// around lists values at and beside some bounds, for a term that now has these values.
func (d *Draft) around(bounds, now []value) (values []value) {
	for _, bound := range bounds {
		if !bound.instant.IsZero() {
			values = append(values, instantsAround(bound.instant)...)
			continue
		}
		values = append(values, value{text: bound.text})
		for _, a := range now {
			// An ID that is to differ stays an ID.
			if a.from.segment != nil && len(a.text) > 6 {
				values = append(values, texts(d.others(a.from)...)...)
			}
		}
		for _, step := range []string{"1", "-1", "0.5", "-0.5", "2", "10"} {
			if beside, ok := calculate(bound, "+", value{text: step}); ok {
				values = append(values, beside)
			}
		}
	}
	for _, a := range now {
		if a.from.segment != nil && a.instant.IsZero() {
			values = append(values, texts(d.others(a.from)...)...)
		}
	}
	return values
}

// instantsAround lists an instant, and the starts of the days, gas days, months and years around it.
func instantsAround(t time.Time) []value {
	values := []value{{instant: t}}
	day, month, year := legaltime.Truncate(t, legaltime.Day), legaltime.Truncate(t, legaltime.Month), legaltime.Truncate(t, legaltime.Year)
	for _, start := range []time.Time{
		month, legaltime.Add(month, 1, 0), legaltime.Add(month, -1, 0), day, legaltime.Add(day, 0, 1), legaltime.Add(day, 0, -1),
		legaltime.Add(month, 2, 0), legaltime.Add(month, -2, 0), year, legaltime.Add(year, 12, 0), legaltime.Add(year, -12, 0),
	} {
		values = append(values, value{instant: start}, value{instant: start.Add(6 * time.Hour)})
	}
	return append(values, value{instant: t.Add(time.Hour)}, value{instant: t.Add(-time.Hour)})
}

// samples lists values of which some may meet a statement about one term, and others may not.
func (d *Draft) samples(v view, n *formula.Node) (values []value) {
	now := v.terms(n.Args[0])
	if now == nil {
		return nil
	}
	a := now[len(now)-1]
	at := a.from
	var all []string
	if n.Op == formula.InList {
		const most = 40
		all = d.List(n.Text).Samples() // force has seen that it is at hand
		all = all[:min(len(all), most)]
	}
	if at.segment == nil { // a part of a value
		return texts(slices.Concat(all, n.Codes, strings.Fields("A M T 0 1"))...)
	}
	switch {
	case at.id() == "3207":
		all = append(all, "AT") // a country other than the usual one
	case n.Op == formula.IsFormat && n.Text == "mailbox":
		all = append(all, a.text+" "+a.text) // it still has the form of an e-mail address
	}
	for _, code := range n.Codes { // first what keeps the value's shape
		if len(code) < len(a.text) && n.Op == formula.Starts {
			all = append(all, code+a.text[len(code):])
		} else if len(code) < len(a.text) && n.Op == formula.Ends {
			all = append(all, a.text[:len(a.text)-len(code)]+code)
		}
	}
	all = slices.Concat(all, d.Samples(at.segment, n, a.text), d.plausible(at))
	for _, sample := range d.Samples(at.segment, n, a.text) {
		// Another shape with the same start, which another condition may look at.
		for same := min(len(sample), len(a.text), 7); n.Op == formula.Matches && same > 0; same-- {
			all = append(all, a.text[:same]+sample[same:])
		}
	}
	if t, ok := a.asTime(); ok && at.id() == "2380" {
		// The same instant in another zone, so that nothing else changes.
		if local := d.Time(at.segment, t.instant.Add(time.Hour)); strings.HasSuffix(local, "+00") {
			all = append(all, strings.TrimSuffix(local, "00")+"01")
		}
		for _, other := range slices.Concat(instantsAround(t.instant), instantsAround(legaltime.Add(t.instant, 6, 0))) {
			all = append(all, d.written(at, other))
		}
	}
	for _, code := range n.Codes {
		all = append(all, code, strings.ReplaceAll(a.text, code, ""))
	}
	all = append(all, a.text[:len(a.text)-1], a.text+"1", a.text+".5", "-1", strings.ToLower(a.text), "1-1:1.8.0", "1-1:1.29.0", "1-1:3.8.0", "X")
	for _, a := range slices.Concat(texts(all...), someIdentifiers) {
		if a.from = at; a.text != "" {
			values = append(values, a)
		}
	}
	return values
}
