package general

import (
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
)

// positions checks quantity times price (INVOIC MIG, SG29 PRI), and reports whether all are right.
func (m *Message) positions() bool {
	right := true
	for lin := nest.Root + 1; int(lin) < len(m.Nodes); lin = m.Nodes[lin].Next {
		if m.Nodes[lin].Tag == tagLIN {
			right = m.position(lin) && right
		}
	}
	return right
}

func (m *Message) position(lin int32) bool {
	quantity, price, amount := m.own(lin, tagQTY, "47"), m.own(lin, tagPRI, "CAL"), m.own(lin, tagMOA, "203")
	if quantity.count != 1 || price.count != 1 || amount.count != 1 {
		return true
	}
	share, ok := m.shareOfTime(m.own(lin, tagQTY, "136"), price.last)
	if !ok {
		return true
	}
	product := quantity.Mul(price.Number)
	if factor := m.own(lin, tagQTY, "Z17"); factor.count > 0 {
		product = product.Mul(factor.Number)
	}
	charge := m.own(lin, tagMOA, "131").Number
	by := func(share decimal.Number) decimal.Number { return product.Mul(share).Add(charge) }
	return within(amount.Number, by(share.least), by(share.most), halfCents(2)) ||
		m.agrees(rulePosition, amount, by(share.usual).Round(2), acrossPosition)
}

// share is how many times a price for a span of time is due. The MIG does not say how many days a month or a
// year has, so it lies between two bounds.
type share struct{ least, most, usual decimal.Number }

// shareOfTime divides the time of a position by that which its price is for. It fails if only one is given.
func (m *Message) shareOfTime(time sum, price int32) (share, bool) {
	const timeUnit, priceUnit = 2, 5
	one, per := decimal.Number{Units: 1}, m.String(price, 0, priceUnit)
	if time.count != 1 || per == "" {
		return share{one, one, one}, time.count == 0 && per == ""
	}
	fewest, most, ok := timeBase(m.String(time.last, 0, timeUnit), per)
	// A fraction such as 0.81 months is rounded, and the sender may have reckoned with the exact one.
	var rounding decimal.Number
	if time.Reduced().Exp < 0 {
		rounding = decimal.Number{Units: 5, Exp: time.Exp - 1}
	}
	if time.Units < 0 {
		rounding = rounding.Neg()
	}
	s := share{}
	s.least, _ = time.Add(rounding.Neg()).Div(most)
	s.most, _ = time.Add(rounding).Div(fewest)
	s.usual, _ = time.Div(fewest)
	return s, ok
}

// timeBase returns how many of a unit of time make up another, at the fewest and at the most.
func timeBase(unit, per string) (fewest, most decimal.Number, ok bool) {
	one := decimal.Number{Units: 1}
	for _, f := range facts()[ruleTimeBase] {
		small, large := f.values[0], f.values[1]
		low, _ := decimal.Parse([]byte(f.values[2]), '.')
		high, _ := decimal.Parse([]byte(f.values[3]), '.')
		if unit == small && per == large {
			return low, high, true
		}
		if unit == large && per == small {
			fewest, _ = one.Div(high)
			most, _ = one.Div(low)
			return fewest, most, true
		}
	}
	return one, one, unit == per
}

// positionPeriods checks that the positions lie in the billing period, where the decision tree asks for that.
func (m *Message) positionPeriods() {
	m.positionEdge(rulePositionStart, nest.KeyOf("155"), -1, acrossStartsEarly)
	m.positionEdge(rulePositionEnd, nest.KeyOf("156"), +1, acrossEndsLate)
}

// positionEdge reports each position whose date lies beyond that of the invoice: before it if outward is -1.
func (m *Message) positionEdge(rule string, qualifier nest.Key, outward int64, words lang.T) {
	answer, holds := m.answer(rule)
	edge := m.only(nest.Root+1, m.end(), qualifier)
	limit, ok := m.instant(edge)
	for lin := nest.Root + 1; holds && ok && lin < m.end(); lin = m.Nodes[lin].Next {
		if m.Nodes[lin].Tag != tagLIN || !m.counts(lin) {
			continue
		}
		own := m.only(lin+1, m.Nodes[lin].Next, qualifier)
		if at, ok := m.instant(own); ok && m.zoned(own) == m.zoned(edge) && (at-limit)*outward > 0 {
			m.warn(codes.PositionOutside, Spot{own, 0, 1}, words, m.moment(own), m.moment(edge), answer)
		}
	}
}
