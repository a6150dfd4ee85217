package general

import (
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/market/decimal"
)

// invoice follows the amounts from the positions to the amount due (ahbdocs/general/invoices.de.md).
// It stops at the first step that fails, since a wrong amount also spoils the next.
func (m *Message) invoice() {
	m.positionPeriods()
	if m.reckonable() && m.positions() && m.taxes() && m.total() && m.discount() {
		m.due()
	}
}

// rate is what is taxed at one rate.
type rate struct {
	percent             decimal.Number
	net, taxed, charged sum // of the positions; MOA+125; MOA+161
	exempt              bool
}

// rates sums up the invoice by rates of tax. It returns none unless each position and each SG52 names its rate.
func (m *Message) rates() (all []*rate) {
	const rateElement, rateComponent, categoryElement = 4, 3, 5
	byPercent := map[decimal.Number]*rate{}
	for n := nest.Root + 1; int(n) < len(m.Nodes); n = m.Nodes[n].Next {
		tax := n
		if m.Nodes[n].Tag == tagLIN {
			tax = m.Find(n, tagTAX, "")
		} else if m.Nodes[n].Tag != tagTAX {
			continue
		}
		if !m.sound(tax) {
			return nil
		}
		percent, ok := decimal.Parse(m.Raw(tax, rateElement, rateComponent), m.Decimal)
		if !ok {
			return nil
		}
		r := byPercent[percent.Reduced()]
		if r == nil {
			r = &rate{percent: percent}
			byPercent[percent.Reduced()], all = r, append(all, r)
		}
		if tax != n {
			r.net = r.net.plus(m.own(n, tagMOA, "203"))
			continue
		}
		r.taxed, r.charged = r.taxed.plus(m.own(n, tagMOA, "125")), r.charged.plus(m.own(n, tagMOA, "161"))
		r.exempt = r.exempt || string(m.Raw(n, categoryElement, 0)) != "S"
	}
	return all
}

// taxes checks what is taxed, in all and at each rate, and then the tax on it.
func (m *Message) taxes() bool {
	net := m.each(tagLIN, "203")
	if net.count > 0 && !m.agrees(ruleTaxBase, m.each(tagTAX, "125"), net.Number, acrossNet) {
		return false
	}
	rates := m.rates()
	for _, r := range rates {
		if net.count > 0 && !m.agrees(ruleTaxBase, r.taxed, r.net.Number, acrossNetOfRate, r.percent.Format(m.Decimal)) {
			return false
		}
	}
	right := true
	for _, r := range rates {
		if r.exempt || r.taxed.count == 0 {
			continue
		}
		// Some senders round the tax of each position, and not that of their sum.
		tax, slack := r.taxed.Mul(r.percent).Mul(hundredth), halfCents(max(r.net.count, 2))
		if !within(r.charged.Number, tax, tax, slack) {
			right = m.agrees(ruleTax, r.charged, tax.Round(2), acrossTax, r.percent.Format(m.Decimal)) && right
		}
	}
	return right
}

func (m *Message) total() bool {
	taxed, tax := m.each(tagTAX, "125"), m.each(tagTAX, "161")
	return taxed.count == 0 || tax.count == 0 || m.agrees(ruleTotal, m.own(nest.Root, tagMOA, "77"), taxed.Add(tax.Number), acrossTotal)
}

// discount checks the municipal discount against those of the positions, which stand in their SG39.
func (m *Message) discount() bool {
	var granted sum
	positions := false
	for n := nest.Root + 1; int(n) < len(m.Nodes); n++ {
		positions = positions || m.Nodes[n].Tag == tagLIN
		if m.Nodes[n].Tag == tagALC && m.Nodes[m.Nodes[n].Parent].Tag == tagLIN {
			granted = granted.plus(m.own(n, tagMOA, "Z01"))
		}
	}
	stated := m.own(nest.Root, tagMOA, "Z01")
	if stated.count == 0 {
		return m.agrees(ruleDiscount, granted, decimal.Number{}, acrossNoDiscount)
	}
	return !positions || m.agrees(ruleDiscount, stated, granted.Number, acrossDiscount)
}

func (m *Message) due() {
	// What was paid in advance stands twice: for each payment, and for each rate of tax.
	prepaid, byRate := m.own(nest.Root, tagMOA, "113"), m.each(tagTAX, "113")
	if prepaid.count == 0 {
		prepaid = byRate
	}
	if total := m.own(nest.Root, tagMOA, "77"); m.agrees(rulePrepaid, byRate, prepaid.Number, acrossPrepaid) && total.count > 0 {
		rest := total.Add(m.own(nest.Root, tagMOA, "Z01").Neg()).Add(prepaid.Neg())
		m.agrees(ruleDue, m.own(nest.Root, tagMOA, "9"), rest, acrossDue)
	}
}
