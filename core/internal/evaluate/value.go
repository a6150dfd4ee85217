package evaluate

import (
	"bytes"
	"cmp"
	"time"

	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
	"ahbcheck/core/market/legaltime"
)

type kind uint8

const (
	textual kind = iota
	numeric
	instant
	unreadable // the row's own value is not what the term needs; every comparison with it fails
)

// value is one value of a term.
type value struct {
	text      []byte
	number    decimal.Number
	unix      int64
	node      int32 // the segment in which a text stands, if any
	kind      kind
	precision legaltime.Precision
	written   bool // an instant that stands in the message, and so is only as precise as its format
}

func count(n int) value { return value{kind: numeric, number: decimal.Number{Units: int64(n)}} }

// number reads a value as a number. An ID of more digits than a number keeps is none.
func (e *Env) number(v *value) (decimal.Number, bool) {
	e.Steps++
	if v.kind != textual {
		return v.number, v.kind == numeric
	}
	return decimal.Parse(v.text, e.Tree.Decimal)
}

func (e *Env) text(v *value) []byte {
	if v.kind == numeric {
		return []byte(v.number.Format(e.Tree.Decimal))
	}
	return v.text
}

// key is equal for values that are equal.
func (e *Env) key(v *value) nest.Key {
	const scatter, numbers = 0x9E3779B97F4A7C15, 1 << 62
	if v.kind == instant {
		return nest.Key(v.unix)
	}
	if n, ok := e.number(v); ok && !n.Rough {
		n = n.Reduced()
		return (nest.Key(n.Units)*scatter+nest.Key(n.Exp))%numbers | numbers
	}
	return nest.KeyOf(v.text)
}

// holds reports whether a compares with b as s says.
func (e *Env) holds(a, b *value, s sign) bool {
	if a.kind == instant && b.kind == instant {
		e.Steps++
		return s&signFor(compareInstants(a, b, s)) != 0
	}
	if a.kind == unreadable || b.kind == unreadable {
		return false
	}
	x, isX := e.number(a)
	y, isY := e.number(b)
	if isX && isY {
		if order, sure := x.Compare(y); sure || a.kind == numeric || b.kind == numeric {
			return s&signFor(order) != 0
		}
	}
	if a.kind == numeric || b.kind == numeric {
		return s == less|greater
	}
	return s&signFor(bytes.Compare(a.text, b.text)) != 0
}

func signFor(order int) sign { return less << (order + 1) }

// compareInstants takes two times of the message for equal if the coarser one covers the other, where
// equality lets the comparison hold: 12:47:25 is not after a document dated 12:47.
func compareInstants(a, b *value, s sign) int {
	if a.precision != b.precision && a.written && b.written && s&equal != 0 {
		p := max(a.precision, b.precision)
		if legaltime.Truncate(time.Unix(a.unix, 0), p).Equal(legaltime.Truncate(time.Unix(b.unix, 0), p)) {
			return 0
		}
	}
	return cmp.Compare(a.unix, b.unix)
}
