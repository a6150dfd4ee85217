package example

import (
	"strconv"
	"time"

	"ahbcheck/core/book"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

// terms guesses the values of a term in a draft. It passes over scopes and filters, which makes for
// more values to try and never for a wrong example.
func (it item) terms(n *formula.Node) (values []string) {
	switch n.Op {
	case formula.Number, formula.Literal:
		return []string{n.Text}
	case formula.Element:
		for _, segment := range it.selected(n) {
			if value := segment.get(n.Text); value != "" {
				values = append(values, value)
			}
		}
	case formula.Index:
		for around := it; around.parent().exists(); around = around.parent() {
			values = append(values, strconv.Itoa(around.position()), strconv.Itoa(around.ordinal()+1))
		}
	case formula.Count:
		return []string{strconv.Itoa(len(it.selected(n.Args[0].Unscoped())))}
	case formula.Sum:
		sum := "0"
		for _, value := range it.terms(n.Args[0]) {
			sum = calculate(sum, "+", value)
		}
		return []string{sum}
	case formula.Arithmetic:
		right := append(it.terms(n.Args[1]), "")[0]
		for _, left := range it.terms(n.Args[0]) {
			values = append(values, calculate(left, n.Text, right))
		}
	case formula.Round:
		places, _ := strconv.Atoi(n.Args[1].Text)
		for _, value := range it.terms(n.Args[0]) {
			number, _ := decimal.Parse([]byte(value), '.')
			values = append(values, number.Round(places).Format('.'))
		}
	case formula.Previous:
		return it.previous().terms(n.Args[0])
	default:
		if len(n.Args) > 0 {
			return it.terms(n.Args[0])
		}
	}
	return values
}

// selected returns the segments that a term reads.
func (it item) selected(n *formula.Node) []item {
	switch {
	case len(n.Path) > 0:
		return it.near(n.Path)
	case it.row.Kind == book.SegmentNode:
		return []item{it}
	}
	return nil
}

// previous returns the item at the same row in the instance before, or else the item itself.
func (it item) previous() item {
	for around := it; around.parent().exists(); around = around.parent() {
		if n := around.ordinal(); n > 0 {
			for _, segment := range around.whole().parent().instances(around.whole().row)[n-1].segments() {
				if segment.row == it.row {
					return segment
				}
			}
		}
	}
	return it
}

// instants is terms for instants.
func (it item) instants(n *formula.Node) (times []time.Time) {
	switch n.Op {
	case formula.Created:
		return []time.Time{it.created}
	case formula.Date:
		t, _ := time.Parse(time.DateOnly, n.Text)
		return []time.Time{atHour(t, 0)}
	case formula.Previous:
		return it.previous().instants(n.Args[0])
	case formula.Time:
		for _, segment := range it.selected(n.Args[0].Unscoped()) {
			if t, ok := legaltime.Parse([]byte(segment.get("2380")), segment.get("2379")); ok {
				times = append(times, t)
			}
		}
		return times
	default:
		times = it.instants(n.Args[0])
	}
	for i, t := range times {
		times[i] = moved(t, n)
	}
	return times
}

func moved(t time.Time, n *formula.Node) time.Time {
	if formula.DayStart <= n.Op && n.Op <= formula.YearStart {
		return legaltime.Truncate(t, legaltime.Day+legaltime.Precision(n.Op-formula.DayStart))
	} else if n.Op != formula.Arithmetic {
		return t
	}
	count := n.Args[1].Min
	if n.Text == "-" {
		count = -count
	}
	switch n.Args[1].Text {
	case "minute":
		return t.Add(time.Duration(count) * time.Minute)
	case "hour":
		return t.Add(time.Duration(count) * time.Hour)
	case "workday":
		return legaltime.AddWorkdays(t, count)
	case "month":
		return legaltime.Add(t, count, 0)
	case "year":
		return legaltime.Add(t, 12*count, 0)
	}
	return legaltime.Add(t, 0, count)
}
