package evaluate

import (
	"time"

	"ahbcheck/core/cond/formula"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/legaltime"
)

// times reads the values of a term, or the DTM segments of a path, as instants.
func (e *Env) times(arg *Expr) []value {
	top := len(e.values)
	switch {
	case arg.op == formula.Value && len(e.Value.Raw) > 0:
		e.values = append(e.values, e.ownTime())
	case arg.op == formula.Segments:
		mark := len(e.nodes)
		for _, node := range e.search(arg.path, false) {
			e.pushTime(e.instant(&value{text: e.Tree.Raw(node, 0, 1), node: node}))
		}
		e.nodes = e.nodes[:mark]
	default:
		values := e.terms(arg)
		top = len(e.values)
		for i := range values {
			e.pushTime(e.instant(&values[i]))
		}
	}
	return e.values[top:]
}

// pushTime drops a time that cannot be read, as it has its own finding.
func (e *Env) pushTime(v value) {
	if v.kind == instant {
		e.values = append(e.values, v)
	}
}

func (e *Env) ownTime() value {
	if own := &e.Value; own.Timed {
		return value{kind: instant, unix: own.Unix, precision: own.Precision, written: true}
	}
	return e.instant(&value{text: e.Value.Raw, node: e.Segment})
}

// instant reads a text by the format code of its DTM. Elsewhere, its length tells the format.
func (e *Env) instant(v *value) value {
	if v.kind == instant {
		return *v
	}
	e.Steps++
	code := ""
	if v.node > nest.Root && e.Tree.Nodes[v.node].Tag == nest.DTM {
		code = FormatCode(e.Tree.Raw(v.node, 0, 2))
	} else if n := len(e.Tree.Plain(v.text)); n < len(formatByLength) {
		code = formatByLength[n]
	}
	unix, precision, ok := legaltime.Unix(v.text, code)
	if !ok {
		return value{kind: unreadable}
	}
	return value{kind: instant, unix: unix, precision: precision, written: true}
}

var formatByLength = [...]string{4: "602", 6: "610", 8: "102", 12: "203", 14: "204", 15: "303", 17: "304"}

// FormatCode returns DE2379 as a string, without allocating for the usual ones.
func FormatCode(raw []byte) string {
	switch string(raw) {
	case "303":
		return "303"
	case "304":
		return "304"
	case "102":
		return "102"
	case "203":
		return "203"
	}
	return string(raw)
}

func truncate(op formula.Op, v *value) value {
	p := legaltime.Day + legaltime.Precision(op-formula.DayStart)
	return value{kind: instant, unix: legaltime.Truncate(time.Unix(v.unix, 0), p).Unix()}
}

// shift moves instants by a duration.
func (e *Env) shift(values []value, period *formula.Node, back bool) []value {
	top, n := len(e.values), period.Min
	if back {
		n = -n
	}
	e.Steps += len(values)
	for _, v := range values {
		t := time.Unix(v.unix, 0)
		switch period.Text {
		case "minute":
			t = t.Add(time.Duration(n) * time.Minute)
		case "hour":
			t = t.Add(time.Duration(n) * time.Hour)
		case "day":
			t = legaltime.Add(t, 0, n)
		case "workday":
			// A term of working days counts days, whatever the time of day.
			t, v.precision = legaltime.AddWorkdays(t, n), max(v.precision, legaltime.Day)
		case "month":
			t = legaltime.Add(t, n, 0)
		default:
			t = legaltime.Add(t, 12*n, 0)
		}
		v.unix = t.Unix()
		e.values = append(e.values, v)
	}
	return e.values[top:]
}
