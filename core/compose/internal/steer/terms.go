package steer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"ahbcheck/core/compose/internal/example"
	"ahbcheck/core/cond/formula"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message"
)

// value is one value of a term: a text, which may be a number, or an instant.
type value struct {
	text      string
	instant   time.Time // zero for a text
	precision legaltime.Precision
	from      slot // where it stands, if it was read as it is
}

func counted(n int) value { return value{text: strconv.Itoa(n)} }

func (a value) number() (decimal.Number, bool) { return decimal.Parse([]byte(a.text), '.') }

func (a value) integer() int {
	n, _ := strconv.Atoi(a.text) // 0 will do for what is none
	return n
}

// compare orders two values as instants, of which the coarser covers the finer; else as numbers, or as texts.
func (a value) compare(b value) int {
	if !a.instant.IsZero() && !b.instant.IsZero() {
		coarser := max(a.precision, b.precision)
		return legaltime.Truncate(a.instant, coarser).Compare(legaltime.Truncate(b.instant, coarser))
	}
	x, isX := a.number()
	if y, isY := b.number(); isX && isY {
		order, _ := x.Compare(y)
		return order
	}
	return cmp.Compare(a.text, b.text)
}

// asTime reads a value by the format code of its DTM, or else by its length.
func (a value) asTime() (value, bool) {
	if !a.instant.IsZero() {
		return a, true
	}
	code := map[int]string{4: "602", 6: "610", 8: "102", 12: "203", 14: "204", 15: "303", 17: "304"}[len(a.text)]
	if s := a.from.segment; s != nil && s.Tag() == "DTM" {
		code = s.Value(0, 2)
	}
	unix, precision, ok := legaltime.Unix([]byte(a.text), code)
	return value{instant: time.Unix(unix, 0), precision: precision, from: a.from}, ok
}

// slotsOf lists the fields that a term reads as they are, filled or not.
func (v view) slotsOf(n *formula.Node) (found []slot) {
	v, n = v.shift(n)
	if n.Op == formula.Value {
		return v.ownSlot(v.Row, v.Segment)
	}
	for _, segment := range v.read(n) {
		id := n.Text
		if n.Op == formula.Segments { // as in time(DTM+137) and role(NAD+MS)
			id = map[string]string{"DTM": "2380", "NAD": "3039"}[segment.Tag()]
		}
		found = append(found, slots(segment, id, n.Occurrence)...)
	}
	return found
}

// terms lists the values of a term.
func (v view) terms(n *formula.Node) (values []value) {
	switch v, n = v.shift(n); n.Op {
	case formula.Number, formula.Literal:
		return []value{{text: n.Text}}
	case formula.Date:
		day, _ := legaltime.Parse([]byte(strings.ReplaceAll(n.Text, "-", "")), "102") // the parser has checked it
		return []value{{instant: day}}
	case formula.Created:
		return []value{{instant: v.Created()}}
	case formula.Value, formula.Element, formula.Segments:
		for _, s := range v.slotsOf(n) {
			if text := s.text(); text != "" {
				values = append(values, value{text: text, from: s})
			}
		}
		return values
	case formula.Index:
		if group := v.numbered(n); group != nil {
			return []value{counted(slices.Index(alike(group), group) + 1)}
		}
		return nil
	case formula.Count:
		return []value{counted(len(v.read(n.Args[0])))}
	case formula.Distinct, formula.Sum, formula.Least, formula.Greatest:
		return fold(n.Op, v.terms(n.Args[0]))
	case formula.Arithmetic:
		return v.arithmetic(n)
	case formula.Either:
		for i := 0; values == nil && i < len(n.Args); i++ {
			values = v.terms(n.Args[i])
		}
		return values
	case formula.Previous:
		if before := v.previous(); before != nil {
			v.Segment, v.focus = before, nil
			return v.terms(n.Args[0])
		}
		return nil
	default:
	}
	for _, a := range v.terms(n.Args[0]) {
		if result, ok := call(n, a); ok {
			values = append(values, result)
		}
	}
	return values
}

// previous returns the segment at the same row in the instance before, or nil.
func (v view) previous() *message.Node {
	for group := v.group(); group != nil && v.segment() != nil; group = group.Parent() {
		if all := alike(group); len(all) > 1 {
			if i := slices.Index(all, group); i > 0 {
				if twins := instances(all[i-1], v.segment().Row()); twins != nil {
					return twins[len(twins)-1]
				}
			}
			break
		}
	}
	return nil
}

func different(values []value) (kept []value) {
	for _, a := range values {
		if !slices.ContainsFunc(kept, func(b value) bool { return a.compare(b) == 0 }) {
			kept = append(kept, a)
		}
	}
	return kept
}

func fold(op formula.Op, values []value) []value {
	switch {
	case op == formula.Distinct:
		return []value{counted(len(different(values)))}
	case op == formula.Sum:
		sum := counted(0)
		for _, a := range values {
			sum, _ = calculate(sum, "+", a)
		}
		return []value{sum}
	case values == nil:
		return nil
	case op == formula.Least:
		return []value{slices.MinFunc(values, value.compare)}
	}
	return []value{slices.MaxFunc(values, value.compare)}
}

// call applies a function of one value.
func call(n *formula.Node, a value) (value, bool) {
	number, isNumber := a.number()
	switch n.Op {
	case formula.Length:
		return counted(len([]rune(a.text))), true
	case formula.Decimals:
		_, decimals, _ := strings.Cut(a.text, ".")
		return counted(len(decimals)), isNumber
	case formula.Part:
		_, part, _ := cutPart(a.text, n)
		return value{text: part}, part != ""
	case formula.Abs:
		return value{text: number.Abs().Format('.')}, isNumber
	case formula.Round:
		return value{text: number.Round(value{text: n.Args[1].Text}.integer()).Format('.')}, isNumber
	case formula.Time:
		return a.asTime()
	case formula.DayStart, formula.MonthStart, formula.YearStart:
		return value{instant: legaltime.Truncate(a.instant, legaltime.Day+legaltime.Precision(n.Op-formula.DayStart))}, true
	default:
		return a, true
	}
}

// cutPart cuts a text around what part(…) takes of it.
func cutPart(text string, part *formula.Node) (before, taken, after string) {
	from := min(max(value{text: part.Args[1].Text}.integer()-1, 0), len(text))
	to := min(from+value{text: part.Args[2].Text}.integer(), len(text))
	return text[:from], text[from:to], text[to:]
}

func (v view) arithmetic(n *formula.Node) (values []value) {
	for _, a := range v.terms(n.Args[0]) {
		if n.Args[1].Op == formula.Duration {
			values = append(values, later(a, n.Text, n.Args[1]))
			continue
		}
		for _, b := range v.terms(n.Args[1]) {
			if result, ok := calculate(a, n.Text, b); ok {
				values = append(values, result)
			}
		}
	}
	return values
}

func calculate(a value, sign string, b value) (value, bool) {
	result := example.Calculate(a.text, sign, b.text)
	return value{text: result}, result != ""
}

// later moves an instant by a duration, or with the sign "-" back. Working days count days, whatever the time of day.
func later(a value, sign string, duration *formula.Node) value {
	a.instant = example.Moved(a.instant, sign, duration)
	if duration.Text == "workday" {
		a.precision = max(a.precision, legaltime.Day)
	}
	return a
}
