package general

import (
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/decimal"
)

var (
	tagDOC = edifact.MakeTag("DOC")
	tagMOA = edifact.MakeTag("MOA")
	tagPRI = edifact.MakeTag("PRI")
	tagTAX = edifact.MakeTag("TAX")
)

// sum is the total of the segments of one kind.
type sum struct {
	decimal.Number
	count int
	last  int32
}

// reckonable reports whether all amounts of the message are there and can be relied on.
func (m *Message) reckonable() bool {
	needed := []edifact.Tag{tagDOC, tagLIN, tagMOA, tagPRI, tagQTY, tagTAX}
	if m.Cut || len(m.Faults) > 0 || len(m.Damaged) > 0 || slices.ContainsFunc(m.lacking, func(t edifact.Tag) bool { return slices.Contains(needed, t) }) {
		return false
	}
	for n := nest.Root + 1; int(n) < len(m.Nodes); n++ {
		tag := m.Nodes[n].Tag
		if slices.Contains(needed, tag) && !m.counts(n) {
			return false
		}
		if tag == tagMOA || tag == tagPRI || tag == tagQTY {
			if _, ok := decimal.Parse(m.Raw(n, 0, 1), m.Decimal); !ok || !m.intact(n) {
				return false
			}
		}
	}
	return true
}

// own adds up the segments with a tag and a qualifier that stand directly in a group.
func (m *Message) own(group int32, tag edifact.Tag, qualifier string) (s sum) {
	key := nest.KeyOf(qualifier)
	for n := group + 1; n < m.Nodes[group].Next; n = m.Nodes[n].Next {
		if m.Nodes[n].Tag == tag && m.Key(n, 0, 0) == key {
			value, _ := decimal.Parse(m.Raw(n, 0, 1), m.Decimal)
			s = sum{s.Add(value), s.count + 1, n}
		}
	}
	return s
}

// each adds up the amounts with a qualifier in all of the message's groups that open with a tag.
func (m *Message) each(opener edifact.Tag, qualifier string) (s sum) {
	for n := nest.Root + 1; int(n) < len(m.Nodes); n = m.Nodes[n].Next {
		if m.Nodes[n].Tag != opener {
			continue
		}
		if part := m.own(n, tagMOA, qualifier); part.count > 0 {
			s = sum{s.Add(part.Number), s.count + part.count, part.last}
		}
	}
	return s
}

func differ(a, b decimal.Number) bool {
	order, sure := a.Compare(b)
	return order != 0 && sure
}

// agrees reports a stated amount that is not the one reckoned.
func (m *Message) agrees(stated sum, reckoned decimal.Number, words lang.T) bool {
	if stated.count == 0 || !differ(stated.Number, reckoned) {
		return true
	}
	m.warn(codes.SumMismatch, Spot{stated.last, 0, 1}, words, stated.Format(m.Decimal), reckoned.Format(m.Decimal))
	return false
}

// remittance checks that the amount transferred is the sum of those for each invoice (INVOIC/REMADV AHB).
func (m *Message) remittance() {
	if parts := m.each(tagDOC, "12"); parts.count > 0 && m.reckonable() {
		m.agrees(m.own(nest.Root, tagMOA, "12"), parts.Number, acrossTransfer)
	}
}

// invoice follows the amounts from the positions to the amount due (INVOIC MIG, SG29 PRI and SG50 MOA).
// It stops at the first step that fails, since a wrong amount also spoils the next.
func (m *Message) invoice() {
	if !m.reckonable() || !m.positions() {
		return
	}
	net, taxed, tax := m.each(tagLIN, "203"), m.each(tagTAX, "125"), m.each(tagTAX, "161")
	total, due := m.own(nest.Root, tagMOA, "77"), m.own(nest.Root, tagMOA, "9")
	if net.count > 0 && !m.agrees(taxed, net.Number, acrossNet) ||
		taxed.count > 0 && tax.count > 0 && !m.agrees(total, taxed.Add(tax.Number), acrossTotal) || total.count == 0 {
		return
	}
	rest := total.Add(m.own(nest.Root, tagMOA, "Z01").Neg())
	// What was paid in advance stands twice: for each rate of tax, and for each payment.
	prepaid := m.each(tagTAX, "113")
	if prepaid.count == 0 {
		prepaid = m.own(nest.Root, tagMOA, "113")
	}
	m.agrees(due, rest.Add(prepaid.Neg()), acrossDue)
}

// positions checks quantity times price. It passes over a price for a span of time, since the MIG does
// not say how many days a month or a year has.
func (m *Message) positions() bool {
	const priceUnit = 5
	cent, right := decimal.Number{Units: 1, Exp: -2}, true
	for lin := nest.Root + 1; int(lin) < len(m.Nodes); lin = m.Nodes[lin].Next {
		if m.Nodes[lin].Tag != tagLIN {
			continue
		}
		quantity, price, amount := m.own(lin, tagQTY, "47"), m.own(lin, tagPRI, "CAL"), m.own(lin, tagMOA, "203")
		if quantity.count != 1 || price.count != 1 || amount.count != 1 ||
			m.own(lin, tagQTY, "136").count > 0 || len(m.Raw(price.last, 0, priceUnit)) > 0 {
			continue
		}
		product := quantity.Mul(price.Number)
		if factor := m.own(lin, tagQTY, "Z17"); factor.count > 0 {
			product = product.Mul(factor.Number)
		}
		product = product.Add(m.own(lin, tagMOA, "131").Number)
		if order, sure := product.Add(amount.Neg()).Abs().Compare(cent); order > 0 && sure {
			right = m.agrees(amount, product.Round(2), acrossPosition) && right
		}
	}
	return right
}
