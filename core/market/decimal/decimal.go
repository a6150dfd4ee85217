// Package decimal computes with the numbers of a message exactly, without floats and without
// allocation. It keeps 18 significant digits, and marks a result for which those were too few.
package decimal

import (
	"cmp"
	"math/bits"
	"strconv"
	"strings"
)

// Number is Units × 10^Exp.
type Number struct {
	Units int64
	Exp   int32
	Rough bool // digits were cut off
}

const (
	precision = 18
	limit     = 1e18 // Units stays below it

	doubtfulDigits = 3   // at the end of a rough number
	doubt          = 1e3 // what they can be off by
)

// Parse reads digits with an optional minus sign and decimal mark, which needs a digit on each side.
func Parse(raw []byte, mark byte) (n Number, ok bool) {
	negative := len(raw) > 0 && raw[0] == '-'
	if negative {
		raw = raw[1:]
	}
	var fraction int32
	for i, c := range raw {
		switch {
		case c-'0' <= 9 && n.Units < limit/10:
			n.Units = n.Units*10 + int64(c-'0')
			n.Exp -= fraction
		case c-'0' <= 9:
			n.Exp += 1 - fraction
			n.Rough = n.Rough || c != '0'
		case c == mark && fraction == 0 && i > 0 && i < len(raw)-1:
			fraction = 1
		default:
			return Number{}, false
		}
	}
	if negative {
		n.Units = -n.Units
	}
	return n, len(raw) > 0
}

// Neg returns -n.
func (n Number) Neg() Number {
	n.Units = -n.Units
	return n
}

// Abs returns n without its sign.
func (n Number) Abs() Number {
	n.Units = max(n.Units, -n.Units)
	return n
}

// Reduced returns n without zeros at the end of Units, so that equal numbers are equal structs.
func (n Number) Reduced() Number {
	if n.Units == 0 {
		n.Exp = 0
	}
	for n.Units != 0 && n.Units%10 == 0 {
		n.Units /= 10
		n.Exp++
	}
	return n
}

func (n Number) dropDigit() Number {
	return Number{n.Units / 10, n.Exp + 1, n.Rough || n.Units%10 != 0}
}

// Add returns n + m.
func (n Number) Add(m Number) Number {
	if n.Exp < m.Exp {
		n, m = m, n
	}
	if n.Units == 0 {
		n.Exp = m.Exp
	}
	for n.Exp > m.Exp && n.Abs().Units < limit/10 {
		n.Units *= 10
		n.Exp--
	}
	for n.Exp > m.Exp && m.Units != 0 {
		m = m.dropDigit()
	}
	sum := Number{n.Units + m.Units, n.Exp, n.Rough || m.Rough}
	if sum.Abs().Units >= limit {
		return sum.dropDigit()
	}
	return sum
}

// Mul returns n × m.
func (n Number) Mul(m Number) Number {
	product := Number{Exp: n.Exp + m.Exp, Rough: n.Rough || m.Rough}
	high, low := bits.Mul64(uint64(n.Abs().Units), uint64(m.Abs().Units))
	for high > 0 || low >= limit {
		var rest uint64
		low, rest = bits.Div64(high%10, low, 10)
		high /= 10
		product.Exp++
		product.Rough = product.Rough || rest != 0
	}
	product.Units = int64(low)
	return product.signed(n, m)
}

// Div returns n ÷ m, and false if m is zero.
func (n Number) Div(m Number) (Number, bool) {
	if m.Units == 0 {
		return Number{}, false
	}
	divisor := uint64(m.Abs().Units)
	units, rest := uint64(n.Abs().Units)/divisor, uint64(n.Abs().Units)%divisor
	exp := n.Exp - m.Exp
	for ; rest != 0 && units < limit/10; exp-- {
		units, rest = units*10+rest*10/divisor, rest*10%divisor
	}
	return Number{int64(units), exp, n.Rough || m.Rough || rest != 0}.signed(n, m), true
}

func (n Number) signed(a, b Number) Number {
	if (a.Units < 0) != (b.Units < 0) {
		return n.Neg()
	}
	return n
}

// Round rounds to that many decimals, halves away from zero as in commerce. The result of a rough number is
// exact, unless the digits that were cut off could tip it.
func (n Number) Round(decimals int) Number {
	rounded := n.round(decimals)
	if n.Rough {
		low, high := Number{Units: n.Units - doubt, Exp: n.Exp}, Number{Units: n.Units + doubt, Exp: n.Exp}
		rounded.Rough = low.round(decimals) != high.round(decimals)
	}
	return rounded
}

func (n Number) round(decimals int) Number {
	rounded := n
	for rounded.Exp < int32(-decimals) {
		last := rounded.Units % 10
		rounded = Number{Units: rounded.Units / 10, Exp: rounded.Exp + 1}
		if rounded.Exp == int32(-decimals) {
			rounded.Units += last / 5
		}
	}
	return rounded
}

// Compare returns -1, 0 or 1. It is not sure where the digits that were cut off could matter.
func (n Number) Compare(m Number) (order int, sure bool) {
	exact := !n.Rough && !m.Rough
	if exact && (n.Exp == m.Exp || n.Units == 0 || m.Units == 0) {
		return cmp.Compare(n.Units, m.Units), true
	}
	difference := n.Add(m.Neg())
	order = cmp.Compare(difference.Units, 0)
	return order, exact || order != 0 && difference.magnitude() > n.magnitude()-precision+doubtfulDigits
}

// magnitude is the number of digits before the decimal mark.
func (n Number) magnitude() int32 {
	for n.Units != 0 {
		n = n.dropDigit()
	}
	return n.Exp
}

// Format writes n with the given decimal mark.
func (n Number) Format(mark byte) string {
	digits := strconv.FormatInt(n.Abs().Units, 10)
	if decimals := int(-n.Exp); decimals > 0 {
		digits = strings.Repeat("0", max(0, decimals+1-len(digits))) + digits
		digits = digits[:len(digits)-decimals] + string(rune(mark)) + digits[len(digits)-decimals:]
	} else if n.Units != 0 {
		digits += strings.Repeat("0", -decimals)
	}
	if n.Units < 0 {
		return "-" + digits
	}
	return digits
}
